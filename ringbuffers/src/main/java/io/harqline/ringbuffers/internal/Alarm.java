package io.harqline.ringbuffers.internal;

/**
 * The earliest start of any budget that may still be open. It is not moved when a subframe completes in time, so that
 * costs nothing; the stage finds out when the alarm rings.
 */
final class Alarm {
    private boolean armed;
    private long earliestStart;

    void watch(long start) {
        // Differences, not comparisons, since a nanosecond clock may overflow.
        if (!armed || start - earliestStart < 0) {
            earliestStart = start;
            armed = true;
        }
    }

    boolean isArmed() {
        return armed;
    }

    boolean ringsFor(long latestExpiredStart) {
        return earliestStart - latestExpiredStart <= 0;
    }

    void disarm() {
        armed = false;
    }
}
