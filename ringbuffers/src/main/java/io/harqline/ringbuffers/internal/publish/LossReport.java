package io.harqline.ringbuffers.internal.publish;

import io.harqline.harq.PhyEvents;
import io.harqline.harq.internal.event.Event;
import io.harqline.harq.internal.event.EventSink;

/**
 * Tells the stage what a UE's publishers lost to a full ring, without using the ring. The stage looks here before it
 * closes a subframe, so it knows of any loss that came before the mark.
 */
public final class LossReport {
    private final LostSubframes events = new LostSubframes(Event.LOST, 8);
    private final LostSubframes sps = new LostSubframes(Event.LOST_SPS, 2);
    private final LostSubframes configs = new LostSubframes(Event.LOST_CONFIG, 2);
    private volatile boolean hasNews;

    public LossReport() {}

    /** Called by any publishing thread. {@code lastClosed} is the UE's last closed subframe as that thread knows it. */
    public void add(long tti, int event, long lastClosed) {
        long horizon = lastClosed + PhyEvents.HORIZON;
        if (Event.type(event) == Event.CONFIG) {
            configs.add(tti, horizon);
        } else if (Event.changesSps(event)) {
            sps.add(tti, horizon);
        }
        events.add(tti, horizon);
        // Set last and cleared first, so that no run is left behind unnoticed.
        hasNews = true;
    }

    /** Called by the stage thread. Gives what was lost since the last call, as events. */
    public void handTo(EventSink sink) {
        if (hasNews) {
            hasNews = false;
            events.handTo(sink);
            sps.handTo(sink);
            configs.handTo(sink);
        }
    }
}
