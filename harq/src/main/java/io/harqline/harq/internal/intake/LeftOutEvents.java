package io.harqline.harq.internal.intake;

import io.harqline.harq.Cause;
import io.harqline.harq.DecisionListener;
import io.harqline.harq.EventKind;

/** Counts the events that are left out, and tells the listener. */
public final class LeftOutEvents {
    private final long[] counts = new long[Cause.values().length];
    private final DecisionListener listener;
    private boolean muted;

    public LeftOutEvents(DecisionListener listener) {
        this.listener = listener;
    }

    void report(long tti, int cell, EventKind event, Cause cause) {
        if (!muted) {
            counts[cause.ordinal()]++;
            listener.onLeftOut(tti, cell, event, cause);
        }
    }

    public long count(Cause cause) {
        return counts[cause.ordinal()];
    }

    public void mute(boolean mute) {
        muted = mute;
    }
}
