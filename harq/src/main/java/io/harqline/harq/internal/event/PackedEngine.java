package io.harqline.harq.internal.event;

import io.harqline.harq.DecisionListener;
import io.harqline.harq.HarqEngine;
import io.harqline.harq.UeConfig;

/** An engine as the runtime and the journal use it: with packed events, and with checkpoints. */
public interface PackedEngine extends HarqEngine, EventSink {
    static PackedEngine create(long firstTti, UeConfig config, DecisionListener listener) {
        return (PackedEngine) HarqEngine.create(firstTti, config, listener);
    }

    /** Takes any event but a configuration. Returns false if it was left out for coming too late or too early. */
    boolean take(long tti, int event);

    /**
     * Takes {@link BatchWord}s for as long as they are in time and only need to be kept: results, grants, SR and CSI.
     *
     * @return the index of the first that is left for {@link #take}, or {@code end}
     */
    int takeInTime(long tti, int[] words, int from, int end);

    long lastComplete();

    /** Returns the first subframe whose downlink events are still taken. */
    long firstOpen();

    /** Returns the first subframe that is not decided yet. */
    long undecided();

    /** Ends the use of this engine, and leaves its memory fit for another. */
    void release();

    /** Fills in a checkpoint and returns the configuration at its start. {@link #saveEvents} gives the rest. */
    UeConfig save(Checkpoint checkpoint);

    /** Gives the events that belong to a checkpoint, in order of their subframes. */
    void saveEvents(EventSink sink);

    /** Starts to rebuild a checkpoint in a new engine, which was created for its first subframe and configuration. */
    Restorer restore(Checkpoint checkpoint);

    /** Takes a checkpoint's events, and runs the engine silently up to where the checkpoint was made. */
    interface Restorer extends EventSink {
        PackedEngine finish();
    }
}
