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
import org.agrona.BitUtil;

/** Events through a bare Disruptor, one in each slot, to a handler that only reads the clock where a decision would be. */
public final class BareDisruptor extends MeasuredPath implements EventHandler<BareDisruptor.Slot>, WaitStrategy {
    /** As large as an event with its UE and its time. */
    static final class Slot {
        long tti;
        int event;
        long unused1;
        long unused2;
    }

    private static final int ANSWERED = 1;

    private final Disruptor<Slot> disruptor;
    private final RingBuffer<Slot> ring;

    private final boolean marksOnly;

    /** As many events as a host with single calls publishes. */
    public static BareDisruptor ofAllEvents(Workload workload, int ues) {
        return new BareDisruptor(workload, ues, false);
    }

    /** One event a subframe, which is the least that any stage on another thread needs. */
    public static BareDisruptor ofOneEvent(Workload workload) {
        return new BareDisruptor(workload, 1, true);
    }

    private BareDisruptor(Workload workload, int ues, boolean marksOnly) {
        super(workload, ues);
        this.marksOnly = marksOnly;
        int ringSize = BitUtil.findNextPositivePowerOfTwo(Math.max(1 << 14, 128 * ues));

        ThreadFactory threads = this::newConsumer;
        disruptor = new Disruptor<>(Slot::new, ringSize, threads, ProducerType.MULTI, this);
        disruptor.handleEventsWith(this);
        ring = disruptor.start();
    }

    @Override
    void publish(long tti, long due) {
        int mark = workload.isUplink(tti + Limits.LEAD) ? ANSWERED : 0;
        for (int ue = 0; ue < ues; ue++) {
            // One more than the events, for the start of the budget.
            for (int i = marksOnly ? -1 : workload.eventCount(step(ue, tti)); i >= 0; i--) {
                put(tti, 0);
            }
            put(tti, mark);
        }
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
