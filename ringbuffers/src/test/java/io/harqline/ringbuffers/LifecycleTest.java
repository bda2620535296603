package io.harqline.ringbuffers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.harqline.harq.Cause;
import io.harqline.harq.Crc;
import io.harqline.harq.Decision;
import io.harqline.harq.EventKind;
import io.harqline.harq.UeConfig;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;

class LifecycleTest {
    @Test
    void aThrowingListenerAndErrorHandlerDoNotStopTheStage() {
        List<Throwable> errors = new ArrayList<>();
        UciListener listener = new UciListener() {
            @Override
            public void onDecision(int ue, Decision decision) {
                throw new AssertionError(decision.tti());
            }

            @Override
            public void onLeftOut(int ue, long tti, int cell, EventKind event, Cause cause) {
                throw new IllegalStateException(cause.name());
            }
        };
        try (HarqRuntime runtime = Rig.builder(listener)
                .errorHandler(error -> {
                    errors.add(error);
                    throw new IllegalStateException("the handler fails too");
                })
                .start()) {
            UePublisher ue = runtime.addUe(0, 0, Rig.FDD);
            ue.complete(0);
            Rig.assign(ue, 0);
            ue.complete(1);
            runtime.drain();
            assertThat(errors).map(Throwable::getMessage).containsExactly("0", "1", "2", "3", "4", "LATE", "5");
            assertThat(runtime.count(Counter.LISTENER_ERRORS)).isEqualTo(7);
            assertThat(runtime.count(Counter.DECISIONS)).isEqualTo(6);
        }
    }

    @Test
    void theListenerMayWatchButIsRefusedTheCallsThatWouldDeadlock() {
        AtomicReference<HarqRuntime> self = new AtomicReference<>();
        List<Throwable> errors = new ArrayList<>();
        UciListener listener = (ue, decision) -> {
            HarqRuntime runtime = self.get();
            switch ((int) decision.tti()) {
                case 0 -> runtime.drain();
                case 1 -> runtime.close();
                case 2 -> runtime.addUe(1, 0, Rig.FDD);
                case 3 -> runtime.publisher(ue).remove();
                default ->
                    runtime.publisher(ue).startBudget(99, runtime.latency().getTotalCount());
            }
        };
        try (HarqRuntime runtime =
                Rig.builder(listener).errorHandler(errors::add).start()) {
            self.set(runtime);
            runtime.addUe(0, 0, Rig.FDD).complete(0);
            runtime.drain();
            assertThat(errors)
                    .map(error -> error.getMessage().replaceFirst(" waits for the stage thread.*", ""))
                    .containsExactly("drain", "close", "addUe", "remove");
        }
    }

    @Test
    void uesComeAndGoWhileAnotherRuns() {
        try (Rig rig = new Rig()) {
            UePublisher steady = rig.runtime.addUe(0, 0, Rig.FDD);
            CompletableFuture<Void> churn = CompletableFuture.runAsync(() -> {
                for (long tti = 0; tti < 200; tti++) {
                    UePublisher first = rig.runtime.addUe(1, tti, Rig.FDD);
                    UePublisher second = rig.runtime.addUe(2, tti, Rig.FDD);
                    Rig.decode(first, tti);
                    second.startBudget(tti, 0);
                    (tti % 2 == 0 ? List.of(first, second) : List.of(second, first)).forEach(UePublisher::remove);
                }
            });
            for (long tti = 0; tti < 1000; tti++) {
                Rig.decode(steady, tti);
            }
            churn.join();
            steady.startBudget(1000, 0);
            rig.runtime.drain();
            rig.advance(Rig.PATIENCE);
            assertThat(rig.decisions(0)).hasSize(1005).filteredOn(Rig::acks).hasSize(1000);
            assertThat(rig.decisions(1)).filteredOn(Rig::acks).hasSize(200);
            assertThat(rig.decisions(2)).isEmpty();
        }
    }

    @Test
    void addingAUeWaitsForRoom() {
        try (Rig rig = new Rig(builder -> builder.ringSize(8))) {
            rig.jam(rig.runtime.addUe(0, 0, Rig.FDD));
            CompletableFuture<UePublisher> added =
                    CompletableFuture.supplyAsync(() -> rig.runtime.addUe(1, 0, Rig.FDD));
            rig.release();
            Rig.decode(added.join(), 0);
            assertThat(rig.decision(1, 4).pucch().ack()).isOne();
            assertThat(rig.runtime.count(Counter.LOST_EVENTS)).isZero();
        }
    }

    @Test
    void theHostsThreadAndIdleStrategyRunTheStage() {
        Set<String> callers = new HashSet<>();
        try (Rig rig = new Rig(builder -> builder.threadFactory(task -> new Thread(task, "pinned"))
                .clock(() -> {
                    callers.add(Thread.currentThread().getName());
                    return 0;
                }))) {
            UePublisher ue = rig.runtime.addUe(0, 0, Rig.FDD);
            // Only the idle strategy can hold the stage.
            rig.hold();
            ue.startBudget(0, 0);
            assertThat(rig.runtime.count(Counter.EVENTS)).isOne();
        }
        assertThat(callers).containsExactly("pinned");
    }

    @Test
    void figuresAreReadWhileItRunsAndCloseDrains() {
        HarqRuntime runtime = Rig.builder((ue, decision) -> {}).clock(() -> 700).start();
        try (runtime) {
            UePublisher ue = runtime.addUe(0, 0, Rig.FDD);
            CompletableFuture<Void> publishing = CompletableFuture.runAsync(() -> {
                for (long tti = 0; tti < 4000; tti++) {
                    ue.startBudget(tti, 0);
                    Rig.decode(ue, tti);
                }
            });
            List<Long> samples = new ArrayList<>();
            while (!publishing.isDone()) {
                samples.add(runtime.latency().getTotalCount());
            }
            assertThat(samples).isSorted();
        }
        assertThat(runtime.count(Counter.EVENTS)).isEqualTo(1 + 4 * 4000);
        assertThat(runtime.count(Counter.DECISIONS)).isEqualTo(4004);
        assertThat(runtime.latency().getCountAtValue(700)).isEqualTo(4000);
    }

    @Test
    void aDeadStageIsReportedToEveryCaller() {
        CompletableFuture<Throwable> reported = new CompletableFuture<>();
        RuntimeException broken = new IllegalStateException("no clock");
        try (HarqRuntime runtime = Rig.builder((ue, decision) -> {})
                .errorHandler(reported::complete)
                .clock(() -> {
                    throw broken;
                })
                .start()) {
            UePublisher ue = runtime.addUe(0, 0, Rig.FDD);
            ue.startBudget(0, 0);
            assertThat(reported.join()).isSameAs(broken);
            assertThatIllegalStateException().isThrownBy(runtime::drain).withCause(broken);
            assertThatIllegalStateException()
                    .isThrownBy(() -> runtime.addUe(1, 0, Rig.FDD))
                    .withCause(broken);
            assertThatIllegalStateException().isThrownBy(() -> ue.sr(4)).withMessageContaining("no clock");
        }
    }

    @Test
    void misuseIsNamed() {
        HarqRuntime.Builder builder = Rig.builder((ue, decision) -> {});
        assertThatIllegalArgumentException()
                .isThrownBy(() -> builder.ringSize(1000))
                .withMessageContaining("power of two");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> builder.budget(Duration.ofMillis(1), Duration.ofMillis(1)))
                .withMessageContaining("margin");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> builder.recorder(() -> {}))
                .withMessageContaining("Journal.builder");
        HarqRuntime runtime = builder.start();
        UePublisher kept;
        try (runtime) {
            UePublisher removed = runtime.addUe(7, 0, Rig.FDD);
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> runtime.addUe(7, 0, Rig.FDD))
                    .withMessageContaining("UE 7 is already present");
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> runtime.publisher(8))
                    .withMessageContaining("no UE 8");
            removed.remove();
            kept = runtime.addUe(7, 0, Rig.FDD);
            assertThatIllegalStateException().isThrownBy(() -> removed.sr(4)).withMessageContaining("UE 7 was removed");
        }
        runtime.close();
        assertThatIllegalStateException().isThrownBy(() -> kept.sr(4)).withMessageContaining("closed");
        assertThatIllegalStateException()
                .isThrownBy(() -> runtime.addUe(1, 0, Rig.FDD))
                .withMessageContaining("closed");
    }

    @Test
    void withoutAHandlerEachPlaceThatThrowsIsLoggedOnceByAnotherThread() {
        List<String> logged = new ArrayList<>();
        Logger logger = Logger.getLogger("io.harqline");
        logger.setFilter(record ->
                !logged.add(Thread.currentThread().getName() + ": " + record.getMessage() + ": " + record.getThrown()));
        try (HarqRuntime runtime = Rig.builder((ue, decision) -> {
                    if (decision.tti() == 2) {
                        throw new ArithmeticException("once");
                    }
                    throw new IllegalStateException("in " + decision.tti());
                })
                .start()) {
            runtime.addUe(0, 0, Rig.FDD).complete(5);
        } finally {
            logger.setFilter(null);
        }

        assertThat(logged).hasSize(3).allMatch(line -> line.startsWith("harqline-errors"));
        assertThat(logged.get(0)).endsWith("IllegalStateException: in 0");
        assertThat(logged.get(1)).endsWith("ArithmeticException: once");
        assertThat(logged.get(2)).contains("10 exceptions");
    }

    @Test
    void theRingDoesNotKeepARemovedUe() {
        try (Rig rig = new Rig()) {
            UeConfig config = Rig.fdd(20);
            WeakReference<UeConfig> ofRemoved = new WeakReference<>(config);
            UePublisher ue = rig.runtime.addUe(0, 0, config);
            ue.configure(9, config);
            config = null;
            Rig.decode(ue, 0);
            ue.remove();
            rig.runtime.addUe(1, 0, Rig.FDD);
            rig.runtime.drain();

            for (int i = 0; i < 10 && ofRemoved.get() != null; i++) {
                System.gc();
            }
            assertThat(ofRemoved.get()).isNull();
        }
    }

    @Test
    void aNewUeAcknowledgesNothingThatARemovedOneHadWaiting() {
        try (Rig rig = new Rig()) {
            UePublisher removed = rig.runtime.addUe(1, 0, Rig.FDD);
            rig.hold();
            Rig.assign(removed, 5);
            removed.pdsch(5, 0, Crc.ACK);
            removed.remove();
            UePublisher next = rig.runtime.addUe(2, 0, Rig.FDD);
            Rig.decode(next, 6);
            rig.release();

            assertThat(rig.decisions(2))
                    .filteredOn(Rig::acks)
                    .extracting(Decision::tti)
                    .containsExactly(10L);
        }
    }
}
