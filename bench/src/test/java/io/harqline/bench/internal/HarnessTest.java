package io.harqline.bench.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqline.harq.Cause;
import io.harqline.harq.HarqEngine;
import io.harqline.simulator.Scenarios;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class HarnessTest {
    /** The publisher stalls for 50 periods in the first of 10 subframes. A slow machine can only add to that. */
    @Test
    void aStallCountsForEverySubframeThatItDelays() {
        try (MeasuredPath side = new MeasuredPath(new Workload(Scenarios.byName("fdd")), 1) {
            @Override
            void publish(long tti, long due) {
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
            side.runBlock(10, MeasuredPath.BUDGET_NANOS, 0);

            assertThat(side.figures("stalled", 0).misses()).isEqualTo(10);
            assertThat(side.lastAnswers().misses()).isEqualTo(10);
        }
    }

    @Test
    void subframesThatTheWarmUpLostAreNotAnsweredInTheMeasurement() {
        try (MeasuredPath side = new MeasuredPath(new Workload(Scenarios.byName("fdd")), 1) {
            private long unanswered;

            /** The first 10 subframes are lost, and answered with the 11th. */
            @Override
            void publish(long tti, long due) {
                while (tti >= 10 && unanswered <= tti) {
                    answered(unanswered++, System.nanoTime());
                }
            }

            @Override
            void drain() {}

            @Override
            public void close() {}
        }) {
            side.newConsumer(() -> {});
            side.runBlock(10, 0, 0);

            HarnessWarmUp.end(side);
            side.runBlock(7, 0, 0);

            assertThat(side.figures("measured", 0).latencies().getTotalCount()).isEqualTo(7);
        }
    }

    @ParameterizedTest
    @MethodSource("io.harqline.simulator.Scenarios#names")
    void aWorkloadIsPossibleTrafficAndTheBareDisruptorAnswersAsOftenAsTheEngine(String scenario) {
        Workload workload = new Workload(Scenarios.byName(scenario));
        List<Long> decided = new ArrayList<>();
        HarqEngine engine = HarqEngine.create(0, workload.config(), decision -> decided.add(decision.tti()));
        for (int tti = 0; tti < 1000; tti++) {
            workload.publish(tti, tti, engine);
            engine.complete(tti);
        }

        assertThat(Cause.values()).allMatch(cause -> engine.leftOut(cause) == 0);
        try (BareDisruptor bare = BareDisruptor.ofAllEvents(workload, 1)) {
            bare.runBlock(1000, 0, 0);
            assertThat(bare.figures("floor", 0).latencies().getTotalCount())
                    .isEqualTo(decided.stream().filter(tti -> tti >= 4).count());
        }
    }
}
