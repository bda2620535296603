package io.harqline.ringbuffers.internal.stage;

/**
 * Decides when the stage looks at the ring. A look takes the ring's cache lines from a publisher in mid-burst, at a cost
 * to it for every event. Nothing can be decided before a mark, so the stage waits for one, and otherwise looks only now
 * and then.
 */
final class PollSchedule {
    private static final long INTERVAL_NANOS = 20_000;

    private long lastMark = -1;
    private long lastPoll;
    private boolean requested;

    /** Takes the sequences of the latest mark that was published, and of the last event that was handled. */
    boolean isDue(long latestMark, long consumed) {
        if (latestMark == lastMark && consumed >= latestMark && !requested) {
            // Not the host's clock, which may stand still in a test.
            long now = System.nanoTime();
            if (now - lastPoll < INTERVAL_NANOS) {
                return false;
            }
            lastPoll = now;
        }
        lastMark = latestMark;
        requested = false;
        return true;
    }

    void requestNext() {
        requested = true;
    }
}
