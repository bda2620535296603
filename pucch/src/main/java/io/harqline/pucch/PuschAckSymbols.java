package io.harqline.pucch;

import java.util.Arrays;

/**
 * Q', the number of modulation symbols that HARQ-ACK takes on each layer of a PUSCH. It is exact, since no step uses
 * floating point, and 0 for a UCI without HARQ-ACK bits.
 *
 * <p>The arguments have the names of TS 36.212 5.2.2.6:
 *
 * <ul>
 *   <li>{@code betaOffsetAckIndex}: betaOffset-ACK-Index, 0 to 14 (TS 36.213 Table 8.6.3-1).
 *   <li>{@code mSc}: the subcarriers of this PUSCH, 12 for each PRB.
 *   <li>{@code initialMSc}, {@code initialNSymb}: the subcarriers and data symbols of the transport block's initial
 *       transmission. There are 12 data symbols with the normal prefix and 10 with the extended one, less 1 for SRS.
 *   <li>{@code sumKr}: the sum of the code block sizes K_r in bits, so with CRC and filler bits.
 * </ul>
 *
 * <p>Any thread may call these methods. They throw {@link IllegalArgumentException} if the UCI is on PUCCH or has more
 * than 21 HARQ-ACK bits, or an argument is out of range, and allocate only then.
 */
public final class PuschAckSymbols {
    static final int MAX_SUBCARRIERS = 12 * 110;

    private static final int MAX_ACK_BITS = 21;
    private static final int MIN_CODE_BLOCK = 40;

    // TS 36.213 Table 8.6.3-1. Every value is a whole number of eighths.
    private static final int[] BETA_EIGHTHS = eighths(
            2.000, 2.500, 3.125, 4.000, 5.000, 6.250, 8.000, 10.000, 12.625, 15.875, 20.000, 31.000, 50.000, 80.000,
            126.000);

    // TS 36.213 Table 8.6.3-3, whose indices 0 and 1 are reserved.
    private static final int FIRST_CQI_INDEX = 2;
    private static final int[] BETA_CQI_EIGHTHS =
            eighths(1.125, 1.250, 1.375, 1.625, 1.750, 2.000, 2.250, 2.500, 2.875, 3.125, 3.500, 4.000, 5.000, 6.250);

    private PuschAckSymbols() {}

    private static int[] eighths(double... betas) {
        return Arrays.stream(betas).mapToInt(beta -> (int) (8 * beta)).toArray();
    }

    /** Returns Q' for a PUSCH with one transport block (5.2.2.6). */
    public static int withOneBlock(
            Uci uci, int betaOffsetAckIndex, int mSc, int initialMSc, int initialNSymb, int sumKr) {
        long elements = elements("initialMSc", initialMSc, "initialNSymb", initialNSymb);
        Require.atLeast("sumKr", sumKr, MIN_CODE_BLOCK);
        return share(ackLength(uci), betaOffsetAckIndex, mSc, elements, sumKr);
    }

    /**
     * Returns Q' for a PUSCH with two transport blocks (5.2.2.6).
     *
     * @param betaOffsetAckIndexMc betaOffset-ACK-Index-MC, 0 to 14
     * @param minQm the lower of the two blocks' modulation orders: 2, 4 or 6
     */
    public static int withTwoBlocks(
            Uci uci,
            int betaOffsetAckIndexMc,
            int mSc,
            int initialMSc1,
            int initialNSymb1,
            int sumKr1,
            int initialMSc2,
            int initialNSymb2,
            int sumKr2,
            int minQm) {
        long elements1 = elements("initialMSc1", initialMSc1, "initialNSymb1", initialNSymb1);
        long elements2 = elements("initialMSc2", initialMSc2, "initialNSymb2", initialNSymb2);
        Require.atLeast("sumKr1", sumKr1, MIN_CODE_BLOCK);
        Require.atLeast("sumKr2", sumKr2, MIN_CODE_BLOCK);
        checkQm(minQm);
        int bits = ackLength(uci);
        int symbols =
                share(bits, betaOffsetAckIndexMc, mSc, elements1 * elements2, sumKr1 * elements2 + sumKr2 * elements1);
        return Math.max(symbols, minimum(bits, minQm));
    }

    /**
     * Returns Q' for a PUSCH that carries an aperiodic report and no transport block (5.2.4.1).
     *
     * @param nSymb the data symbols of this PUSCH
     * @param oCqiMin the CQI bits, CRC included, that the report would have with rank 1 on every reported cell
     * @param betaOffsetCqiIndex betaOffset-CQI-Index, 2 to 15 (TS 36.213 Table 8.6.3-3)
     */
    public static int withoutBlock(
            Uci uci, int betaOffsetAckIndex, int mSc, int nSymb, int oCqiMin, int betaOffsetCqiIndex) {
        Require.inRange("the CQI beta offset index", betaOffsetCqiIndex, FIRST_CQI_INDEX, 15);
        return besideReport(
                uci, betaOffsetAckIndex, mSc, nSymb, oCqiMin, BETA_CQI_EIGHTHS[betaOffsetCqiIndex - FIRST_CQI_INDEX]);
    }

    /**
     * Returns what {@link #withoutBlock(Uci, int, int, int, int, int)} would if the CQI offset were 1.
     *
     * @deprecated No legal CQI offset is 1, so the result is too large. Give betaOffset-CQI-Index as well.
     */
    @Deprecated
    public static int withoutBlock(Uci uci, int betaOffsetAckIndex, int mSc, int nSymb, int oCqiMin) {
        return besideReport(uci, betaOffsetAckIndex, mSc, nSymb, oCqiMin, 8);
    }

    /** The offset of 5.2.4.1 is that of HARQ-ACK divided by that of CQI. */
    private static int besideReport(Uci uci, int betaIndex, int mSc, int nSymb, int oCqiMin, int betaCqiEighths) {
        long elements = elements("mSc", mSc, "nSymb", nSymb);
        Require.atLeast("oCqiMin", oCqiMin, 1);
        return share(ackLength(uci), betaIndex, mSc, 8 * elements, (long) betaCqiEighths * oCqiMin);
    }

    /** Returns the number of HARQ-ACK bits, having checked that a PUSCH can carry them. */
    static int ackLength(Uci uci) {
        if (uci.isPucch()) {
            throw new IllegalArgumentException("this UCI is sent on PUCCH, not on PUSCH");
        }
        Require.inRange("the number of HARQ-ACK bits on PUSCH", uci.ackLength(), 0, MAX_ACK_BITS);
        return uci.ackLength();
    }

    static void checkQm(int qm) {
        if (qm != 2 && qm != 4 && qm != 6) {
            throw new IllegalArgumentException("the modulation order is " + qm + ", but must be 2, 4 or 6");
        }
    }

    static void checkSubcarriers(String name, int subcarriers) {
        if (subcarriers < 12 || subcarriers > MAX_SUBCARRIERS || subcarriers % 12 != 0) {
            throw new IllegalArgumentException(
                    name + " is " + subcarriers + ", but must be 12 subcarriers for each of 1 to 110 PRBs");
        }
    }

    /** Gives a HARQ-ACK bit beta times the elements of a data bit, up to the four symbols beside the DMRS. */
    private static int share(int bits, int betaIndex, int mSc, long elements, long dataBits) {
        Require.inRange("the beta offset index", betaIndex, 0, BETA_EIGHTHS.length - 1);
        checkSubcarriers("mSc", mSc);
        return (int) Math.min(ceilDiv(bits * elements * BETA_EIGHTHS[betaIndex], 8 * dataBits), 4L * mSc);
    }

    /** Returns Q'min, which keeps the code rate at 1/2 or below. */
    private static int minimum(int bits, int qm) {
        if (bits <= 2) {
            return bits;
        }
        if (bits <= ReedMuller.MAX_BITS_32) {
            return (int) ceilDiv(2L * bits, qm);
        }
        int second = bits / 2;
        return (int) (ceilDiv(2L * (bits - second), qm) + ceilDiv(2L * second, qm));
    }

    private static long elements(String subcarriersName, int subcarriers, String symbolsName, int symbols) {
        checkSubcarriers(subcarriersName, subcarriers);
        Require.inRange(symbolsName, symbols, 9, 12);
        return (long) subcarriers * symbols;
    }

    private static long ceilDiv(long dividend, long divisor) {
        return (dividend + divisor - 1) / divisor;
    }
}
