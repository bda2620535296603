package io.harqline.simulator.internal.model;

import io.harqline.harq.Duplex;
import io.harqline.harq.UeConfig;
import java.util.Arrays;

/** The timing of all of a UE's cells. */
public final class Timetable {
    private final CellTimetable[] cells;
    private final boolean tdd;
    private final boolean interband;
    private final boolean mixed;
    private final boolean daiWraps;
    private final int repetitionFactor;

    public Timetable(UeConfig config) {
        cells = new CellTimetable[config.cells().size()];
        Arrays.setAll(cells, cell -> new CellTimetable(config, cell));
        tdd = config.duplex() == Duplex.TDD;
        int primary = config.cells().get(0).subframeAssignment();
        interband = config.cells().stream().anyMatch(cell -> cell.subframeAssignment() != primary);
        mixed = config.cells().stream().anyMatch(cell -> cell.duplex() != config.duplex());
        daiWraps = Arrays.stream(cells).anyMatch(CellTimetable::daiWraps);
        repetitionFactor = config.repetitionFactor();
    }

    /** Returns the DAI value that stands for a count; none is sent as 4 (Table 7.3-X). */
    public static int dai(int count) {
        return (count + 3) % 4 + 1;
    }

    public int cells() {
        return cells.length;
    }

    public CellTimetable cell(int cell) {
        return cells[cell];
    }

    public CellTimetable primary() {
        return cells[0];
    }

    /** Returns whether the primary cell, which picks the procedure, is TDD. */
    public boolean isTdd() {
        return tdd;
    }

    /** Returns whether the cells differ in their UL/DL configurations or frame structures. */
    public boolean isInterband() {
        return interband;
    }

    /** Returns whether there are both FDD and TDD cells. */
    public boolean isMixed() {
        return mixed;
    }

    /** Returns whether a grant's DAI can stand for more than four subframes. */
    public boolean daiWraps() {
        return daiWraps;
    }

    public boolean repeats() {
        return repetitionFactor > 1;
    }

    /** Returns the last subframe that carries the HARQ-ACK first sent in {@code ackTti} (10.2). */
    public long lastRepeat(long ackTti) {
        long tti = ackTti;
        for (int sent = 1; sent < repetitionFactor; sent += primary().isUplink(tti) ? 1 : 0) {
            tti++;
        }
        return tti;
    }
}
