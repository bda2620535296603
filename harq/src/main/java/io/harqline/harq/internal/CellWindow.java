package io.harqline.harq.internal;

/** What one cell received in the subframes that one uplink subframe answers, with the counters of 7.3.2. */
public final class CellWindow {
    /** Slots beyond this one are never sent. */
    private static final int LAST_SLOT = 15;

    private final Timeline timeline;
    private final int cell;
    private CellTiming timing;
    private long tti;
    private int subframe;

    private int union;
    private int latestPdcch;
    private int pdcchCount;
    /** Two bits for each DAI value: the responses in the low half, the codewords' ACKs in the high half. */
    private long byDai;

    CellWindow(Timeline timeline, int cell, CellTiming timing) {
        this.timeline = timeline;
        this.cell = cell;
        this.timing = timing;
    }

    void setTiming(CellTiming timing) {
        this.timing = timing;
    }

    /** Sums up the window in one pass. What was received is as good as random, so the pass does not branch on it. */
    void load(long tti, int subframe) {
        this.tti = tti;
        this.subframe = subframe;
        AssociationSet set = timing.set(subframe);
        boolean wraps = set.size() > 4;
        int all = 0;
        int latest = 0;
        int pdcchs = 0;
        int slot = 0;
        long slots = 0;
        for (long rest = set.inTimeOrder(); rest != 0; rest >>>= 4) {
            int reception = timeline.reception(tti - (rest & 15), cell);
            int hasPdcch = Reception.pdcchCount(reception);
            all |= reception;
            pdcchs += hasPdcch;
            latest ^= (latest ^ reception) & -hasPdcch;
            // Anything without a PDCCH has DAI 0, and lands in a slot that is never read.
            int target = Reception.dai(reception);
            if (wraps && hasPdcch != 0) {
                slot = nextSlot(slot, target);
                target = slot;
            }
            long value = Reception.response(reception) | (long) Reception.acks(reception) << 32;
            slots = (slots & ~(0x3_0000_0003L << (2 * target))) | value << (2 * target);
        }
        union = all;
        latestPdcch = latest;
        pdcchCount = pdcchs;
        byDai = slots;
    }

    /** Unwraps the DAI in a window of more than four subframes (Table 7.3-X): the least slot above the last that fits. */
    public static int nextSlot(int lastSlot, int dai) {
        return Math.min(LAST_SLOT, lastSlot + 1 + ((dai - lastSlot - 1) & 3));
    }

    AssociationSet set() {
        return timing.set(subframe);
    }

    /** Returns M. */
    int size() {
        return set().size();
    }

    /** Returns the reception of subframe n-k_m, or 0. */
    int at(int m) {
        // Past the end of the list this is subframe n itself, which has not been read yet.
        return timeline.reception(tti - set().delay(m), cell);
    }

    /** Returns all receptions ORed together, which for a window with one is that reception. */
    int union() {
        return union;
    }

    boolean isEmpty() {
        return union == 0;
    }

    /** Returns the reception of the latest PDCCH, or 0. Its DAI is V_DAI^DL. */
    public int latestPdcch() {
        return latestPdcch;
    }

    /** Returns U_DAI. */
    public int pdcchCount() {
        return pdcchCount;
    }

    /** Returns U_DAI + N_SPS. */
    public int receptionCount() {
        return pdcchCount + (hasSps() ? 1 : 0);
    }

    boolean hasSps() {
        return Reception.isSps(union);
    }

    /** Returns how many PDCCHs the last DAI shows to be missing, modulo 4. */
    public int missedCount() {
        return (Reception.dai(latestPdcch) - pdcchCount) & 3;
    }

    /** Returns the SPS reception, or 0. */
    int sps() {
        return withDai(0);
    }

    /** Returns the latest reception with a DAI value, or 0. */
    int withDai(int dai) {
        int found = 0;
        for (long rest = set().inTimeOrder(); rest != 0; rest >>>= 4) {
            int reception = timeline.reception(tti - (rest & 15), cell);
            found = reception != 0 && Reception.dai(reception) == dai ? reception : found;
        }
        return found;
    }

    /** Returns the latest PDCCH other than the first one with DAI 1, or 0. */
    int latestPdcchExceptFirstDai1() {
        int found = 0;
        boolean seenDai1 = false;
        for (long rest = set().inTimeOrder(); rest != 0; rest >>>= 4) {
            int reception = timeline.reception(tti - (rest & 15), cell);
            int dai = Reception.dai(reception);
            found = dai > 1 || (dai == 1 && seenDai1) ? reception : found;
            seenDai1 |= dai == 1;
        }
        return found;
    }

    /** Returns the bundled responses of the first four subframes in list order, two bits each. */
    int responsesByPosition() {
        return Reception.response(at(0))
                | Reception.response(at(1)) << 2
                | Reception.response(at(2)) << 4
                | Reception.response(at(3)) << 6;
    }

    /** Returns the bundled responses of the PDCCHs in DAI order, two bits each. */
    int responsesByDai() {
        return (int) byDai >>> 2;
    }

    /** Returns the ACKs of both codewords of the PDCCHs in DAI order. */
    int acksByDai() {
        return (int) (byDai >>> 34);
    }

    /** Returns the number of receptions in which every block is ACK. */
    public int ackCount() {
        int count = 0;
        for (long rest = set().inTimeOrder(); rest != 0; rest >>>= 4) {
            count += Reception.bundledBit(timeline.reception(tti - (rest & 15), cell));
        }
        return count;
    }

    /** Returns the number of transport blocks and releases. */
    int blockCount() {
        int count = 0;
        for (long rest = set().inTimeOrder(); rest != 0; rest >>>= 4) {
            count += Reception.blocks(timeline.reception(tti - (rest & 15), cell));
        }
        return count;
    }
}
