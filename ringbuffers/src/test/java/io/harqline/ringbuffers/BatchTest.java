package io.harqline.ringbuffers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.harqline.harq.Cause;
import io.harqline.harq.Crc;
import io.harqline.harq.Decision;
import io.harqline.harq.Flag;
import io.harqline.harq.PdcchKind;
import io.harqline.harq.PhyEvents;
import io.harqline.ringbuffers.internal.warmup.RandomTraffic;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BatchTest {
    @AutoClose
    private final Rig rig = new Rig(builder -> builder.ringSize(1024));

    private final UePublisher ue = rig.runtime.addUe(0, 0, Rig.FDD);
    private final SubframeBatch batch = rig.runtime.newBatch();

    private void gather(UePublisher of, long tti) {
        PhyEvents events = batch.ue(of);
        Rig.assign(events, tti);
        events.pdsch(tti, 0, Crc.ACK);
    }

    private boolean decode(long tti) {
        batch.begin(tti, rig.clock.get());
        gather(ue, tti);
        return batch.publish();
    }

    private List<Long> acknowledged(int of) {
        return rig.decisions(of).stream().filter(Rig::acks).map(Decision::tti).toList();
    }

    private List<Long> forced(int of) {
        return rig.decisions(of).stream()
                .filter(decision -> decision.has(Flag.FORCED_CLOSE))
                .map(Decision::tti)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 8, 1024})
    void batchesOfManyUesGiveWhatSingleCallsGive(int ringSize) {
        List<List<String>> results = new ArrayList<>();
        for (boolean batched : new boolean[] {false, true}) {
            List<String> decisions = new ArrayList<>();
            StageAgent agent = Rig.builder((id, decision) -> decisions.add(id + " " + Rig.describe(Rig.copy(decision))))
                    .ringSize(batched ? ringSize : 1024)
                    .agent();
            agent.onStart();
            play(agent.runtime(), batched, ringSize < 1024);
            agent.onClose();
            assertThat(agent.runtime().count(Counter.LOST_EVENTS)).isZero();
            results.add(decisions);
        }
        assertThat(results.get(1)).hasSizeGreaterThan(4000).isEqualTo(results.get(0));
    }

    private static void play(HarqRuntime runtime, boolean batched, boolean smallRing) {
        RandomTraffic traffic = new RandomTraffic(1);
        List<UePublisher> ues = IntStream.range(0, 60)
                .mapToObj(id -> runtime.addUe(id, 0, traffic.config()))
                .toList();
        SubframeBatch own = runtime.newBatch();
        for (int tti = 0; tti < 200; tti++) {
            own.begin(tti);
            for (UePublisher next : ues) {
                runtime.drain();
                PhyEvents events = batched ? own.ue(next) : next;
                traffic.publish(tti, 2, smallRing ? drainingBefore(events, runtime) : events);
                if (!batched) {
                    next.complete(tti);
                }
                if (smallRing) {
                    runtime.drain();
                    own.publish();
                    own.begin(tti);
                }
            }
            own.publish();
        }
    }

    private static PhyEvents drainingBefore(PhyEvents events, HarqRuntime runtime) {
        return (PhyEvents) Proxy.newProxyInstance(
                PhyEvents.class.getClassLoader(), new Class<?>[] {PhyEvents.class}, (proxy, method, arguments) -> {
                    runtime.drain();
                    return method.invoke(events, arguments);
                });
    }

    @Test
    void aMarkWaitsForTheSubframesBeforeIt() {
        decode(0);
        decode(3);
        decode(2);
        assertThat(acknowledged(0)).containsExactly(4L);
        rig.clock.set(300);
        decode(1);
        assertThat(acknowledged(0)).containsExactly(4L, 5L, 6L, 7L);
        assertThat(forced(0)).isEmpty();
        assertThat(rig.runtime.latency().getCountAtValue(300)).isEqualTo(2);
    }

    @Test
    void aWaitingMarksBudgetClosesWhatIsMissing() {
        decode(0);
        decode(3);
        rig.advance(Rig.PATIENCE - 1);
        assertThat(acknowledged(0)).containsExactly(4L);
        rig.advance(1);
        assertThat(acknowledged(0)).containsExactly(4L, 7L);
        assertThat(forced(0)).containsExactly(5L, 6L);
    }

    @Test
    void withoutABudgetAMissingSubframeIsAwaitedFor16() {
        for (long tti = 1; tti < 16; tti++) {
            decode(tti);
        }
        assertThat(acknowledged(0)).isEmpty();
        decode(16);
        assertThat(acknowledged(0)).hasSize(16).startsWith(5L);
        assertThat(rig.decision(0, 4).has(Flag.FORCED_CLOSE)).isTrue();
    }

    @Test
    void aLostBatchIsNotAwaited() {
        decode(0);
        rig.jam(ue);
        assertThat(decode(1)).isFalse();
        rig.release();
        assertThat(decode(2)).isTrue();
        assertThat(acknowledged(0)).containsExactly(4L);
        assertThat(rig.decisions(0)).last().extracting(Decision::tti).isEqualTo(6L);
        assertThat(rig.decision(0, 5).has(Flag.EVENTS_LOST)).isTrue();
        assertThat(rig.runtime.count(Counter.LOST_EVENTS)).isEqualTo(3);
    }

    @Test
    void aMarkForALaterSubframeDoesNotSayThatNoSpsResultWillCome() {
        UePublisher tdd = rig.runtime.addUe(1, 0, Rig.TDD);
        tdd.pdcch(4, 0, 3, 1, 0, PdcchKind.SPS_ACTIVATION);
        tdd.pdsch(4, 0, Crc.ACK);
        tdd.complete(13);
        for (long tti : new long[] {14, 16, 17, 18}) {
            batch.begin(tti, 0);
            batch.ue(tdd);
            if (tti == 14) {
                gather(tdd, tti);
            }
            batch.publish();
        }
        rig.advance(Rig.PATIENCE);

        // Subframe 15 never came, and may have held a failed SPS block of this bundle.
        assertThat(Rig.acks(rig.decision(1, 22))).isFalse();
        assertThat(Rig.acks(rig.decision(1, 12))).isTrue();
    }

    @Test
    void oneMarkAndOneBudgetServeAllUes() {
        UePublisher idle = rig.runtime.addUe(1, 0, Rig.FDD);
        batch.begin(0, 0);
        gather(ue, 0);
        batch.publishForAll();
        assertThat(acknowledged(0)).containsExactly(4L);
        assertThat(rig.decisions(1)).hasSize(5);
        assertThat(rig.runtime.latency().getTotalCount()).isEqualTo(2);

        rig.runtime.startBudget(1, 0);
        rig.advance(Rig.PATIENCE);
        assertThat(forced(0)).containsExactly(5L).isEqualTo(forced(1));

        batch.begin(20_000);
        batch.publishForAll();
        assertThat(idle.tti(2000 % 1024, 1)).isEqualTo(20_001);
    }

    @Test
    void aCallThatIsNotGatheredKeepsItsPlace() {
        batch.begin(0);
        gather(ue, 0);
        batch.ue(ue).configure(4, Rig.fdd(50));
        batch.ue(ue).sr(500);
        batch.publish();
        assertThat(rig.decision(0, 4).pucch().resource()).isEqualTo(53);
        assertThat(rig.runtime.leftOut(Cause.TOO_EARLY)).isOne();
    }

    @Test
    void whatWasGatheredForARemovedUeDoesNotReachTheNext() {
        batch.begin(0);
        gather(ue, 0);
        ue.remove();
        UePublisher next = rig.runtime.addUe(0, 0, Rig.FDD);
        batch.publish();
        next.complete(0);
        assertThat(rig.decisions(0)).hasSize(5).noneMatch(Rig::acks);
    }

    @Test
    void workersNeedNotWaitForEachOther() throws InterruptedException {
        List<Thread> workers = IntStream.range(0, 3)
                .mapToObj(first -> new Thread(() -> {
                    SubframeBatch own = rig.runtime.newBatch();
                    for (long tti = first; tti < 3000; tti += 3) {
                        while (rig.runtime.count(Counter.DECISIONS) < tti - 8) {
                            rig.idle();
                        }
                        own.begin(tti);
                        Rig.assign(own.ue(ue), tti);
                        own.ue(ue).pdsch(tti, 0, Crc.ACK);
                        own.publish();
                    }
                }))
                .toList();
        workers.forEach(Thread::start);
        for (Thread worker : workers) {
            worker.join();
        }
        assertThat(acknowledged(0)).hasSize(3000).isSorted();
    }

    @Test
    void misuseIsNamed() {
        assertThatThrownBy(batch::publish).hasMessageContaining("call begin first");
        batch.begin(0);
        assertThatThrownBy(() -> batch.begin(1)).hasMessageContaining("subframe 0 has begun");
        try (Rig other = new Rig()) {
            assertThatThrownBy(() -> batch.ue(other.runtime.addUe(7, 0, Rig.FDD)))
                    .hasMessageContaining("UE 7 belongs to another runtime");
        }
        PhyEvents events = batch.ue(ue);
        batch.publish();
        assertThatThrownBy(() -> events.sr(4)).hasMessageContaining("no UE is named");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRingThatIsSizedForItsUesOutlastsAStallOf100Subframes(boolean batched) {
        try (Rig sized = new Rig(builder -> batched ? builder.uesInBatches(40) : builder.ues(40))) {
            List<UePublisher> ues = IntStream.range(0, 40)
                    .mapToObj(id -> sized.runtime.addUe(id, 0, Rig.FDD))
                    .toList();
            SubframeBatch own = sized.runtime.newBatch();
            sized.hold();
            for (long tti = 0; tti < 100; tti++) {
                for (UePublisher next : ues) {
                    own.begin(tti);
                    for (int call = 0; call < (batched ? 14 : 16); call++) {
                        (batched ? own.ue(next) : next).sr(tti + 4);
                    }
                    own.publish();
                }
            }
            sized.release();
            assertThat(sized.runtime.count(Counter.LOST_EVENTS)).isZero();
            assertThat(sized.runtime.count(Counter.EVENTS)).isGreaterThan(60_000);
        }
    }

    @Test
    void aJumpThatFoundTheRingFullGoesBeforeLaterEventsOfANamedUe() {
        try (Rig rig = new Rig(builder -> builder.ringSize(16))) {
            UePublisher ue = rig.runtime.addUe(0, 0, Rig.FDD);
            SubframeBatch batch = rig.runtime.newBatch();
            rig.jam(ue);
            batch.begin(10);
            PhyEvents events = batch.ue(ue);
            assertThat(ue.synchronize(1, 0)).isEqualTo(10);
            rig.release();
            Rig.assign(events, 10);
            events.pdsch(10, 0, Crc.ACK);

            assertThat(batch.publish()).isTrue();
            ue.complete(11);
            assertThat(rig.decision(0, 14)).matches(Rig::acks);
        }
    }
}
