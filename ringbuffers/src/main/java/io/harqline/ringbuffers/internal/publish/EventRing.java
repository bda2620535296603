package io.harqline.ringbuffers.internal.publish;

import com.lmax.disruptor.BusySpinWaitStrategy;
import com.lmax.disruptor.RingBuffer;
import com.lmax.disruptor.Sequence;
import java.util.concurrent.atomic.AtomicLong;

/** The Disruptor between the publishers and the stage, and the two figures that publishers write beside it. */
public final class EventRing {
    private final RingBuffer<Slot> slots;
    private final Sequence latestMark = new Sequence();
    private final AtomicLong lost = new AtomicLong();

    public EventRing(int size) {
        // Publishers signal a wait strategy, and this one's signal is empty. The stage polls, and never waits on it.
        slots = RingBuffer.createMultiProducer(Slot::new, size, new BusySpinWaitStrategy());
    }

    public RingBuffer<Slot> slots() {
        return slots;
    }

    /** Returns the sequence of a recent mark, which its publisher sets. */
    public Sequence latestMark() {
        return latestMark;
    }

    void countLost() {
        lost.incrementAndGet();
    }

    /** Returns how many events and marks found the ring full. */
    public long lost() {
        return lost.get();
    }
}
