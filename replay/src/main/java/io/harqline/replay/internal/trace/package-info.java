/** The trace format: reading it, writing it, and feeding it to an engine. Not part of the API. */
@NullMarked
package io.harqline.replay.internal.trace;

import org.jspecify.annotations.NullMarked;
