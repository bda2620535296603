package io.harqline.importers.internal.srsue;

import static io.harqline.importers.internal.srsue.LogLine.NONE;

import io.harqline.harq.AckMode;
import io.harqline.harq.Duplex;
import io.harqline.harq.PhyEvents;
import io.harqline.harq.PuschKind;
import io.harqline.harq.internal.timing.Frames;
import io.harqline.pucch.PucchFormat;
import io.harqline.replay.internal.trace.TraceWriter;
import io.harqline.replay.internal.trace.UciLine;
import java.util.ArrayList;
import java.util.List;

/** Writes what srsUE had to send in an uplink subframe as events, and what it sent as {@code expect} lines. */
final class UplinkWriter {
    private final TraceWriter out;
    private final PhyEvents events;
    private final UciLine silence = new UciLine().channel(UciLine.Channel.NONE);
    private final List<UciLine> expected = new ArrayList<>();

    /** A bit for each carrier that has sent a CQI, which shows that it is activated and its reports have begun. */
    private int reporting;

    private boolean sr;
    private CsiReport.Packed csi = CsiReport.Packed.EMPTY;
    private int csiCell;
    private long transmissions;

    UplinkWriter(TraceWriter out) {
        this.out = out;
        this.events = out.ue(0);
    }

    void write(long tti, Subframe subframe, Setup setup) {
        expected.clear();
        sr = false;
        csi = CsiReport.Packed.EMPTY;
        Transmission pucch = subframe.pucch;
        if (pucch != null && pucch.format != null) {
            take(
                    tti,
                    pucch,
                    setup,
                    new UciLine()
                            .channel(UciLine.Channel.PUCCH)
                            .format(pucch.format)
                            .resource(pucch.resource)
                            .sr(pucch.sr));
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
        if (sr) {
            events.sr(tti);
        }
        if (csi.length() > 0) {
            events.csi(tti, csiCell, csi.bits(), csi.length());
        } else if (pucch != null && !subframe.uncertain) {
            stateDroppedReport(tti, setup);
        }
        if (!subframe.uncertain) {
            expect(tti, subframe, setup);
        }
    }

    private void statePusch(long tti, int cell, Transmission pusch) {
        if (pusch.isMessage3) {
            events.pusch(tti, cell, PuschKind.RANDOM_ACCESS, 0);
        } else if (!pusch.hasTransportBlock) {
            events.pusch(tti, cell, PuschKind.CSI_ONLY, 0);
        } else if (!pusch.implied) {
            events.pusch(tti, cell, PuschKind.UNGRANTED, 0);
        }
    }

    private void take(long tti, Transmission sent, Setup setup, UciLine line) {
        sr |= sent.sr;
        if (!sent.carriesControl()) {
            return;
        }
        CsiReport.Packed report = sent.csi == null ? CsiReport.Packed.EMPTY : pack(tti, sent.csi, setup);
        line.csi(report.bits(), report.length());
        if (sent.ack != NONE && !showsStatesBeforeTable(sent, setup.config.ackMode())) {
            line.ack(sent.ack, sent.ackLength);
        }
        expected.add(line);
    }

    private CsiReport.Packed pack(long tti, CsiReport report, Setup setup) {
        Setup.Cell reported = setup.cells.stream()
                .filter(cell ->
                        report.carrier() == NONE ? isRiDue(tti, cell, setup) : cell.carrier() == report.carrier())
                .findFirst()
                .orElse(setup.cells.get(0));
        csiCell = reported.position();
        reporting |= report.carrier() == reported.carrier() ? 1 << reported.carrier() : 0;
        csi = report.pack(reported.prb());
        return csi;
    }

    /** The log does not say which cell an RI is for, so the schedules must. */
    private static boolean isRiDue(long tti, Setup.Cell cell, Setup setup) {
        return cell.csi() != null && cell.csi().bitsDue(tti, setup.config.duplex() == Duplex.TDD) == 1;
    }

    /** Where a table picks the resource and b(0)b(1), srsUE logs what goes into the table and not what comes out. */
    private static boolean showsStatesBeforeTable(Transmission sent, AckMode mode) {
        return sent.format == PucchFormat.F1B
                && !sent.sr
                && (mode == AckMode.CHANNEL_SELECTION || mode == AckMode.MULTIPLEXING);
    }

    /** A report that gave way to HARQ-ACK or an SR is not logged. Zeros stand in, so that dropping it is checked. */
    private void stateDroppedReport(long tti, Setup setup) {
        boolean tdd = setup.config.duplex() == Duplex.TDD;
        for (Setup.Cell cell : setup.cells) {
            PeriodicCsi schedule = cell.csi();
            int length = schedule == null || (reporting >>> cell.carrier() & 1) == 0 ? 0 : schedule.bitsDue(tti, tdd);
            if (length > 0) {
                events.csi(tti, cell.position(), 0, length);
                return;
            }
        }
    }

    private void expect(long tti, Subframe subframe, Setup setup) {
        for (UciLine line : expected) {
            out.expect(0, tti, line);
            transmissions++;
        }
        if (expected.isEmpty()
                && !subframe.unfinished
                && setup.cells.get(0).timing().isUplink(Frames.subframe(tti))) {
            out.expect(0, tti, silence);
        }
    }

    /** Notes that reports may have stopped. */
    void forgetReports() {
        reporting = 0;
    }

    long transmissions() {
        return transmissions;
    }
}
