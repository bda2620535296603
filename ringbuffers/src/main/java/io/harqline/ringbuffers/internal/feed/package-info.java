/** From the stage thread to the journal thread. The journal sees this package, and no other of the runtime. */
@NullMarked
package io.harqline.ringbuffers.internal.feed;

import org.jspecify.annotations.NullMarked;
