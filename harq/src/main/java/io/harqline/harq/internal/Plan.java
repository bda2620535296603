package io.harqline.harq.internal;

import static java.util.Objects.requireNonNull;

import io.harqline.harq.AckMode;
import io.harqline.harq.CellConfig;
import io.harqline.harq.Duplex;
import io.harqline.harq.UeConfig;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** All that follows from a configuration alone, worked out once when it is built. Immutable. */
public final class Plan {
    public static final int MAX_CELLS = 5;

    /** The greatest k of Table 10.1.3.1-1. */
    public static final int LONGEST_DELAY = 13;

    private final UeConfig config;
    private final boolean tdd;
    private final CellTiming[] timings;
    private final int[] blocks;
    private final int uplinkSubframes;
    private final boolean equalConfigurations;
    private final boolean anyDlReference5;
    private final SrOpportunities srOpportunities;
    private final Resources resources;
    private final Procedure procedure;

    private Plan(UeConfig config) {
        this.config = config;
        List<CellConfig> cells = config.cells();
        tdd = config.duplex() == Duplex.TDD;
        timings = IntStream.range(0, cells.size())
                .mapToObj(cell -> new CellTiming(config, cell))
                .toArray(CellTiming[]::new);
        blocks = cells.stream().mapToInt(CellConfig::maxTransportBlocks).toArray();
        uplinkSubframes = uplinkSubframesOf(timings);
        equalConfigurations = cells.stream()
                        .mapToInt(CellConfig::subframeAssignment)
                        .distinct()
                        .count()
                == 1;
        anyDlReference5 = Arrays.stream(timings).anyMatch(timing -> timing.dlReference() == 5);
        srOpportunities = new SrOpportunities(config, timings[0]);
        resources = new Resources(config, timings, selectionListsNeeded());
        procedure = chooseProcedure();
    }

    /** Works out the plan of a configuration that is being built. */
    public static Plan attachTo(UeConfig config) {
        Plan plan = new Plan(config);
        ((PlanHolder) config).plan = plan;
        return plan;
    }

    public static Plan of(UeConfig config) {
        return requireNonNull(((PlanHolder) config).plan);
    }

    private static int uplinkSubframesOf(CellTiming[] timings) {
        return IntStream.range(0, 10)
                .filter(subframe -> Arrays.stream(timings).anyMatch(timing -> timing.isUplink(subframe)))
                .map(subframe -> 1 << subframe)
                .sum();
    }

    private Procedure chooseProcedure() {
        if (!tdd && cells() == 1) {
            return new FddOneCell(this);
        }
        return switch (config.ackMode()) {
            case SINGLE -> new FddOneCell(this);
            case BUNDLING -> new TddBundling(this);
            case MULTIPLEXING -> new TddMultiplexing(this);
            case CHANNEL_SELECTION -> {
                if (cells() == 1) {
                    yield new TddMultiplexing(this);
                }
                yield tdd ? new TddChannelSelection(this) : new FddChannelSelection(this);
            }
            case FORMAT3 -> tdd ? new TddFormat3(this) : new FddFormat3(this);
        };
    }

    public UeConfig config() {
        return config;
    }

    public boolean isTdd() {
        return tdd;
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

    public boolean isSrOpportunity(long tti) {
        return srOpportunities.includes(tti);
    }

    public boolean anyDlReference5() {
        return anyDlReference5;
    }

    /** Returns the most subframes that can pass between an event and the last transmission that it causes. */
    public int longestWait() {
        return tdd ? LONGEST_DELAY + 10 * (config.repetitionFactor() - 1) : 4 + config.repetitionFactor() - 1;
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

    private int largestWindow() {
        return Arrays.stream(timings)
                .flatMapToInt(timing -> IntStream.range(0, 10)
                        .map(subframe -> timing.set(subframe).size()))
                .max()
                .orElseThrow();
    }

    public Resources resources() {
        return resources;
    }

    boolean hasEqualConfigurations() {
        return equalConfigurations;
    }

    Procedure procedure() {
        return procedure;
    }

    /** Returns whether the primary cell's results and its SPS stay valid when this plan follows {@code earlier}. */
    boolean keepsPrimaryOf(Plan earlier) {
        return timings[0].hasTimingOf(earlier.timings[0]);
    }

    /** Returns whether a run of repeats goes on when this plan follows {@code earlier} (10.1.4). */
    boolean keepsRepetitionOf(Plan earlier) {
        return keepsPrimaryOf(earlier)
                && config.repetitionFactor() == earlier.config.repetitionFactor()
                && config.n1PucchAnRep().equals(earlier.config.n1PucchAnRep())
                && config.n1PucchAnRepP1().equals(earlier.config.n1PucchAnRepP1());
    }
}
