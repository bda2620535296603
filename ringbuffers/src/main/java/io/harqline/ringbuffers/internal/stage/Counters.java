package io.harqline.ringbuffers.internal.stage;

import io.harqline.harq.Cause;
import io.harqline.ringbuffers.Counter;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLongArray;
import org.HdrHistogram.Histogram;
import org.HdrHistogram.SingleWriterRecorder;
import org.jspecify.annotations.Nullable;

/** A runtime's figures. The stage thread writes them without waiting, and any thread may read them. */
public final class Counters {
    private static final long LONGEST_LATENCY = TimeUnit.MINUTES.toNanos(1);
    private static final int DIGITS = 3;

    private final AtomicLongArray counts = new AtomicLongArray(Counter.values().length);
    private final AtomicLongArray leftOut = new AtomicLongArray(Cause.values().length);

    private final SingleWriterRecorder recorder = new SingleWriterRecorder(1, LONGEST_LATENCY, DIGITS);
    private final Histogram total = new Histogram(1, LONGEST_LATENCY, DIGITS);
    private @Nullable Histogram interval;

    /** Recording takes two atomic operations, so latencies wait here until the stage is idle. */
    private final long[] waiting = new long[4096];

    private int waitingCount;

    void add(Counter counter, long amount) {
        counts.setRelease(counter.ordinal(), counts.getPlain(counter.ordinal()) + amount);
    }

    void addLeftOut(Cause cause) {
        leftOut.setRelease(cause.ordinal(), leftOut.getPlain(cause.ordinal()) + 1);
    }

    void addLatency(long nanos) {
        if (waitingCount == waiting.length) {
            recordLatencies();
        }
        waiting[waitingCount++] = nanos;
    }

    void recordLatencies() {
        while (waitingCount > 0) {
            recorder.recordValue(Math.min(waiting[--waitingCount], LONGEST_LATENCY));
        }
    }

    public long get(Counter counter) {
        return counts.get(counter.ordinal());
    }

    public long leftOut(Cause cause) {
        return leftOut.get(cause.ordinal());
    }

    /** Only readers take this lock. */
    public synchronized Histogram latency() {
        return upToDate().copy();
    }

    /** As {@link #latency}, without garbage. */
    public synchronized void copyLatencyInto(Histogram target) {
        upToDate().copyInto(target);
    }

    private Histogram upToDate() {
        interval = recorder.getIntervalHistogram(interval);
        total.add(interval);
        return total;
    }
}
