package io.harqline.bench.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.harqline.harq.Cause;
import io.harqline.harq.HarqEngine;
import io.harqline.replay.internal.sim.Scenarios;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.HdrHistogram.Histogram;
import org.HdrHistogram.HistogramLogReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class HarnessTest {
    private static Figures figures(String tag, long step, long misses) {
        Histogram latencies = new Histogram(3);
        LongStream.rangeClosed(1, 100).forEach(i -> latencies.recordValue(i * step));
        latencies.setTag(tag);
        return new Figures(latencies, misses);
    }

    private final LatencyResult result =
            new LatencyResult(figures("pipeline", 2, 7), figures("floor", 1, 3), 16, 0, 0, 0);

    @Test
    void theJsonHasTheDocumentedFields() {
        assertThat(result.json().replace('"', '\''))
                .isEqualTo(
                        "{'pipeline':{'p50':100,'p90':180,'p99':198,'p9999':200,'max':200,'misses':7},'floor':{'p50':50,'p90':90,'p99':99,'p9999':100,'max':100,'misses':3},'allocatedBytes':16}");
    }

    @Test
    void hdrHistogramReadsTheLog() {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        result.writeLog(new PrintStream(log, true, UTF_8));

        try (HistogramLogReader reader = new HistogramLogReader(new ByteArrayInputStream(log.toByteArray()))) {
            assertThat(reader.nextIntervalHistogram())
                    .isEqualTo(result.pipeline().latencies())
                    .extracting("tag")
                    .isEqualTo("pipeline");
            assertThat(reader.nextIntervalHistogram())
                    .isEqualTo(result.floor().latencies())
                    .extracting("tag")
                    .isEqualTo("floor");
        }
    }

    /** The publisher stalls for 50 periods in the first of 10 subframes. A slow machine can only add to that. */
    @Test
    void aStallCountsForEverySubframeThatItDelays() {
        try (Side side = new Side(new Workload(Scenarios.byName("fdd")), 1) {
            @Override
            void publish(int ue, int step, long tti, long due) {
                while (tti == 0 && System.nanoTime() - due < 50 * BUDGET_NANOS) {
                    Thread.onSpinWait();
                }
                answered(tti, System.nanoTime());
            }

            @Override
            void drain() {}

            @Override
            public void close() {}
        }) {
            side.newConsumer(() -> {});
            side.runBlock(10, Side.BUDGET_NANOS, 0);

            assertThat(side.figures("stalled", 0).misses()).isEqualTo(10);
        }
    }

    @ParameterizedTest
    @MethodSource("io.harqline.replay.internal.sim.Scenarios#names")
    void aWorkloadIsPossibleTrafficAndTheFloorAnswersAsOftenAsTheEngine(String scenario) {
        Workload workload = new Workload(Scenarios.byName(scenario));
        List<Long> decided = new ArrayList<>();
        HarqEngine engine = HarqEngine.create(0, workload.config(), decision -> decided.add(decision.tti()));
        for (int tti = 0; tti < 1000; tti++) {
            workload.publish(tti, tti, engine);
            engine.complete(tti);
        }

        assertThat(Cause.values()).allMatch(cause -> engine.leftOut(cause) == 0);
        try (Floor floor = new Floor(workload, 1, 1 << 14)) {
            floor.runBlock(1000, 0, 0);
            assertThat(floor.figures("floor", 0).latencies().getTotalCount())
                    .isEqualTo(decided.stream().filter(tti -> tti >= 4).count());
        }
    }
}
