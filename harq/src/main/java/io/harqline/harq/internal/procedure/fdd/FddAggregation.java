package io.harqline.harq.internal.procedure.fdd;

import io.harqline.harq.Rule;
import io.harqline.harq.internal.config.Plan;
import io.harqline.harq.internal.procedure.Outcome;
import io.harqline.harq.internal.procedure.Procedure;
import io.harqline.harq.internal.reasons.Layout;
import io.harqline.harq.internal.window.Reception;
import io.harqline.harq.internal.window.Window;
import io.harqline.pucch.Uci;

/** What the two modes for several cells under an FDD primary cell share (10.1, 10.1.1, 10.1.2, 10.1.2A). */
abstract class FddAggregation extends Procedure {
    /**
     * For each uplink subframe, four bits for each cell: whether it counts, and its number of bits. A TDD cell counts only where it
     * can have had a PDSCH four subframes earlier (7.3.3).
     */
    private final int[] slots = new int[10];

    private final int[] widths = new int[10];

    FddAggregation(Plan plan) {
        super(plan);
        for (int subframe = 0; subframe < 10; subframe++) {
            for (int cell = 0; cell < plan.cells(); cell++) {
                int counts = plan.timing(cell).set(subframe).codebookSize();
                slots[subframe] |= counts << (4 * cell);
                widths[subframe] |= (counts * plan.blocks(cell)) << (4 * cell);
            }
        }
    }

    final boolean onlyPrimaryCounts(Window window) {
        return slots[window.subframe()] == 1;
    }

    /** Sets the codebook: as many bits for each cell that counts as its mode has blocks (TS 36.212 5.2.2.6, 5.2.3.1). */
    final void codebook(Window window, Uci channel, Outcome out) {
        int bits = 0;
        int length = 0;
        for (int cell = 0, rest = widths[window.subframe()]; rest != 0; cell++, rest >>>= 4) {
            bits |= Reception.padded(window.fdd(cell), rest & 3) << length;
            length += rest & 3;
        }
        out.setSlots(slots[window.subframe()]);
        out.ack(channel, bits, length, Layout.CODEBOOK);
    }

    @Override
    public final boolean withCsi(Window window, Outcome out) {
        if (!window.onlyPrimaryReceived()) {
            return false;
        }
        out.rule(Rule.FDD_ACK_WITH_CSI);
        out.ackBlocks(out.pucch, window.fdd(0));
        return true;
    }

    /** There is no fallback on PUSCH: every cell has its bits, even if only the primary cell received something. */
    @Override
    public final void onPusch(Window window, int dai, Outcome out) {
        if (!window.isEmpty()) {
            out.rule(Rule.FDD_PUSCH);
            codebook(window, out.pusch, out);
        }
    }

    /** The transport blocks and releases that were received (10.1). A cell that is not configured has none. */
    @Override
    public final int nHarq(Window window, Outcome out) {
        int blocks = Reception.blocks(window.fdd(0)) + Reception.blocks(window.fdd(1));
        return plan.cells() == 2
                ? blocks
                : blocks
                        + Reception.blocks(window.fdd(2))
                        + Reception.blocks(window.fdd(3))
                        + Reception.blocks(window.fdd(4));
    }
}
