package io.harqline.ringbuffers.internal.publish;

import io.harqline.harq.internal.event.Event;
import io.harqline.harq.internal.event.EventSink;
import io.harqline.harq.internal.event.Limits;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.stream.LongStream;

/**
 * The subframes of lost events, which any number of threads add and one takes, without a lock. Those within the horizon
 * make one run. Each that lies further ahead joins only a run beside it, so that it cannot stretch the others.
 *
 * <p>A run is one word, its last subframe and the span back to its first, so that nobody sees one end without the other.
 */
final class LostSubframes {
    private static final long EMPTY = -1;
    private static final int SPAN_BITS = 13;

    /** A span that does not fit, and stands for all earlier subframes. */
    private static final int UNBOUNDED = (1 << SPAN_BITS) - 1;

    private static final int NEAR = 0;

    private final int lossType;
    private final AtomicLongArray runs;

    /** {@code lossType} is the type of the {@link Event} that reports a run. */
    LostSubframes(int lossType, int farRuns) {
        this.lossType = lossType;
        this.runs = new AtomicLongArray(
                LongStream.generate(() -> EMPTY).limit(1 + farRuns).toArray());
    }

    void add(long tti, long horizon) {
        while (!(tti <= horizon ? widen(NEAR, runs.get(NEAR), tti) : addFar(tti))) {
            // Another thread has changed that run.
        }
    }

    /** If no run is beside the subframe and none is free, the farthest is forgotten. */
    private boolean addFar(long tti) {
        int spare = NEAR;
        long spareRun = tti << SPAN_BITS;
        for (int index = NEAR + 1; index < runs.length(); index++) {
            long run = runs.get(index);
            if (run != EMPTY && isBeside(run, tti)) {
                return widen(index, run, tti);
            }
            // As unsigned numbers, runs rise with their last subframe, and an empty one is above all.
            if (Long.compareUnsigned(run, spareRun) > 0) {
                spare = index;
                spareRun = run;
            }
        }
        return spare == NEAR || runs.compareAndSet(spare, spareRun, tti << SPAN_BITS);
    }

    private static boolean isBeside(long run, long tti) {
        long span = Math.max(last(run), tti) - Math.min(first(run), tti);
        return span <= last(run) - first(run) + Limits.LONGEST_DELAY && span < UNBOUNDED;
    }

    private boolean widen(int index, long run, long tti) {
        long last = run == EMPTY ? tti : Math.max(last(run), tti);
        long first = run == EMPTY ? tti : Math.min(first(run), tti);
        return runs.compareAndSet(index, run, last << SPAN_BITS | Math.min(last - first, UNBOUNDED));
    }

    private static long last(long run) {
        return run >>> SPAN_BITS;
    }

    private static long first(long run) {
        return (run & UNBOUNDED) == UNBOUNDED ? 0 : last(run) - (run & UNBOUNDED);
    }

    /** Gives each run as an event, and forgets it. */
    void handTo(EventSink sink) {
        for (int index = 0; index < runs.length(); index++) {
            if (runs.get(index) != EMPTY) {
                long run = runs.getAndSet(index, EMPTY);
                sink.submit(last(run), Event.lost(lossType, last(run) - first(run)));
            }
        }
    }
}
