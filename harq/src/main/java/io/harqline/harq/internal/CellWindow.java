package io.harqline.harq.internal;

/** What one TDD cell received in the subframes that the loaded {@link Window} answers, with the counters of 7.3.2. */
public final class CellWindow {
    /** Slots beyond this one are never sent. */
    private static final int LAST_SLOT = 15;

    private final Window window;
    private final long[] tallies;
    private final int cell;
    private final int offset;
    private CellTiming timing;

    CellWindow(Window window, Tallies tallies, int cell, CellTiming timing) {
        this.window = window;
        this.tallies = tallies.words;
        this.cell = cell;
        this.offset = Tallies.CELL_WORDS * cell;
        this.timing = timing;
    }

    void setTiming(CellTiming timing) {
        this.timing = timing;
    }

    /** Unwraps the DAI in a window of more than four subframes (Table 7.3-X): the least slot above the last that fits. */
    public static int nextSlot(int lastSlot, int dai) {
        return Math.min(LAST_SLOT, lastSlot + 1 + ((dai - lastSlot - 1) & 3));
    }

    private long tally(int word) {
        return tallies[window.tallyStart() + offset + word];
    }

    private AssociationSet set() {
        return timing.set(window.subframe());
    }

    /** Returns M. */
    int size() {
        return set().size();
    }

    /** Returns the reception of subframe n-k_m, or 0. */
    int at(int m) {
        return window.reception(cell, set().delay(m));
    }

    /** Returns whether nothing was received in some subframe n-k of the window for which bit k is set. */
    boolean hasEmptySubframeAmong(int delays) {
        for (int m = 0; m < size(); m++) {
            if ((delays >>> set().delay(m) & 1) != 0 && at(m) == 0) {
                return true;
            }
        }
        return false;
    }

    /** Returns all receptions ORed together, which for a window with one is that reception. */
    int union() {
        return (int) tally(Tallies.RECEPTIONS);
    }

    boolean isEmpty() {
        return union() == 0;
    }

    /** Returns the reception of the latest PDCCH, or 0. Its DAI is V_DAI^DL. */
    public int latestPdcch() {
        return (int) (tally(Tallies.RECEPTIONS) >>> 32);
    }

    /** Returns U_DAI. */
    public int pdcchCount() {
        return (int) (tally(Tallies.COUNTS) >>> Tallies.PDCCHS_SHIFT) & 15;
    }

    /** Returns U_DAI + N_SPS. */
    public int receptionCount() {
        return pdcchCount() + Reception.count(sps());
    }

    boolean hasSps() {
        return sps() != 0;
    }

    /** Returns how many PDCCHs the last DAI shows to be missing, modulo 4. */
    public int missedCount() {
        return (Reception.dai(latestPdcch()) - pdcchCount()) & 3;
    }

    /** Returns the SPS reception, or 0. */
    int sps() {
        return (int) (tally(Tallies.COUNTS) >>> Tallies.SPS_SHIFT);
    }

    /** Returns the latest reception with a DAI value, where 0 stands for SPS; or 0. */
    int withDai(int dai) {
        int found = 0;
        for (long rest = set().inTimeOrder(); rest != 0; rest >>>= 4) {
            int reception = window.reception(cell, (int) rest & 15);
            int matches = ((Reception.dai(reception) ^ dai) - 1) >> 31 & -Reception.count(reception);
            found ^= (found ^ reception) & matches;
        }
        return found;
    }

    /** Returns the latest PDCCH other than the first one with DAI 1, or 0. */
    int latestPdcchExceptFirstDai1() {
        int found = 0;
        boolean seenDai1 = false;
        for (long rest = set().inTimeOrder(); rest != 0; rest >>>= 4) {
            int reception = window.reception(cell, (int) rest & 15);
            int dai = Reception.dai(reception);
            found = dai > 1 || (dai == 1 && seenDai1) ? reception : found;
            seenDai1 |= dai == 1;
        }
        return found;
    }

    /** Returns the bundled responses of the first four subframes in list order, two bits each. */
    int responsesByPosition() {
        return (int) tally(Tallies.COUNTS) & 0xFF;
    }

    /** Returns the bundled responses of the PDCCHs in DAI order, two bits each. */
    int responsesByDai() {
        return (int) tally(Tallies.BY_DAI) >>> 2;
    }

    /** Returns the ACKs of both codewords of the PDCCHs in DAI order. */
    int acksByDai() {
        return (int) (tally(Tallies.BY_DAI) >>> 34);
    }

    /** Returns the number of receptions in which every block is ACK. */
    public int ackCount() {
        return (int) (tally(Tallies.COUNTS) >>> Tallies.ACKS_SHIFT) & 15;
    }

    /** Returns the number of transport blocks and releases. */
    int blockCount() {
        return (int) (tally(Tallies.COUNTS) >>> Tallies.BLOCKS_SHIFT) & 31;
    }
}
