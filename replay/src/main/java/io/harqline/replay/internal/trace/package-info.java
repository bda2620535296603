/** The words and fields of a trace, and its writer. The tools see this package. */
@NullMarked
package io.harqline.replay.internal.trace;

import org.jspecify.annotations.NullMarked;
