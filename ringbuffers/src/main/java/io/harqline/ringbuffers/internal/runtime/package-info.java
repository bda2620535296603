/** Runs the stage on its thread, and keeps the register of UEs. */
@NullMarked
package io.harqline.ringbuffers.internal.runtime;

import org.jspecify.annotations.NullMarked;
