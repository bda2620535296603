package io.harqline.ringbuffers.internal.feed;

import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.event.Checkpoint;

/** Takes the records of a run other than its events and decisions. Objects other than configurations are valid only during the call. */
public interface OutlineSink {
    /** What follows was handed to the journal at about this time, in milliseconds since 1970. */
    void time(long epochMillis);

    /** From here on each UE has a snapshot before its first record, unless that is its removal, so a reader may start here. */
    void checkpoint();

    /** Starts a UE's snapshot. The events and configurations up to {@link #snapshotEnd} belong to it. */
    void snapshot(int ue, Checkpoint state, UeConfig config);

    void snapshotEnd(int ue);

    void config(int ue, long tti, UeConfig config);

    void removed(int ue);

    /** Records are missing here. A checkpoint follows, unless the run ends. A snapshot in progress gets no end. */
    void gap(long records);
}
