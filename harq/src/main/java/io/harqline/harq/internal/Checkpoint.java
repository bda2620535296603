package io.harqline.harq.internal;

/**
 * An engine's state, apart from the events that still matter, which travel beside it. Feeding those events to a new
 * engine rebuilds the rest, so a stored checkpoint does not depend on how the engine lays out its memory.
 */
public final class Checkpoint {
    /** The first subframe whose events still matter. */
    public long firstTti;

    /** The last complete subframe. */
    public long complete;

    /** The SPS resource index as {@link #firstTti} begins. */
    public int spsIndex;

    /** The repetition run in progress. */
    public int repetition;

    public final long[] losses = new long[Losses.STATE_LONGS];

    public Checkpoint() {}
}
