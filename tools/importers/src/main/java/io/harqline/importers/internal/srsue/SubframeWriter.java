package io.harqline.importers.internal.srsue;

import static io.harqline.importers.internal.srsue.LogLine.NONE;

import io.harqline.harq.Crc;
import io.harqline.harq.PdcchKind;
import io.harqline.harq.Phich;
import io.harqline.harq.internal.timing.CellTiming;
import io.harqline.harq.internal.timing.Frames;
import io.harqline.importers.internal.rrc.Setup;
import io.harqline.replay.internal.trace.Annotation;
import io.harqline.replay.internal.trace.TraceWriter;
import java.util.Iterator;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Writes the trace lines of each closed subframe: its configuration and downlink here, and then its uplink. */
final class SubframeWriter {
    private final TraceWriter out;
    private final UplinkWriter uplink;
    private final BooleanSupplier hasMacLines;
    private String writtenConfig = "";
    private boolean active;
    private boolean aligned = true;

    /** The subframe from which the trace has the timeAlignmentTimer stopped, or NONE while it runs there. */
    private long stoppedFrom = NONE;

    /** The cycle in which the trace starts, so that it starts with the log's own number. */
    private long origin = NONE;

    private long written;
    private long assignments;

    SubframeWriter(TraceWriter out, BooleanSupplier hasMacLines) {
        this.out = out;
        this.uplink = new UplinkWriter(out);
        this.hasMacLines = hasMacLines;
    }

    /** Returns whether the subframe is in the trace. {@code setup} is null if there is no usable configuration. */
    boolean write(Subframe subframe, @Nullable Setup setup) {
        aligned = subframe.timerStarts || (aligned && !subframe.timerExpires);
        if (subframe.macReset && active) {
            out.ue(0).reset(inTrace(subframe) + 4);
            uplink.forgetReports();
            active = false;
        }
        if (setup == null || !(active || (subframe.active && !subframe.uncertain))) {
            return false;
        }
        if (origin == NONE) {
            origin = subframe.tti - subframe.tti % Frames.CYCLE;
        }
        long tti = inTrace(subframe);
        timeAlignment(tti, subframe.timerExpires);
        if (!setup.text.equals(writtenConfig)) {
            out.config(0, active ? tti + 4 : tti, setup.config);
            writtenConfig = setup.text;
            uplink.forgetReports();
        }
        active = true;
        Iterator<Subframe.Indicator> phichs = subframe.phichs.iterator();
        for (Setup.Cell cell : setup.cells) {
            assignment(subframe, cell);
            grant(subframe, cell);
            for (int iPhich = 0; iPhich < 2 && phichs.hasNext(); iPhich++) {
                if (awaitsPhich(subframe, cell, iPhich)) {
                    phich(subframe, cell, phichs.next(), iPhich);
                }
            }
        }
        uplink.write(tti + 4, subframe, setup);
        out.flushThrough(tti - 1);
        written++;
        return true;
    }

    private void timeAlignment(long tti, boolean expires) {
        if (stoppedFrom == NONE && (expires || !aligned)) {
            stoppedFrom = tti + 4;
            out.ue(0).timeAlignment(stoppedFrom, false);
            uplink.forgetReports();
        }
        if (stoppedFrom != NONE && aligned) {
            out.ue(0).timeAlignment(Math.max(tti, stoppedFrom), true);
            stoppedFrom = NONE;
            // The expiry released SR and CSI. A configuration that was inferred or given still has them, and is
            // repeated.
            writtenConfig = "";
        }
    }

    long inTrace(Subframe subframe) {
        return subframe.tti - origin;
    }

    private void assignment(Subframe subframe, Setup.Cell cell) {
        Assignment assignment = subframe.assignments[cell.carrier()];
        if (assignment == null || assignment.isBroadcast(subframe)) {
            return;
        }
        long tti = inTrace(subframe);
        Crc result = assignment.result();
        if (result == null && !hasMacLines.getAsBoolean()) {
            out.notImported(tti, cell.position(), "an assignment whose result only the MAC's lines would show");
            uplink.expectNothingIn(tti + cell.timing().answerDelay(Frames.subframe(tti)));
        } else if (result == null) {
            out.notImported(tti, cell.position(), "an assignment that srsUE did not act on");
        } else if (assignment.unresolved) {
            out.notImported(
                    tti,
                    cell.position(),
                    "a message that did not resolve contention, so gets no feedback (TS 36.321 5.3.2.2)");
        } else {
            out.ue(0, assignment.ofPdcch())
                    .pdcch(tti, cell.position(), assignment.nCce, assignment.dai, assignment.tpc, PdcchKind.ASSIGNMENT);
            out.ue(0, assignment.ofPdsch()).pdsch(tti, cell.position(), result);
            assignments++;
        }
    }

    /** Whether a PUSCH follows is the MAC's decision and an input to HARQ-ACK, so the log has the last word on it. */
    private void grant(Subframe subframe, Setup.Cell cell) {
        Subframe.Grant grant = subframe.grants[cell.carrier()];
        if (grant == null) {
            return;
        }
        long tti = inTrace(subframe);
        CellTiming timing = cell.timing();
        boolean indexed = timing.ulReference() == 0;
        Transmission early = !indexed || (grant.ulIndex() & 2) != 0
                ? implyPusch(subframe, cell, timing.puschDelay(Frames.subframe(tti)))
                : null;
        Transmission late = indexed && (grant.ulIndex() & 1) != 0
                ? implyPusch(subframe, cell, CellTiming.SECOND_PUSCH_DELAY)
                : null;
        if (early == null && late == null) {
            out.notImported(tti, cell.position(), "a grant that no PUSCH followed");
            return;
        }
        int ulIndex = indexed ? (early != null ? 2 : 0) + (late != null ? 1 : 0) : 0;
        // Until release 19.03 the DCI's line does not show the request.
        boolean csiRequest = grant.csiRequest() || (early != null && early.hasAperiodicCsi);
        out.ue(0, Annotation.ofLine(grant.line()))
                .ulGrant(tti, cell.position(), timing.grantsHaveDai() ? grant.dai() : 0, ulIndex, csiRequest);
    }

    private static boolean awaitsPhich(Subframe subframe, Setup.Cell cell, int iPhich) {
        long puschTti = cell.phich().puschSubframe(subframe.tti, iPhich);
        Transmission pusch = puschTti == Phich.NONE ? null : subframe.pusch(puschTti - subframe.tti, cell.carrier());
        return pusch != null && pusch.hasTransportBlock;
    }

    /** A NACK after the last allowed transmission brings no PUSCH, so it must not be in the trace. */
    private void phich(Subframe subframe, Setup.Cell cell, Subframe.Indicator phich, int iPhich) {
        long tti = inTrace(subframe);
        if (phich.ack()
                || implyPusch(subframe, cell, cell.timing().retransmissionDelay(Frames.subframe(tti), iPhich))
                        != null) {
            out.ue(0, Annotation.ofLine(phich.line())).phich(tti, cell.position(), phich.ack(), iPhich);
        } else {
            out.notImported(tti, cell.position(), "a NACK on PHICH that no retransmission followed");
        }
    }

    /** Returns the log's PUSCH after this delay, and notes that it needs no line of its own. */
    private static @Nullable Transmission implyPusch(Subframe subframe, Setup.Cell cell, int delay) {
        Transmission pusch = delay == 0 ? null : subframe.pusch(delay, cell.carrier());
        if (pusch != null) {
            pusch.implied = true;
        }
        return pusch;
    }

    long subframesWritten() {
        return written;
    }

    long assignments() {
        return assignments;
    }

    long transmissions() {
        return uplink.transmissions();
    }
}
