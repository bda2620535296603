package io.harqline.ringbuffers.internal.publish;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqline.harq.Crc;
import io.harqline.harq.Flag;
import io.harqline.harq.internal.event.Event;
import io.harqline.ringbuffers.Counter;
import io.harqline.ringbuffers.Rig;
import io.harqline.ringbuffers.UePublisher;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** A PHY thread can lose its core between claiming a slot and publishing it. */
class StalledPublisherTest {
    @AutoClose
    private final Rig rig = new Rig();

    private final Publisher stalled = (Publisher) rig.runtime.addUe(0, 0, Rig.FDD);
    private final UePublisher other = rig.runtime.addUe(1, 0, Rig.FDD);

    /** Lets the stage run a few cycles. {@code drain} would wait for the stalled slot. */
    private long decisionsDuringStall(long sequence) {
        rig.runCycles(3);
        long decisions = rig.runtime.count(Counter.DECISIONS);
        stalled.publish(sequence, 40, Event.COMPLETE);
        return decisions;
    }

    @Test
    void otherUesAreDecidedAndNoEventIsTakenTwice() {
        long sequence = stalled.claim();
        Rig.decode(other, 0);
        assertThat(decisionsDuringStall(sequence)).isEqualTo(5);
        assertThat(rig.decision(1, 4).pucch().ack()).isOne();
        assertThat(rig.decisions(0)).hasSize(45);
        assertThat(rig.runtime.count(Counter.EVENTS)).isEqualTo(2 + 1 + 3);
    }

    @Test
    void aBudgetBehindTheSlotStillRunsOut() {
        long sequence = stalled.claim();
        other.startBudget(0, -Rig.PATIENCE);
        assertThat(decisionsDuringStall(sequence)).isEqualTo(5);
        assertThat(rig.decision(1, 4).has(Flag.FORCED_CLOSE)).isTrue();
    }

    @Test
    void aForcedCloseSeesAResetThatWasPublishedInTime() {
        rig.hold();
        other.startBudget(0, -Rig.PATIENCE);
        Rig.assign(other, 0);
        other.pdsch(0, 0, Crc.ACK);
        long sequence = stalled.claim();
        other.reset(4);
        decisionsDuringStall(sequence);
        assertThat(rig.decision(1, 4).pucch().isSent()).isFalse();
    }
}
