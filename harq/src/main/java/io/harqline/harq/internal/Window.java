package io.harqline.harq.internal;

import java.util.Arrays;

/** The receptions that one uplink subframe answers, on all cells (10.2). One object is loaded anew for each subframe. */
public final class Window {
    private static final int FDD_DELAY = 4;

    private final Timeline timeline;
    private final CellWindow[] cells = new CellWindow[Plan.MAX_CELLS];
    private long tti;
    private int subframe;
    private int receivedCells;
    private boolean missed;

    Window(Timeline timeline, Plan plan) {
        this.timeline = timeline;
        Arrays.setAll(cells, cell -> new CellWindow(timeline, cell, plan.timing(Math.min(cell, plan.cells() - 1))));
    }

    void setPlan(Plan plan) {
        for (int cell = 0; cell < plan.cells(); cell++) {
            cells[cell].setTiming(plan.timing(cell));
        }
    }

    void load(Plan plan, long tti, int subframe) {
        this.tti = tti;
        this.subframe = subframe;
        if (!plan.isTdd()) {
            receivedCells = Timeline.cells(timeline.flags(tti - FDD_DELAY), Timeline.HAS_RECEPTION);
            missed = false;
            return;
        }
        int received = 0;
        int missing = 0;
        int cell = 0;
        do {
            CellWindow window = cells[cell];
            window.load(tti, subframe);
            received |= Reception.count(window.union()) << cell;
            missing |= window.missedCount();
        } while (++cell < plan.cells());
        receivedCells = received;
        missed = missing != 0;
    }

    /** Empties the loaded window, as if nothing had been received. */
    void withhold(Plan plan) {
        for (int cell = 0; cell < plan.cells(); cell++) {
            for (long rest = plan.timing(cell).set(subframe).inTimeOrder(); rest != 0; rest >>>= 4) {
                timeline.setReception(tti - (rest & 15), cell, 0);
            }
        }
        load(plan, tti, subframe);
    }

    int subframe() {
        return subframe;
    }

    boolean isEmpty() {
        return receivedCells == 0;
    }

    /** Returns a bit for each cell that received something. */
    int receivedCells() {
        return receivedCells;
    }

    boolean onlyPrimaryReceived() {
        return receivedCells <= 1;
    }

    /** Returns whether the downlink DAI of some cell shows a missed assignment. */
    boolean missedAssignment() {
        return missed;
    }

    boolean hasSps(Plan plan) {
        return plan.isTdd() ? cells[0].hasSps() : Reception.isSps(fdd(0));
    }

    /** In FDD, returns a cell's one reception, or 0. */
    int fdd(int cell) {
        return timeline.reception(tti - FDD_DELAY, cell);
    }

    /** In TDD, returns a cell's window. */
    public CellWindow tdd(int cell) {
        return cells[cell];
    }

    /** Returns a cell's reception of subframe n-k, or 0. */
    public int reception(int cell, int delay) {
        return timeline.reception(tti - delay, cell);
    }
}
