/** Turns the log of srsUE, the UE of srsRAN 4G, into a trace. Not part of the API. */
@NullMarked
package io.harqline.importers.internal.srsue;

import org.jspecify.annotations.NullMarked;
