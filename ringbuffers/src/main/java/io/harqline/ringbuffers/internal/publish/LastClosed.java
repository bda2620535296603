package io.harqline.ringbuffers.internal.publish;

import com.lmax.disruptor.Sequence;

/** A UE's latest subframe that a mark or the deadline has closed, or that a jump has passed. Any thread may raise it. */
public final class LastClosed {
    /** Padded, since the stage's state of the UE lies beside it. */
    private final Sequence tti;

    public LastClosed(long firstTti) {
        tti = new Sequence(firstTti - 1);
    }

    long get() {
        return tti.get();
    }

    public void raiseTo(long closed) {
        for (long known = tti.get(); known < closed && !tti.compareAndSet(known, closed); ) {
            known = tti.get();
        }
    }
}
