package io.harqline.ringbuffers.internal.stage;

/** The budget of the batch that the stage is taking. Its UEs are mostly decided at once, and then need not store it. */
final class BatchBudget {
    private long tti = Long.MIN_VALUE;
    private long start;

    void set(long subframe, long nanoTime) {
        tti = subframe;
        start = nanoTime;
    }

    void clear() {
        tti = Long.MIN_VALUE;
    }

    boolean has(long subframe) {
        return subframe == tti;
    }

    long start() {
        return start;
    }
}
