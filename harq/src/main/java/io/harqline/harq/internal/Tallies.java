package io.harqline.harq.internal;

import java.util.Arrays;

/**
 * What each TDD window has received so far, summed up as its subframes are read, so that little is left to do when it
 * must be answered. All of it follows from the receptions in the {@link Timeline}. {@link CellWindow} reads it.
 */
final class Tallies {
    // A window's words: one with a bit for each cell that received something and each that missed something, then
    // three for each cell.
    static final int MISSED_SHIFT = 8;

    /** All receptions ORed together in the low half, and the latest with a PDCCH in the high half. */
    static final int RECEPTIONS = 1;

    /** Two bits for each DAI value: the responses in the low half, the codewords' ACKs in the high half. */
    static final int BY_DAI = 2;

    /** The responses in list order, two bits each; then the fields below. */
    static final int COUNTS = 3;

    static final int PDCCHS_SHIFT = 20;
    static final int ACKS_SHIFT = 24;
    static final int BLOCKS_SHIFT = 28;
    static final int SPS_SHIFT = 40;
    private static final int SLOT_SHIFT = 36;

    static final int CELL_WORDS = 3;
    private static final int WORDS = 1 + CELL_WORDS * Plan.MAX_CELLS;

    final long[] words;
    private final int mask;

    /** {@code windows} is a power of two, and more than the longest delay. */
    Tallies(int windows) {
        mask = windows - 1;
        words = new long[windows * WORDS];
    }

    int start(long uplink) {
        return ((int) uplink & mask) * WORDS;
    }

    /** Adds a window's next reception in time. What it holds is as good as random, so this does not branch on it. */
    void add(long uplink, int cell, int reception, AssociationSet set) {
        int start = start(uplink);
        int at = start + CELL_WORDS * cell;
        int hasPdcch = Reception.pdcchCount(reception);
        long response = Reception.response(reception);
        long counts = words[at + COUNTS]
                + (response << (2 * set.position(Reception.delay(reception))))
                + ((long) hasPdcch << PDCCHS_SHIFT)
                + ((long) Reception.bundledBit(reception) << ACKS_SHIFT)
                + ((long) Reception.blocks(reception) << BLOCKS_SHIFT)
                + ((long) (reception & (hasPdcch - 1)) << SPS_SHIFT);
        // SPS has DAI 0, and lands in a slot that is never read.
        int slot = Reception.dai(reception);
        if (set.size() > 4 && hasPdcch != 0) {
            slot = CellWindow.nextSlot((int) (counts >>> SLOT_SHIFT) & 15, slot);
            counts = (counts & ~(15L << SLOT_SHIFT)) | (long) slot << SLOT_SHIFT;
        }
        long receptions = words[at + RECEPTIONS];
        int latest = (int) (receptions >>> 32);
        latest ^= (latest ^ reception) & -hasPdcch;
        long slotValue = response | (long) Reception.acks(reception) << 32;
        words[at + RECEPTIONS] = (long) latest << 32 | ((int) receptions | reception);
        words[at + BY_DAI] = (words[at + BY_DAI] & ~(0x3_0000_0003L << (2 * slot))) | slotValue << (2 * slot);
        words[at + COUNTS] = counts;
        long missed = (((Reception.dai(latest) - (counts >>> PDCCHS_SHIFT)) & 3) + 3) >>> 2;
        words[start] = (words[start] & ~(1L << MISSED_SHIFT << cell)) | (1 | missed << MISSED_SHIFT) << cell;
    }

    void clear(long uplink, int cell) {
        int start = start(uplink);
        words[start] &= ~((1L | 1L << MISSED_SHIFT) << cell);
        words[start + CELL_WORDS * cell + RECEPTIONS] = 0;
        words[start + CELL_WORDS * cell + BY_DAI] = 0;
        words[start + CELL_WORDS * cell + COUNTS] = 0;
    }

    void clear(long uplink) {
        for (int cells = (int) words[start(uplink)] & Timeline.ALL_CELLS; cells != 0; cells &= cells - 1) {
            clear(uplink, Integer.numberOfTrailingZeros(cells));
        }
    }

    void clearAll() {
        Arrays.fill(words, 0);
    }
}
