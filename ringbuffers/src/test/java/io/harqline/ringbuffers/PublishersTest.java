package io.harqline.ringbuffers;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqline.harq.HarqEngine;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.event.ControlEvent;
import io.harqline.harq.internal.event.DecisionValue;
import io.harqline.harq.internal.event.Event;
import io.harqline.harq.internal.event.EventEncoder;
import io.harqline.harq.internal.event.EventSink;
import io.harqline.ringbuffers.internal.warmup.RandomTraffic;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

class PublishersTest {
    private static final int THREADS = 3;
    private static final int BLOCK = 8;

    private record Call(long tti, int event) {}

    private static final class Script extends EventEncoder {
        final List<Call> calls = new ArrayList<>();

        @Override
        protected long lastClosed() {
            return 0;
        }

        @Override
        public boolean submit(long tti, int event) {
            // The later path loss wins, and the timer's events come on either side of their mark.
            boolean orderMatters =
                    Event.type(event) == ControlEvent.PATH_LOSS || Event.type(event) == ControlEvent.TIME_ALIGNMENT;
            return orderMatters || calls.add(new Call(tti, event));
        }

        @Override
        public boolean configure(long tti, UeConfig config) {
            throw new UnsupportedOperationException();
        }
    }

    @Test
    void shuffledEventsFromSeveralThreadsGiveTheDecisionsOfOneEngine() throws Exception {
        ExecutorService workers = Executors.newFixedThreadPool(THREADS);
        try (Rig rig = new Rig(builder -> builder.ringSize(1 << 13))) {
            for (int seed = 0; seed < 16; seed++) {
                List<DecisionValue> expected = play(rig, seed, workers);
                assertThat(expected).anyMatch(Rig::acks);
                assertThat(rig.decisions(seed))
                        .map(Rig::describe)
                        .isEqualTo(expected.stream().map(Rig::describe).toList());
            }
            assertThat(rig.runtime.count(Counter.LOST_EVENTS)).isZero();
        } finally {
            workers.shutdown();
        }
    }

    private static List<DecisionValue> play(Rig rig, int seed, ExecutorService workers) throws Exception {
        RandomTraffic traffic = new RandomTraffic(seed);
        Random order = new Random(seed);
        UeConfig config = traffic.config();
        List<DecisionValue> expected = new ArrayList<>();
        HarqEngine engine = HarqEngine.create(0, config, decision -> expected.add(Rig.copy(decision)));
        UePublisher ue = rig.runtime.addUe(seed, 0, config);
        for (long first = 0; first < 200; first += BLOCK) {
            List<Call> calls = new ArrayList<>();
            for (long tti = first; tti < first + BLOCK; tti++) {
                Script script = new Script();
                traffic.publish(tti, config.cells().size(), script);
                script.calls.forEach(call -> ((EventSink) engine).submit(call.tti(), call.event()));
                engine.complete(tti);
                calls.addAll(script.calls);
            }
            // This puts half of the CRC results ahead of their PDCCH.
            Collections.shuffle(calls, order);
            List<Callable<Boolean>> shares = new ArrayList<>();
            for (int i = 0; i < THREADS; i++) {
                List<Call> share = calls.subList(i * calls.size() / THREADS, (i + 1) * calls.size() / THREADS);
                shares.add(() -> share.stream().allMatch(call -> ((EventSink) ue).submit(call.tti(), call.event())));
            }
            for (Future<Boolean> accepted : workers.invokeAll(shares)) {
                assertThat(accepted.get()).isTrue();
            }
            ue.complete(first + BLOCK - 1);
        }
        return expected;
    }
}
