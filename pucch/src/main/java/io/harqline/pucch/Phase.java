package io.harqline.pucch;

import java.util.Arrays;

/**
 * Angles as whole numbers. Every factor that TS 36.211 5.4 puts on a symbol is a 3rd, 5th, 8th or 12th root of unity,
 * so in 120ths of a turn their product is an exact sum.
 */
final class Phase {
    static final int TURN = 120;
    static final int HALF = TURN / 2;
    static final int QUARTER = TURN / 4;
    static final int EIGHTH = TURN / 8;

    // Indexed by two bits, first bit lowest: 00, 10, 01, 11.
    private static final int[] QPSK = {EIGHTH, 3 * EIGHTH, 7 * EIGHTH, 5 * EIGHTH};
    private static final int[] TWO_ACK_BITS = {0, QUARTER, 3 * QUARTER, HALF};

    private Phase() {}

    /** Returns the QPSK symbol for the two lowest bits (Table 7.1.2-1). */
    static int qpsk(long bits) {
        return QPSK[(int) bits & 3];
    }

    /** Returns the symbol for one or two HARQ-ACK bits (Tables 5.4.1-1 and 5.4.2-1); without any it is 1. */
    static int ackSymbol(int bits, int length) {
        return length == 2 ? TWO_ACK_BITS[bits] : bits * HALF;
    }

    /** Returns the phases of a table whose entries count in {@code parts} of a turn. */
    static int[][] table(int parts, String text) {
        return Arrays.stream(TableText.rows(text))
                .map(row -> Arrays.stream(row)
                        .map(entry -> Math.floorMod(entry, parts) * (TURN / parts))
                        .toArray())
                .toArray(int[][]::new);
    }

    static double cos(int phase) {
        return Math.cos(2 * Math.PI * phase / TURN);
    }

    static double sin(int phase) {
        return Math.sin(2 * Math.PI * phase / TURN);
    }
}
