package io.harqline.pucch.internal;

/** The pseudo-random sequence c(n) of TS 36.211 7.2, read from its start. */
public final class GoldSequence {
    private static final int NC = 1600;

    // Each register holds x(n) in bit 0 and x(n + 30) in bit 30.
    private int x1 = 1;
    private int x2;

    public GoldSequence(int cInit) {
        x2 = cInit;
        for (int n = 0; n < NC; n++) {
            advance();
        }
    }

    /** Returns the next bits, at most 64, first bit lowest. */
    public long next(int count) {
        long bits = 0;
        for (int i = 0; i < count; i++) {
            bits |= (long) ((x1 ^ x2) & 1) << i;
            advance();
        }
        return bits;
    }

    private void advance() {
        x1 = (x1 >>> 1) | ((Integer.bitCount(x1 & 0b1001) & 1) << 30);
        x2 = (x2 >>> 1) | ((Integer.bitCount(x2 & 0b1111) & 1) << 30);
    }
}
