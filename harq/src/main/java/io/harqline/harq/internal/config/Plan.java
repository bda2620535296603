package io.harqline.harq.internal.config;

import io.harqline.harq.AckMode;
import io.harqline.harq.CellConfig;
import io.harqline.harq.Duplex;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.timing.CellTiming;
import io.harqline.harq.internal.timing.Frames;
import io.harqline.harq.internal.timing.SrOpportunities;
import io.harqline.harq.internal.timing.SrsSubframes;
import io.harqline.pucch.internal.ImplicitResource;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** All that follows from a configuration alone, worked out once when it is built. Immutable. */
public final class Plan {
    public static final int MAX_CELLS = 5;

    private final UeConfig config;
    private final boolean tdd;
    private final CellTiming[] timings;
    private final int[] blocks;
    private final int uplinkSubframes;
    private final boolean equalConfigurations;
    private final boolean anyDlReference5;
    private final boolean mixed;
    private final SrOpportunities srOpportunities;
    private final SrsSubframes srsSubframes;
    private final EpdcchResources epdcchResources;
    private final ImplicitResource implicitResource;
    private final int spsEntries;
    private final int ariEntries;

    /** A bit for each cell that has a CSI resource. */
    private final int csiCells;

    /** An {@link AssignmentRule} for each subframe of each cell that there can be. */
    private final AssignmentRule[] assignmentRules = new AssignmentRule[10 * MAX_CELLS];

    public Plan(UeConfig config) {
        this.config = config;
        List<CellConfig> cells = config.cells();
        tdd = config.duplex() == Duplex.TDD;
        timings = IntStream.range(0, cells.size())
                .mapToObj(cell -> new CellTiming(config, cell))
                .toArray(CellTiming[]::new);
        blocks = cells.stream().mapToInt(CellConfig::maxTransportBlocks).toArray();
        uplinkSubframes =
                Frames.subframesWhere(subframe -> Arrays.stream(timings).anyMatch(timing -> timing.isUplink(subframe)));
        equalConfigurations = cells.stream()
                        .mapToInt(CellConfig::subframeAssignment)
                        .distinct()
                        .count()
                == 1;
        anyDlReference5 = Arrays.stream(timings).anyMatch(timing -> timing.dlReference() == 5);
        mixed = cells.stream().anyMatch(cell -> cell.duplex() != config.duplex());
        srOpportunities = new SrOpportunities(config, timings[0]);
        srsSubframes = new SrsSubframes(config, timings[0]);
        epdcchResources = new EpdcchResources(config, timings[0]);
        implicitResource = new ImplicitResource(cells.get(0).prb(), config.n1PucchAn());
        spsEntries = entries(config.n1PucchAnPersistentList(), config.n1PucchAnPersistentListP1());
        ariEntries = config.ackMode() == AckMode.FORMAT3
                ? entries(config.n3PucchAnList(), config.n3PucchAnListP1())
                : config.n1PucchAnCsLists().stream()
                        .limit(selectionListsNeeded())
                        .mapToInt(List::size)
                        .min()
                        .orElse(4);
        csiCells = IntStream.range(0, cells.size())
                .filter(cell -> (cell == 0
                                ? config.cqiPucchResourceIndex()
                                : cells.get(cell).cqiPucchResourceIndex())
                        .isPresent())
                .map(cell -> 1 << cell)
                .sum();
        Arrays.setAll(
                assignmentRules,
                i -> i / 10 < cells.size() ? AssignmentRule.of(this, i / 10, i % 10) : AssignmentRule.NONE);
    }

    public AssignmentRule assignmentRule(int cell, int subframe) {
        return assignmentRules[10 * cell + subframe];
    }

    private static int entries(List<Integer> firstPort, List<Integer> secondPort) {
        return secondPort.isEmpty() ? firstPort.size() : Math.min(firstPort.size(), secondPort.size());
    }

    /** Returns whether some PDCCH is possible under this plan and not under an earlier one. */
    public boolean allowsMorePdcchsThan(Plan before) {
        for (int i = 0; i < assignmentRules.length; i++) {
            if (assignmentRules[i].allowsMoreThan(before.assignmentRules[i])) {
                return true;
            }
        }
        return spsEntries > before.spsEntries || !epdcchResources.allowsNoMoreThan(before.epdcchResources);
    }

    public UeConfig config() {
        return config;
    }

    /** Returns whether the primary cell is TDD. */
    public boolean isTdd() {
        return tdd;
    }

    /** Returns whether there are both FDD and TDD cells. */
    public boolean isMixed() {
        return mixed;
    }

    /** Returns the most HARQ-ACK bits of a TDD codebook (TS 36.212 5.2.2.6, 5.2.3.1). */
    public int mostAckBits() {
        return mixed ? 21 : 20;
    }

    public SrsSubframes srsSubframes() {
        return srsSubframes;
    }

    public EpdcchResources epdcchResources() {
        return epdcchResources;
    }

    public int cells() {
        return timings.length;
    }

    public CellTiming timing(int cell) {
        return timings[cell];
    }

    /** Returns how many transport blocks a cell's transmission mode allows. */
    public int blocks(int cell) {
        return blocks[cell];
    }

    /** Returns whether a subframe is uplink on some cell. */
    public boolean isUplink(int subframe) {
        return (uplinkSubframes >>> subframe & 1) != 0;
    }

    /** Returns a bit for each subframe of a frame that {@link #isUplink}. */
    public int uplinkSubframes() {
        return uplinkSubframes;
    }

    public boolean isSrOpportunity(long tti) {
        return srOpportunities.includes(tti);
    }

    public boolean anyDlReference5() {
        return anyDlReference5;
    }

    /** Returns how many lists of n1PUCCH-AN-CS-List can come into use. */
    public int selectionListsNeeded() {
        if (config.ackMode() != AckMode.CHANNEL_SELECTION || cells() != 2 || timings[1].schedulingCell() == 0) {
            return 0;
        }
        return largestWindow() > 1 ? 2 : blocks[1];
    }

    /** Returns how many resources channel selection can choose from. */
    public int selectableResources() {
        if (cells() == 1) {
            return largestWindow();
        }
        return largestWindow() > 1 ? 4 : blocks[0] + blocks[1];
    }

    /** Returns the greatest M of any cell and subframe. */
    public int largestWindow() {
        return Arrays.stream(timings)
                .flatMapToInt(timing -> IntStream.range(0, 10)
                        .map(subframe -> timing.set(subframe).size()))
                .max()
                .orElseThrow();
    }

    public ImplicitResource implicitResource() {
        return implicitResource;
    }

    /** Returns how many values the TPC field of an SPS activation may take. */
    public int spsEntries() {
        return spsEntries;
    }

    /** Returns how many values a TPC field that is a resource index may take. */
    public int ariEntries() {
        return ariEntries;
    }

    public boolean hasCsiResource(int cell) {
        return (csiCells >>> cell & 1) != 0;
    }

    public boolean hasEqualConfigurations() {
        return equalConfigurations;
    }

    /** Returns whether the primary cell's results and its SPS stay valid when this plan follows {@code earlier}. */
    public boolean keepsPrimaryOf(Plan earlier) {
        return timings[0].hasTimingOf(earlier.timings[0]);
    }

    /** Returns whether a run of repeats goes on when this plan follows {@code earlier} (10.1.4). */
    public boolean keepsRepetitionOf(Plan earlier) {
        return keepsPrimaryOf(earlier)
                && config.repetitionFactor() == earlier.config.repetitionFactor()
                && config.n1PucchAnRep().equals(earlier.config.n1PucchAnRep())
                && config.n1PucchAnRepP1().equals(earlier.config.n1PucchAnRepP1());
    }
}
