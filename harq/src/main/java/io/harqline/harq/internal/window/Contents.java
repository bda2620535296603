package io.harqline.harq.internal.window;

import io.harqline.harq.internal.config.Plan;

/**
 * What one subframe of the {@link Timeline} holds, as a word of flags, so that the empty parts need not be read.
 *
 * <pre>
 *   bits  0-4   a PDCCH or a CRC result, for each cell     bit 25  an SR
 *   bits  5-9   a grant or a PHICH, for each cell          bit 26  a reset
 *   bits 10-14  a reception, for each cell                 bit 27  a configuration
 *   bits 15-19  a PUSCH, for each cell                     bit 28  an SPS activation or release that was taken
 *   bits 20-24  a CSI report, for each cell                bit 29  a DCI of format 3 or 3A
 *                                                          bit 30  an event of time alignment
 *                                                          bit 31  an SRS, a path loss or a new g
 * </pre>
 */
public final class Contents {
    // For cell 0; each further cell is one bit higher.
    static final int DOWNLINK = 1;
    static final int GRANT = 1 << 5;
    static final int RECEPTION = 1 << 10;
    static final int PUSCH = 1 << 15;
    static final int CSI = 1 << 20;

    static final int SR = 1 << 25;
    static final int RESET = 1 << 26;
    static final int CONFIG = 1 << 27;
    static final int SPS_COMMAND = 1 << 28;

    static final int TPC = 1 << 29;
    static final int ALIGNMENT = 1 << 30;
    static final int CONTROL = 1 << 31;

    private static final int ALL_CELLS = (1 << Plan.MAX_CELLS) - 1;

    private Contents() {}

    private static int cells(int contents, int kind) {
        return contents >>> Integer.numberOfTrailingZeros(kind) & ALL_CELLS;
    }

    // Each of these five returns a bit for each cell.

    public static int downlinkCells(int contents) {
        return cells(contents, DOWNLINK);
    }

    public static int grantCells(int contents) {
        return cells(contents, GRANT);
    }

    static int receptionCells(int contents) {
        return cells(contents, RECEPTION);
    }

    public static int puschCells(int contents) {
        return cells(contents, PUSCH);
    }

    public static int csiCells(int contents) {
        return cells(contents, CSI);
    }

    /** Returns whether a secondary cell has anything. */
    static boolean hasSecondary(int contents) {
        return (contents & (ALL_CELLS - 1) * (DOWNLINK | GRANT | RECEPTION | PUSCH | CSI)) != 0;
    }

    /** Returns the word with a cell's reception set or cleared, for a {@code count} of 1 or 0. */
    static int withReception(int contents, int cell, int count) {
        return (contents & ~(RECEPTION << cell)) | (count * RECEPTION) << cell;
    }

    public static boolean hasSr(int contents) {
        return (contents & SR) != 0;
    }

    public static boolean hasTpc(int contents) {
        return (contents & TPC) != 0;
    }

    /** Returns whether there is an SRS, a path loss, a random access response or a stated g. */
    public static boolean hasControl(int contents) {
        return (contents & CONTROL) != 0;
    }

    /** Returns whether there is one of those, an SR, a CSI report or a PUSCH. */
    public static boolean hasUplink(int contents) {
        return (contents & (CONTROL | SR | ALL_CELLS * CSI | ALL_CELLS * PUSCH)) != 0;
    }

    public static boolean hasReset(int contents) {
        return (contents & RESET) != 0;
    }

    public static boolean hasConfig(int contents) {
        return (contents & CONFIG) != 0;
    }

    /** Returns whether there is a configuration, a reset or an event of time alignment. */
    public static boolean hasChange(int contents) {
        return (contents & (CONFIG | RESET | ALIGNMENT)) != 0;
    }

    public static boolean hasSpsCommand(int contents) {
        return (contents & SPS_COMMAND) != 0;
    }
}
