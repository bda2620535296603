package io.harqline.pucch;

/** The block codes of TS 36.212 for control information. Words have their first bit lowest. */
final class ReedMuller {
    /** The most bits that one (32, O) code takes. Longer payloads are shared between two. */
    static final int MAX_BITS_32 = 11;

    /** The most bits that the (20, A) code takes. */
    static final int MAX_BITS_20 = 13;

    // Table 5.2.2.6.4-1: i | M(i,0) .. M(i,10)
    private static final int[][] BASIS_32 = TableText.rows("""
             0 | 1 1 0 0 0 0 0 0 0 0 1
             1 | 1 1 1 0 0 0 0 0 0 1 1
             2 | 1 0 0 1 0 0 1 0 1 1 1
             3 | 1 0 1 1 0 0 0 0 1 0 1
             4 | 1 1 1 1 0 0 0 1 0 0 1
             5 | 1 1 0 0 1 0 1 1 1 0 1
             6 | 1 0 1 0 1 0 1 0 1 1 1
             7 | 1 0 0 1 1 0 0 1 1 0 1
             8 | 1 1 0 1 1 0 0 1 0 1 1
             9 | 1 0 1 1 1 0 1 0 0 1 1
            10 | 1 0 1 0 0 1 1 1 0 1 1
            11 | 1 1 1 0 0 1 1 0 1 0 1
            12 | 1 0 0 1 0 1 0 1 1 1 1
            13 | 1 1 0 1 0 1 0 1 0 1 1
            14 | 1 0 0 0 1 1 0 1 0 0 1
            15 | 1 1 0 0 1 1 1 1 0 1 1
            16 | 1 1 1 0 1 1 1 0 0 1 0
            17 | 1 0 0 1 1 1 0 0 1 0 0
            18 | 1 1 0 1 1 1 1 1 0 0 0
            19 | 1 0 0 0 0 1 1 0 0 0 0
            20 | 1 0 1 0 0 0 1 0 0 0 1
            21 | 1 1 0 1 0 0 0 0 0 1 1
            22 | 1 0 0 0 1 0 0 1 1 0 1
            23 | 1 1 1 0 1 0 0 0 1 1 1
            24 | 1 1 1 1 1 0 1 1 1 1 0
            25 | 1 1 0 0 0 1 1 1 0 0 1
            26 | 1 0 1 1 0 1 0 0 1 1 0
            27 | 1 1 1 1 0 1 0 1 1 1 0
            28 | 1 0 1 0 1 1 1 0 1 0 0
            29 | 1 0 1 1 1 1 1 1 1 0 0
            30 | 1 1 1 1 1 1 1 1 1 1 1
            31 | 1 0 0 0 0 0 0 0 0 0 0
            """);

    // Table 5.2.3.3-1: i | M(i,0) .. M(i,12)
    private static final int[][] BASIS_20 = TableText.rows("""
             0 | 1 1 0 0 0 0 0 0 0 0 1 1 0
             1 | 1 1 1 0 0 0 0 0 0 1 1 1 0
             2 | 1 0 0 1 0 0 1 0 1 1 1 1 1
             3 | 1 0 1 1 0 0 0 0 1 0 1 1 1
             4 | 1 1 1 1 0 0 0 1 0 0 1 1 1
             5 | 1 1 0 0 1 0 1 1 1 0 1 1 1
             6 | 1 0 1 0 1 0 1 0 1 1 1 1 1
             7 | 1 0 0 1 1 0 0 1 1 0 1 1 1
             8 | 1 1 0 1 1 0 0 1 0 1 1 1 1
             9 | 1 0 1 1 1 0 1 0 0 1 1 1 1
            10 | 1 0 1 0 0 1 1 1 0 1 1 1 1
            11 | 1 1 1 0 0 1 1 0 1 0 1 1 1
            12 | 1 0 0 1 0 1 0 1 1 1 1 1 1
            13 | 1 1 0 1 0 1 0 1 0 1 1 1 1
            14 | 1 0 0 0 1 1 0 1 0 0 1 0 1
            15 | 1 1 0 0 1 1 1 1 0 1 1 0 1
            16 | 1 1 1 0 1 1 1 0 0 1 0 1 1
            17 | 1 0 0 1 1 1 0 0 1 0 0 1 1
            18 | 1 1 0 1 1 1 1 1 0 0 0 0 0
            19 | 1 0 0 0 0 1 1 0 0 0 0 0 0
            """);

    /** The (20, A) code (5.2.3.3). */
    static final LinearCode CODE_20 = new LinearCode(MAX_BITS_20, n -> column(BASIS_20, n));

    /** The (32, O) code (5.2.2.6.4). */
    static final LinearCode CODE_32 = new LinearCode(MAX_BITS_32, n -> column(BASIS_32, n));

    /**
     * Two (32, O) codes: the low half of the word codes input bits 0, 2, 4, ... and the high half bits 1, 3, 5, ...
     * That is the reordering and the cut into halves of 5.2.2.6 and 5.2.3.1 in one step.
     */
    static final LinearCode DUAL_32 = new LinearCode(2 * MAX_BITS_32, n -> column(BASIS_32, n / 2) << (32 * (n % 2)));

    private ReedMuller() {}

    private static long column(int[][] basis, int n) {
        long word = 0;
        for (int i = 0; i < basis.length; i++) {
            word |= (long) basis[i][n] << i;
        }
        return word;
    }
}
