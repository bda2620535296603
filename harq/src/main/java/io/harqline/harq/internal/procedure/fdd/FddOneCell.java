package io.harqline.harq.internal.procedure.fdd;

import io.harqline.harq.Rule;
import io.harqline.harq.internal.config.Plan;
import io.harqline.harq.internal.procedure.Outcome;
import io.harqline.harq.internal.procedure.Procedure;
import io.harqline.harq.internal.window.Window;

/** FDD with one cell (10.1.2.1): one bit for each transport block that was received, on every channel. */
public final class FddOneCell extends Procedure {
    public FddOneCell(Plan plan) {
        super(plan);
    }

    @Override
    public void onPucch(Window window, Outcome out) {
        int reception = window.fdd(0);
        out.rule(Rule.FDD_ONE_CELL);
        out.ackBlocks(out.pucch, reception);
        resources.sendFormat1(out, reception);
    }

    @Override
    public void withSr(Window window, Outcome out) {
        out.rule(Rule.FDD_ACK_WITH_SR);
        out.ackBlocks(out.pucch, window.fdd(0));
    }

    @Override
    public boolean withCsi(Window window, Outcome out) {
        out.rule(Rule.FDD_ACK_WITH_CSI);
        out.ackBlocks(out.pucch, window.fdd(0));
        return true;
    }

    @Override
    public void onPusch(Window window, int dai, Outcome out) {
        out.rule(Rule.FDD_PUSCH);
        out.ackBlocks(out.pusch, window.fdd(0));
    }
}
