package io.harqline.ringbuffers.internal.stage;

/** One UE's marks that are for their subframe alone and came before their turn. */
final class HeldMarks {
    /** A mark this far ahead ends the wait for a missing one. It is well within the horizon, so no event is refused as too early. */
    static final int LONGEST_WAIT = 16;

    /** A bit for each subframe, modulo 64. */
    private long held;

    /** {@code tti} is less than {@link #LONGEST_WAIT} after the first open subframe. */
    void hold(long tti) {
        held |= 1L << tti;
    }

    boolean isEmpty() {
        return held == 0;
    }

    /** Forgets the mark of a subframe that is as near, and returns whether there was one. */
    boolean take(long tti) {
        boolean had = (held >>> tti & 1) != 0;
        held &= ~(1L << tti);
        return had;
    }

    /** Returns the earliest, if there is any. */
    long first(long firstOpen) {
        return firstOpen + Long.numberOfTrailingZeros(Long.rotateRight(held, (int) firstOpen));
    }

    void clear() {
        held = 0;
    }
}
