package io.harqline.harq;

import io.harqline.harq.internal.Plans;
import io.harqline.harq.internal.config.Plan;
import io.harqline.harq.internal.event.Arguments;
import io.harqline.harq.internal.timing.CsiTables;
import io.harqline.harq.internal.timing.CsiTables.Timing;
import io.harqline.harq.internal.timing.Frames;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * When periodic CSI is due, which report, and for which cell (7.2.2). Immutable, so any thread may use it; {@link #due}
 * does not allocate.
 */
public final class CsiSchedule {
    /** What a report holds, by falling priority. */
    public enum Type {
        /** The rank indication. */
        RI,
        /** Wideband CQI, with PMI in modes 1-1 and 2-1. */
        WIDEBAND,
        /** The CQI of the best subband in one bandwidth part. */
        SUBBAND
    }

    /** A report that is due. Give its bits to {@link PhyEvents#csi(long, int, int, int)}. */
    public static final class Report {
        private final Type type;
        private final int cell;
        private final int bandwidthPart;

        private Report(Type type, int cell, int bandwidthPart) {
            this.type = type;
            this.cell = cell;
            this.bandwidthPart = bandwidthPart;
        }

        /** Returns what it holds. */
        public Type type() {
            return type;
        }

        /** Returns the cell that it is about, as a position in {@link UeConfig#cells}. */
        public int cell() {
            return cell;
        }

        /** Returns the bandwidth part of a subband report, 0..3; otherwise -1. */
        public int bandwidthPart() {
            return bandwidthPart;
        }

        @Override
        public String toString() {
            return type + " of cell " + cell + (type == Type.SUBBAND ? ", part " + bandwidthPart : "");
        }
    }

    /** One cell's reports. */
    private static final class Pattern {
        private final Timing cqi;
        private final @Nullable Timing ri;
        private final Report rank;

        /** The H CQI reports from one wideband report to the next. */
        private final Report[] round;

        Pattern(int cell, Timing cqi, @Nullable Timing ri, int parts, int k) {
            this.cqi = cqi;
            this.ri = ri;
            rank = new Report(Type.RI, cell, -1);
            round = new Report[parts * k + 1];
            Arrays.setAll(
                    round,
                    i -> i == 0
                            ? new Report(Type.WIDEBAND, cell, -1)
                            : new Report(Type.SUBBAND, cell, (i - 1) % parts));
        }

        @Nullable
        Report due(int wrapped) {
            int since = wrapped - cqi.offset();
            if (ri != null && (since + ri.offset()) % (round.length * cqi.period() * ri.period()) == 0) {
                return rank;
            }
            return since % cqi.period() == 0 ? round[since / cqi.period() % round.length] : null;
        }
    }

    private static final String CLAUSE = "TS 36.213 7.2.2";
    private static final String RRC_CLAUSE = "TS 36.331 CQI-ReportPeriodic";

    private final UeConfig config;
    private final Plan plan;
    private final @Nullable Pattern[] patterns;

    private CsiSchedule(UeConfig config, @Nullable Pattern[] patterns) {
        this.config = config;
        this.plan = Plans.of(config);
        this.patterns = patterns;
    }

    /** Returns the schedule in which no cell reports. Add each that does by {@link #with}. */
    public static CsiSchedule of(UeConfig config) {
        return new CsiSchedule(config, new Pattern[config.cells().size()]);
    }

    /**
     * Returns this schedule with the reporting of a cell, in place of any that it had.
     *
     * @throws ConfigException if the standard does not allow it, or the cell has no cqi-PUCCH-ResourceIndex
     */
    public CsiSchedule with(int cell, CqiReportPeriodic reporting) {
        Arguments.range("cell", cell, 0, patterns.length - 1);
        String field = cell == 0 ? "csi." : "cells[" + cell + "].csi.";
        if (!plan.hasCsiResource(cell)) {
            throw new ConfigException(field + "resource", "is needed for periodic reports", RRC_CLAUSE);
        }
        Timing cqi = cqiTiming(field + "cqiPmiConfigIndex", reporting.cqiPmiConfigIndex);
        Timing ri = reporting.riConfigIndex.isPresent()
                ? riTiming(field + "riConfigIndex", reporting.riConfigIndex.getAsInt(), cqi)
                : null;
        int prb = config.cells().get(cell).prb();
        reporting.k.ifPresent(k -> checkSubbands(field + "k", k, prb));
        @Nullable Pattern[] next = patterns.clone();
        next[cell] = new Pattern(cell, cqi, ri, CsiTables.bandwidthParts(prb), reporting.k.orElse(0));
        return new CsiSchedule(config, next);
    }

    /** Returns the report to send in an uplink subframe while every cell is activated, or null if none is due. */
    public @Nullable Report due(long tti) {
        return due(tti, 0);
    }

    /**
     * Returns the report to send in an uplink subframe, or null if none is due. Of several, that is the one of the
     * highest priority, and among those that of the lowest cell.
     *
     * @param deactivatedCells has bit {@code 1 << cell} set for each secondary cell that is deactivated. A cell starts
     *     so, and for its reports a change holds from 8 subframes after the command or the timer's expiry (4.3).
     */
    public @Nullable Report due(long tti, int deactivatedCells) {
        if ((deactivatedCells & 1) != 0) {
            throw new IllegalArgumentException(
                    "deactivatedCells has bit 0 set, but the primary cell is always activated (TS 36.321 5.13)");
        }
        // A round need not divide 10240, and the formulas use the frame number, so the pattern restarts with SFN 0.
        int wrapped = (int) (Arguments.tti(tti) % Frames.CYCLE);
        if (!plan.timing(0).isUplink(wrapped % 10)) {
            return null;
        }
        Report first = null;
        for (int cell = 0; cell < patterns.length; cell++) {
            Pattern pattern = patterns[cell];
            Report report = pattern == null || (deactivatedCells >>> cell & 1) != 0 ? null : pattern.due(wrapped);
            if (report != null && (first == null || report.type.compareTo(first.type) < 0)) {
                first = report;
            }
        }
        return first;
    }

    /** The primary cell carries every report, so its frame structure picks the table for all cells. */
    private Timing cqiTiming(String field, int index) {
        boolean tdd = config.duplex() == Duplex.TDD;
        Timing cqi = CsiTables.cqi(index, tdd);
        if (cqi == null) {
            throw new ConfigException(
                    field,
                    "must be " + (tdd ? "0..315" : "0..316 or 318..541") + ", not " + index,
                    "TS 36.213 Table 7.2.2-1" + (tdd ? "C" : "A"));
        }
        int ulDlConfig = config.cells().get(0).subframeAssignment();
        if (tdd && !CsiTables.allowsPeriod(ulDlConfig, cqi.period())) {
            throw new ConfigException(
                    field,
                    index + " gives a period of " + cqi.period() + ", which the primary cell's UL/DL configuration "
                            + ulDlConfig + " does not allow",
                    CLAUSE);
        }
        return cqi;
    }

    private static Timing riTiming(String field, int index, Timing cqi) {
        Timing ri = CsiTables.ri(index);
        if (ri == null) {
            throw new ConfigException(field, "must be 0..965, not " + index, "TS 36.213 Table 7.2.2-1B");
        }
        if (ri.offset() >= cqi.period()) {
            throw new ConfigException(
                    field,
                    index + " puts RI " + ri.offset() + " subframes before CQI, which must be less than the period of "
                            + cqi.period(),
                    CLAUSE);
        }
        return ri;
    }

    private static void checkSubbands(String field, int k, int prb) {
        if (k < 1 || k > 4) {
            throw new ConfigException(field, "must be 1..4, not " + k, RRC_CLAUSE);
        }
        if (CsiTables.bandwidthParts(prb) == 0) {
            throw new ConfigException(
                    field, "subband reports need at least 8 PRB, not " + prb, "TS 36.213 Table 7.2.2-2");
        }
    }
}
