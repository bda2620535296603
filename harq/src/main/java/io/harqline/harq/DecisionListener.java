package io.harqline.harq;

/** Takes an engine's results, on the thread that calls the engine. It must not call back into the engine. */
@FunctionalInterface
public interface DecisionListener {
    /**
     * Called once for every subframe that is uplink on some cell, in order, also when nothing is sent; and for a special
     * subframe in which the host means to send an SRS. See {@link PhyEvents#complete} for the one exception.
     */
    void onDecision(Decision decision);

    /** Called for an event that was left out, at the latest when its subframe is closed. */
    default void onLeftOut(long tti, int cell, EventKind event, Cause cause) {}
}
