package io.harqline.replay.internal.journal;

/**
 * How long the live journal thread sleeps. Where cores are scarce, each wake-up takes one from a spinning thread for as
 * long as the backlog lasts. So it wakes rarely for a trickle, and often for a flood, to keep each backlog short.
 */
final class Pace {
    static final long BUSY_SLEEP_NANOS = 500_000;
    static final long QUIET_SLEEP_NANOS = 25_000_000;

    /** The rate is judged over this long, since one round of a flood can find next to nothing. */
    private static final long WINDOW_NANOS = 100_000_000;

    /** About ten busy UEs. */
    private static final long FLOOD_BYTES = 200_000;

    private long windowStart;
    private long bytesInWindow;
    private boolean flood;

    Pace(long nanoTime) {
        windowStart = nanoTime;
    }

    long sleepAfter(int bytes, long nanoTime) {
        bytesInWindow += bytes;
        flood |= bytesInWindow >= FLOOD_BYTES;
        if (nanoTime - windowStart >= WINDOW_NANOS) {
            flood = bytesInWindow >= FLOOD_BYTES;
            windowStart = nanoTime;
            bytesInWindow = 0;
        }
        return flood ? BUSY_SLEEP_NANOS : QUIET_SLEEP_NANOS;
    }
}
