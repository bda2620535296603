package io.harqline.pucch;

/**
 * Channel coding of the UCI on PUCCH (TS 36.212 5.2.3).
 *
 * <p>Any thread may call these methods. They keep no reference to the UCI, and allocate only to refuse a call.
 * The first call in a JVM builds the code tables, which takes milliseconds: make it, or a {@link PucchModulator}, at
 * start-up.
 */
public final class PucchCoder {
    private static final int FORMAT_2_LENGTH = 20;
    private static final int FORMAT_3_LENGTH = 48;

    private static final LinearCode FORMAT_3_SINGLE =
            new LinearCode(ReedMuller.MAX_BITS_32, n -> repeatTo48(ReedMuller.CODE_32.encode(1 << n)));
    private static final LinearCode FORMAT_3_DUAL =
            new LinearCode(PucchPayload.FORMAT_3_MAX_BITS, n -> alternatePairs(ReedMuller.DUAL_32.encode(1 << n)));

    private PucchCoder() {}

    /** Returns the number of bits that {@link #encode} gives: 20 for formats 2, 2a and 2b, 48 for format 3, else 0. */
    public static int codedLength(PucchFormat format) {
        return switch (format) {
            case F1, F1A, F1B -> 0;
            case F2, F2A, F2B -> FORMAT_2_LENGTH;
            case F3 -> FORMAT_3_LENGTH;
        };
    }

    /**
     * Returns the {@link #codedLength} coded bits before scrambling, first bit lowest.
     *
     * <ul>
     *   <li>Formats 1, 1a and 1b have no channel coding, and give 0.
     *   <li>Format 2 codes the CSI followed by any HARQ-ACK bits, which it has with the extended prefix (5.2.3.4).
     *   <li>Formats 2a and 2b code the CSI alone. Their b(20) and b(21) are {@link Uci#ack}, and are not included.
     *   <li>Format 3 codes the HARQ-ACK bits, then the SR bit if there is one, then the CSI; from 12 bits on with the
     *       dual code (5.2.3.1).
     * </ul>
     *
     * @throws IllegalArgumentException if the UCI is not on PUCCH, or holds what its format cannot carry
     */
    public static long encode(Uci uci) {
        PucchFormat format = PucchPayload.format(uci);
        if (format == PucchFormat.F3) {
            return format3(uci);
        }
        if (codedLength(format) == FORMAT_2_LENGTH) {
            return format2(uci, format);
        }
        PucchPayload.checkFormat1(uci, format);
        return 0;
    }

    private static long format2(Uci uci, PucchFormat format) {
        PucchPayload.checkFormat2(uci, format);
        int jointAck = format == PucchFormat.F2 ? uci.ack() : 0;
        return ReedMuller.CODE_20.encode(uci.csi() | (jointAck << uci.csiLength()));
    }

    private static long format3(Uci uci) {
        PucchPayload.checkFormat3(uci);
        int csiStart = uci.ackLength() + (uci.hasSrBit() ? 1 : 0);
        int payload = uci.ack() | ((uci.sr() ? 1 : 0) << uci.ackLength()) | (uci.csi() << csiStart);
        LinearCode code = csiStart + uci.csiLength() <= ReedMuller.MAX_BITS_32 ? FORMAT_3_SINGLE : FORMAT_3_DUAL;
        return code.encode(payload);
    }

    private static long repeatTo48(long word) {
        return word | ((word & 0xFFFF) << 32);
    }

    /** Takes two bits from each half in turn, so that the two codes share both slots. */
    private static long alternatePairs(long halves) {
        long word = 0;
        for (int pair = 0; pair < FORMAT_3_LENGTH / 2; pair++) {
            word |= ((halves >>> (32 * (pair % 2) + 2 * (pair / 2))) & 3) << (2 * pair);
        }
        return word;
    }
}
