package io.harqline.harq.internal.intake;

import io.harqline.harq.Cause;
import io.harqline.harq.EventKind;
import io.harqline.harq.internal.config.CellMap;
import io.harqline.harq.internal.config.Plan;
import io.harqline.harq.internal.event.Event;
import io.harqline.harq.internal.timing.CellTiming;
import io.harqline.harq.internal.window.Place;
import io.harqline.harq.internal.window.Timeline;
import org.jspecify.annotations.Nullable;

/** Turns the grants and PHICHs of one cell and subframe into the PUSCHs that they ask for (8.0). */
final class GrantReader {

    private final Timeline timeline;
    private final DownlinkState state;
    private final LeftOutEvents leftOut;

    GrantReader(Timeline timeline, DownlinkState state, LeftOutEvents leftOut) {
        this.timeline = timeline;
        this.state = state;
        this.leftOut = leftOut;
    }

    /** {@code position} is the cell's when the PUSCH is sent. If it is dropped, the events are only checked. */
    void read(long tti, int subframe, int cell, int position) {
        for (int grants = timeline.grants(tti, cell); grants != 0; ) {
            Place place = Place.firstIn(grants);
            readEntry(tti, subframe, cell, place, place.in(grants), position);
            grants = place.removeFrom(grants);
        }
    }

    private void readEntry(long tti, int subframe, int cell, Place place, int entry, int position) {
        int event = place.event(entry, cell);
        Cause cause = Place.isContradicted(entry) ? Cause.CONTRADICTION : check(state.plan, subframe, event);
        if (cause != null) {
            leftOut.report(tti, cell, Event.kind(event), cause);
        } else if (position != CellMap.DROPPED) {
            schedule(tti, subframe, event, position);
        }
    }

    static @Nullable Cause check(Plan plan, int subframe, int event) {
        if (Event.cell(event) >= plan.cells()) {
            return Cause.CELL_NOT_CONFIGURED;
        }
        CellTiming timing = plan.timing(Event.cell(event));
        if (!timing.hasControl(subframe)) {
            return Cause.NOT_DOWNLINK;
        }
        if (timing.puschDelay(subframe) == 0) {
            return Cause.NO_PUSCH_TIMING;
        }
        if (Event.type(event) == Event.UL_GRANT) {
            if (timing.grantsHaveDai() && Event.dai(event) == 0) {
                return Cause.DAI_MISSING;
            }
            if (timing.ulReference() == 0 && Event.ulIndex(event) == 0) {
                return Cause.UL_INDEX_MISSING;
            }
        } else if (timing.isScheduledByOtherDuplex() && !timing.hasPhich(subframe, Event.iPhich(event))) {
            return Cause.NO_PHICH_RESOURCE;
        }
        return timing.isUplink((subframe + firstDelay(timing, subframe, event)) % 10) ? null : Cause.NO_PUSCH_TIMING;
    }

    private static int firstDelay(CellTiming timing, int subframe, int event) {
        return Event.type(event) == Event.UL_GRANT
                ? timing.grantDelay(subframe, Event.ulIndex(event))
                : timing.retransmissionDelay(subframe, Event.iPhich(event));
    }

    private void schedule(long tti, int subframe, int event, int position) {
        int cell = Event.cell(event);
        CellTiming timing = state.plan.timing(cell);
        long pusch = tti + firstDelay(timing, subframe, event);
        if (Event.type(event) == Event.PHICH) {
            if (!Event.isAck(event)) {
                timeline.put(pusch, position, Place.RETRANSMISSION, event);
            }
            return;
        }
        grant(
                tti,
                pusch,
                position,
                Event.ulGrant(cell, timing.grantsHaveDai() ? Event.dai(event) : 0, 0, Event.csiRequest(event)));
        if (timing.ulReference() == 0 && Event.ulIndex(event) == 3) {
            // The CSI request is for the first of the two only (7.2.1).
            grant(tti, tti + CellTiming.SECOND_PUSCH_DELAY, position, Event.ulGrant(cell, 0, 0, false));
        }
    }

    private void grant(long tti, long pusch, int position, int grant) {
        timeline.put(pusch, position, Place.GRANTED_PUSCH, grant);
        if (Place.isContradicted(timeline.entry(pusch, position, Place.GRANTED_PUSCH))) {
            leftOut.report(tti, Event.cell(grant), EventKind.UL_GRANT, Cause.CONTRADICTION);
        }
    }
}
