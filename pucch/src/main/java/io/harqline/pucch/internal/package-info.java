/** Shared between harqline's modules. Not part of the API: anything here may change in any release. */
@NullMarked
package io.harqline.pucch.internal;

import org.jspecify.annotations.NullMarked;
