package io.harqline.harq.internal;

import java.util.Arrays;

/** The receptions that one uplink subframe answers, on all cells (10.2). One object is loaded anew for each subframe. */
public final class Window {

    private final Timeline timeline;
    private final Tallies tallies;
    private final CellWindow primary;
    private final CellWindow[] cells = new CellWindow[Plan.MAX_CELLS];
    private long tti;
    private int subframe;
    private int tallyStart;
    /** A bit for each cell that received something, and above them one for each that missed something. */
    private int summary;

    Window(Timeline timeline, Plan plan) {
        this.timeline = timeline;
        this.tallies = timeline.tallies();
        Arrays.setAll(
                cells, cell -> new CellWindow(this, tallies, cell, plan.timing(Math.min(cell, plan.cells() - 1))));
        this.primary = cells[0];
    }

    void setPlan(Plan plan) {
        for (int cell = 0; cell < plan.cells(); cell++) {
            cells[cell].setTiming(plan.timing(cell));
        }
    }

    void load(Plan plan, long tti, int subframe) {
        this.tti = tti;
        this.subframe = subframe;
        if (plan.isTdd()) {
            tallyStart = tallies.start(tti);
            summary = (int) tallies.words[tallyStart];
        } else {
            summary = Timeline.cells(timeline.flags(tti - CellTiming.FDD_DELAY), Timeline.HAS_RECEPTION);
        }
    }

    /** Empties the loaded window, as if nothing had been received. */
    void withhold(Plan plan) {
        for (int cell = 0; cell < plan.cells(); cell++) {
            for (long rest = plan.timing(cell).set(subframe).inTimeOrder(); rest != 0; rest >>>= 4) {
                timeline.setReception(tti - (rest & 15), cell, 0);
            }
        }
        tallies.clear(tti);
        summary = 0;
    }

    int subframe() {
        return subframe;
    }

    int tallyStart() {
        return tallyStart;
    }

    boolean isEmpty() {
        return summary == 0;
    }

    /** Returns a bit for each cell that received something. */
    int receivedCells() {
        return summary & Timeline.ALL_CELLS;
    }

    boolean onlyPrimaryReceived() {
        return receivedCells() <= 1;
    }

    /** Returns whether the downlink DAI of some cell shows a missed assignment. */
    boolean missedAssignment() {
        return summary >= 1 << Tallies.MISSED_SHIFT;
    }

    boolean hasSps(Plan plan) {
        return plan.isTdd() ? primary.hasSps() : Reception.isSps(fdd(0));
    }

    /** In FDD, returns a cell's one reception, or 0. */
    int fdd(int cell) {
        return reception(cell, CellTiming.FDD_DELAY);
    }

    /** In TDD, returns a cell's window. */
    public CellWindow tdd(int cell) {
        return cell == 0 ? primary : cells[cell];
    }

    /** Returns a cell's reception of subframe n-k, or 0. */
    public int reception(int cell, int delay) {
        return timeline.reception(tti - delay, cell);
    }
}
