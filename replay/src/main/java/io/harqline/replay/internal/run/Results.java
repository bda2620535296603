package io.harqline.replay.internal.run;

import com.lmax.disruptor.BusySpinWaitStrategy;
import com.lmax.disruptor.RingBuffer;
import com.lmax.disruptor.Sequence;
import io.harqline.harq.Cause;
import io.harqline.harq.Decision;
import io.harqline.harq.EventKind;
import io.harqline.harq.internal.event.DecisionValue;
import io.harqline.ringbuffers.UciListener;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Carries the stage's results back to the thread that reads the trace, so that the stage does no I/O. If that thread
 * falls behind, the stage waits for it.
 */
final class Results implements UciListener {
    /** A decision, or with a {@code cause} an event that was left out. */
    static final class Result {
        final DecisionValue decision = new DecisionValue();
        int ue;
        long tti;
        int cell;
        EventKind event = EventKind.PDCCH;

        @Nullable
        Cause cause;
    }

    private static final int SIZE = 1 << 13;

    // One thread publishes, but a second kind of sequencer would make the JIT compiler discard the warmed ring code.
    private final RingBuffer<Result> ring =
            RingBuffer.createMultiProducer(Result::new, SIZE, new BusySpinWaitStrategy());
    private final Sequence taken = new Sequence();
    private volatile boolean abandoned;

    Results() {
        ring.addGatingSequences(taken);
    }

    @Override
    public void onDecision(int ue, Decision decision) {
        if (awaitRoom()) {
            long sequence = ring.next();
            Result result = ring.get(sequence);
            result.ue = ue;
            result.cause = null;
            result.decision.copyFrom(decision);
            ring.publish(sequence);
        }
    }

    @Override
    public void onLeftOut(int ue, long tti, int cell, EventKind event, Cause cause) {
        if (awaitRoom()) {
            long sequence = ring.next();
            Result result = ring.get(sequence);
            result.ue = ue;
            result.tti = tti;
            result.cell = cell;
            result.event = event;
            result.cause = cause;
            ring.publish(sequence);
        }
    }

    private boolean awaitRoom() {
        while (!abandoned && !ring.hasAvailableCapacity(1)) {
            LockSupport.parkNanos(50_000);
        }
        return !abandoned;
    }

    /** Gives the consumer the results that have come, and returns how many there were. */
    int drainTo(Consumer<Result> consumer) {
        long first = taken.get() + 1;
        long next = first;
        for (; ring.isAvailable(next); next++) {
            consumer.accept(ring.get(next));
        }
        taken.set(next - 1);
        return (int) (next - first);
    }

    /** Drops further results, so that the stage can finish without a reader. */
    void abandon() {
        abandoned = true;
    }
}
