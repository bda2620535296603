package io.harqline.simulator.internal.model;

/**
 * The TDD timing tables as an eNB needs them: each looks forward from the subframe in which something is sent. A row
 * is an UL/DL configuration. In the tables of delays a column is a subframe, and 0 stands for no entry.
 */
final class FrameTables {
    /** TS 36.211 Table 4.2-2. */
    static final String[] DIRECTIONS = {
        "DSUUUDSUUU", "DSUUDDSUUD", "DSUDDDSUDD", "DSUUUDDDDD", "DSUUDDDDDD", "DSUDDDDDDD", "DSUUUDSUUD"
    };

    /** Table 10.1.3.1-1 turned round: the k from a PDSCH to its HARQ-ACK. */
    static final int[][] PDSCH_TO_ACK = {
        {4, 6, 0, 0, 0, 4, 6, 0, 0, 0},
        {7, 6, 0, 0, 4, 7, 6, 0, 0, 4},
        {7, 6, 0, 4, 8, 7, 6, 0, 4, 8},
        {4, 11, 0, 0, 0, 7, 6, 6, 5, 5},
        {12, 11, 0, 0, 8, 7, 7, 6, 5, 4},
        {12, 11, 0, 9, 8, 7, 6, 5, 4, 13},
        {7, 7, 0, 0, 0, 7, 7, 0, 0, 5}
    };

    /** Table 10.1.3A-1 turned round: the same for a self-scheduled FDD cell, by the primary cell's configuration. */
    static final int[][] FDD_PDSCH_TO_ACK = {
        {4, 6, 5, 5, 4, 4, 6, 5, 5, 4},
        {7, 6, 6, 5, 4, 7, 6, 6, 5, 4},
        {7, 6, 5, 4, 8, 7, 6, 5, 4, 8},
        {4, 11, 10, 9, 8, 7, 6, 6, 5, 5},
        {12, 11, 10, 9, 8, 7, 7, 6, 5, 4},
        {12, 11, 10, 9, 8, 7, 6, 5, 4, 13},
        {7, 7, 6, 5, 8, 7, 7, 6, 6, 5}
    };

    /** Table 8-2: the k from a grant or a PHICH to the PUSCH. */
    static final int[][] GRANT_TO_PUSCH = {
        {4, 6, 0, 0, 0, 4, 6, 0, 0, 0},
        {0, 6, 0, 0, 4, 0, 6, 0, 0, 4},
        {0, 0, 0, 4, 0, 0, 0, 0, 4, 0},
        {4, 0, 0, 0, 0, 0, 0, 0, 4, 4},
        {0, 0, 0, 0, 0, 0, 0, 0, 4, 4},
        {0, 0, 0, 0, 0, 0, 0, 0, 4, 0},
        {7, 7, 0, 0, 0, 7, 7, 0, 0, 5}
    };

    /** Table 9.1.2-1: the k from a PUSCH to its PHICH. */
    static final int[][] PUSCH_TO_PHICH = {
        {0, 0, 4, 7, 6, 0, 0, 4, 7, 6},
        {0, 0, 4, 6, 0, 0, 0, 4, 6, 0},
        {0, 0, 6, 0, 0, 0, 0, 6, 0, 0},
        {0, 0, 6, 6, 6, 0, 0, 0, 0, 0},
        {0, 0, 6, 6, 0, 0, 0, 0, 0, 0},
        {0, 0, 6, 0, 0, 0, 0, 0, 0, 0},
        {0, 0, 4, 6, 6, 0, 0, 4, 7, 0}
    };

    /** Table 10.2-1, sets 1 to 3: by the primary cell's configuration, then that of a self-scheduled cell. */
    static final int[][] DL_REFERENCE = {
        {0, 1, 2, 3, 4, 5, 6},
        {1, 1, 2, 4, 4, 5, 1},
        {2, 2, 2, 5, 5, 5, 2},
        {3, 4, 5, 3, 4, 5, 3},
        {4, 4, 5, 4, 4, 5, 4},
        {5, 5, 5, 5, 5, 5, 5},
        {6, 1, 2, 3, 4, 5, 6}
    };

    /** Table 8-0A: by the scheduling cell's configuration, then that of the scheduled cell. */
    static final int[][] UL_REFERENCE = {
        {0, 1, 1, 3, 1, 1, 6},
        {0, 1, 1, 3, 1, 1, 6},
        {0, 1, 2, 3, 4, 2, 6},
        {0, 1, 2, 3, 3, 3, 6},
        {0, 1, 2, 3, 4, 4, 6},
        {0, 1, 2, 3, 4, 5, 6},
        {0, 1, 1, 3, 4, 1, 6}
    };

    private FrameTables() {}
}
