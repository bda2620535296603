package io.harqline.ringbuffers.internal;

import io.harqline.harq.Cause;
import io.harqline.ringbuffers.Counter;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import org.HdrHistogram.Histogram;
import org.HdrHistogram.SingleWriterRecorder;
import org.jspecify.annotations.Nullable;

/** A runtime's figures. The stage thread writes them without waiting, and any thread may read them. */
final class Counters {
    private static final long LONGEST_LATENCY = TimeUnit.MINUTES.toNanos(1);
    private static final int DIGITS = 3;

    private final AtomicLongArray counts = new AtomicLongArray(Counter.values().length);
    private final AtomicLongArray leftOut = new AtomicLongArray(Cause.values().length);
    private final AtomicLong lost = new AtomicLong();
    private final SingleWriterRecorder recorder = new SingleWriterRecorder(1, LONGEST_LATENCY, DIGITS);
    private final Histogram total = new Histogram(1, LONGEST_LATENCY, DIGITS);
    private @Nullable Histogram interval;

    void add(Counter counter, long amount) {
        counts.setRelease(counter.ordinal(), counts.getPlain(counter.ordinal()) + amount);
    }

    void addLeftOut(Cause cause) {
        leftOut.setRelease(cause.ordinal(), leftOut.getPlain(cause.ordinal()) + 1);
    }

    /** The one count that publishing threads write. */
    void addLost() {
        lost.incrementAndGet();
    }

    void addLatency(long nanos) {
        recorder.recordValue(Math.min(nanos, LONGEST_LATENCY));
    }

    long get(Counter counter) {
        return counter == Counter.LOST_EVENTS ? lost.get() : counts.get(counter.ordinal());
    }

    long leftOut(Cause cause) {
        return leftOut.get(cause.ordinal());
    }

    /** Only readers take this lock. */
    synchronized Histogram latency() {
        interval = recorder.getIntervalHistogram(interval);
        total.add(interval);
        return total.copy();
    }
}
