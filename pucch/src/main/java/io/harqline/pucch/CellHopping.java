package io.harqline.pucch;

import io.harqline.pucch.internal.GoldSequence;

/** The two hopping patterns of a cell over one radio frame. Slots are n_s, 0 to 19. */
final class CellHopping {
    private static final int SLOTS = 20;
    private static final int GROUPS = 30;

    private final int symbolsPerSlot;
    private final byte[] cyclicShifts;
    private final byte[] groups = new byte[SLOTS];

    CellHopping(int cellId, int symbolsPerSlot, boolean groupHopping) {
        this.symbolsPerSlot = symbolsPerSlot;
        cyclicShifts = new byte[SLOTS * symbolsPerSlot];
        GoldSequence shiftPattern = new GoldSequence(cellId);
        for (int symbol = 0; symbol < cyclicShifts.length; symbol++) {
            cyclicShifts[symbol] = (byte) shiftPattern.next(8);
        }
        GoldSequence groupPattern = new GoldSequence(cellId / GROUPS);
        for (int slot = 0; slot < SLOTS; slot++) {
            long hop = groupHopping ? groupPattern.next(8) : 0;
            groups[slot] = (byte) ((cellId + hop) % GROUPS);
        }
    }

    /** Returns n(cell,cs), 0 to 255 (TS 36.211 5.4). */
    int cyclicShift(int slot, int symbol) {
        return cyclicShifts[slot * symbolsPerSlot + symbol] & 0xFF;
    }

    /** Returns the sequence-group number u (TS 36.211 5.5.1.3). */
    int group(int slot) {
        return groups[slot];
    }
}
