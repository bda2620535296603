package io.harqline.simulator.internal.loop;

/** What one cell has sent so far in each open window. */
final class SentInWindows {
    /** A power of two above the longest delay. */
    private static final int RING = 16;

    final long activeFrom;
    private final long[] ackTtis = new long[RING];
    private final byte[] pdcchs = new byte[RING];
    private final byte[] transmissions = new byte[RING];

    SentInWindows(long activeFrom) {
        this.activeFrom = activeFrom;
    }

    void add(long ackTti, boolean hasPdcch) {
        int slot = slot(ackTti);
        pdcchs[slot] = (byte) (pdcchs(ackTti) + (hasPdcch ? 1 : 0));
        transmissions[slot] = (byte) (transmissions(ackTti) + 1);
        ackTtis[slot] = ackTti;
    }

    int pdcchs(long ackTti) {
        return ackTtis[slot(ackTti)] == ackTti ? pdcchs[slot(ackTti)] : 0;
    }

    int transmissions(long ackTti) {
        return ackTtis[slot(ackTti)] == ackTti ? transmissions[slot(ackTti)] : 0;
    }

    private static int slot(long tti) {
        return (int) (tti % RING);
    }
}
