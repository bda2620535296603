package io.harqline.harq;

import io.harqline.harq.internal.engine.Engine;

/**
 * The HARQ-ACK decision for one UE: a state machine with no clock, thread or I/O. All calls come from one thread, and
 * {@link #complete} calls the listener on it. Hosts do not implement this interface.
 */
public interface HarqEngine extends PhyEvents {
    /**
     * Creates an engine. This allocates; nothing after it does.
     *
     * @param firstTti the first subframe to which {@code config} applies, and the first that is decided
     */
    static HarqEngine create(long firstTti, UeConfig config, DecisionListener listener) {
        return new Engine(firstTti, config, listener);
    }

    /** Returns how many events were left out for a cause. */
    long leftOut(Cause cause);
}
