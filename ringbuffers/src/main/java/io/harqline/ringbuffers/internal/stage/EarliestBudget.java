package io.harqline.ringbuffers.internal.stage;

/**
 * The earliest start of any budget that may still be open. It is not moved when a subframe completes in time, so that
 * costs nothing; the stage finds out when that budget would have run out.
 */
final class EarliestBudget {
    private boolean exists;
    private long start;

    void include(long budgetStart) {
        // Differences, not comparisons, since a nanosecond clock may overflow.
        if (!exists || budgetStart - start < 0) {
            start = budgetStart;
            exists = true;
        }
    }

    boolean exists() {
        return exists;
    }

    boolean startedBy(long nanoTime) {
        return start - nanoTime <= 0;
    }

    void clear() {
        exists = false;
    }
}
