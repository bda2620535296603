package io.harqline.harq.internal;

/** What downlink events are read under: the configuration in force on the air, and the state of SPS. */
final class DownlinkState {
    Plan plan;
    int spsIndex = Event.NO_SPS;

    /** The subframe of the event that set {@link #spsIndex}. */
    long spsSince;

    DownlinkState(Plan plan) {
        this.plan = plan;
    }

    void restart(Plan plan, int spsIndex, long spsSince) {
        this.plan = plan;
        this.spsIndex = spsIndex;
        this.spsSince = spsSince;
    }

    /** Applies the configuration and the reset, if any, that take effect in a subframe. */
    void enter(Timeline timeline, long tti) {
        int flags = timeline.flags(tti);
        if ((flags & Timeline.HAS_CONFIG) != 0) {
            Plan next = timeline.plan(tti);
            spsIndex = next.keepsPrimaryOf(plan) ? spsIndex : Event.NO_SPS;
            plan = next;
        }
        if ((flags & Timeline.HAS_RESET) != 0) {
            changeSps(tti, timeline.event(tti, 0, Place.RESET));
        }
    }

    /** Applies the activation (Table 9.2-2) or the release (TS 36.321 5.3.1) that a subframe holds. */
    void applySpsCommand(Timeline timeline, long tti) {
        changeSps(tti, timeline.event(tti, 0, Place.PDCCH));
    }

    private void changeSps(long tti, int event) {
        spsIndex = Event.spsIndex(event);
        spsSince = tti;
    }
}
