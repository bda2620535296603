package io.harqline.harq.internal;

import io.harqline.harq.Rule;

/** FDD with one cell (10.1.2.1): one bit for each transport block that was received, on every channel. */
final class FddOneCell extends Procedure {
    FddOneCell(Plan plan) {
        super(plan);
    }

    @Override
    void onPucch(Window window, Outcome out) {
        int reception = window.fdd(0);
        out.rule(Rule.FDD_ONE_CELL);
        out.ackBlocks(out.pucch, reception);
        resources.sendFormat1(out, reception);
    }

    @Override
    void withSr(Window window, Outcome out) {
        out.rule(Rule.FDD_ACK_WITH_SR);
        out.ackBlocks(out.pucch, window.fdd(0));
    }

    @Override
    boolean withCsi(Window window, Outcome out) {
        out.rule(Rule.FDD_ACK_WITH_CSI);
        out.ackBlocks(out.pucch, window.fdd(0));
        return true;
    }

    @Override
    void onPusch(Window window, int dai, Outcome out) {
        out.rule(Rule.FDD_PUSCH);
        out.ackBlocks(out.pusch, window.fdd(0));
    }
}
