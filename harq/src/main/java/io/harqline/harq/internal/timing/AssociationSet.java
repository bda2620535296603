package io.harqline.harq.internal.timing;

import java.util.Arrays;

/** The list K of one cell for one uplink subframe n: the subframes n-k that it answers (10.1.3.1, 10.2). */
public final class AssociationSet {
    // Four bits an entry, so that walking a list needs no array.
    private final long inListOrder;
    private final long inTimeOrder;
    private final long positionOfDelay;
    private final int size;
    private final int codebookSize;

    AssociationSet(int[] delays, int shortSpecialSubframes) {
        int[] rising = Arrays.stream(delays).sorted().toArray();
        long list = 0;
        long time = 0;
        long positions = 0;
        for (int m = 0; m < delays.length; m++) {
            list |= (long) delays[m] << (4 * m);
            time = time << 4 | rising[m];
            positions |= (long) m << (4 * delays[m]);
        }
        inListOrder = list;
        inTimeOrder = time;
        positionOfDelay = positions;
        size = delays.length;
        codebookSize = size - shortSpecialSubframes;
    }

    /** Returns M. */
    public int size() {
        return size;
    }

    /** Returns M less the special subframes that are too short for a PDSCH (7.3.2). */
    public int codebookSize() {
        return codebookSize;
    }

    /** Returns k_m. */
    public int delay(int m) {
        return (int) (inListOrder >>> (4 * m)) & 15;
    }

    /** Returns the m for which k_m is {@code delay}. */
    public int position(int delay) {
        return (int) (positionOfDelay >>> (4 * delay)) & 15;
    }

    // To walk a list of delays: take the first, and go on with the rest until that is 0.

    public long delaysInListOrder() {
        return inListOrder;
    }

    /** The earliest subframe comes first. */
    public long delaysInTimeOrder() {
        return inTimeOrder;
    }

    public static int first(long delays) {
        return (int) delays & 15;
    }

    public static long rest(long delays) {
        return delays >>> 4;
    }

    /** Returns the k of the window's subframe {@code i}, counting from 0 for the earliest. */
    public int delayInTimeOrder(int i) {
        return (int) (inTimeOrder >>> (4 * i)) & 15;
    }
}
