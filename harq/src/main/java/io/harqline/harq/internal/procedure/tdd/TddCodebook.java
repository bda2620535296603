package io.harqline.harq.internal.procedure.tdd;

import io.harqline.harq.Flag;
import io.harqline.harq.internal.config.Plan;
import io.harqline.harq.internal.procedure.Outcome;
import io.harqline.harq.internal.reasons.Layout;
import io.harqline.harq.internal.window.CellWindow;
import io.harqline.harq.internal.window.Reception;
import io.harqline.harq.internal.window.Window;
import io.harqline.pucch.Uci;

/**
 * The TDD codebook: B_c slots for each cell, filled in DAI order (7.3.2; TS 36.212 5.2.2.6, 5.2.3.1). The sizes B_c
 * travel together, four bits for each cell.
 */
final class TddCodebook {

    private final Plan plan;
    private final int[] slotsWithoutDai = new int[10];
    /** 15 in the place of each cell that has two blocks. */
    private final int twoBlockCells;

    /** The greatest M of any cell. Above 4 the DAI of a grant wraps, for all cells alike (7.3.2, 7.3.4). */
    private final int largestWindow;

    private final boolean grantDaiWraps;

    TddCodebook(Plan plan) {
        this.plan = plan;
        largestWindow = plan.largestWindow();
        grantDaiWraps = plan.anyDlReference5() || largestWindow > 4;
        int twoBlocks = 0;
        for (int cell = 0; cell < plan.cells(); cell++) {
            twoBlocks |= (plan.blocks(cell) == 2 ? 15 : 0) << (4 * cell);
            for (int subframe = 0; subframe < 10; subframe++) {
                slotsWithoutDai[subframe] |= plan.timing(cell).set(subframe).codebookSize() << (4 * cell);
            }
        }
        twoBlockCells = twoBlocks;
    }

    /** Returns the sizes on PUCCH, or on a PUSCH whose grant has the DAI {@code w}, where 0 is none. */
    int slots(Window window, int w) {
        int full = slotsWithoutDai[window.subframe()];
        if (w == 0) {
            return full;
        }
        int size = grantDaiWraps ? unwrap(window, w) : w;
        int slots = 0;
        for (int cell = 0; cell < plan.cells(); cell++) {
            slots |= (plan.hasEqualConfigurations() ? size : Math.min(size, full >>> (4 * cell) & 15)) << (4 * cell);
        }
        return slots;
    }

    /** W + 4 * ceil((U - W) / 4), where U is the most receptions that any cell has. */
    private int unwrap(Window window, int w) {
        int most = 0;
        for (int cell = 0; cell < plan.cells(); cell++) {
            most = Math.max(most, window.tdd(cell).receptionCount());
        }
        return Math.min(largestWindow, w + (Math.max(0, most - w + 3) & ~3));
    }

    /** Returns the number of bits with spatial bundling. */
    static int bundledLength(int slots) {
        return (slots & 15) + (slots >>> 4 & 15) + (slots >>> 8 & 15) + (slots >>> 12 & 15) + (slots >>> 16);
    }

    /** Returns the number of bits without it. */
    int fullLength(int slots) {
        return bundledLength(slots) + bundledLength(slots & twoBlockCells);
    }

    void fill(Window window, int slots, boolean bundled, Uci channel, Outcome out) {
        int bits = 0;
        int length = 0;
        for (int cell = 0; cell < plan.cells(); cell++) {
            int width = bundled ? 1 : plan.blocks(cell);
            int cellLength = (slots >>> (4 * cell) & 15) * width;
            bits |= (cellBits(window.tdd(cell), width, cellLength) & ((1 << cellLength) - 1)) << length;
            length += cellLength;
        }
        out.flagIf(Flag.SPATIALLY_BUNDLED, bundled && twoBlockCells != 0);
        out.setSlots(slots);
        out.ack(channel, bits, length, Layout.CODEBOOK);
    }

    private int cellBits(CellWindow cell, int width, int length) {
        int bits = width == 2 ? cell.acksByDai() : TddProcedure.ackBits(cell.responsesByDai());
        if (!cell.hasSps() || length == 0) {
            return bits;
        }
        // SPS takes the very last bit, even of a slot of two; without a DAI it is the one reception, and takes the
        // first.
        int position = plan.timing(0).assignmentsHaveDai() ? length - 1 : 0;
        return (bits & ~(1 << position)) | Reception.bundledBit(cell.sps()) << position;
    }
}
