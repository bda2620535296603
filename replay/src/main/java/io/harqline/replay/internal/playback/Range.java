package io.harqline.replay.internal.playback;

import io.harqline.harq.Decision;
import io.harqline.replay.RecordingListener;

/** Uplink subframes, both ends included, of one UE or of all. */
public record Range(long from, long to, int ue) {
    public static final int ALL_UES = -1;
    public static final Range ALL = new Range(0, Long.MAX_VALUE);

    public Range(long from, long to) {
        this(from, to, ALL_UES);
    }

    public boolean contains(long tti) {
        return tti >= from && tti <= to;
    }

    public boolean includesUe(int other) {
        return ue == ALL_UES || ue == other;
    }

    /** Gives a decision to the listener's method for its side of the range. */
    public void deliver(int ue, Decision decision, RecordingListener listener) {
        if (contains(decision.tti())) {
            listener.onDecision(ue, decision);
        } else {
            listener.onDecisionOutOfRange(ue, decision);
        }
    }
}
