package io.harqline.simulator.internal.model;

import io.harqline.harq.Duplex;
import io.harqline.harq.UeConfig;
import java.util.Arrays;

/** The timing of all of a UE's cells. */
public final class Timetable {
    private final CellTimetable[] cells;
    private final boolean tdd;
    private final boolean interband;
    private final boolean anyDlReference5;
    private final int repetitionFactor;

    public Timetable(UeConfig config) {
        cells = new CellTimetable[config.cells().size()];
        Arrays.setAll(cells, cell -> new CellTimetable(config, cell));
        tdd = config.duplex() == Duplex.TDD;
        int primary = config.cells().get(0).subframeAssignment();
        interband = config.cells().stream().anyMatch(cell -> cell.subframeAssignment() != primary);
        anyDlReference5 = Arrays.stream(cells).anyMatch(cell -> cell.dlReference() == 5);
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

    public boolean isTdd() {
        return tdd;
    }

    /** Returns whether the cells differ in their UL/DL configurations. */
    public boolean isInterband() {
        return interband;
    }

    public boolean anyDlReference5() {
        return anyDlReference5;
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
