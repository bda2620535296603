package io.harqline.harq.internal.timing;

import io.harqline.pucch.CyclicPrefix;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The tables of TDD timing. A row is an UL/DL configuration, and a column a subframe unless said otherwise. */
final class TddTables {
    /** TS 36.211 Table 4.2-2. */
    private static final String[] DIRECTIONS = {
        "DSUUUDSUUU", //
        "DSUUDDSUUD",
        "DSUDDDSUDD",
        "DSUUUDDDDD",
        "DSUUDDDDDD",
        "DSUDDDDDDD",
        "DSUUUDSUUD",
    };

    /** Table 10.1.3.1-1: the list K, in the standard's order, which is not that of time. */
    private static final int[][][] ASSOCIATION_SETS = {
        {{}, {}, {6}, {}, {4}, {}, {}, {6}, {}, {4}},
        {{}, {}, {7, 6}, {4}, {}, {}, {}, {7, 6}, {4}, {}},
        {{}, {}, {8, 7, 4, 6}, {}, {}, {}, {}, {8, 7, 4, 6}, {}, {}},
        {{}, {}, {7, 6, 11}, {6, 5}, {5, 4}, {}, {}, {}, {}, {}},
        {{}, {}, {12, 8, 7, 11}, {6, 5, 4, 7}, {}, {}, {}, {}, {}, {}},
        {{}, {}, {13, 12, 9, 8, 7, 5, 4, 11, 6}, {}, {}, {}, {}, {}, {}, {}},
        {{}, {}, {7}, {7}, {5}, {}, {}, {7}, {7}, {}},
    };

    /** Table 10.1.3A-1: the same for a self-scheduled FDD cell under a TDD primary cell. Each list is a run of subframes. */
    private static final int[][][] FDD_CELL_RUNS = {
        {{}, {}, {6, 5}, {5, 4}, {4, 4}, {}, {}, {6, 5}, {5, 4}, {4, 4}},
        {{}, {}, {7, 6}, {6, 4}, {}, {}, {}, {7, 6}, {6, 4}, {}},
        {{}, {}, {8, 4}, {}, {}, {}, {}, {8, 4}, {}, {}},
        {{}, {}, {11, 6}, {6, 5}, {5, 4}, {}, {}, {}, {}, {}},
        {{}, {}, {12, 7}, {7, 4}, {}, {}, {}, {}, {}, {}},
        {{}, {}, {13, 4}, {}, {}, {}, {}, {}, {}, {}},
        {{}, {}, {8, 7}, {7, 6}, {6, 5}, {}, {}, {7, 7}, {7, 5}, {}},
    };

    /** Table 8-2: from a grant or PHICH to the PUSCH; 0 is an empty cell. */
    private static final int[][] PUSCH_DELAYS = {
        {4, 6, 0, 0, 0, 4, 6, 0, 0, 0},
        {0, 6, 0, 0, 4, 0, 6, 0, 0, 4},
        {0, 0, 0, 4, 0, 0, 0, 0, 4, 0},
        {4, 0, 0, 0, 0, 0, 0, 0, 4, 4},
        {0, 0, 0, 0, 0, 0, 0, 0, 4, 4},
        {0, 0, 0, 0, 0, 0, 0, 0, 4, 0},
        {7, 7, 0, 0, 0, 7, 7, 0, 0, 5},
    };

    /** Table 9.1.2-1: from a PUSCH to its PHICH; 0 is an empty cell. */
    private static final int[][] PHICH_DELAYS = {
        {0, 0, 4, 7, 6, 0, 0, 4, 7, 6},
        {0, 0, 4, 6, 0, 0, 0, 4, 6, 0},
        {0, 0, 6, 0, 0, 0, 0, 6, 0, 0},
        {0, 0, 6, 6, 6, 0, 0, 0, 0, 0},
        {0, 0, 6, 6, 0, 0, 0, 0, 0, 0},
        {0, 0, 6, 0, 0, 0, 0, 0, 0, 0},
        {0, 0, 4, 6, 6, 0, 0, 4, 7, 0},
    };

    /** Table 10.2-1, sets 1 to 3. The row is the primary cell, the column a self-scheduled secondary cell. */
    private static final int[][] DL_REFERENCES = {
        {0, 1, 2, 3, 4, 5, 6},
        {1, 1, 2, 4, 4, 5, 1},
        {2, 2, 2, 5, 5, 5, 2},
        {3, 4, 5, 3, 4, 5, 3},
        {4, 4, 5, 4, 4, 5, 4},
        {5, 5, 5, 5, 5, 5, 5},
        {6, 1, 2, 3, 4, 5, 6},
    };

    /** Table 8-0A. The row is the scheduling cell, the column the scheduled one. */
    private static final int[][] UL_REFERENCES = {
        {0, 1, 1, 3, 1, 1, 6},
        {0, 1, 1, 3, 1, 1, 6},
        {0, 1, 2, 3, 4, 2, 6},
        {0, 1, 2, 3, 3, 3, 6},
        {0, 1, 2, 3, 4, 4, 6},
        {0, 1, 2, 3, 4, 5, 6},
        {0, 1, 1, 3, 4, 1, 6},
    };

    private TddTables() {}

    /** Returns D, S or U. */
    static char direction(int config, int subframe) {
        return DIRECTIONS[config].charAt(subframe);
    }

    static IntStream associationSet(int config, int subframe) {
        return Arrays.stream(ASSOCIATION_SETS[config][subframe]);
    }

    static IntStream associationSetOfFddCell(int config, int subframe) {
        int[] run = FDD_CELL_RUNS[config][subframe];
        return run.length == 0 ? IntStream.empty() : IntStream.iterate(run[0], k -> k >= run[1], k -> k - 1);
    }

    static int puschDelay(int config, int subframe) {
        return PUSCH_DELAYS[config][subframe];
    }

    static int phichDelay(int config, int subframe) {
        return PHICH_DELAYS[config][subframe];
    }

    /** Returns m_i of TS 36.211 Table 6.9-1, which is the number of uplink subframes that a subframe answers. */
    static int phichFactor(int config, int subframe) {
        if (config == 0 && subframe % 5 == 0) {
            return 2;
        }
        return puschDelay(config, subframe) == 0 ? 0 : 1;
    }

    /** Sets 1, 4 and 5 of Table 10.2-1, for a cross-carrier scheduled cell, always give the primary's configuration. */
    static int dlReference(int primary, int secondary, boolean crossCarrier) {
        return crossCarrier ? primary : DL_REFERENCES[primary][secondary];
    }

    static int ulReference(int scheduling, int scheduled) {
        return UL_REFERENCES[scheduling][scheduled];
    }

    /** Returns whether DwPTS has only three symbols, and so no PDSCH (7.1.7). */
    static boolean isShort(int specialSubframe, CyclicPrefix prefix) {
        return specialSubframe == 0 || specialSubframe == (prefix == CyclicPrefix.NORMAL ? 5 : 4);
    }
}
