package io.harqline.ringbuffers.internal.stage;

/** When the budgets of open subframes started, for one UE or for all. */
final class Budgets {
    private static final int SIZE = Long.SIZE;

    /** Pairs of subframe and start. */
    private final long[] entries = new long[2 * SIZE];
    /** A bit for each pair in use. */
    private long open;

    /** A subframe within the horizon takes no other open subframe's pair. */
    void start(long tti, long nanoTime) {
        int index = (int) tti & (SIZE - 1);
        entries[2 * index] = tti;
        entries[2 * index + 1] = nanoTime;
        open |= 1L << index;
    }

    boolean has(long tti) {
        int index = (int) tti & (SIZE - 1);
        return (open >>> index & 1) != 0 && entries[2 * index] == tti;
    }

    long startOf(long tti) {
        return entries[2 * ((int) tti & (SIZE - 1)) + 1];
    }

    void closeThrough(long tti) {
        for (long rest = open; rest != 0; rest &= rest - 1) {
            int index = Long.numberOfTrailingZeros(rest);
            if (entries[2 * index] <= tti) {
                open &= ~(1L << index);
            }
        }
    }

    /** Returns the latest open subframe whose budget started at or before a time, or {@link Long#MIN_VALUE}. */
    long latestStartedBy(long nanoTime) {
        long latest = Long.MIN_VALUE;
        for (long rest = open; rest != 0; rest &= rest - 1) {
            int index = Long.numberOfTrailingZeros(rest);
            if (entries[2 * index + 1] - nanoTime <= 0) {
                latest = Math.max(latest, entries[2 * index]);
            }
        }
        return latest;
    }

    void closeStartedBy(long nanoTime) {
        for (long rest = open; rest != 0; rest &= rest - 1) {
            int index = Long.numberOfTrailingZeros(rest);
            open &= entries[2 * index + 1] - nanoTime <= 0 ? ~(1L << index) : -1;
        }
    }

    void includeIn(EarliestBudget earliest) {
        for (long rest = open; rest != 0; rest &= rest - 1) {
            earliest.include(entries[2 * Long.numberOfTrailingZeros(rest) + 1]);
        }
    }
}
