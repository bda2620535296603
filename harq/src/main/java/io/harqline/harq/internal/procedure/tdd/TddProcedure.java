package io.harqline.harq.internal.procedure.tdd;

import io.harqline.harq.Rule;
import io.harqline.harq.internal.config.Plan;
import io.harqline.harq.internal.procedure.Outcome;
import io.harqline.harq.internal.procedure.Procedure;
import io.harqline.harq.internal.reasons.Layout;
import io.harqline.harq.internal.window.CellWindow;
import io.harqline.harq.internal.window.Window;
import io.harqline.pucch.internal.Bits;
import java.util.stream.Stream;

/** What the TDD modes share (7.3.2, 10.1). */
abstract class TddProcedure extends Procedure {
    /** The DAI value that also stands for "nothing was sent". */
    static final int DAI_OF_NOTHING = 4;

    /** Table 7.3-1: b(0)b(1) for 0 to 9 ACKs. */
    private static final int[] COUNT_BITS = Stream.of("00", "11", "10", "01", "11", "10", "01", "11", "10", "01")
            .mapToInt(bits -> (int) Bits.parse(bits))
            .toArray();

    TddProcedure(Plan plan) {
        super(plan);
    }

    @Override
    public final void withSr(Window window, Outcome out) {
        out.rule(Rule.TDD_ACK_WITH_SR);
        countAcks(window, out);
    }

    @Override
    public boolean withCsi(Window window, Outcome out) {
        if (!window.onlyPrimaryReceived()) {
            return false;
        }
        out.rule(Rule.TDD_ACK_WITH_CSI);
        countAcks(window, out);
        return true;
    }

    private void countAcks(Window window, Outcome out) {
        int acks = window.tdd(0).ackCount()
                + (window.onlyPrimaryReceived() ? 0 : window.tdd(1).ackCount());
        out.ack(out.pucch, COUNT_BITS[window.missedAssignment() ? 0 : acks], 2, Layout.ACK_COUNT);
    }

    /** Returns whether a PUSCH carries no HARQ-ACK: nothing was received, and its grant does not say otherwise. */
    static boolean nothingToAnswer(Window window, int dai) {
        return window.isEmpty() && (dai == 0 || dai == DAI_OF_NOTHING);
    }

    /** With one cell, returns whether the grant's DAI, or failing that the downlink DAI, shows a loss (7.3.2.1). */
    static boolean showsLoss(Window window, int dai) {
        return dai == 0 ? window.missedAssignment() : ((dai - window.tdd(0).receptionCount()) & 3) != 0;
    }

    /** Returns a bit for each response that is ACK, from up to 16 responses of two bits. */
    static int ackBits(int responses) {
        int bits = responses >>> 1 & 0x5555_5555;
        bits = (bits | bits >>> 1) & 0x3333_3333;
        bits = (bits | bits >>> 2) & 0x0F0F_0F0F;
        bits = (bits | bits >>> 4) & 0x00FF_00FF;
        return (bits | bits >>> 8) & 0xFFFF;
    }

    /** Returns the n_HARQ of 10.1 that counts what was received and what each cell's DAI shows to be missing. */
    final int countReceivedAndMissed(Window window, boolean bundled) {
        int count = 0;
        for (int cell = 0; cell < plan.cells(); cell++) {
            CellWindow of = window.tdd(cell);
            count += bundled
                    ? of.missedCount() + of.receptionCount()
                    : of.missedCount() * plan.blocks(cell) + of.blockCount();
        }
        return count;
    }
}
