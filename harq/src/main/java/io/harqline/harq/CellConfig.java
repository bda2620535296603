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
    private final OptionalInt sCellIndex;
    private final OptionalInt cqiResource;
    private final OptionalInt cqiResourceP1;

    private CellConfig(
            Duplex duplex, int transmissionMode, int prb, int subframeAssignment, int specialSubframePatterns) {
        this.duplex = duplex;
        this.transmissionMode = transmissionMode;
        this.prb = prb;
        this.subframeAssignment = subframeAssignment;
        this.specialSubframePatterns = specialSubframePatterns;
        this.schedulingCell = OptionalInt.empty();
        this.sCellIndex = OptionalInt.empty();
        this.cqiResource = OptionalInt.empty();
        this.cqiResourceP1 = OptionalInt.empty();
    }

    private CellConfig(
            CellConfig cell,
            OptionalInt schedulingCell,
            OptionalInt sCellIndex,
            OptionalInt cqiResource,
            OptionalInt cqiResourceP1) {
        this.duplex = cell.duplex;
        this.transmissionMode = cell.transmissionMode;
        this.prb = cell.prb;
        this.subframeAssignment = cell.subframeAssignment;
        this.specialSubframePatterns = cell.specialSubframePatterns;
        this.schedulingCell = schedulingCell;
        this.sCellIndex = sCellIndex;
        this.cqiResource = cqiResource;
        this.cqiResourceP1 = cqiResourceP1;
    }

    /** Returns an FDD cell with a transmission mode (1..10) and a downlink bandwidth in PRBs (6..110). */
    public static CellConfig fdd(int transmissionMode, int prb) {
        return new CellConfig(Duplex.FDD, transmissionMode, prb, -1, -1);
    }

    /** Returns a TDD cell, which also has an UL/DL configuration (0..6) and a special subframe configuration (0..9). */
    public static CellConfig tdd(int transmissionMode, int prb, int subframeAssignment, int specialSubframePatterns) {
        return new CellConfig(Duplex.TDD, transmissionMode, prb, subframeAssignment, specialSubframePatterns);
    }

    /** Returns this cell with its PDCCH on the cell at another position of {@link UeConfig#cells}. */
    public CellConfig scheduledBy(int cell) {
        return new CellConfig(this, OptionalInt.of(cell), sCellIndex, cqiResource, cqiResourceP1);
    }

    /**
     * Returns this secondary cell with its SCellIndex, 1..7. Give one to every secondary cell or to none, rising along
     * {@link UeConfig#cells}. It tells which cell is which in the next configuration; see {@link PhyEvents#configure}.
     */
    public CellConfig withSCellIndex(int index) {
        return new CellConfig(this, schedulingCell, OptionalInt.of(index), cqiResource, cqiResourceP1);
    }

    /** Returns this secondary cell with the resource, 0..1184, of its own periodic CSI reports (7.2.2). */
    public CellConfig withCqiPucchResourceIndex(int resource) {
        return new CellConfig(this, schedulingCell, sCellIndex, OptionalInt.of(resource), cqiResourceP1);
    }

    /** Returns this secondary cell with a CSI resource on antenna port 1 too. */
    public CellConfig withCqiPucchResourceIndexP1(int resource) {
        return new CellConfig(this, schedulingCell, sCellIndex, cqiResource, OptionalInt.of(resource));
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

    /** Returns the SCellIndex of a secondary cell, if it has one. */
    public OptionalInt sCellIndex() {
        return sCellIndex;
    }

    /** Returns a secondary cell's cqi-PUCCH-ResourceIndex. That of the primary cell is in {@link UeConfig}. */
    public OptionalInt cqiPucchResourceIndex() {
        return cqiResource;
    }

    /** Returns a secondary cell's cqi-PUCCH-ResourceIndexP1-r10. */
    public OptionalInt cqiPucchResourceIndexP1() {
        return cqiResourceP1;
    }
}
