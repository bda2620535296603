/** The runtime's parts, shared between harqline's modules. Not part of the API: anything here may change. */
@NullMarked
package io.harqline.ringbuffers.internal;

import org.jspecify.annotations.NullMarked;
