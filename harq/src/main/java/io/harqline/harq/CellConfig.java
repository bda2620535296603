package io.harqline.harq;

import java.util.OptionalInt;

/** One serving cell. Immutable; its values are checked when a {@link UeConfig} is built. */
public final class CellConfig {
    private final Duplex duplex;
    private final int transmissionMode;
    private final int prb;
    private final int subframeAssignment;
    private final int specialSubframePatterns;
    private final OptionalInt schedulingCell;

    private CellConfig(
            Duplex duplex,
            int transmissionMode,
            int prb,
            int subframeAssignment,
            int specialSubframePatterns,
            OptionalInt schedulingCell) {
        this.duplex = duplex;
        this.transmissionMode = transmissionMode;
        this.prb = prb;
        this.subframeAssignment = subframeAssignment;
        this.specialSubframePatterns = specialSubframePatterns;
        this.schedulingCell = schedulingCell;
    }

    /** Returns an FDD cell with a transmission mode (1..10) and a downlink bandwidth in PRBs (6..110). */
    public static CellConfig fdd(int transmissionMode, int prb) {
        return new CellConfig(Duplex.FDD, transmissionMode, prb, -1, -1, OptionalInt.empty());
    }

    /** Returns a TDD cell, which also has an UL/DL configuration (0..6) and a special subframe configuration (0..9). */
    public static CellConfig tdd(int transmissionMode, int prb, int subframeAssignment, int specialSubframePatterns) {
        return new CellConfig(
                Duplex.TDD, transmissionMode, prb, subframeAssignment, specialSubframePatterns, OptionalInt.empty());
    }

    /** Returns this cell with its PDCCH on the cell at another position of {@link UeConfig#cells}. */
    public CellConfig scheduledBy(int cell) {
        return new CellConfig(
                duplex, transmissionMode, prb, subframeAssignment, specialSubframePatterns, OptionalInt.of(cell));
    }

    /** Returns the frame structure. */
    public Duplex duplex() {
        return duplex;
    }

    /** Returns the downlink transmission mode. */
    public int transmissionMode() {
        return transmissionMode;
    }

    /** Returns how many transport blocks the transmission mode allows, 1 or 2 (TS 36.212 5.2.3.1). */
    public int maxTransportBlocks() {
        return transmissionMode == 3 || transmissionMode == 4 || transmissionMode >= 8 ? 2 : 1;
    }

    /** Returns the downlink bandwidth in PRBs. */
    public int prb() {
        return prb;
    }

    /** Returns the UL/DL configuration; -1 in FDD. */
    public int subframeAssignment() {
        return subframeAssignment;
    }

    /** Returns the special subframe configuration; -1 in FDD. */
    public int specialSubframePatterns() {
        return specialSubframePatterns;
    }

    /** Returns what {@link #scheduledBy} set; empty for a cell that schedules itself. */
    public OptionalInt schedulingCell() {
        return schedulingCell;
    }
}
