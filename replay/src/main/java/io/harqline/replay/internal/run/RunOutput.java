package io.harqline.replay.internal.run;

import io.harqline.harq.Decision;
import io.harqline.replay.internal.trace.TraceLine;

/** Takes the results of a {@link TraceRun}, on the thread that runs it. */
public interface RunOutput {
    /** Decisions come in order of subframe and then of UE, apart from silent ones. */
    void onDecision(int ue, Decision decision);

    /** Comes before the decision for its subframe. */
    default void onExpectation(TraceLine line) {}

    /** Called whenever the run is about to wait, and at its end. */
    default void flush() {}
}
