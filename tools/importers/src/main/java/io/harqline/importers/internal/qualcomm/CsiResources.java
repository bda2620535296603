package io.harqline.importers.internal.qualcomm;

import io.harqline.pucch.internal.GoldSequence;

/** Works n(2)PUCCH out from a PUCCH's PRB and cyclic shifts (TS 36.211 5.4, 5.4.2, 5.4.3), as a modem does not log it. */
final class CsiResources {
    private static final int SYMBOLS = 7;

    /** n(cell,cs) of each slot's first symbol. */
    private final int[] cellShifts = new int[20];

    private int pci = -1;

    /** {@code bandwidth} is the uplink's, in PRBs. The cyclic prefix is the normal one. */
    int of(ModemRecord.Pucch pucch, int bandwidth) {
        if (pucch.pci() != pci) {
            pci = pucch.pci();
            GoldSequence sequence = new GoldSequence(pci);
            for (int slot = 0; slot < cellShifts.length; slot++) {
                cellShifts[slot] = (int) sequence.next(Byte.SIZE * SYMBOLS) & 0xFF;
            }
        }
        int slot = 2 * (pucch.time() % 10);
        int first = Math.floorMod(pucch.shifts().get(0) - cellShifts[slot], 12);
        int second = Math.floorMod(pucch.shifts().get(1) - cellShifts[slot + 1], 12);
        int m = 2 * pucch.prb() < bandwidth ? 2 * pucch.prb() : 2 * (bandwidth - 1 - pucch.prb()) + 1;
        // The shifts of the two slots add up to 11, except in the PRB that is shared with format 1.
        return 12 * m + (first + second == 11 ? first : Math.floorMod(10 - second, 12));
    }
}
