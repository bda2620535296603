package io.harqline.bench.internal.jmh;

import io.harqline.bench.internal.Workload;
import io.harqline.harq.HarqEngine;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.engine.ReadAhead;
import io.harqline.harq.internal.event.Limits;
import io.harqline.simulator.Scenarios;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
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

    @Param({
        "fdd",
        "fdd-cs",
        "fdd-f3",
        "tdd-bundling",
        "tdd-multiplexing",
        "tdd-cs",
        "tdd-f3",
        "tdd-interband",
        "fdd-epdcch",
        "tdd-epdcch",
        "fdd-tdd",
        "tdd-fdd",
        "fdd-control"
    })
    public String scenario;

    private Workload workload;
    private HarqEngine engine;
    private long tti;
    private ReadAhead readAhead;
    private int[] uplinkSubframes;

    @Setup
    public void setUp(Blackhole sink) {
        UeConfig config = Scenarios.byName(scenario);
        workload = new Workload(config);
        engine = HarqEngine.create(0, config, sink::consume);

        readAhead = new ReadAhead(config, Workload.SUBFRAMES);
        workload.storeIn(readAhead);
        readAhead.readAll();
        int[] uplink = IntStream.range(Limits.LONGEST_DELAY, Workload.SUBFRAMES)
                .filter(workload::isUplink)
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
            sink.consume(readAhead.decide(n));
        }
    }
}
