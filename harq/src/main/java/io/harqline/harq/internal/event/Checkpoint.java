package io.harqline.harq.internal.event;

/**
 * An engine's state, apart from the events that still matter, which travel beside it. Feeding those events to a new
 * engine rebuilds the rest, so a stored checkpoint does not depend on how the engine lays out its memory.
 */
public final class Checkpoint {
    // The kinds of loss. Journals store these numbers.
    public static final int LOST_EVENTS = 0;
    public static final int LOST_CONFIGS = 1;
    public static final int LOST_SPS = 2;

    /** Subframes in which the state of SPS was unknown, though it is known again. */
    public static final int PAST_LOST_SPS = 3;

    public static final int MOST_LOSSES = 28;

    /** The first subframe whose events still matter. */
    public long firstTti;

    /** The last complete subframe. */
    public long complete;

    /** The SPS resource index as {@link #firstTti} begins. */
    public int spsIndex;

    /** The subframe of the event that set that index. */
    public long spsSince;

    /** The subframes whose SPS result may still come, a bit for each, with {@link #complete} lowest. */
    public int pendingSps;

    /** The repetition run in progress. */
    public int repetition;

    private final int[] kinds = new int[MOST_LOSSES];
    private final long[] firsts = new long[MOST_LOSSES];
    private final long[] lasts = new long[MOST_LOSSES];
    private int losses;

    public Checkpoint() {}

    public Checkpoint copy() {
        Checkpoint copy = new Checkpoint();
        copy.firstTti = firstTti;
        copy.complete = complete;
        copy.spsIndex = spsIndex;
        copy.spsSince = spsSince;
        copy.pendingSps = pendingSps;
        copy.repetition = repetition;
        for (int loss = 0; loss < losses; loss++) {
            copy.addLoss(kinds[loss], firsts[loss], lasts[loss]);
        }
        return copy;
    }

    public void clearLosses() {
        losses = 0;
    }

    /** Adds a run of subframes in which something was lost. */
    public void addLoss(int kind, long first, long last) {
        kinds[losses] = kind;
        firsts[losses] = first;
        lasts[losses++] = last;
    }

    /** Returns the number of runs. */
    public int losses() {
        return losses;
    }

    public int lossKind(int loss) {
        return kinds[loss];
    }

    public long firstLost(int loss) {
        return firsts[loss];
    }

    public long lastLost(int loss) {
        return lasts[loss];
    }
}
