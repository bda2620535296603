package io.harqline.bench.internal;

import com.lmax.disruptor.AlertException;
import com.lmax.disruptor.EventHandler;
import com.lmax.disruptor.RingBuffer;
import com.lmax.disruptor.Sequence;
import com.lmax.disruptor.SequenceBarrier;
import com.lmax.disruptor.WaitStrategy;
import com.lmax.disruptor.dsl.Disruptor;
import com.lmax.disruptor.dsl.ProducerType;
import io.harqline.harq.internal.event.Limits;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.locks.LockSupport;

/** The same number of events through a bare Disruptor, to a handler that only reads the clock where a decision would be. */
public final class BareDisruptor extends MeasuredPath implements EventHandler<BareDisruptor.Slot>, WaitStrategy {
    /** As large as a slot of the runtime's ring, so that as many cache lines move. */
    static final class Slot {
        long tti;
        int event;
        long unused1;
        long unused2;
    }

    private static final int ANSWERED = 1;

    private final Disruptor<Slot> disruptor;
    private final RingBuffer<Slot> ring;

    public BareDisruptor(Workload workload, int ues, int ringSize) {
        super(workload, ues);

        ThreadFactory threads = this::newConsumer;
        disruptor = new Disruptor<>(Slot::new, ringSize, threads, ProducerType.MULTI, this);
        disruptor.handleEventsWith(this);
        ring = disruptor.start();
    }

    @Override
    void publish(int ue, int step, long tti, long due) {
        // One more than the events, for the start of the budget.
        for (int i = workload.eventCount(step); i >= 0; i--) {
            put(tti, 0);
        }
        put(tti, workload.isUplink(step + Limits.LEAD) ? ANSWERED : 0);
    }

    private void put(long tti, int event) {
        long sequence = ring.next();
        Slot slot = ring.get(sequence);
        slot.tti = tti;
        slot.event = event;
        ring.publish(sequence);
    }

    @Override
    public void onEvent(Slot slot, long sequence, boolean endOfBatch) {
        if (slot.event == ANSWERED) {
            answered(slot.tti, System.nanoTime());
        }
    }

    /** The Disruptor's own busy spin, apart from resting while the other side runs. */
    @Override
    public long waitFor(long sequence, Sequence cursor, Sequence dependent, SequenceBarrier barrier)
            throws AlertException {
        long available;
        while ((available = dependent.get()) < sequence) {
            barrier.checkAlert();
            await();
        }
        return available;
    }

    @Override
    public void signalAllWhenBlocking() {}

    @Override
    void drain() {
        while (ring.getMinimumGatingSequence() < ring.getCursor()) {
            LockSupport.parkNanos(20_000);
        }
    }

    @Override
    public void close() {
        disruptor.halt();
        activate(true);
    }
}
