package io.harqline.ringbuffers;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqline.harq.Crc;
import io.harqline.harq.Decision;
import io.harqline.harq.Flag;
import io.harqline.harq.HarqEngine;
import io.harqline.harq.PdcchKind;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.event.DecisionValue;
import io.harqline.ringbuffers.internal.warmup.RandomTraffic;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FullRingTest {
    @AutoClose
    private final Rig rig = new Rig(builder -> builder.ringSize(256));

    private final UePublisher ue = rig.runtime.addUe(0, 0, Rig.FDD);

    private void lose(BooleanSupplier... calls) {
        rig.jam(ue);
        assertThat(calls).noneMatch(BooleanSupplier::getAsBoolean);
        rig.release();
    }

    private void decode(long first, long last) {
        for (long tti = first; tti <= last; tti++) {
            Rig.decode(ue, tti);
        }
        rig.runtime.drain();
    }

    @Test
    void everyKindOfCallIsRefusedAndCounted() {
        lose(() -> Rig.assign(ue, 0), () -> ue.startBudget(0, 0), () -> ue.complete(0), () -> ue.configure(9, Rig.FDD));
        assertThat(rig.runtime.count(Counter.LOST_EVENTS)).isEqualTo(4);
    }

    @Test
    void aLostMarkIsCoveredByTheNext() {
        Rig.assign(ue, 0);
        ue.pdsch(0, 0, Crc.ACK);
        lose(() -> ue.complete(0));
        ue.complete(1);
        assertThat(rig.decision(0, 4).pucch().ack()).isOne();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aBundleThatLostItsNackIsNotAcked(boolean forced) {
        UePublisher tdd = rig.runtime.addUe(1, 0, Rig.TDD);
        Rig.decode(tdd, 4);
        lose(() -> tdd.pdcch(5, 0, 3, 2, 0, PdcchKind.ASSIGNMENT), () -> tdd.pdsch(5, 0, Crc.NACK));
        assertThat(forced ? tdd.startBudget(8, -Rig.PATIENCE) : tdd.complete(8)).isTrue();
        assertThat(Rig.acks(rig.decision(1, 12))).isFalse();
        assertThat(rig.decision(1, 12).has(Flag.EVENTS_LOST)).isTrue();
    }

    @Test
    void aLostResetWithholdsWhatItWouldHaveDropped() {
        lose(() -> ue.reset(6));
        decode(0, 30);
        assertThat(rig.decisions(0).subList(6, 10)).noneMatch(Rig::acks);
        assertThat(rig.decisions(0).subList(20, 35)).allMatch(Rig::acks);
    }

    @Test
    void aLostActivationWithholdsSpsUntilTheNext() {
        ue.pdcch(0, 0, 3, 0, 0, PdcchKind.SPS_ACTIVATION);
        lose(() -> ue.pdcch(1, 0, 3, 0, 1, PdcchKind.SPS_ACTIVATION));
        ue.spsPdsch(30, true);
        ue.complete(30);
        ue.pdcch(40, 0, 3, 0, 2, PdcchKind.SPS_ACTIVATION);
        ue.spsPdsch(60, true);
        ue.complete(60);
        assertThat(Rig.acks(rig.decision(0, 34))).isFalse();
        assertThat(rig.decision(0, 64).pucch().ack()).isOne();
        assertThat(rig.decision(0, 64).pucch().resource()).isEqualTo(102);
    }

    @Test
    void aLostConfigurationWithholdsAllUntilTheNext() {
        lose(() -> ue.configure(6, Rig.fdd(50)));
        decode(0, 60);
        ue.configure(70, Rig.fdd(50));
        decode(61, 100);
        assertThat(rig.decisions(0).subList(6, 70)).noneMatch(Rig::acks);
        assertThat(rig.decision(0, 100).pucch().ack()).isOne();
        assertThat(rig.decision(0, 100).pucch().resource()).isEqualTo(53);
    }

    @Test
    void aLostConfigurationMayBeRepeatedForItsSubframe() {
        lose(() -> ue.configure(6, Rig.fdd(50)));
        ue.configure(6, Rig.fdd(50));
        decode(0, 40);
        assertThat(rig.decision(0, 40).pucch().ack()).isOne();
    }

    @Test
    void theConfigurationThatALostOneWouldHaveReplacedDoesNotRepairIt() {
        ue.configure(6, Rig.fdd(30));
        lose(() -> ue.configure(6, Rig.fdd(50)));
        decode(0, 60);
        assertThat(rig.decisions(0).subList(6, 65)).noneMatch(Rig::acks);
    }

    @ParameterizedTest
    @ValueSource(longs = {200, 8000, 1_000_000_000})
    void anEventFarAheadDoesNotStretchALaterLoss(long far) {
        ue.sr(far);
        rig.hold();
        // The stage stalls for longer than the horizon, so the loss too lies far ahead of what it has decided.
        for (long tti = 0; tti < 120; tti++) {
            Rig.decode(ue, tti);
        }
        ue.sr(far + 20);
        rig.release();
        decode(120, 160);

        assertThat(rig.runtime.count(Counter.LOST_EVENTS)).isPositive();
        assertThat(rig.decisions(0).subList(133, 165)).allMatch(Rig::acks);
    }

    @Test
    void aLostMarkFarAheadMovesNothing() {
        lose(() -> ue.complete(1_000_000_000));

        assertThat(ue.tti(0, 5)).isEqualTo(5);
    }

    @Test
    void norDoesItLetAnEventFarAheadStretchALoss() {
        lose(() -> ue.complete(1000), () -> ue.sr(1000), () -> ue.sr(4));
        decode(0, 20);

        assertThat(rig.decisions(0).subList(18, 25)).allMatch(Rig::acks);
    }

    @Test
    void aLostConfigurationIsRepairedByOneAfterAJump() {
        decode(0, 9);
        lose(() -> ue.configure(20, Rig.fdd(50)));
        long first = ue.synchronize(500, 0);
        ue.configure(first, Rig.fdd(50));
        decode(first, first + 20);

        assertThat(rig.decision(0, first + 14).pucch().resource()).isEqualTo(53);
    }

    @Test
    void oneThatIsLostAfterAJumpMayBeRepeatedForItsSubframe() {
        long first = ue.synchronize(500, 0);
        lose(() -> ue.configure(first, Rig.fdd(50)));
        ue.configure(first, Rig.fdd(50));
        decode(first, first + 20);

        assertThat(rig.decision(0, first + 14).pucch().resource()).isEqualTo(53);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aLateOneThatIsLostIsRepairedByTheNextButNotByTheOneBefore(boolean repaired) {
        decode(0, 9);
        if (!repaired) {
            ue.configure(8, Rig.fdd(30));
        }
        lose(() -> ue.configure(10, Rig.fdd(50)));
        if (repaired) {
            ue.configure(14, Rig.fdd(50));
        }
        decode(10, 40);

        assertThat(Rig.acks(rig.decision(0, 28))).isEqualTo(repaired);
    }

    @Test
    void aJumpIsNeverLost() {
        decode(0, 10);
        Rig.assign(ue, 11);
        rig.jam(ue);

        long first = ue.synchronize(300, 0);
        assertThat(ue.tti(700, 0)).isEqualTo(7000);
        rig.release();
        decode(first, first);

        assertThat(rig.decisions(0).subList(14, 20))
                .map(Decision::tti)
                .containsExactly(14L, 3000L, 3001L, 3002L, 3003L, 3004L);
        assertThat(Rig.acks(rig.decision(0, 3004))).isTrue();
        assertThat(rig.runtime.count(Counter.LOST_EVENTS)).isZero();
    }

    @Test
    void aLostEventWithAWildSubframeDoesNotSilenceTheUeForEver() {
        lose(() -> ue.sr(1_000_000_000), () -> ue.sr(5));
        decode(0, 30);
        lose(() -> ue.sr(35));
        decode(31, 60);
        assertThat(rig.decision(0, 5).has(Flag.EVENTS_LOST)).isTrue();
        assertThat(rig.decision(0, 30).pucch().ack()).isOne();
        assertThat(rig.decision(0, 60).pucch().ack()).isOne();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void underRandomOverflowEveryAckIsOneThatTheWholeTrafficGives(boolean tdd) {
        UeConfig config = tdd ? Rig.TDD : Rig.FDD;
        List<DecisionValue> whole = new ArrayList<>();
        HarqEngine engine = HarqEngine.create(0, config, decision -> whole.add(Rig.copy(decision)));
        UePublisher lossy = rig.runtime.addUe(1, 0, config);
        RandomTraffic traffic = new RandomTraffic(1);
        RandomTraffic same = new RandomTraffic(1);
        RandomTraffic random = new RandomTraffic(2);
        for (long tti = 0; tti < 4000; tti++) {
            boolean overflows = random.oneIn(50);
            if (overflows) {
                rig.hold();
                for (int room = random.below(3); rig.runtime.remainingCapacity() > room; ) {
                    ue.complete(-4);
                }
            }
            traffic.publish(tti, 1, lossy);
            same.publish(tti, 1, engine);
            if (overflows || tti % 16 == 0) {
                rig.release();
            }
            lossy.complete(tti);
            engine.complete(tti);
        }
        List<DecisionValue> decided = rig.decisions(1);
        assertThat(decided)
                .hasSameSizeAs(whole)
                .anyMatch(Rig::acks)
                .anyMatch(decision -> decision.has(Flag.EVENTS_LOST));
        for (int i = 0; i < whole.size(); i++) {
            if (Rig.acks(decided.get(i))) {
                assertThat(decided.get(i)).hasToString(whole.get(i).toString());
            }
        }
    }
}
