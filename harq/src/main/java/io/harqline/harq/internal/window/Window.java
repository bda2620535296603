package io.harqline.harq.internal.window;

import io.harqline.harq.internal.config.Plan;
import io.harqline.harq.internal.timing.AssociationSet;
import io.harqline.harq.internal.timing.CellTiming;
import java.util.Arrays;

/** The receptions that one uplink subframe answers, on all cells (10.2). One object is loaded anew for each subframe. */
public final class Window {

    private Timeline timeline;

    private final CellWindow primary;
    private final CellWindow[] cells = new CellWindow[Plan.MAX_CELLS];
    private long tti;
    private int subframe;

    private int receivedCells;
    private int missedCells;

    public Window(Timeline timeline, Plan plan) {
        this.timeline = timeline;

        Arrays.setAll(cells, cell -> new CellWindow(timeline, cell, plan.timing(Math.min(cell, plan.cells() - 1))));
        this.primary = cells[0];
    }

    public void useFor(Timeline of, Plan plan) {
        timeline = of;
        for (int cell = 0; cell < plan.cells(); cell++) {
            cells[cell].useFor(of, plan.timing(cell));
        }
    }

    public void load(Plan plan, long tti, int subframe) {
        this.tti = tti;
        this.subframe = subframe;
        if (plan.isTdd()) {
            receivedCells = 0;
            missedCells = 0;
            loadCell(primary, 0);
            for (int cell = 1; cell < plan.cells(); cell++) {
                loadCell(cells[cell], cell);
            }
        } else {
            receivedCells = Contents.receptionCells(timeline.contents(tti - CellTiming.FDD_DELAY));
            missedCells = 0;
        }
    }

    private void loadCell(CellWindow window, int cell) {
        window.load(tti, subframe);
        receivedCells |= Reception.count(window.union()) << cell;
        missedCells |= (window.missedCount() == 0 ? 0 : 1) << cell;
    }

    /** Empties the loaded window, as if nothing had been received. */
    public void withhold(Plan plan) {
        for (int cell = 0; cell < plan.cells(); cell++) {
            AssociationSet set = plan.timing(cell).set(subframe);
            for (int m = 0; m < set.size(); m++) {
                timeline.setReception(tti - set.delay(m), cell, 0);
            }
        }
        load(plan, tti, subframe);
    }

    public int subframe() {
        return subframe;
    }

    public boolean isEmpty() {
        return receivedCells == 0;
    }

    /** Returns a bit for each cell that received something. */
    public int receivedCells() {
        return receivedCells;
    }

    public boolean onlyPrimaryReceived() {
        return receivedCells() <= 1;
    }

    /** Returns whether the downlink DAI of some cell shows a missed assignment. */
    public boolean missedAssignment() {
        return missedCells != 0;
    }

    public boolean hasSps(Plan plan) {
        return plan.isTdd() ? primary.hasSps() : Reception.isSps(fdd(0));
    }

    /** Under an FDD primary cell, returns a cell's one reception, or 0. */
    public int fdd(int cell) {
        return reception(cell, CellTiming.FDD_DELAY);
    }

    /** Under a TDD primary cell, returns a cell's window. */
    public CellWindow tdd(int cell) {
        return cell == 0 ? primary : cells[cell];
    }

    /** Returns a cell's reception of subframe n-k, or 0. */
    public int reception(int cell, int delay) {
        return timeline.reception(tti - delay, cell);
    }
}
