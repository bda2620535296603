package io.harqline.harq.internal.intake;

import io.harqline.harq.Cause;
import io.harqline.harq.EventKind;
import io.harqline.harq.PuschKind;
import io.harqline.harq.internal.config.Plan;
import io.harqline.harq.internal.event.ControlEvent;
import io.harqline.harq.internal.event.Event;
import io.harqline.harq.internal.timing.CellTiming;
import io.harqline.harq.internal.window.Contents;
import io.harqline.harq.internal.window.Place;
import io.harqline.harq.internal.window.Timeline;
import io.harqline.harq.internal.window.Uplink;
import org.jspecify.annotations.Nullable;

/** Sums up the SR, the CSI report, the SRS and the PUSCHs of one subframe as an {@link Uplink} word, leaving out what cannot be. */
final class UplinkReader {
    private final Timeline timeline;
    private final LeftOutEvents leftOut;

    UplinkReader(Timeline timeline, LeftOutEvents leftOut) {
        this.timeline = timeline;
        this.leftOut = leftOut;
    }

    /** {@code released} says that the loss of time alignment has taken SR, CSI reporting and SRS away. */
    int read(Plan plan, boolean released, long tti, int subframe, int contents) {
        int sr = Contents.hasSr(contents) ? readSr(plan, released, tti) : 0;
        int csi = 0;
        for (int cells = Contents.csiCells(contents); cells != 0; cells &= cells - 1) {
            csi = Uplink.firstCsi(csi, readCsi(plan, released, tti, subframe, Integer.numberOfTrailingZeros(cells)));
        }
        int carrier = (Contents.puschCells(contents) & 1) == 0 ? 0 : readPusch(plan, released, tti, subframe, 0);
        for (int cells = Contents.puschCells(contents) & ~1; cells != 0; cells &= cells - 1) {
            carrier = Uplink.carrierOf(
                    carrier, readPusch(plan, released, tti, subframe, Integer.numberOfTrailingZeros(cells)));
        }
        return sr | csi | carrier | (Contents.hasControl(contents) ? readControl(plan, released, tti) : 0);
    }

    private int readSr(Plan plan, boolean released, long tti) {
        boolean opportunity = plan.isSrOpportunity(tti);
        if (opportunity && !released) {
            return Uplink.SR;
        }
        leftOut.report(tti, 0, EventKind.SR, opportunity ? Cause.RELEASED : Cause.NO_SR_OPPORTUNITY);
        return 0;
    }

    /** The events of power control are only checked here. They stay where they are. */
    private int readControl(Plan plan, boolean released, long tti) {
        checkPowerEvent(plan, tti, Place.PATH_LOSS, EventKind.PATH_LOSS);
        checkPowerEvent(plan, tti, Place.RESPONSE, EventKind.RANDOM_ACCESS_RESPONSE);
        if (!timeline.holds(tti, Place.SRS)) {
            return 0;
        }
        boolean instance = plan.srsSubframes().isInstance(tti);
        if (instance && !released) {
            return Uplink.SRS;
        }
        leftOut.report(tti, 0, EventKind.SRS, instance ? Cause.RELEASED : Cause.NO_SRS_INSTANCE);
        return 0;
    }

    private void checkPowerEvent(Plan plan, long tti, Place place, EventKind kind) {
        int entry = timeline.entry(tti, 0, place);
        if (Place.isContradicted(entry)) {
            leftOut.report(tti, 0, kind, Cause.CONTRADICTION);
        } else if (entry != 0
                && !ControlEvent.isStated(place.event(entry, 0))
                && plan.config().powerControl().isEmpty()) {
            leftOut.report(tti, 0, kind, Cause.POWER_CONTROL_NOT_CONFIGURED);
        }
    }

    private int readCsi(Plan plan, boolean released, long tti, int subframe, int cell) {
        int entry = timeline.entry(tti, cell, Place.CSI);
        Cause cause;
        if (Place.isContradicted(entry)) {
            cause = Cause.CONTRADICTION;
        } else if (cell >= plan.cells()) {
            cause = Cause.CELL_NOT_CONFIGURED;
        } else if (!plan.hasCsiResource(cell)) {
            cause = Cause.CSI_NOT_CONFIGURED;
        } else if (!plan.timing(0).isUplink(subframe)) {
            cause = Cause.NOT_UPLINK;
        } else if (released) {
            cause = Cause.RELEASED;
        } else {
            int csi = Place.CSI.event(entry, cell);
            return Uplink.csi(cell, Event.csiBits(csi), Event.csiLength(csi));
        }
        leftOut.report(tti, cell, EventKind.CSI, cause);
        return 0;
    }

    private int readPusch(Plan plan, boolean released, long tti, int subframe, int cell) {
        if (timeline.entry(tti, cell, Place.STATED_PUSCH) != 0) {
            return readStated(plan, released, tti, subframe, cell);
        }
        int grant = timeline.entry(tti, cell, Place.GRANTED_PUSCH);
        return Place.isSound(grant)
                ? grantedPusch(Place.GRANTED_PUSCH.event(grant, 0), cell, released)
                : retransmission(tti, cell);
    }

    private int readStated(Plan plan, boolean released, long tti, int subframe, int cell) {
        boolean granted = Place.isSound(timeline.entry(tti, cell, Place.GRANTED_PUSCH));
        int grant = timeline.event(tti, cell, Place.GRANTED_PUSCH);
        int stated = timeline.event(tti, cell, Place.STATED_PUSCH);
        Cause cause = Place.isContradicted(timeline.entry(tti, cell, Place.STATED_PUSCH))
                ? Cause.CONTRADICTION
                : checkStated(plan, subframe, stated, granted);
        if (cause != null) {
            leftOut.report(tti, cell, EventKind.PUSCH, cause);
            return granted ? grantedPusch(grant, cell, released) : retransmission(tti, cell);
        }
        PuschKind kind = Event.puschKind(stated);
        int statedDai = isGranted(kind) && plan.timing(cell).grantsHaveDai() ? Event.dai(stated) : 0;
        if (granted && statedDai != 0 && statedDai != Event.dai(grant)) {
            leftOut.report(tti, cell, EventKind.PUSCH, Cause.CONTRADICTION);
            return retransmission(tti, cell);
        }
        return ofKind(granted ? grantedPusch(grant, cell, released) : Uplink.pusch(cell, statedDai), kind, cell);
    }

    private int retransmission(long tti, int cell) {
        return timeline.entry(tti, cell, Place.RETRANSMISSION) == 0 ? 0 : Uplink.pusch(cell, 0);
    }

    private static int grantedPusch(int grant, int cell, boolean released) {
        int pusch = Uplink.pusch(cell, Event.dai(grant));
        return Event.csiRequest(grant) && !released ? Uplink.withAperiodicCsi(pusch) : pusch;
    }

    /** Clause 10.1 makes its exception for random access on the primary cell only. */
    private static int ofKind(int pusch, PuschKind kind, int cell) {
        if (kind == PuschKind.CSI_ONLY) {
            return Uplink.asCsiOnly(pusch);
        }
        return kind == PuschKind.RANDOM_ACCESS && cell == 0 ? Uplink.asRandomAccess(pusch) : pusch;
    }

    private static @Nullable Cause checkStated(Plan plan, int subframe, int stated, boolean grantIsKnown) {
        if (Event.cell(stated) >= plan.cells()) {
            return Cause.CELL_NOT_CONFIGURED;
        }
        CellTiming timing = plan.timing(Event.cell(stated));
        if (!timing.isUplink(subframe)) {
            return Cause.NOT_UPLINK;
        }
        boolean needsDai = isGranted(Event.puschKind(stated)) && timing.grantsHaveDai() && !grantIsKnown;
        return needsDai && Event.dai(stated) == 0 ? Cause.DAI_MISSING : null;
    }

    private static boolean isGranted(PuschKind kind) {
        return kind == PuschKind.GRANTED || kind == PuschKind.CSI_ONLY;
    }
}
