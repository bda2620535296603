package io.harqline.replay.internal.playback;

import io.harqline.harq.Cause;
import io.harqline.harq.Decision;
import io.harqline.harq.EventKind;
import io.harqline.harq.internal.Outcome;

/** Watches a playback. Decisions outside the range asked for may be shown too, since they lead up to it. */
public interface Observer {
    /** A subframe was decided again. {@code outcome} is valid only during the call. */
    default void onDecision(int ue, Outcome outcome) {}

    default void onLeftOut(int ue, long tti, int cell, EventKind event, Cause cause) {}

    /** A journal's own record of a subframe in the range, just after {@link #onDecision} for it. */
    default void onRecorded(int ue, Decision recorded, long latencyNanos) {}

    /** A subframe in the range differs from the journal's record or the trace's {@code expect} line. */
    default void onDifference(Difference difference) {}

    /** A gap, or where the journal starts or ends. */
    default void onNote(String text) {}

    /** Part of the journal cannot be read. */
    default void onDamage(String text) {}
}
