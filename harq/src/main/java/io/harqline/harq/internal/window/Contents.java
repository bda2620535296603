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
 *   bits 20-24  a CSI report, for each cell          bit 29  an SPS activation, taken or not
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

    static final int ACTIVATION = 1 << 29;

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

    /** Returns whether there is an SR, a CSI report or a PUSCH. */
    public static boolean hasUplink(int contents) {
        return (contents & (SR | ALL_CELLS * CSI | ALL_CELLS * PUSCH)) != 0;
    }

    public static boolean hasReset(int contents) {
        return (contents & RESET) != 0;
    }

    public static boolean hasConfig(int contents) {
        return (contents & CONFIG) != 0;
    }

    /** Returns whether there is a configuration or a reset. */
    public static boolean hasChange(int contents) {
        return (contents & (CONFIG | RESET)) != 0;
    }

    public static boolean hasSpsCommand(int contents) {
        return (contents & SPS_COMMAND) != 0;
    }

    public static boolean hasActivation(int contents) {
        return (contents & ACTIVATION) != 0;
    }
}
