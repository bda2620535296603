package io.harqline.replay.internal.playback;

import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.event.Checkpoint;
import io.harqline.harq.internal.event.EventSink;
import io.harqline.replay.internal.parse.TraceFeeder;
import io.harqline.replay.internal.parse.TraceLine;

/** Where a recording's events go when they are not decided here. */
public interface Delivery extends TraceFeeder.Target {
    /** Takes the events of a UE's snapshot, and all that follow them. */
    interface FromSnapshot extends EventSink {
        void endSnapshot();
    }

    FromSnapshot addUe(int ue, Checkpoint state, UeConfig config);

    /** The UE has gone, or its records are cut off. */
    void removeUe(int ue);

    @Override
    default void onLine(TraceLine line) {}
}
