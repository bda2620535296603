package io.harqline.simulator;

import io.harqline.harq.PhyEvents;
import io.harqline.harq.UeConfig;
import io.harqline.replay.Progress;
import io.harqline.replay.internal.trace.TraceWriter;
import io.harqline.simulator.internal.loop.LoopListener;
import io.harqline.simulator.internal.loop.Simulation;
import io.harqline.simulator.internal.model.RandomSource;
import java.io.OutputStream;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The trace of some simulated UEs, from {@link SimulatedEnb.Builder#trace}. Its progress is in subframes. */
public final class SimulatedTrace implements Progress {
    private final UeConfig config;
    private final List<Simulation> simulations;
    private final long firstTti;
    private final long subframes;
    private final AtomicLong written = new AtomicLong();

    SimulatedTrace(SimulatedEnb.Builder settings, int ues, long subframes) {
        this.config = settings.config;
        this.firstTti = settings.firstTti;
        // Random's sequence is fixed by its specification, so the bytes are the same on every JDK.
        Random seeds = new Random(settings.seed);
        this.simulations = Stream.generate(() -> new Simulation(
                        firstTti,
                        config,
                        new RandomSource(seeds.nextLong(), settings.bler, settings.pdcchMiss),
                        new LoopListener() {}))
                .limit(ues)
                .toList();
        this.subframes = subframes;
    }

    /** Simulates, once, and writes the lines. The stream is flushed, and left open. */
    public void writeTo(OutputStream stream) {
        TraceWriter out = new TraceWriter(stream);
        List<PhyEvents> ues =
                IntStream.range(0, simulations.size()).mapToObj(out::ue).toList();
        ues.forEach(ue -> ue.configure(firstTti, config));
        for (long tti = firstTti; tti < firstTti + subframes; tti++) {
            for (int ue = 0; ue < ues.size(); ue++) {
                simulations.get(ue).step(tti, ues.get(ue));
            }
            out.flushThrough(tti);
            written.setOpaque(tti - firstTti);
        }
        out.finishThrough(firstTti + subframes - 1);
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
