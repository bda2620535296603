package io.harqline.harq.internal.procedure.fdd;

import io.harqline.harq.Rule;
import io.harqline.harq.internal.config.Plan;
import io.harqline.harq.internal.procedure.Outcome;
import io.harqline.harq.internal.procedure.Procedure;
import io.harqline.harq.internal.reasons.Layout;
import io.harqline.harq.internal.window.Reception;
import io.harqline.harq.internal.window.Window;
import io.harqline.pucch.Uci;
import java.util.stream.IntStream;

/** What the two FDD modes for several cells share (10.1, 10.1.1, 10.1.2). */
abstract class FddAggregation extends Procedure {
    /** One slot for each cell. */
    private static final int SLOTS = 0x11111;

    /** Each cell's number of bits, two bits for each cell. */
    private final int widths;

    FddAggregation(Plan plan) {
        super(plan);
        widths = IntStream.range(0, plan.cells())
                .map(cell -> plan.blocks(cell) << (2 * cell))
                .sum();
    }

    /** Sets the codebook: as many bits for each configured cell as its mode has blocks (TS 36.212 5.2.2.6, 5.2.3.1). */
    final void codebook(Window window, Uci channel, Outcome out) {
        int bits = 0;
        int length = 0;
        for (int cell = 0, rest = widths; rest != 0; cell++, rest >>>= 2) {
            bits |= Reception.padded(window.fdd(cell), rest & 3) << length;
            length += rest & 3;
        }
        out.setSlots(SLOTS);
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
