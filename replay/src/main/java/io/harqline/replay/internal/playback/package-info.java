/** Deciding a recorded run again, from a journal or a trace, on the calling thread. Not part of the API. */
@NullMarked
package io.harqline.replay.internal.playback;

import org.jspecify.annotations.NullMarked;
