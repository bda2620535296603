package io.harqline.importers.internal.srsue;

import static io.harqline.importers.internal.srsue.LogLine.NONE;

import io.harqline.harq.AckMode;
import io.harqline.harq.PhyEvents;
import io.harqline.harq.PuschKind;
import io.harqline.harq.SrsSchedule;
import io.harqline.harq.internal.timing.Frames;
import io.harqline.importers.internal.rrc.Setup;
import io.harqline.pucch.PucchFormat;
import io.harqline.replay.internal.trace.Annotation;
import io.harqline.replay.internal.trace.Field;
import io.harqline.replay.internal.trace.TraceWriter;
import io.harqline.replay.internal.trace.UciLine;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Writes what srsUE had to send in an uplink subframe as events, and what it sent as {@code expect} lines. */
final class UplinkWriter {
    private final TraceWriter out;

    private final UciLine silence = new UciLine().channel(UciLine.Channel.NONE);
    private final Map<UciLine, Annotation> expected = new LinkedHashMap<>();

    /** Uplink subframes that answer an assignment whose result is not known. */
    private final Set<Long> unknown = new HashSet<>();

    /** A bit for each carrier that has sent a CQI, which shows that it is activated and its reports have begun. */
    private int reporting;

    private long srLine;
    private long csiLine;
    private CsiReport.Packed csi = CsiReport.Packed.EMPTY;
    private int csiCell;
    private long transmissions;

    UplinkWriter(TraceWriter out) {
        this.out = out;
    }

    void write(long tti, Subframe subframe, Setup setup) {
        expected.clear();
        srLine = 0;
        csi = CsiReport.Packed.EMPTY;
        Transmission pucch = subframe.pucch;
        if (pucch != null && pucch.format != null) {
            UciLine line = new UciLine()
                    .channel(UciLine.Channel.PUCCH)
                    .resource(pucch.resource)
                    .sr(pucch.sr);
            if (pucch.statesFormat && setup.config.srs().isPresent()) {
                line.putFlag(Field.SHORTENED, pucch.shortened);
            }
            take(tti, pucch, setup, pucch.statesFormat ? line.format(pucch.format) : line);
        }
        for (Setup.Cell cell : setup.cells) {
            Transmission pusch = subframe.puschs[cell.carrier()];
            if (pusch != null) {
                statePusch(tti, cell.position(), pusch);
                take(
                        tti,
                        pusch,
                        setup,
                        new UciLine().channel(UciLine.Channel.PUSCH).cell(cell.position()));
            }
        }
        if (srLine > 0) {
            out.ue(0, Annotation.ofLine(srLine)).sr(tti);
        }
        if (csi.length() > 0) {
            out.ue(0, Annotation.ofLine(csiLine)).csi(tti, csiCell, csi.bits(), csi.length());
        } else if (pucch != null && !subframe.uncertain) {
            stateDroppedReport(tti, setup);
        }
        if (subframe.srsLine > 0
                && pucch == null
                && Arrays.stream(subframe.puschs).allMatch(Objects::isNull)) {
            stateSrs(tti, Annotation.ofLine(subframe.srsLine), setup);
        }
        if (!unknown.remove(tti) && !subframe.uncertain) {
            expect(tti, subframe, setup);
        }
    }

    /** The line names no carrier, so one outside the primary cell's instances may be a secondary cell's. */
    private void stateSrs(long tti, Annotation place, Setup setup) {
        if (SrsSchedule.of(setup.config).isInstance(tti)) {
            out.ue(0, place).srs(tti);
            expected.put(new UciLine().channel(UciLine.Channel.SRS), place);
        } else {
            out.notImported(tti, 0, "an SRS outside the instances that the log's settings give");
        }
    }

    private void statePusch(long tti, int cell, Transmission pusch) {
        PhyEvents events = out.ue(0, Annotation.ofLine(pusch.line));
        if (pusch.isMessage3) {
            events.pusch(tti, cell, PuschKind.RANDOM_ACCESS, 0);
        } else if (!pusch.hasTransportBlock) {
            events.pusch(tti, cell, PuschKind.CSI_ONLY, 0);
        } else if (!pusch.implied) {
            events.pusch(tti, cell, PuschKind.UNGRANTED, 0);
        }
    }

    private void take(long tti, Transmission sent, Setup setup, UciLine line) {
        srLine = sent.sr ? sent.line : srLine;
        csiLine = sent.csi != null ? sent.line : csiLine;
        if (!sent.carriesControl()) {
            return;
        }
        CsiReport.Packed report = sent.csi == null ? CsiReport.Packed.EMPTY : pack(tti, sent.csi, setup);
        line.csi(report.bits(), report.length());
        if (sent.ack != NONE && !showsStatesBeforeTable(sent, setup.config.ackMode())) {
            line.ack(sent.ack, sent.ackLength);
        }
        expected.put(line, Annotation.ofLine(sent.line));
    }

    /** Where the log does not say which cell a report is for, the schedules must. */
    private CsiReport.Packed pack(long tti, CsiReport report, Setup setup) {
        Setup.Cell reported = setup.cells.stream()
                .filter(cell -> report.carrier() == NONE
                        ? cell.csiBitsDue(tti) == (report.cqi() == NONE ? 1 : 4)
                        : cell.carrier() == report.carrier())
                .findFirst()
                .orElse(setup.cells.get(0));
        csiCell = reported.position();
        reporting |= report.cqi() != NONE && (report.carrier() == NONE || report.carrier() == reported.carrier())
                ? 1 << reported.carrier()
                : 0;
        csi = report.pack(reported.prb());
        return csi;
    }

    /** Where a table picks the resource and b(0)b(1), srsUE logs what goes into the table and not what comes out. */
    private static boolean showsStatesBeforeTable(Transmission sent, AckMode mode) {
        return sent.format == PucchFormat.F1B
                && !sent.sr
                && (mode == AckMode.CHANNEL_SELECTION || mode == AckMode.MULTIPLEXING);
    }

    /** A report that gave way to HARQ-ACK or an SR is not logged. Zeros stand in, so that dropping it is checked. */
    private void stateDroppedReport(long tti, Setup setup) {
        for (Setup.Cell cell : setup.cells) {
            int length = (reporting >>> cell.carrier() & 1) == 0 ? 0 : cell.csiBitsDue(tti);
            if (length > 0) {
                out.ue(0, Annotation.NONE.asPlaceholder()).csi(tti, cell.position(), 0, length);
                return;
            }
        }
    }

    private void expect(long tti, Subframe subframe, Setup setup) {
        expected.forEach((line, place) -> out.expect(0, tti, line, place));
        transmissions += expected.keySet().stream()
                .filter(line -> !line.isOn(UciLine.Channel.SRS))
                .count();
        if (expected.isEmpty()
                && !subframe.unfinished
                && setup.cells.get(0).timing().isUplink(Frames.subframe(tti))) {
            out.expect(0, tti, silence);
        }
    }

    void expectNothingIn(long tti) {
        unknown.add(tti);
    }

    /** Notes that reports may have stopped. */
    void forgetReports() {
        reporting = 0;
    }

    long transmissions() {
        return transmissions;
    }
}
