package io.harqline.replay.internal.sim;

import io.harqline.harq.PhyEvents;
import io.harqline.harq.UeConfig;
import io.harqline.replay.internal.io.Progress;
import io.harqline.replay.internal.trace.TraceWriter;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The trace of some simulated UEs that share a configuration, each with traffic of its own. */
public final class SimulatedTrace implements Progress {
    private final UeConfig config;
    private final List<Simulation> simulations;
    private final long subframes;
    private final AtomicLong written = new AtomicLong();

    public SimulatedTrace(UeConfig config, int ues, long seed, double bler, double pdcchMiss, long subframes) {
        this.config = config;
        // Random's sequence is fixed by its specification, so the bytes are the same on every JDK.
        Random seeds = new Random(seed);
        this.simulations = Stream.generate(() -> new Simulation(config, seeds.nextLong(), bler, pdcchMiss))
                .limit(ues)
                .toList();
        this.subframes = subframes;
    }

    public void writeTo(TraceWriter out) {
        List<PhyEvents> ues =
                IntStream.range(0, simulations.size()).mapToObj(out::ue).toList();
        ues.forEach(ue -> ue.configure(0, config));
        for (long tti = 0; tti < subframes; tti++) {
            for (int ue = 0; ue < ues.size(); ue++) {
                simulations.get(ue).step(tti, ues.get(ue));
            }
            out.flushThrough(tti);
            written.setOpaque(tti);
        }
        out.finishThrough(subframes - 1);
    }

    @Override
    public long done() {
        return written.getOpaque();
    }

    @Override
    public long total() {
        return subframes;
    }
}
