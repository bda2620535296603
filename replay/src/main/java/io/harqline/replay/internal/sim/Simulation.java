package io.harqline.replay.internal.sim;

import static java.util.Objects.requireNonNull;

import io.harqline.harq.PhyEvents;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.DecisionValue;
import io.harqline.harq.internal.Engine;
import io.harqline.harq.internal.EventEncoder;
import io.harqline.replay.internal.trace.HostCalls;
import org.jspecify.annotations.Nullable;

/**
 * One UE and the eNB that serves it, in a closed loop with an engine of its own. The same arguments give the same events
 * on any JDK. One thread at a time may use it, and {@link #step} does not allocate.
 */
public final class Simulation {
    private final Enb enb;
    private final Engine engine;
    private final DecisionValue decision = new DecisionValue();
    private final BothUes both = new BothUes();

    /**
     * Creates a simulation in which {@code config} is in force from subframe 0.
     *
     * @param bler the probability, 0..1, that a transport block fails its CRC, in either direction
     * @param pdcchMiss the probability, 0..1, that the UE does not detect a PDCCH
     */
    public Simulation(UeConfig config, long seed, double bler, double pdcchMiss) {
        this(config, seed, bler, pdcchMiss, new Probe() {});
    }

    Simulation(UeConfig config, long seed, double bler, double pdcchMiss, Probe probe) {
        enb = new Enb(0, config, new Dice(seed, bler, pdcchMiss), probe);
        engine = new Engine(0, config, decision::copyFrom);
    }

    /**
     * Tells {@code ue} the downlink events of subframe {@code tti}, then the uplink events of {@code tti + 4}. It is
     * left to the caller to configure {@code ue} and to mark the subframe complete.
     *
     * @param tti 0 in the first call, and one more in each that follows
     */
    public void step(long tti, PhyEvents ue) {
        if (tti != enb.tti()) {
            throw new IllegalArgumentException("the next subframe of this simulation is " + enb.tti() + ", not " + tti);
        }
        both.callers = ue;
        enb.transmit(both);
        engine.complete(tti);
        enb.receive(decision.tti() == tti + Engine.LEAD ? decision : null);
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
            throw new UnsupportedOperationException("a simulation keeps its configuration");
        }
    }
}
