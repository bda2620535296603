package io.harqline.bench.internal.jmh;

import static java.util.Objects.requireNonNull;

import io.harqline.bench.internal.Workload;
import io.harqline.harq.HarqEngine;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.Decider;
import io.harqline.harq.internal.Intake;
import io.harqline.harq.internal.LeftOutEvents;
import io.harqline.harq.internal.Losses;
import io.harqline.harq.internal.Plan;
import io.harqline.harq.internal.Timeline;
import io.harqline.replay.internal.sim.Scenarios;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.agrona.BitUtil;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** The decision on simulated traffic of 10,240 varied subframes, with and without taking in the events. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
@SuppressWarnings("NullAway.Init") // JMH calls setUp.
public class DecisionBenchmark {
    private static final int UPLINK_SUBFRAMES = 10_000;

    @Param({"fdd", "fdd-cs", "fdd-f3", "tdd-bundling", "tdd-multiplexing", "tdd-cs", "tdd-f3", "tdd-interband"})
    public String scenario;

    private Workload workload;
    private HarqEngine engine;
    private long tti;
    private Decider decider;
    private int[] uplinkSubframes;

    @Setup
    public void setUp(Blackhole sink) {
        UeConfig config = requireNonNull(Scenarios.byName(scenario), "no such scenario");
        workload = new Workload(config);
        engine = HarqEngine.create(0, config, sink::consume);

        Plan plan = Plan.of(config);
        int size = BitUtil.findNextPositivePowerOfTwo(Workload.SUBFRAMES + 64);
        Timeline timeline = new Timeline(size, size);
        Losses losses = new Losses();
        LeftOutEvents leftOut = new LeftOutEvents(decision -> {});
        workload.storeIn(timeline);
        Intake intake = new Intake(timeline, plan, losses, leftOut);
        for (int n = 0; n < Workload.SUBFRAMES; n++) {
            intake.readDownlink(n);
            intake.readUplink(n, plan);
        }
        decider = new Decider(timeline, plan, losses);
        int[] uplink = IntStream.range(Plan.LONGEST_DELAY, Workload.SUBFRAMES)
                .filter(n -> plan.isUplink(n % 10))
                .toArray();
        uplinkSubframes = IntStream.range(0, UPLINK_SUBFRAMES)
                .map(i -> uplink[i % uplink.length])
                .toArray();
    }

    /** Time for each subframe of either direction: its events through the public calls, its mark, and any decision. */
    @Benchmark
    @OperationsPerInvocation(Workload.SUBFRAMES)
    public void withEvents() {
        for (int step = 0; step < Workload.SUBFRAMES; step++) {
            workload.publish(step, tti, engine);
            engine.complete(tti++);
        }
    }

    /** Time for each uplink subframe: from the stored results of its window to the bits, format and resource. */
    @Benchmark
    @OperationsPerInvocation(UPLINK_SUBFRAMES)
    public void decisionAlone(Blackhole sink) {
        for (int n : uplinkSubframes) {
            sink.consume(decider.decide(n, 0));
        }
    }
}
