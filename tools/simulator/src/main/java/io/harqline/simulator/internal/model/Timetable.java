package io.harqline.simulator.internal.model;

import io.harqline.harq.Duplex;
import io.harqline.harq.UeConfig;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The timing of all of a UE's cells. */
public final class Timetable {
    private static final int GAP_LENGTH = 6;

    private final CellTimetable[] cells;
    private final boolean tdd;
    private final boolean interband;
    private final boolean mixed;
    private final boolean daiWraps;
    private final int repetitionFactor;

    /** The first subframe of each measurement gap. */
    private final @Nullable Periodicity gaps;

    public Timetable(UeConfig config) {
        cells = new CellTimetable[config.cells().size()];
        Arrays.setAll(cells, cell -> new CellTimetable(config, cell));
        tdd = config.duplex() == Duplex.TDD;
        int primary = config.cells().get(0).subframeAssignment();
        interband = config.cells().stream().anyMatch(cell -> cell.subframeAssignment() != primary);
        mixed = config.cells().stream().anyMatch(cell -> cell.duplex() != config.duplex());
        daiWraps = Arrays.stream(cells).anyMatch(CellTimetable::daiWraps);
        repetitionFactor = config.repetitionFactor();
        gaps = config.measGap()
                .map(gap -> new Periodicity(gap.gapPattern() == 0 ? 40 : 80, gap.gapOffset()))
                .orElse(null);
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

    /** Returns whether the UE is away to measure, and receives nothing (TS 36.331 5.5.2.9). */
    public boolean isInGap(long tti) {
        return sinceGapStart(tti) < GAP_LENGTH;
    }

    /** Returns whether a gap keeps the UE from sending. It needs the uplink subframe after it too (TS 36.133 8.1.2.1). */
    public boolean isClosed(long tti) {
        if (sinceGapStart(tti) != GAP_LENGTH) {
            return isInGap(tti);
        }
        boolean uplink = false;
        for (CellTimetable cell : cells) {
            uplink |= cell.isUplink(tti);
        }
        return uplink;
    }

    private int sinceGapStart(long tti) {
        return gaps == null ? Integer.MAX_VALUE : Math.floorMod(tti - gaps.offset(), gaps.period());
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
