package io.harqline.harq.internal.window;

import io.harqline.harq.internal.config.Plan;
import io.harqline.harq.internal.timing.AssociationSet;
import java.util.Arrays;

/**
 * What each TDD window has received so far: the counters and the ordered responses of 7.3.2. They are summed up as the
 * subframes are read, so that little is left to do when the window must be answered.
 *
 * <p>A window is two words with a bit for each cell, and then seven words for each cell. The constants below name them.
 */
public final class WindowSums {
    private static final int RECEIVED_CELLS = 0;
    private static final int MISSED_CELLS = 1;
    private static final int FIRST_CELL = 2;

    // The words of a cell.
    private static final int UNION = 0;
    private static final int LATEST_PDCCH = 1;
    private static final int SPS = 2;
    private static final int RESPONSES_BY_POSITION = 3;
    private static final int RESPONSES_BY_DAI = 4;
    private static final int ACKS_BY_DAI = 5;
    private static final int COUNTS = 6;
    private static final int CELL_WORDS = 7;

    // The bytes of COUNTS.
    private static final int PDCCHS = 0;
    private static final int ACKS = 1;
    private static final int BLOCKS = 2;
    private static final int LAST_SLOT = 3;

    private static final int WORDS = FIRST_CELL + CELL_WORDS * Plan.MAX_CELLS;

    /** Slots beyond this one are never sent. */
    private static final int HIGHEST_SLOT = 15;

    private final int[] words;
    private final int mask;

    /** {@code windows} is a power of two, and more than the longest delay. */
    WindowSums(int windows) {
        mask = windows - 1;
        words = new int[windows * WORDS];
    }

    /** Returns the slot, from 1, of a PDCCH that follows one in {@code lastSlot}, in a window of M subframes. */
    public static int slot(int dai, int lastSlot, int m) {
        // With more than four subframes the DAI wraps (Table 7.3-X): the least slot above the last that fits it.
        return m <= 4 ? dai : Math.min(HIGHEST_SLOT, lastSlot + 1 + ((dai - lastSlot - 1) & 3));
    }

    /** Adds a window's next reception in time. */
    public void add(long uplink, int cell, int reception, AssociationSet set) {
        int window = window(uplink);
        int at = cell(window, cell);
        words[window + RECEIVED_CELLS] |= 1 << cell;
        words[at + UNION] |= reception;
        putPair(at + RESPONSES_BY_POSITION, set.position(Reception.delay(reception)), Reception.response(reception));
        increase(at, ACKS, Reception.bundledBit(reception));
        increase(at, BLOCKS, Reception.blocks(reception));
        if (Reception.isSps(reception)) {
            words[at + SPS] = reception;
            return;
        }
        int slot = slot(Reception.dai(reception), count(at, LAST_SLOT), set.size());
        putPair(at + RESPONSES_BY_DAI, slot - 1, Reception.response(reception));
        putPair(at + ACKS_BY_DAI, slot - 1, Reception.acks(reception));
        increase(at, LAST_SLOT, slot - count(at, LAST_SLOT));
        increase(at, PDCCHS, 1);
        words[at + LATEST_PDCCH] = reception;
        int missed = missedCount(at) == 0 ? 0 : 1;
        words[window + MISSED_CELLS] = (words[window + MISSED_CELLS] & ~(1 << cell)) | missed << cell;
    }

    private void putPair(int word, int index, int twoBits) {
        words[word] = (words[word] & ~(3 << (2 * index))) | twoBits << (2 * index);
    }

    private void increase(int at, int counter, int amount) {
        words[at + COUNTS] += amount << (Byte.SIZE * counter);
    }

    private int count(int at, int counter) {
        return words[at + COUNTS] >>> (Byte.SIZE * counter) & 255;
    }

    /** Returns where a window lies, for the methods that take {@code window}. */
    int window(long uplink) {
        return ((int) uplink & mask) * WORDS;
    }

    /** Returns where one cell's part of it lies, for the methods that take {@code at}. {@link CellWindow} explains them. */
    static int cell(int window, int cell) {
        return window + FIRST_CELL + CELL_WORDS * cell;
    }

    int receivedCells(int window) {
        return words[window + RECEIVED_CELLS];
    }

    int missedCells(int window) {
        return words[window + MISSED_CELLS];
    }

    int union(int at) {
        return words[at + UNION];
    }

    int latestPdcch(int at) {
        return words[at + LATEST_PDCCH];
    }

    int sps(int at) {
        return words[at + SPS];
    }

    int responsesByPosition(int at) {
        return words[at + RESPONSES_BY_POSITION];
    }

    int responsesByDai(int at) {
        return words[at + RESPONSES_BY_DAI];
    }

    int acksByDai(int at) {
        return words[at + ACKS_BY_DAI];
    }

    int pdcchCount(int at) {
        return count(at, PDCCHS);
    }

    int ackCount(int at) {
        return count(at, ACKS);
    }

    int blockCount(int at) {
        return count(at, BLOCKS);
    }

    /** (V_DAI - U_DAI) mod 4. */
    int missedCount(int at) {
        return (Reception.dai(latestPdcch(at)) - pdcchCount(at)) & 3;
    }

    public void clear(long uplink, int cell) {
        int window = window(uplink);
        words[window + RECEIVED_CELLS] &= ~(1 << cell);
        words[window + MISSED_CELLS] &= ~(1 << cell);
        Arrays.fill(words, cell(window, cell), cell(window, cell) + CELL_WORDS, 0);
    }

    public void clear(long uplink) {
        for (int cells = receivedCells(window(uplink)); cells != 0; cells &= cells - 1) {
            clear(uplink, Integer.numberOfTrailingZeros(cells));
        }
    }

    public void clearAll() {
        Arrays.fill(words, 0);
    }
}
