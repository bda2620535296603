package io.harqline.harq.internal.timing;

import org.jspecify.annotations.Nullable;

/** The tables of periodic CSI reporting (7.2.2). */
public final class CsiTables {
    /** What an index stands for. For RI the period is the multiple M_RI, and the offset counts backwards. */
    public record Timing(int period, int offset) {}

    /** Table 7.2.2-1A: the first cqi-pmi-ConfigIndex of each row, and its period. A row has an index for each offset. */
    private static final int[][] FDD_ROWS = {
        {0, 2}, {2, 5}, {7, 10}, {17, 20}, {37, 40}, {77, 80}, {157, 160}, {318, 32}, {350, 64}, {414, 128}
    };

    /** Table 7.2.2-1C, in the same form. */
    private static final int[][] TDD_ROWS = {{0, 1}, {1, 5}, {6, 10}, {16, 20}, {36, 40}, {76, 80}, {156, 160}};

    /** Table 7.2.2-1B has this many offsets for each of the multiples 1, 2, 4, 8, 16 and 32. */
    private static final int RI_OFFSETS = 161;

    private CsiTables() {}

    /** Returns null for an index that is reserved or out of range. */
    public static @Nullable Timing cqi(int index, boolean tdd) {
        for (int[] row : tdd ? TDD_ROWS : FDD_ROWS) {
            if (index >= row[0] && index < row[0] + row[1]) {
                return new Timing(row[1], index - row[0]);
            }
        }
        return null;
    }

    /** Returns null for an index that is reserved or out of range. */
    public static @Nullable Timing ri(int index) {
        return index < 0 || index >= 6 * RI_OFFSETS ? null : new Timing(1 << (index / RI_OFFSETS), index % RI_OFFSETS);
    }

    /** Returns J of Table 7.2.2-2; 0 for a bandwidth without subbands. */
    public static int bandwidthParts(int prb) {
        return prb < 8 ? 0 : prb <= 10 ? 1 : prb <= 26 ? 2 : prb <= 63 ? 3 : 4;
    }

    /** Returns whether a TDD primary cell's UL/DL configuration allows a CQI period. */
    public static boolean allowsPeriod(int ulDlConfig, int period) {
        return switch (period) {
            case 1 -> ulDlConfig != 2 && ulDlConfig != 5;
            case 5 -> ulDlConfig < 3 || ulDlConfig == 6;
            default -> true;
        };
    }

    /**
     * Returns the cqi-pmi-ConfigIndex with the longest period that divides {@code spacing} and has a report in {@code
     * tti}; -1 if there is none.
     */
    public static int configIndex(long spacing, long tti, boolean tdd) {
        int index = -1;
        int longest = 0;
        for (int[] row : tdd ? TDD_ROWS : FDD_ROWS) {
            if (row[1] > longest && spacing % row[1] == 0) {
                longest = row[1];
                index = row[0] + (int) (tti % longest);
            }
        }
        return index;
    }
}
