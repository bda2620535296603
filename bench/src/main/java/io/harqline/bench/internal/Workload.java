package io.harqline.bench.internal;

import io.harqline.harq.PhyEvents;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.Engine;
import io.harqline.harq.internal.Event;
import io.harqline.harq.internal.EventEncoder;
import io.harqline.harq.internal.Timeline;
import io.harqline.replay.internal.sim.Simulation;
import io.harqline.replay.internal.trace.HostCalls;
import org.agrona.collections.IntArrayList;

/**
 * A scenario's traffic, simulated once and then played in a loop. It is long enough that a branch predictor cannot
 * learn it, and a whole number of frames and SR periods, so that it fits any time that is a multiple of its length.
 */
public final class Workload {
    public static final int SUBFRAMES = 10_240;

    /** Every SR period divides this, so UEs may be this far apart in the loop. */
    static final int PHASE_STEP = 80;

    private static final double BLER = 0.1;
    private static final double PDCCH_MISS = 0.01;

    private final UeConfig config;
    private final int[] events;
    private final int[] starts = new int[SUBFRAMES + 1];

    public Workload(UeConfig config) {
        this.config = config;
        IntArrayList recorded = new IntArrayList();
        PhyEvents recorder = new EventEncoder() {
            @Override
            protected long lastClosed() {
                return 0;
            }

            @Override
            public boolean submit(long tti, int event) {
                recorded.addInt(event);
                return true;
            }

            @Override
            public boolean configure(long tti, UeConfig next) {
                throw new UnsupportedOperationException("a simulation keeps its configuration");
            }
        };
        Simulation simulation = new Simulation(config, 1, BLER, PDCCH_MISS);
        for (int tti = 0; tti < SUBFRAMES; tti++) {
            simulation.step(tti, recorder);
            starts[tti + 1] = recorded.size();
        }
        events = recorded.toIntArray();
    }

    public UeConfig config() {
        return config;
    }

    /** Returns the number of events of one step of the loop. */
    int eventCount(int step) {
        return starts[step + 1] - starts[step];
    }

    /** Makes a host's calls for one subframe, without the mark. */
    public void publish(int step, long tti, PhyEvents ue) {
        for (int i = starts[step]; i < starts[step + 1]; i++) {
            HostCalls.publish(subframeOf(events[i], tti), events[i], ue);
        }
    }

    /** Puts the whole loop into a timeline, as subframes 0 and up. */
    public void storeIn(Timeline timeline) {
        for (int step = 0; step < SUBFRAMES; step++) {
            for (int i = starts[step]; i < starts[step + 1]; i++) {
                timeline.store(subframeOf(events[i], step), events[i]);
            }
        }
    }

    private static long subframeOf(int event, long tti) {
        return Event.type(event) >= Event.PUSCH ? tti + Engine.LEAD : tti;
    }
}
