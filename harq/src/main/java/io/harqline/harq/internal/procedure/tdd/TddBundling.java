package io.harqline.harq.internal.procedure.tdd;

import io.harqline.harq.Flag;
import io.harqline.harq.Rule;
import io.harqline.harq.internal.config.Plan;
import io.harqline.harq.internal.procedure.Outcome;
import io.harqline.harq.internal.reasons.Layout;
import io.harqline.harq.internal.window.CellWindow;
import io.harqline.harq.internal.window.Reception;
import io.harqline.harq.internal.window.Window;

/** TDD HARQ-ACK bundling on one cell (7.3.2.1, 10.1.3.1). */
public final class TddBundling extends TddProcedure {
    public TddBundling(Plan plan) {
        super(plan);
    }

    @Override
    public void onPucch(Window window, Outcome out) {
        if (window.missedAssignment()) {
            out.rule(Rule.TDD_BUNDLING_MISSED);
            return;
        }
        CellWindow cell = window.tdd(0);
        out.rule(Rule.TDD_BUNDLING);
        out.ack(out.pucch, bundledBits(cell), Reception.blocks(cell.union()), Layout.CODEWORDS);
        // The resource tells the eNB which PDCCH was the last one seen. With no PDCCH, the one reception is SPS.
        resources.sendFormat1(out, cell.pdcchCount() > 0 ? cell.latestPdcch() : cell.union());
    }

    /** The bundle stands for the whole window, and no downlink DAI counts an SPS PDSCH. */
    @Override
    public boolean impliesSpsAck(Window window, int dai) {
        return !window.isEmpty();
    }

    /** Each codeword is ANDed over the receptions that have it. */
    private static int bundledBits(CellWindow cell) {
        return Reception.acks(cell.union()) & ~Reception.nacks(cell.union());
    }

    @Override
    public void onPusch(Window window, int dai, Outcome out) {
        if (nothingToAnswer(window, dai)) {
            return;
        }
        CellWindow cell = window.tdd(0);
        boolean loss = showsLoss(window, dai);
        int bits = plan.blocks(0) == 2 ? bundledBits(cell) : Reception.nacks(cell.union()) == 0 ? 1 : 0;
        out.rule(Rule.TDD_BUNDLING_PUSCH);
        out.flagIf(Flag.ASSIGNMENT_MISSED, loss);
        out.ack(out.pusch, loss ? 0 : bits, plan.blocks(0), Layout.CODEWORDS);
        // In configuration 0 there is no DAI and one reception, so this gives 1.
        out.pusch.setNBundled(dai == 0 ? cell.receptionCount() : loss ? dai + 2 : dai);
    }
}
