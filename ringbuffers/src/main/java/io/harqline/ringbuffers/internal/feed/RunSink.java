package io.harqline.ringbuffers.internal.feed;

import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.event.Checkpoint;
import io.harqline.harq.internal.event.DecisionValue;

/**
 * Takes the records of a run in the order in which the stage made them: from the feed while it is live, or from a
 * journal later. Objects other than configurations are valid only during the call.
 */
public interface RunSink {
    /** Stands for the latency of a decision whose subframe had no budget. */
    long NO_LATENCY = -1;

    /** What follows was handed to the journal at this time, in milliseconds since 1970. */
    void time(long epochMillis);

    /** From here on each UE has a snapshot before its first record, unless that is its removal, so a reader may start here. */
    void checkpoint();

    /** Starts a UE's snapshot. The events and configurations up to {@link #snapshotEnd} belong to it. */
    void snapshot(int ue, Checkpoint state, UeConfig config);

    void snapshotEnd(int ue);

    /** {@code refused} says that it was left out for coming too late or too early. */
    void event(int ue, long tti, int event, boolean refused);

    void config(int ue, long tti, UeConfig config);

    void decision(int ue, DecisionValue decision, long latencyNanos);

    void removed(int ue);

    /** Records are missing here. A checkpoint follows, unless the run ends. A snapshot in progress gets no end. */
    void gap(long records);
}
