package io.harqline.simulator.internal.receiver;

import io.harqline.pucch.Uci;
import io.harqline.simulator.internal.model.CellTimetable;
import io.harqline.simulator.internal.model.PucchPlan;
import io.harqline.simulator.internal.model.Timetable;
import io.harqline.simulator.internal.model.Window;

/** What bundling and multiplexing share: the count of ACKs beside SR and CSI (7.3.2.1). */
abstract class OneTddCellReader implements ModeReader {
    final CellTimetable cell;
    final PucchPlan plan;

    OneTddCellReader(Timetable timetable, PucchPlan plan) {
        cell = timetable.primary();
        this.plan = plan;
    }

    @Override
    public final long withSr(Window window, Uci pucch) {
        return AckCount.read(pucch, window.blocksOfCell(0));
    }

    @Override
    public final long withCsi(Window window, Uci pucch) {
        return withSr(window, pucch);
    }
}
