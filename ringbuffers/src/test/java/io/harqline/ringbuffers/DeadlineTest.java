package io.harqline.ringbuffers;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqline.harq.Cause;
import io.harqline.harq.Crc;
import io.harqline.harq.Decision;
import io.harqline.harq.Flag;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeadlineTest {
    @AutoClose
    private final Rig rig = new Rig();

    private final HarqRuntime runtime = rig.runtime;

    @ParameterizedTest
    @ValueSource(longs = {0, -500_000, Long.MAX_VALUE - 500_000, Long.MAX_VALUE})
    void aMissingCrcResultIsNackedAsTheBudgetRunsOut(long start) {
        rig.clock.set(start);
        UePublisher ue = runtime.addUe(0, 0, Rig.FDD);
        ue.startBudget(0, start);
        Rig.assign(ue, 0);
        runtime.drain();
        rig.advance(Rig.PATIENCE - 1);
        assertThat(rig.decisions(0)).isEmpty();

        rig.advance(1);
        Decision decision = rig.decision(0, 4);
        assertThat(decision.has(Flag.FORCED_CLOSE)).isTrue();
        assertThat(decision.pucch().ackLength()).isOne();
        assertThat(decision.pucch().ack()).isZero();
        assertThat(decision.pucch().resource()).isEqualTo(10 + 3);
        assertThat(runtime.count(Counter.FORCED_CLOSES)).isOne();
        assertThat(runtime.count(Counter.DEADLINE_MISSES)).isZero();
        assertThat(runtime.latency().getCountAtValue(Rig.PATIENCE)).isOne();
    }

    @Test
    void aLateResultIsCountedAndLeaksNowhere() {
        UePublisher ue = runtime.addUe(0, 0, Rig.FDD);
        ue.startBudget(0, 0);
        Rig.assign(ue, 0);
        rig.advance(Rig.PATIENCE);
        ue.pdsch(0, 0, Crc.ACK);
        for (long tti = 1; tti < 140; tti++) {
            Rig.assign(ue, tti);
            ue.complete(tti);
        }
        assertThat(rig.decisions(0)).hasSize(144).noneMatch(Rig::acks);
        assertThat(runtime.leftOut(Cause.LATE)).isOne();
    }

    @Test
    void inTddALateResultIsUsedIfItsUplinkSubframeIsToCome() {
        UePublisher ue = runtime.addUe(0, 0, Rig.TDD);
        ue.startBudget(4, 0);
        Rig.assign(ue, 4);
        rig.advance(Rig.PATIENCE);
        ue.pdsch(4, 0, Crc.ACK);
        ue.complete(8);
        assertThat(rig.decision(0, 12).pucch().ack()).isOne();
        assertThat(runtime.count(Counter.FORCED_CLOSES)).isOne();
        assertThat(runtime.leftOut(Cause.LATE)).isZero();
    }

    @Test
    void whatWaitsInTheRingIsTakenBeforeTheClose() {
        UePublisher ue = runtime.addUe(0, 0, Rig.FDD);
        rig.hold();
        ue.startBudget(0, 0);
        for (int i = 0; i < 1000; i++) {
            Rig.assign(ue, 0);
        }
        Rig.decode(ue, 0);
        rig.clock.set(1_000_001);
        rig.release();
        assertThat(rig.decision(0, 4).pucch().ack()).isOne();
        assertThat(runtime.count(Counter.FORCED_CLOSES)).isZero();
        assertThat(runtime.count(Counter.DEADLINE_MISSES)).isOne();
    }

    @Test
    void oneLateUeDoesNotHoldBackAnother() {
        UePublisher late = runtime.addUe(0, 0, Rig.FDD);
        UePublisher prompt = runtime.addUe(1, 0, Rig.FDD);
        late.startBudget(0, 0);
        prompt.startBudget(0, 0);
        prompt.startBudget(1, 1_000_000);
        Rig.decode(prompt, 0);
        assertThat(rig.decision(1, 4).pucch().ack()).isOne();
        assertThat(rig.decisions(0)).isEmpty();

        rig.advance(Rig.PATIENCE);
        assertThat(rig.decision(0, 4).has(Flag.FORCED_CLOSE)).isTrue();
        assertThat(rig.decisions(1)).hasSize(5);
        rig.advance(1_000_000);
        assertThat(rig.decision(1, 5).has(Flag.FORCED_CLOSE)).isTrue();
    }

    @Test
    void aLateResetTakesEffectInTheNextUndecidedSubframe() {
        UePublisher ue = runtime.addUe(0, 0, Rig.FDD);
        ue.complete(0);
        ue.reset(2);
        Rig.decode(ue, 1);
        assertThat(rig.decision(0, 5).pucch().isSent()).isFalse();
        assertThat(runtime.count(Counter.DEFERRED_CHANGES)).isOne();
    }

    @Test
    void frameNumbersFollowForcedCloses() {
        UePublisher ue = runtime.addUe(0, 0, Rig.FDD);
        for (long tti = 0; tti <= 6000; tti += 40) {
            ue.startBudget(tti, rig.clock.get());
            rig.advance(Rig.PATIENCE);
        }

        assertThat(runtime.count(Counter.FORCED_CLOSES)).isEqualTo(151);
        assertThat(ue.tti(1023, 9)).isEqualTo(10_239);
        assertThat(ue.tti(0, 0)).isEqualTo(10_240);
        assertThat(ue.synchronize(600, 0)).isEqualTo(16_240);
    }

    @Test
    void aJumpEndsTheBudgetsOfTheOldCount() {
        UePublisher ue = runtime.addUe(0, 6000, Rig.FDD);
        ue.startBudget(6000, 0);
        Rig.assign(ue, 6000);

        long first = ue.synchronize(100, 0);
        rig.advance(Rig.PATIENCE);
        Rig.decode(ue, ue.tti(100, 0));

        assertThat(first).isEqualTo(11_240);
        assertThat(runtime.count(Counter.FORCED_CLOSES)).isZero();
        assertThat(rig.decisions(0)).map(Decision::tti).containsExactly(11_240L, 11_241L, 11_242L, 11_243L, 11_244L);
        assertThat(Rig.acks(rig.decision(0, 11_244))).isTrue();
    }

    @Test
    void aJumpRecoversFromAMarkFarAhead() {
        UePublisher ue = runtime.addUe(0, 0, Rig.FDD);
        ue.complete(1_000_000_000);
        Rig.decode(ue, 1);

        long first = ue.synchronize(0, 2);
        Rig.decode(ue, first);

        assertThat(first).isEqualTo(1_000_007_682L);
        assertThat(Rig.acks(rig.decision(0, first + 4))).isTrue();
    }
}
