package io.harqline.simulator.internal.receiver;

import io.harqline.pucch.Uci;
import io.harqline.simulator.internal.model.PucchPlan;
import io.harqline.simulator.internal.model.Window;

/** One FDD cell: a bit for each block, wherever the answer is (10.1.2.1). */
final class FddReader implements ModeReader {
    private final PucchPlan plan;

    FddReader(PucchPlan plan) {
        this.plan = plan;
    }

    @Override
    public long onOwnResource(Window window, Uci pucch, int csiLength) {
        return plan.answers(pucch, window.get(0)) ? window.readRaw(0, pucch) : Window.NOT_HEARD;
    }

    @Override
    public long withSr(Window window, Uci pucch) {
        return window.readRaw(0, pucch);
    }

    @Override
    public long withCsi(Window window, Uci pucch) {
        return window.readRaw(0, pucch);
    }

    @Override
    public long onPusch(Window window, Uci pusch, int dai) {
        return window.readRaw(0, pusch);
    }
}
