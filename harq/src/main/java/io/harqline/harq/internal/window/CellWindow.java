package io.harqline.harq.internal.window;

import io.harqline.harq.internal.timing.AssociationSet;
import io.harqline.harq.internal.timing.CellTiming;

/** What one TDD cell received in the subframes that the loaded {@link Window} answers, with the counters of 7.3.2. */
public final class CellWindow {
    private final Window window;
    private final WindowSums sums;
    private final int cell;
    private CellTiming timing;

    CellWindow(Window window, WindowSums sums, int cell, CellTiming timing) {
        this.window = window;
        this.sums = sums;
        this.cell = cell;

        this.timing = timing;
    }

    void setTiming(CellTiming timing) {
        this.timing = timing;
    }

    private int inSums() {
        return WindowSums.cell(window.inSums(), cell);
    }

    private AssociationSet set() {
        return timing.set(window.subframe());
    }

    /** Returns M. */
    public int size() {
        return set().size();
    }

    /** Returns the reception of subframe n-k_m, or 0. */
    public int at(int m) {
        return window.reception(cell, set().delay(m));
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
        return sums.union(inSums());
    }

    public boolean isEmpty() {
        return union() == 0;
    }

    /** Returns the reception of the latest PDCCH, or 0. Its DAI is V_DAI^DL. */
    public int latestPdcch() {
        return sums.latestPdcch(inSums());
    }

    /** Returns U_DAI. */
    public int pdcchCount() {
        return sums.pdcchCount(inSums());
    }

    /** Returns U_DAI + N_SPS. */
    public int receptionCount() {
        return pdcchCount() + Reception.count(sps());
    }

    public boolean hasSps() {
        return sps() != 0;
    }

    /** Returns how many PDCCHs the last DAI shows to be missing, modulo 4. */
    public int missedCount() {
        return sums.missedCount(inSums());
    }

    /** Returns the SPS reception, or 0. */
    public int sps() {
        return sums.sps(inSums());
    }

    /** Returns the latest reception with a DAI value, where 0 stands for SPS; or 0. */
    public int withDai(int dai) {
        int found = 0;
        for (int i = 0; i < size(); i++) {
            int reception = window.reception(cell, set().delayInTimeOrder(i));
            found = reception != 0 && Reception.dai(reception) == dai ? reception : found;
        }
        return found;
    }

    /** Returns the latest PDCCH other than the first one with DAI 1, or 0. */
    public int latestPdcchExceptFirstDai1() {
        int found = 0;
        boolean seenDai1 = false;
        for (int i = 0; i < size(); i++) {
            int reception = window.reception(cell, set().delayInTimeOrder(i));
            int dai = Reception.dai(reception);
            found = dai > 1 || (dai == 1 && seenDai1) ? reception : found;
            seenDai1 |= dai == 1;
        }
        return found;
    }

    /** Returns the bundled responses in list order, two bits each. */
    public int responsesByPosition() {
        return sums.responsesByPosition(inSums());
    }

    /** Returns the bundled responses of the PDCCHs in DAI order, two bits each. */
    public int responsesByDai() {
        return sums.responsesByDai(inSums());
    }

    /** Returns the ACKs of both codewords of the PDCCHs in DAI order. */
    public int acksByDai() {
        return sums.acksByDai(inSums());
    }

    /** Returns the number of receptions in which every block is ACK. */
    public int ackCount() {
        return sums.ackCount(inSums());
    }

    /** Returns the number of transport blocks and releases. */
    public int blockCount() {
        return sums.blockCount(inSums());
    }
}
