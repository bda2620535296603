package io.harqline.harq.internal.timing;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Arithmetic on the 64-bit count of subframes. */
public final class Frames {
    /** The subframes after which the system frame number wraps. */
    public static final int CYCLE = 10_240;

    /** The shortest delay from a downlink subframe to the uplink subframe that answers it, and that of FDD (10.2). */
    public static final int SHORTEST_DELAY = 4;

    /** The greatest k of Table 10.1.3.1-1. */
    public static final int LONGEST_DELAY = 13;

    private Frames() {}

    /** Returns the number, 0..9, of a subframe that is not negative. */
    public static int subframe(long tti) {
        return (int) (tti % 10);
    }

    /** Returns the number of the subframe that comes up to ten after one with a number. */
    public static int after(int subframe, int later) {
        return subframe + later < 10 ? subframe + later : subframe + later - 10;
    }

    /** Returns the count that is nearest to {@code near}, is not negative, and falls on {@code wrapped} (0..10239). */
    public static long nearest(long near, int wrapped) {
        long tti = near + Math.floorMod(wrapped - near + CYCLE / 2, CYCLE) - CYCLE / 2;
        return tti < 0 ? tti + CYCLE : tti;
    }

    /** Returns the first count that is after {@code after}, is not negative, and falls on {@code wrapped}. */
    public static long next(long after, int wrapped) {
        long first = Math.max(0, after + 1);
        return first + Math.floorMod(wrapped - first, CYCLE);
    }

    /** Returns a bit for each subframe of a frame that passes a test. */
    public static int subframesWhere(IntPredicate test) {
        return IntStream.range(0, 10)
                .filter(test)
                .map(subframe -> 1 << subframe)
                .sum();
    }
}
