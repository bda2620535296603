package io.harqline.replay.internal.journal;

/**
 * How long the live journal thread sleeps. Where cores are scarce, each wake-up takes one from a spinning thread for as
 * long as the backlog lasts. So it wakes rarely at a low rate, and often at a high one, to keep each backlog short.
 */
final class SleepTime {
    static final long BUSY_SLEEP_NANOS = 500_000;
    static final long QUIET_SLEEP_NANOS = 25_000_000;

    /** The rate is judged over this long, since one round at a high rate can find next to nothing. */
    private static final long WINDOW_NANOS = 100_000_000;

    /** About fifty busy UEs. */
    private static final long BUSY_BYTES = 200_000;

    private long windowStart;
    private long bytesInWindow;
    private boolean busy;

    SleepTime(long nanoTime) {
        windowStart = nanoTime;
    }

    long sleepAfter(int bytes, long nanoTime) {
        bytesInWindow += bytes;
        busy |= bytesInWindow >= BUSY_BYTES;
        if (nanoTime - windowStart >= WINDOW_NANOS) {
            busy = bytesInWindow >= BUSY_BYTES;
            windowStart = nanoTime;
            bytesInWindow = 0;
        }
        return busy ? BUSY_SLEEP_NANOS : QUIET_SLEEP_NANOS;
    }
}
