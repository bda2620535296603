/** Recorded subframes: {@link io.harqline.replay.Journal} writes them, and {@link io.harqline.replay.Recording} reads them. */
@NullMarked
package io.harqline.replay;

import org.jspecify.annotations.NullMarked;
