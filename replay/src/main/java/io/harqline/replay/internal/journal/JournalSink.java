package io.harqline.replay.internal.journal;

import io.harqline.ringbuffers.internal.feed.RunSink;

/** Takes what a {@link JournalReader} finds. */
public interface JournalSink extends RunSink {
    /** Something worth knowing that is no damage, such as a journal that was not closed. */
    void note(String text);

    /** Names a damaged file and the subframes affected. */
    void damage(String text);

    /** Records are missing or unreadable from here to the next checkpoint, so what was known of the UEs is void. */
    void interrupted();

    @Override
    default void time(long epochMillis) {}

    @Override
    default void checkpoint() {}

    /** The run came from a trace whose {@code tti} wraps. */
    default void ttiWraps() {}

    /** Comes with each checkpoint that an earlier release wrote, in an earlier version of the format. */
    default void earlierVersion() {}
}
