package io.harqline.replay;

import io.harqline.harq.Cause;
import io.harqline.harq.Decision;
import io.harqline.harq.EventKind;

/**
 * Takes what a pass over a {@link Recording} finds, on the thread that makes the pass. Decisions are reused, and valid
 * only during the call.
 */
public interface RecordingListener {
    /** Stands for the latency of a subframe that had no budget. */
    long NO_LATENCY = -1;

    /** An event, from {@link Recording#read} or {@link Recording#replayWithEvents}. */
    default void onEvent(int ue, RecordedEvent event) {}

    /** What a journal recorded for a subframe in the range. In a replay it follows {@link #onDecision} for it. */
    default void onRecorded(int ue, Decision recorded, long latencyNanos) {}

    /** A subframe in the range was decided from the recorded events. */
    default void onDecision(int ue, Decision decision) {}

    /** A subframe outside the range was decided, on the way into it or out of it. */
    default void onDecisionOutOfRange(int ue, Decision decision) {}

    /** An event was left out as late or impossible. It may lie outside the range. */
    default void onLeftOut(int ue, long tti, int cell, EventKind event, Cause cause) {}

    /** The import of a log left something of a subframe out. {@code what} says what and why. */
    default void onNotImported(long tti, int cell, String what) {}

    /** A subframe in the range differs from the journal's record, or from the trace's {@code expect} line. */
    default void onDifference(Difference difference) {}

    /** Records were not journaled. {@code description} names the subframes, and by default goes to {@link #onNote}. */
    default void onGap(long records, String description) {
        onNote(description);
    }

    /** Something worth knowing that is no damage, such as where a journal starts, or what an import inferred. */
    default void onNote(String text) {}

    /** Part of a journal cannot be read. The pass goes on after it. */
    default void onDamage(String text) {}

    /** From a {@link TraceRun}: an event that was left out, in words and with its line. Only the first 1,000 come. From an import: a line that it could not use. */
    default void onWarning(String text) {}
}
