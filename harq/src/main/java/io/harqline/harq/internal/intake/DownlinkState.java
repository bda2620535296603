package io.harqline.harq.internal.intake;

import io.harqline.harq.internal.config.Plan;
import io.harqline.harq.internal.event.Event;
import io.harqline.harq.internal.window.Contents;
import io.harqline.harq.internal.window.Place;
import io.harqline.harq.internal.window.TimeAlignment;
import io.harqline.harq.internal.window.Timeline;

/** What downlink events are read under: the configuration in force on the air, and the states of SPS and of time alignment. */
public final class DownlinkState {
    public Plan plan;
    public int spsIndex = Event.NO_SPS;

    /** The subframe of the event that set {@link #spsIndex}. */
    public long spsSince;

    /** A {@link TimeAlignment}. */
    public int alignment = TimeAlignment.ALIGNED;

    public DownlinkState(Plan plan) {
        this.plan = plan;
    }

    public void restart(Plan plan, int spsIndex, long spsSince) {
        this.plan = plan;
        this.spsIndex = spsIndex;
        this.spsSince = spsSince;
    }

    /** Applies the configuration, the reset and the events of time alignment, if any, that take effect in a subframe. */
    public void enter(Timeline timeline, long tti) {
        int contents = timeline.contents(tti);
        if (Contents.hasConfig(contents)) {
            Plan next = timeline.plan(tti);
            spsIndex = next.keepsPrimaryOf(plan) ? spsIndex : Event.NO_SPS;
            plan = next;
        }
        if (Contents.hasReset(contents)) {
            changeSps(tti, timeline.event(tti, 0, Place.RESET));
        }
        if (timeline.holds(tti, Place.TIMER_STOPS)) {
            changeSps(tti, Event.reset(Event.NO_SPS));
        }
        alignment = TimeAlignment.enter(alignment, timeline, tti);
    }

    /** Applies the activation (Table 9.2-2) or the release (TS 36.321 5.3.1) that a subframe holds. */
    public void applySpsCommand(Timeline timeline, long tti) {
        changeSps(tti, timeline.event(tti, 0, Place.PDCCH));
    }

    private void changeSps(long tti, int event) {
        spsIndex = Event.spsIndex(event);
        spsSince = tti;
    }
}
