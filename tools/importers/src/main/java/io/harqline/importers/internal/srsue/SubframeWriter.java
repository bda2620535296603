package io.harqline.importers.internal.srsue;

import static io.harqline.importers.internal.srsue.LogLine.NONE;

import io.harqline.harq.Crc;
import io.harqline.harq.PdcchKind;
import io.harqline.harq.Phich;
import io.harqline.harq.PhyEvents;
import io.harqline.harq.internal.timing.CellTiming;
import io.harqline.harq.internal.timing.Frames;
import io.harqline.replay.internal.trace.TraceWriter;
import org.jspecify.annotations.Nullable;

/** Writes the trace lines of each closed subframe: its configuration and downlink here, and then its uplink. */
final class SubframeWriter {
    /** The later of the two PUSCH subframes in UL/DL configuration 0 (TS 36.213 8.0). */
    private static final int LATE_PUSCH = 7;

    private final TraceWriter out;
    private final PhyEvents events;
    private final Subframes subframes;
    private final UplinkWriter uplink;
    private @Nullable Setup setup;
    private String writtenConfig = "";
    private boolean active;

    /** The cycle in which the trace starts, so that it starts with the log's own number. */
    private long origin = NONE;

    private long written;
    private long assignments;

    SubframeWriter(TraceWriter out, Subframes subframes) {
        this.out = out;
        this.events = out.ue(0);
        this.subframes = subframes;
        this.uplink = new UplinkWriter(out);
    }

    void write(Subframe subframe) {
        if (subframe.reconfigured) {
            setup = subframe.setup;
        }
        if (subframe.macReset && active) {
            events.reset(subframe.tti - origin + 4);
            uplink.forgetReports();
            active = false;
        }
        Setup current = setup;
        if (current == null || !(active || (subframe.active && !subframe.uncertain))) {
            return;
        }
        if (origin == NONE) {
            origin = subframe.tti - subframe.tti % Frames.CYCLE;
        }
        long tti = subframe.tti - origin;
        if (!current.text.equals(writtenConfig)) {
            events.configure(active ? tti + 4 : tti, current.config);
            writtenConfig = current.text;
            uplink.forgetReports();
        }
        active = true;
        int phich = 0;
        for (Setup.Cell cell : current.cells) {
            assignment(tti, cell, subframe.assignments[cell.carrier()]);
            grant(tti, cell, subframe.grants[cell.carrier()]);
            for (int iPhich = 0; iPhich < 2 && phich < subframe.phichs; iPhich++) {
                if (awaitsPhich(subframe.tti, cell, iPhich)) {
                    phich(tti, cell, (subframe.phichAcks >>> phich++ & 1) != 0, iPhich);
                }
            }
        }
        uplink.write(tti + 4, subframe, current);
        out.flushThrough(tti);
        written++;
    }

    private void assignment(long tti, Setup.Cell cell, @Nullable Assignment assignment) {
        if (assignment == null || assignment.isBroadcast()) {
            return;
        }
        Crc result = assignment.result();
        if (result == null) {
            leftOut(tti, cell, "an assignment that srsUE did not act on");
        } else if (assignment.unresolved) {
            leftOut(tti, cell, "a message that did not resolve contention, so gets no feedback (TS 36.321 5.3.2.2)");
        } else {
            events.pdcch(tti, cell.position(), assignment.nCce, assignment.dai, assignment.tpc, PdcchKind.ASSIGNMENT);
            events.pdsch(tti, cell.position(), result);
            assignments++;
        }
    }

    /** Whether a PUSCH follows is the MAC's decision and an input to HARQ-ACK, so the log has the last word on it. */
    private void grant(long tti, Setup.Cell cell, Subframe.@Nullable Grant grant) {
        if (grant == null) {
            return;
        }
        CellTiming timing = cell.timing();
        boolean indexed = timing.ulReference() == 0;
        boolean early = (!indexed || (grant.ulIndex() & 2) != 0) && implyPusch(tti, cell, tableDelay(tti, cell));
        boolean late = indexed && (grant.ulIndex() & 1) != 0 && implyPusch(tti, cell, LATE_PUSCH);
        if (early || late) {
            int ulIndex = indexed ? (early ? 2 : 0) + (late ? 1 : 0) : 0;
            events.ulGrant(tti, cell.position(), timing.grantsHaveDai() ? grant.dai() : 0, ulIndex, grant.csiRequest());
        } else {
            leftOut(tti, cell, "a grant that no PUSCH followed");
        }
    }

    private boolean awaitsPhich(long logTti, Setup.Cell cell, int iPhich) {
        long puschTti = cell.phich().puschSubframe(logTti, iPhich);
        Transmission pusch = puschTti == Phich.NONE ? null : subframes.pusch(puschTti, cell.carrier());
        return pusch != null && pusch.hasTransportBlock;
    }

    /** A NACK after the last allowed transmission brings no PUSCH, so it must not be in the trace. */
    private void phich(long tti, Setup.Cell cell, boolean ack, int iPhich) {
        boolean late = cell.timing().ulReference() == 0 && (iPhich == 1 || tti % 5 != 0);
        if (ack || implyPusch(tti, cell, late ? LATE_PUSCH : tableDelay(tti, cell))) {
            events.phich(tti, cell.position(), ack, iPhich);
        }
    }

    private static int tableDelay(long tti, Setup.Cell cell) {
        return cell.timing().puschDelay(Frames.subframe(tti));
    }

    /** Returns whether the log has a PUSCH after this delay, and notes that it needs no line of its own. */
    private boolean implyPusch(long tti, Setup.Cell cell, int delay) {
        Transmission pusch = delay == 0 ? null : subframes.pusch(origin + tti + delay, cell.carrier());
        if (pusch != null) {
            pusch.implied = true;
        }
        return pusch != null;
    }

    private void leftOut(long tti, Setup.Cell cell, String what) {
        out.comment(tti, "left out at tti " + tti + " on cell " + cell.position() + ": " + what);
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
