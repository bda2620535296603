package io.harqline.pucch;

import java.util.Arrays;

/**
 * Channel coding of HARQ-ACK on PUSCH (TS 36.212 5.2.2.6), and its place in the channel interleaver (5.2.2.8).
 * {@link PuschAckSymbols} gives the number of symbols, Q'.
 *
 * <p>Any thread may call these methods. They keep no reference to the UCI or the buffer, and allocate only to refuse a
 * call. A refused call leaves the buffer as it was. The first call in a JVM builds the code tables, which takes
 * milliseconds: make it at start-up.
 */
public final class PuschAckCoder {
    /** The placeholder x, which PUSCH scrambling turns into 1 (TS 36.211 5.3.1). */
    public static final byte X = 2;

    /** The placeholder y, which PUSCH scrambling turns into the scrambled bit before it (TS 36.211 5.3.1). */
    public static final byte Y = 3;

    // Table 5.2.2.6-A: i | w(0) .. w(3)
    private static final int[][] BUNDLING_SCRAMBLING = TableText.rows("""
            0 | 1 1 1 1
            1 | 1 0 1 0
            2 | 1 1 0 0
            3 | 1 0 0 1
            """);
    private static final int[] NO_SCRAMBLING = {0, 0, 0, 0};

    // Held here so that any first call builds them, not the first one with more than two bits.
    private static final LinearCode SINGLE = ReedMuller.CODE_32;
    private static final LinearCode DUAL = ReedMuller.DUAL_32;

    // Table 5.2.2.8-2
    private static final int[] COLUMNS_NORMAL = {2, 3, 8, 9};
    private static final int[] COLUMNS_EXTENDED = {1, 2, 6, 7};

    private PuschAckCoder() {}

    /**
     * Writes the {@code qm * qPrime} coded entries, each 0, 1, {@link #X} or {@link #Y}, and returns their number.
     *
     * <p>One or two bits are scrambled for TDD bundling if {@link Uci#nBundled} is above 0. Three to 11 bits take the
     * (32, O) code and 12 to 21 the dual code (5.2.2.6.5). Any CSI is coded apart, and plays no part here. With two
     * transport blocks, call this once with the modulation order of each.
     *
     * @param qm the modulation order: 2, 4 or 6 bits a symbol
     * @param qPrime the number of symbols on each layer; 0 if and only if the UCI has no HARQ-ACK bits
     * @param offset the index of the first entry to write
     * @throws IllegalArgumentException if the UCI is on PUCCH or has more than 21 HARQ-ACK bits, the buffer is too
     *     small, or an argument is out of range
     */
    public static int encode(Uci uci, int qm, int qPrime, byte[] coded, int offset) {
        int bits = PuschAckSymbols.ackLength(uci);
        Require.noStrayBits("HARQ-ACK", uci.ack(), bits);
        Require.atLeast("nBundled", uci.nBundled(), 0);
        PuschAckSymbols.checkQm(qm);
        if (bits == 0 && qPrime != 0) {
            throw new IllegalArgumentException("Q' is " + qPrime + ", but this UCI has no HARQ-ACK bits");
        }
        Require.inRange("Q'", qPrime, Math.min(bits, 1), 4 * PuschAckSymbols.MAX_SUBCARRIERS);
        int length = qm * qPrime;
        Require.room(coded.length, offset, length, "entries");
        if (bits > ReedMuller.MAX_BITS_32) {
            long halves = DUAL.encode(uci.ack());
            int first = (qPrime + 1) / 2 * qm;
            putWord((int) halves, coded, offset, first);
            putWord((int) (halves >>> 32), coded, offset + first, length - first);
        } else if (bits > 2) {
            putWord((int) SINGLE.encode(uci.ack()), coded, offset, length);
        } else if (bits > 0) {
            putBlocks(uci, qm, qPrime, coded, offset);
        }
        return length;
    }

    /**
     * Returns the row of the interleaver matrix that a HARQ-ACK symbol overwrites, from 0 at the top.
     *
     * @param symbol the symbol's number, 0 to Q' - 1; it consists of the {@code qm} entries from {@code symbol * qm}
     * @param mSc the subcarriers of this PUSCH, 12 for each PRB, which is the number of rows R'mux
     * @throws IllegalArgumentException if an argument is out of range
     */
    public static int interleaverRow(int symbol, int mSc) {
        PuschAckSymbols.checkSubcarriers("mSc", mSc);
        Require.inRange("the symbol", symbol, 0, 4 * mSc - 1);
        return mSc - 1 - symbol / 4;
    }

    /**
     * Returns the column of the interleaver matrix that a HARQ-ACK symbol overwrites. Columns are the SC-FDMA symbols
     * of the subframe without the DMRS, from 0.
     *
     * @param symbol the symbol's number, 0 to Q' - 1
     * @throws IllegalArgumentException if the symbol is out of range
     */
    public static int interleaverColumn(int symbol, CyclicPrefix prefix) {
        Require.inRange("the symbol", symbol, 0, 4 * PuschAckSymbols.MAX_SUBCARRIERS - 1);
        int[] columns = switch (prefix) {
            case NORMAL -> COLUMNS_NORMAL;
            case EXTENDED -> COLUMNS_EXTENDED;
        };
        return columns[3 * symbol % 4];
    }

    /** Tables 5.2.2.6-1 and 5.2.2.6-2: two entries in each symbol, and x for the rest. */
    private static void putBlocks(Uci uci, int qm, int qPrime, byte[] coded, int offset) {
        boolean bundled = uci.nBundled() > 0;
        int[] w = bundled ? BUNDLING_SCRAMBLING[(uci.nBundled() - 1) % 4] : NO_SCRAMBLING;
        boolean oneBit = uci.ackLength() == 1;
        // With the scrambling, one bit repeats after 2 symbols and two bits after 6.
        int period = Math.min(qPrime, oneBit ? 2 : 6);
        Arrays.fill(coded, offset, offset + period * qm, X);
        int o = uci.ack() | ((Integer.bitCount(uci.ack()) & 1) << 2);
        for (int symbol = 0; symbol < period; symbol++) {
            int at = offset + symbol * qm;
            int p = 2 * symbol;
            if (oneBit) {
                coded[at] = (byte) (uci.ack() ^ w[p]);
                coded[at + 1] = bundled ? (byte) (uci.ack() ^ w[p + 1]) : Y;
            } else {
                coded[at] = (byte) (((o >>> (p % 3)) & 1) ^ w[p / 3]);
                coded[at + 1] = (byte) (((o >>> ((p + 1) % 3)) & 1) ^ w[(p + 1) / 3]);
            }
        }
        repeat(coded, offset, period * qm, qPrime * qm);
    }

    private static void putWord(int word, byte[] coded, int offset, int length) {
        int period = Math.min(length, Integer.SIZE);
        for (int i = 0; i < period; i++) {
            coded[offset + i] = (byte) ((word >>> i) & 1);
        }
        repeat(coded, offset, period, length);
    }

    /** Extends the first {@code period} entries to {@code length}, doubling them with each copy. */
    private static void repeat(byte[] coded, int offset, int period, int length) {
        for (int done = period; done < length; done *= 2) {
            System.arraycopy(coded, offset, coded, offset + done, Math.min(done, length - done));
        }
    }
}
