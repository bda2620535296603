package io.harqline.importers.internal.qualcomm;

import io.harqline.harq.MeasGapConfig;
import io.harqline.harq.PuschKind;
import io.harqline.harq.SrSchedule;
import io.harqline.harq.SrsSchedule;
import io.harqline.harq.internal.timing.CellTiming;
import io.harqline.harq.internal.timing.Frames;
import io.harqline.harq.internal.timing.MeasurementGaps;
import io.harqline.importers.internal.rrc.Setup;
import io.harqline.pucch.CyclicPrefix;
import io.harqline.pucch.PucchFormat;
import io.harqline.replay.internal.trace.Annotation;
import io.harqline.replay.internal.trace.Field;
import io.harqline.replay.internal.trace.UciLine;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** Writes what a modem had to send in an uplink subframe as events, and what it sent as {@code expect} lines. */
final class UplinkLines {
    /** Message 3 follows its response by 6 subframes, or up to this many in TDD (TS 36.213 6.1.1). */
    private static final int LONGEST_TO_MESSAGE_3 = 16;

    /** What earlier subframes mean for an uplink subframe. */
    private static final class Due {
        boolean ack;
        boolean unknown;
        int grantedCarriers;
        boolean csiRequest;
    }

    private final ModemTrace trace;
    private final RecentRecords records;
    private final Connection connection;
    private final CsiResources csiResources = new CsiResources();
    private final NavigableMap<Long, Due> due = new TreeMap<>();
    private long lastResponse = Long.MIN_VALUE;

    long transmissions;

    UplinkLines(ModemTrace trace, RecentRecords records, Connection connection) {
        this.trace = trace;
        this.records = records;
        this.connection = connection;
    }

    private Due dueIn(long tti) {
        return due.computeIfAbsent(tti, unused -> new Due());
    }

    void onDue(long tti) {
        dueIn(tti).ack = true;
    }

    void onUnknown(long tti) {
        dueIn(tti).unknown = true;
    }

    /** Returns false if the PUSCH has a grant already. */
    boolean onGrant(long tti, int carrier, boolean csiRequest) {
        Due subframe = dueIn(tti);
        if ((subframe.grantedCarriers >> carrier & 1) != 0) {
            return false;
        }
        subframe.grantedCarriers |= 1 << carrier;
        subframe.csiRequest |= csiRequest;
        return true;
    }

    void onRandomAccessResponse(long tti) {
        lastResponse = tti;
    }

    void forget() {
        due.clear();
    }

    void write(long tti, Setup setup) {
        Due owed = Objects.requireNonNullElseGet(due.get(tti), Due::new);
        due.headMap(tti, true).clear();
        ModemSubframe subframe = records.at(tti);
        ModemSubframe.Stamped<ModemRecord.Pucch> pucch = subframe.first(ModemRecord.Pucch.class, any -> true);
        List<ModemSubframe.Stamped<ModemRecord.Pusch>> puschs = new ArrayList<>();
        for (Setup.Cell cell : setup.cells) {
            ModemSubframe.Stamped<ModemRecord.Pusch> pusch =
                    subframe.first(ModemRecord.Pusch.class, found -> found.carrier() == cell.carrier());
            if (pusch != null) {
                puschs.add(pusch);
                statePusch(tti, cell, pusch, owed);
            }
        }
        if (pucch != null && isSr(tti, pucch.record(), setup)) {
            trace.events(pucch.place()).sr(trace.inTrace(tti));
        }
        boolean sentPeriodicCsi = (pucch != null && isCsiFormat(pucch.record().format()))
                || (!owed.csiRequest
                        && puschs.stream().anyMatch(pusch -> pusch.record().hasCsi()));
        boolean csiIsDue = stateCsi(tti, setup, subframe.hasTransmission(), sentPeriodicCsi);
        if (pucch != null
                && pucch.record().withSrs()
                && SrsSchedule.of(setup.config).isInstance(trace.inTrace(tti))) {
            trace.events(pucch.place()).srs(trace.inTrace(tti));
        }
        if (owed.unknown
                || connection.isSwitching(tti)
                || connection.mayAnswerEpdcch(tti)
                || mayBeIncomplete(tti, setup)
                || isOptionalAfterGap(tti, setup)) {
            return;
        }
        boolean anyControl = pucch != null;
        if (pucch != null) {
            expect(tti, pucchLine(tti, pucch.record(), setup), pucch.record().ackLength(), pucch.place());
        }
        for (ModemSubframe.Stamped<ModemRecord.Pusch> stamped : puschs) {
            ModemRecord.Pusch pusch = stamped.record();
            anyControl |= pusch.ackLength() > 0 || pusch.hasCsi();
            if (pusch.ackLength() > 0 || (pusch.hasCsi() && !owed.csiRequest && !lacksDcis(tti))) {
                int position =
                        Objects.requireNonNull(setup.ofCarrier(pusch.carrier())).position();
                expect(
                        tti,
                        new UciLine()
                                .channel(UciLine.Channel.PUSCH)
                                .cell(position)
                                .ack(pusch.ack(), pusch.ackLength()),
                        pusch.ackLength(),
                        stamped.place());
            }
        }
        if (!anyControl
                && (!puschs.isEmpty()
                        || ((owed.ack || csiIsDue)
                                && !setup.lacksGaps
                                && !lacksReports(tti)
                                && goesOnTransmitting(tti)))) {
            trace.expect(
                    tti,
                    new UciLine().channel(UciLine.Channel.NONE),
                    puschs.isEmpty() ? Annotation.NONE : puschs.get(0).place());
        }
    }

    /** In TDD a UE may send right after a gap or not, unless a downlink subframe came before it (TS 36.133 8.1.2.1). */
    private boolean isOptionalAfterGap(long tti, Setup setup) {
        MeasGapConfig gaps = setup.config.measGap().orElse(null);
        // A whole cycle later is the same subframe, and has earlier ones that are not negative.
        long now = trace.inTrace(tti) + Frames.CYCLE;
        int before = Frames.subframe(now - MeasurementGaps.LENGTH - 1);
        CellTiming timing = setup.primary().timing();
        return gaps != null
                && setup.isTdd()
                && gaps.isInGap(now - 1)
                && !gaps.isInGap(now)
                && (timing.isUplink(before) || timing.isSpecial(before));
    }

    private boolean mayBeIncomplete(long tti, Setup setup) {
        return records.mayLack(
                        Packet.PDCCH,
                        tti - (setup.isTdd() ? Frames.LONGEST_DELAY : Frames.SHORTEST_DELAY),
                        tti - Frames.SHORTEST_DELAY)
                || records.mayLack(Packet.PUCCH, tti, tti)
                || records.mayLack(Packet.PUSCH, tti, tti);
    }

    private boolean lacksDcis(long tti) {
        return records.hasEnded(Packet.PDCCH, tti - Frames.SHORTEST_DELAY);
    }

    /** What the UE sent may be in a buffer that was never written. */
    private boolean lacksReports(long tti) {
        return records.hasEnded(Packet.PUCCH, tti)
                || (records.hasAny(Packet.PUSCH) && records.hasEnded(Packet.PUSCH, tti));
    }

    /** Silence proves nothing of a UE that has lost its cell, and is next heard in a random access. */
    private boolean goesOnTransmitting(long tti) {
        Collection<ModemSubframe> later =
                records.after(tti, QualcommImport.LOOK_AHEAD).values();
        return later.stream()
                        .takeWhile(subframe -> !subframe.hasRandomAccessResponse())
                        .anyMatch(ModemSubframe::hasTransmission)
                && later.stream().noneMatch(ModemSubframe::hasSetup);
    }

    private void expect(long tti, UciLine line, int ackLength, Annotation place) {
        if (ackLength == 0 || !lacksDcis(tti)) {
            trace.expect(tti, line, place);
            transmissions++;
        }
    }

    /** A retransmission is stated as a PUSCH without a grant, so no PHICH is needed. */
    private void statePusch(long tti, Setup.Cell cell, ModemSubframe.Stamped<ModemRecord.Pusch> stamped, Due owed) {
        ModemRecord.Pusch pusch = stamped.record();
        if ((owed.grantedCarriers >> cell.carrier() & 1) == 0) {
            boolean message3 = cell.position() == 0
                    && pusch.retransmission() == 0
                    && lastResponse >= tti - LONGEST_TO_MESSAGE_3
                    && lastResponse < tti - Frames.SHORTEST_DELAY;
            trace.events(stamped.place())
                    .pusch(
                            trace.inTrace(tti),
                            cell.position(),
                            message3 ? PuschKind.RANDOM_ACCESS : PuschKind.UNGRANTED,
                            0);
        }
    }

    /** The SR is not logged as such. It shows by its resource. */
    private boolean isSr(long tti, ModemRecord.Pucch pucch, Setup setup) {

        return !isCsiFormat(pucch.format())
                && pucch.format() != PucchFormat.F3
                && pucch.resource() == setup.config.srPucchResourceIndex().orElse(-1)
                && SrSchedule.of(setup.config).isOpportunity(trace.inTrace(tti));
    }

    private static boolean isCsiFormat(PucchFormat format) {
        return format == PucchFormat.F2 || format == PucchFormat.F2A || format == PucchFormat.F2B;
    }

    /** Returns whether a report is due. Under DRX, and for a secondary cell that may be inactive, the modem must show it. */
    private boolean stateCsi(long tti, Setup setup, boolean sentAnything, boolean sentPeriodicCsi) {
        for (Setup.Cell cell : setup.cells) {
            int length = cell.csiBitsDue(trace.inTrace(tti));
            boolean awake = cell.position() > 0 ? sentPeriodicCsi : sentAnything || !connection.mac.drx();
            if (length > 0 && awake) {
                return stateReport(tti, cell, length);
            }
        }
        // A configuration from the user has no schedule, nor has one whose indices are refused.
        for (Setup.Cell cell : setup.cells) {
            boolean hasResource = cell.csi() != null
                    || (cell.position() == 0
                            && setup.config.cqiPucchResourceIndex().isPresent());
            if (sentPeriodicCsi && hasResource && cell.reports() == null) {
                return stateReport(tti, cell, 4);
            }
        }
        return false;
    }

    private boolean stateReport(long tti, Setup.Cell cell, int length) {
        return trace.events(Annotation.NONE.asPlaceholder()).csi(trace.inTrace(tti), cell.position(), 0, length);
    }

    private UciLine pucchLine(long tti, ModemRecord.Pucch pucch, Setup setup) {
        UciLine line = new UciLine()
                .channel(UciLine.Channel.PUCCH)
                .format(pucch.format())
                .ack(pucch.ack(), pucch.ackLength());
        if (!isCsiFormat(pucch.format())) {
            if (setup.config.srs().isPresent()) {
                line.putFlag(Field.SHORTENED, pucch.shortened());
            }
            return tti == connection.showsN1 || pucch.resource() > Short.MAX_VALUE
                    ? line
                    : line.resource(pucch.resource());
        }
        return setup.config.cyclicPrefix() == CyclicPrefix.NORMAL
                        && pucch.prb() < setup.primary().prb()
                ? line.resource(csiResources.of(pucch, setup.primary().prb()))
                : line;
    }
}
