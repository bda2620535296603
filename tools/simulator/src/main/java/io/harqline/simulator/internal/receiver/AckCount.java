package io.harqline.simulator.internal.receiver;

import io.harqline.pucch.Uci;

/** Table 7.3-1: with SR or CSI, TDD sends only the number of ACKs, modulo 3. */
final class AckCount {
    /** The bits, b(0) lowest, for 1, 2 and 3 ACKs. */
    private static final int[] BITS = {0b11, 0b01, 0b10};

    private static final long FIRST_CODEWORDS = 0x5555_5555_5555_5555L;

    private AckCount() {}

    /** Returns {@code blocks} if the count is that of their transmissions. Any other does not say which failed. */
    static long read(Uci pucch, long blocks) {
        int transmissions = Long.bitCount(blocks & FIRST_CODEWORDS);
        return transmissions > 0 && pucch.ackLength() == 2 && pucch.ack() == BITS[(transmissions - 1) % 3] ? blocks : 0;
    }
}
