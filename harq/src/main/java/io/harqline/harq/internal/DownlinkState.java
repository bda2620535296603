package io.harqline.harq.internal;

/** What downlink events are read under: the configuration in force on the air, and the SPS resource index. */
final class DownlinkState {
    Plan plan;
    int spsIndex = Event.NO_SPS;

    DownlinkState(Plan plan) {
        this.plan = plan;
    }

    /** Applies the configuration and the reset, if any, that take effect in a subframe. */
    void enter(Timeline timeline, long tti) {
        int flags = timeline.flags(tti);
        if ((flags & Timeline.HAS_CONFIG) != 0) {
            Plan next = timeline.plan(tti);
            spsIndex = next.keepsCell(plan, 0) ? spsIndex : Event.NO_SPS;
            plan = next;
        }
        if ((flags & Timeline.HAS_RESET) != 0) {
            spsIndex = Event.spsIndex(Place.RESET.event(timeline.entry(tti, 0, Place.RESET), 0));
        }
    }

    /** Applies the SPS activation that a subframe holds (Table 9.2-2). */
    void activate(Timeline timeline, long tti) {
        spsIndex = Event.tpc(Place.PDCCH.event(timeline.entry(tti, 0, Place.PDCCH), 0));
    }
}
