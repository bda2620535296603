package io.harqline.simulator.internal.loop;

import static java.util.Objects.requireNonNull;

import io.harqline.harq.PhyEvents;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.event.DecisionValue;
import io.harqline.harq.internal.event.EventEncoder;
import io.harqline.harq.internal.event.HostCalls;
import io.harqline.harq.internal.event.Limits;
import io.harqline.harq.internal.event.PackedEngine;
import io.harqline.simulator.internal.model.RandomSource;
import org.jspecify.annotations.Nullable;

/**
 * One UE and the eNB that serves it, in a closed loop with an engine of its own. The same arguments give the same events
 * on any JDK. One thread at a time may use it, and {@link #step} does not allocate.
 */
public final class Simulation {
    private final Enb enb;
    private final PackedEngine engine;
    private final DecisionValue decision = new DecisionValue();
    private final BothUes both = new BothUes();

    public Simulation(long firstTti, UeConfig config, RandomSource random, LoopListener listener) {
        enb = new Enb(firstTti, config, random, listener);
        engine = PackedEngine.create(firstTti, config, decision::copyFrom);
    }

    /**
     * Tells {@code ue} the downlink events of subframe {@code tti}, then the uplink events of {@code tti + 4}. It is
     * left to the caller to give {@code ue} its first configuration and to mark the subframe complete.
     *
     * @param tti the first subframe, and one more in each call that follows
     */
    public void step(long tti, PhyEvents ue) {
        if (tti != enb.tti()) {
            throw new IllegalArgumentException("the next subframe of this simulation is " + enb.tti() + ", not " + tti);
        }
        both.callers = ue;
        enb.transmit(both);
        engine.complete(tti);
        enb.receive(decision.tti() == tti + Limits.LEAD ? decision : null);
    }

    /** Passes each event to the caller's UE and to the engine. */
    private final class BothUes extends EventEncoder {
        @Nullable
        PhyEvents callers;

        @Override
        protected long lastClosed() {
            return enb.tti() - 1;
        }

        @Override
        public boolean submit(long tti, int event) {
            HostCalls.publish(tti, event, requireNonNull(callers));
            return engine.submit(tti, event);
        }

        @Override
        public boolean configure(long tti, UeConfig config) {
            requireNonNull(callers).configure(tti, config);
            return engine.configure(tti, config);
        }
    }
}
