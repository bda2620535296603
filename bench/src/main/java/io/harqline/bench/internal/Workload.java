package io.harqline.bench.internal;

import io.harqline.harq.PhyEvents;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.engine.ReadAhead;
import io.harqline.harq.internal.event.ControlEvent;
import io.harqline.harq.internal.event.Event;
import io.harqline.harq.internal.event.EventEncoder;
import io.harqline.harq.internal.event.HostCalls;
import io.harqline.harq.internal.event.Limits;
import io.harqline.harq.internal.event.PackedEngine;
import io.harqline.simulator.SimulatedEnb;
import java.util.BitSet;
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
    private final BitSet uplink = new BitSet();
    private final int[] events;
    private final int[] starts = new int[SUBFRAMES + 1];

    public Workload(UeConfig config) {
        this.config = config;
        IntArrayList recorded = new IntArrayList();
        SimulatedEnb enb = SimulatedEnb.builder(config)
                .seed(1)
                .bler(BLER)
                .pdcchMiss(PDCCH_MISS)
                .build();
        PackedEngine engine = PackedEngine.create(0, config, decision -> {
            enb.receive(decision);
            uplink.set((int) (decision.tti() % 10));
        });
        PhyEvents recorder = new EventEncoder() {
            @Override
            protected long lastClosed() {
                return 0;
            }

            @Override
            public boolean submit(long tti, int event) {
                recorded.addInt(event);
                return engine.submit(tti, event);
            }

            @Override
            public boolean configure(long tti, UeConfig next) {
                // The eNB gives the same configuration again, after a loss of time alignment.
                recorded.addInt(Event.CONFIG);
                return engine.configure(tti, next);
            }
        };

        for (int tti = 0; tti < SUBFRAMES; tti++) {
            engine.complete(enb.transmit(recorder));
            starts[tti + 1] = recorded.size();
        }
        events = recorded.toIntArray();
    }

    public UeConfig config() {
        return config;
    }

    /** Returns whether a subframe is uplink on some cell, and so has a decision. */
    public boolean isUplink(long tti) {
        return uplink.get((int) (tti % 10));
    }

    /** Returns the number of events of one step of the loop. */
    int eventCount(int step) {
        return starts[step + 1] - starts[step];
    }

    /** Makes a host's calls for one subframe, without the mark. */
    public void publish(int step, long tti, PhyEvents ue) {
        for (int i = starts[step]; i < starts[step + 1]; i++) {
            if (events[i] == Event.CONFIG) {
                ue.configure(tti + Limits.LEAD, config);
            } else {
                HostCalls.publish(subframeOf(events[i], tti), events[i], ue);
            }
        }
    }

    /** Stores the whole loop, as subframes 0 and up, without what concerns time alignment, SRS and power. */
    public void storeIn(ReadAhead engine) {
        for (int step = 0; step < SUBFRAMES; step++) {
            for (int i = starts[step]; i < starts[step + 1]; i++) {
                if (events[i] != Event.CONFIG && !ControlEvent.isOne(events[i])) {
                    engine.store(subframeOf(events[i], step), events[i]);
                }
            }
        }
    }

    private static long subframeOf(int event, long tti) {
        return Event.isForUplink(event) ? tti + Limits.LEAD : tti;
    }
}
