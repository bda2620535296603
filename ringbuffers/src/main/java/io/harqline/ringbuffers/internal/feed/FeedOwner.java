package io.harqline.ringbuffers.internal.feed;

import io.harqline.ringbuffers.Recorder;

/** A recorder, as the runtime sees it. */
public interface FeedOwner extends Recorder {
    /** Returns the feed that the recorder reads. Only one runtime may ask. */
    JournalFeed claimFeed();
}
