/** Reads a trace's lines, and publishes them as a host would. */
@NullMarked
package io.harqline.replay.internal.parse;

import org.jspecify.annotations.NullMarked;
