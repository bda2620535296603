package io.harqline.harq.internal.window;

import io.harqline.harq.internal.timing.AssociationSet;
import io.harqline.harq.internal.timing.CellTiming;

/** What one TDD cell received in the subframes that the loaded {@link Window} answers, with the counters of 7.3.2. */
public final class CellWindow {
    /** Slots beyond this one are never sent. */
    private static final int HIGHEST_SLOT = 15;

    private Timeline timeline;
    private final int cell;
    private CellTiming timing;
    private long tti;
    private int subframe;

    // Copies from the set, which lies three references away.
    private int size;
    private long inTimeOrder;

    private int union;
    private int latestPdcch;
    private int pdcchCount;

    CellWindow(Timeline timeline, int cell, CellTiming timing) {
        this.timeline = timeline;
        this.cell = cell;
        this.timing = timing;
    }

    void useFor(Timeline timeline, CellTiming timing) {
        this.timeline = timeline;
        this.timing = timing;
    }

    /** Sums up what every mode needs. Whether a subframe has a reception is as good as random, so nothing branches on it. */
    void load(long tti, int subframe) {
        this.tti = tti;
        this.subframe = subframe;
        size = set().size();
        inTimeOrder = set().delaysInTimeOrder();
        int all = 0;
        int latest = 0;
        int pdcchs = 0;
        for (long delays = inTimeOrder; delays != 0; delays = AssociationSet.rest(delays)) {
            int reception = firstOf(delays);
            all |= reception;
            pdcchs += Reception.pdcchCount(reception);
            latest ^= (latest ^ reception) & -Reception.pdcchCount(reception);
        }
        union = all;
        latestPdcch = latest;
        pdcchCount = pdcchs;
    }

    private AssociationSet set() {
        return timing.set(subframe);
    }

    private int firstOf(long delays) {
        return timeline.reception(tti - AssociationSet.first(delays), cell);
    }

    /** Returns the slot, from 1, of a PDCCH that follows one in {@code lastSlot}, in a window of M subframes. */
    public static int slot(int dai, int lastSlot, int m) {
        // With more than four subframes the DAI wraps (Table 7.3-X): the least slot above the last that fits it.
        return m <= 4 ? dai : Math.min(HIGHEST_SLOT, lastSlot + 1 + ((dai - lastSlot - 1) & 3));
    }

    /** Returns M. */
    public int size() {
        return size;
    }

    /** Returns the reception of subframe n-k_m, or 0. */
    public int at(int m) {
        return timeline.reception(tti - set().delay(m), cell);
    }

    /** Returns whether nothing was received in some subframe n-k of the window for which bit k is set. */
    public boolean hasEmptySubframeAmong(int delays) {
        for (int m = 0; m < size(); m++) {
            if ((delays >>> set().delay(m) & 1) != 0 && at(m) == 0) {
                return true;
            }
        }
        return false;
    }

    /** Returns all receptions ORed together, which for a window with one is that reception. */
    public int union() {
        return union;
    }

    public boolean isEmpty() {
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

    public boolean hasSps() {
        return Reception.isSps(union);
    }

    /** Returns how many PDCCHs the last DAI shows to be missing: (V_DAI - U_DAI) mod 4. */
    public int missedCount() {
        return (Reception.dai(latestPdcch) - pdcchCount) & (timing.daiShowsMisses() ? 3 : 0);
    }

    /** Returns the SPS reception, or 0. */
    public int sps() {
        return hasSps() ? withDai(0) : 0;
    }

    /** Returns the latest reception with a DAI value, where 0 stands for SPS; or 0. */
    public int withDai(int dai) {
        int found = 0;
        for (long delays = inTimeOrder; delays != 0; delays = AssociationSet.rest(delays)) {
            int reception = firstOf(delays);
            int matches = ((Reception.dai(reception) ^ dai) - 1) >> 31 & -Reception.count(reception);
            found ^= (found ^ reception) & matches;
        }
        return found;
    }

    /** Returns the latest PDCCH other than the first one with DAI 1, or 0. */
    public int latestPdcchExceptFirstDai1() {
        int found = 0;
        boolean seenDai1 = false;
        for (long delays = inTimeOrder; delays != 0; delays = AssociationSet.rest(delays)) {
            int dai = Reception.dai(firstOf(delays));
            found = dai > 1 || (dai == 1 && seenDai1) ? firstOf(delays) : found;
            seenDai1 |= dai == 1;
        }
        return found;
    }

    /** Returns the bundled responses in list order, two bits each. */
    public int responsesByPosition() {
        int responses = 0;
        int shift = 0;
        for (long delays = set().delaysInListOrder(); delays != 0; delays = AssociationSet.rest(delays), shift += 2) {
            responses |= Reception.response(firstOf(delays)) << shift;
        }
        return responses;
    }

    /** Returns the bundled responses of the PDCCHs in DAI order, two bits each. */
    public int responsesByDai() {
        return inDaiOrder(Reception.RESPONSE_SHIFT);
    }

    /** Returns the ACKs of both codewords of the PDCCHs in DAI order. */
    public int acksByDai() {
        return inDaiOrder(Reception.ACKS_SHIFT);
    }

    /** Returns two bits of each PDCCH's reception. Of two with one DAI, the later wins. */
    private int inDaiOrder(int field) {
        long pairs = 0;
        int lastSlot = 0;
        for (long delays = inTimeOrder; delays != 0; delays = AssociationSet.rest(delays)) {
            int reception = firstOf(delays);
            // All but a PDCCH has DAI 0 and falls into slot 0, which is not sent.
            int slot = Reception.dai(reception);
            if (size > 4) {
                slot = slot(slot, lastSlot, size) & -Reception.pdcchCount(reception);
                lastSlot = Math.max(lastSlot, slot);
            }
            pairs = (pairs & ~(3L << (2 * slot))) | (long) (reception >>> field & 3) << (2 * slot);
        }
        return (int) (pairs >>> 2);
    }

    /** Returns the number of receptions in which every block is ACK. */
    public int ackCount() {
        int count = 0;
        for (long delays = inTimeOrder; delays != 0; delays = AssociationSet.rest(delays)) {
            count += Reception.bundledBit(firstOf(delays));
        }
        return count;
    }

    /** Returns the number of transport blocks and releases. */
    public int blockCount() {
        int count = 0;
        for (long delays = inTimeOrder; delays != 0; delays = AssociationSet.rest(delays)) {
            count += Reception.blocks(firstOf(delays));
        }
        return count;
    }
}
