package io.harqline.harq.internal.window;

import io.harqline.harq.PdcchKind;
import io.harqline.harq.internal.event.Event;
import io.harqline.harq.internal.event.EventSink;

/** Turns what a {@link Timeline} holds back into events, for a checkpoint. */
public final class StoredEvents {
    private StoredEvents() {}

    /** Gives events that would put a subframe in the state that it is in. */
    public static void republish(Timeline timeline, long tti, EventSink sink) {
        int contents = timeline.contents(tti);
        if (contents == 0) {
            return;
        }
        if (Contents.hasConfig(contents)) {
            sink.configure(tti, timeline.plan(tti).config());
        }
        for (int index = 0; index < Place.OF_UE.size(); index++) {
            republish(timeline, tti, 0, Place.OF_UE.get(index), sink);
        }
        if (timeline.holds(tti, Place.ANY_ACTIVATION) && Place.isContradicted(timeline.entry(tti, 0, Place.PDCCH))) {
            sink.submit(tti, Event.pdcch(0, 0, 0, 0, PdcchKind.SPS_ACTIVATION));
        }
        int cells = Contents.downlinkCells(contents)
                | Contents.grantCells(contents)
                | Contents.puschCells(contents)
                | Contents.csiCells(contents);
        for (; cells != 0; cells &= cells - 1) {
            int cell = Integer.numberOfTrailingZeros(cells);
            republish(timeline, tti, cell, Place.PDCCH, sink);
            republish(timeline, tti, cell, Place.PDSCH, sink);
            republish(timeline, tti, cell, Place.SPS_PDSCH, sink);
            for (int index = 0; index < Place.GRANT_AND_PHICH_PLACES; index++) {
                republish(timeline, tti, cell, Place.grantOrPhich(index), sink);
            }
            republish(timeline, tti, cell, Place.STATED_PUSCH, sink);
            republish(timeline, tti, cell, Place.CSI, sink);
        }
    }

    private static void republish(Timeline timeline, long tti, int cell, Place place, EventSink sink) {
        int entry = timeline.entry(tti, cell, place);
        if (entry != 0) {
            sink.submit(tti, place.event(entry, cell));
        }
        if (Place.isContradicted(entry)) {
            sink.submit(tti, Event.contradiction(place.event(entry, cell)));
        }
    }
}
