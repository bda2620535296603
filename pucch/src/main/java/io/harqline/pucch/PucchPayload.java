package io.harqline.pucch;

/** Checks that a UCI value fits its PUCCH format (TS 36.211 Table 5.4-1, TS 36.212 5.2.3). */
final class PucchPayload {
    static final int FORMAT_3_MAX_BITS = 2 * ReedMuller.MAX_BITS_32;

    private PucchPayload() {}

    static PucchFormat format(Uci uci) {
        if (!uci.isPucch()) {
            throw new IllegalArgumentException("this UCI is not sent on PUCCH; ask isPucch() first");
        }
        return uci.format();
    }

    static void checkFormat1(Uci uci, PucchFormat format) {
        if (uci.ackLength() != symbolBits(format) || uci.csiLength() != 0) {
            throw misfit(uci);
        }
        checkValues(uci);
    }

    static void checkFormat2(Uci uci, PucchFormat format) {
        int ack = uci.ackLength();
        int jointAck = format == PucchFormat.F2 ? ack : 0;
        boolean ackFits = format == PucchFormat.F2 ? ack >= 0 && ack <= 2 : ack == symbolBits(format);
        if (!ackFits || uci.csiLength() < 1 || uci.csiLength() > ReedMuller.MAX_BITS_20 - jointAck || uci.sr()) {
            throw misfit(uci);
        }
        checkValues(uci);
    }

    static void checkFormat3(Uci uci) {
        // The lengths and the SR vary from subframe to subframe, so they are tested without a branch on each.
        int srBits = uci.hasSrBit() ? 1 : 0;
        int sr = uci.sr() ? 1 : 0;
        long length = (long) uci.ackLength() + srBits + uci.csiLength();
        if ((uci.ackLength() | uci.csiLength()) < 0 || length < 1 || length > FORMAT_3_MAX_BITS || sr > srBits) {
            throw misfit(uci);
        }
        checkValues(uci);
    }

    /** Returns the number of HARQ-ACK bits that a format sends uncoded, as one symbol. */
    private static int symbolBits(PucchFormat format) {
        return switch (format) {
            case F1A, F2A -> 1;
            case F1B, F2B -> 2;
            case F1, F2, F3 -> 0;
        };
    }

    private static void checkValues(Uci uci) {
        Require.noStrayBits("HARQ-ACK", uci.ack(), uci.ackLength());
        Require.noStrayBits("CSI", uci.csi(), uci.csiLength());
    }

    private static IllegalArgumentException misfit(Uci uci) {
        String capacity = switch (uci.format()) {
            case F1 -> "no HARQ-ACK and no CSI";
            case F1A -> "1 HARQ-ACK bit and no CSI";
            case F1B -> "2 HARQ-ACK bits and no CSI";
            case F2 -> "CSI and up to 2 HARQ-ACK bits, at most 13 bits in all, and no SR";
            case F2A -> "1 HARQ-ACK bit, 1 to 13 CSI bits and no SR";
            case F2B -> "2 HARQ-ACK bits, 1 to 13 CSI bits and no SR";
            case F3 -> "1 to 22 bits in all, and a positive SR only in an SR bit";
        };
        return new IllegalArgumentException("PUCCH format " + uci.format().label() + " carries " + capacity
                + ", but this UCI has " + uci.ackLength() + " HARQ-ACK bits, " + uci.csiLength() + " CSI bits, "
                + (uci.hasSrBit() ? "an SR bit and " : "no SR bit and ") + (uci.sr() ? "a" : "no") + " positive SR");
    }
}
