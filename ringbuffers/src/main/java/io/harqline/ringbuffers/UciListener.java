package io.harqline.ringbuffers;

import io.harqline.harq.Cause;
import io.harqline.harq.Decision;
import io.harqline.harq.EventKind;

/**
 * Takes a runtime's results. It is called on the stage thread, so the time that it takes delays every UE: copy what is
 * needed and return.
 */
@FunctionalInterface
public interface UciListener {
    /**
     * Called for every uplink subframe of a UE, in order, also when nothing is sent. {@code decision} is reused, and is
     * valid only during the call.
     */
    void onDecision(int ue, Decision decision);

    /** Called for an event that was late or impossible, and was left out. */
    default void onLeftOut(int ue, long tti, int cell, EventKind event, Cause cause) {}
}
