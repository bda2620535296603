package io.harqline.harq.internal.procedure.fdd;

import io.harqline.harq.Rule;
import io.harqline.harq.internal.config.Plan;
import io.harqline.harq.internal.procedure.Outcome;
import io.harqline.harq.internal.window.Window;

/** Two to five cells under an FDD primary cell, and PUCCH format 3 (10.1.2.2.2, 10.1.2A). */
public final class FddFormat3 extends FddAggregation {
    public FddFormat3(Plan plan) {
        super(plan);
    }

    /** Ten HARQ-ACK bits, the SR bit and eleven of CSI always fit, so there is never any bundling. */
    @Override
    public boolean onFormat3(Window window, int otherBits, int csiLength, Outcome out) {
        if (window.onlyPrimaryReceived()) {
            return false;
        }
        out.rule(Rule.FDD_FORMAT3);
        codebook(window, out.pucch, out);
        // Every secondary cell's PDCCH is meant to carry the same index. If they differ, the lowest cell decides.
        int cell = Integer.numberOfTrailingZeros(window.receivedCells() & ~1);
        resources.sendFormat3(out, cell, window.fdd(cell));
        return true;
    }

    @Override
    public void onPucch(Window window, Outcome out) {
        out.rule(Rule.FDD_FORMAT3_FALLBACK);
        out.ackBlocks(out.pucch, window.fdd(0));
        resources.sendFormat1(out, window.fdd(0));
    }

    @Override
    public void withSr(Window window, Outcome out) {
        out.rule(Rule.FDD_ACK_WITH_SR);
        out.ackBlocks(out.pucch, window.fdd(0));
    }
}
