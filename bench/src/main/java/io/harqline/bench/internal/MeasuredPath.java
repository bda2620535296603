package io.harqline.bench.internal;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.HdrHistogram.Histogram;
import org.jspecify.annotations.Nullable;

/**
 * One of the things that the harness compares. Its consumer thread spins only while it is the active one, so that
 * two cores are enough.
 */
public abstract class MeasuredPath implements AutoCloseable {
    static final long BUDGET_NANOS = 1_000_000;
    static final long SUBFRAME_NANOS = 1_000_000;

    /** Time for the consumer to wake and find a core before a block's first subframe. */
    private static final long SETTLE_NANOS = 10_000_000;

    public static final int LONGEST_BLOCK = 1 << 13;

    private static final int DUE_TIMES = LONGEST_BLOCK;

    final Workload workload;
    final int ues;
    final Histogram latencies = new Histogram(TimeUnit.HOURS.toNanos(1), 3);

    /** When each subframe of the current block is due. Written only while the consumer has nothing to do. */
    private final long[] dueTimes = new long[DUE_TIMES];

    /** For each subframe, the latency of its last answer. */
    private final Histogram lastAnswers = new Histogram(TimeUnit.HOURS.toNanos(1), 3);

    private long misses;
    private long lateSubframes;
    private long answeredTti = -1;
    private long lastLatency;
    private long nextTti;
    private volatile boolean active;
    private volatile @Nullable Thread consumer;

    MeasuredPath(Workload workload, int ues) {
        this.workload = workload;
        this.ues = ues;
    }

    /** Publishes one subframe of every UE, with its budget and its mark. */
    abstract void publish(long tti, long due);

    /** Returns where in the workload a UE is. */
    static int step(int ue, long tti) {
        return (int) ((tti + (long) ue * Workload.PHASE_STEP) % Workload.SUBFRAMES);
    }

    /** Waits until the consumer has handled all that was published. */
    abstract void drain();

    @Override
    public abstract void close();

    final Thread newConsumer(Runnable task) {
        Thread thread = new Thread(task, "harqline-bench-" + getClass().getSimpleName());
        thread.setDaemon(true);
        consumer = thread;
        return thread;
    }

    public final Thread consumer() {
        return requireNonNull(consumer);
    }

    /** Called by the consumer when it finds nothing to do. */
    final void await() {
        if (active) {
            Thread.onSpinWait();
        } else {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
        }
    }

    final void activate(boolean on) {
        active = on;
        LockSupport.unpark(consumer());
    }

    /** Called by the consumer with the time at which it answered a downlink subframe. */
    final void answered(long tti, long now) {
        long latency = now - dueTimes[(int) tti & (DUE_TIMES - 1)];
        latencies.recordValue(Math.max(0, latency));
        misses += latency > BUDGET_NANOS ? 1 : 0;
        if (tti != answeredTti) {
            endSubframe();
            answeredTti = tti;
        }
        lastLatency = Math.max(0, latency);
    }

    private void endSubframe() {
        if (answeredTti >= 0) {
            lastAnswers.recordValue(lastLatency);
            lateSubframes += lastLatency > BUDGET_NANOS ? 1 : 0;
            answeredTti = -1;
        }
    }

    /** Publishes subframes at the pace of the air interface. */
    public final void runBlock(int subframes) {
        runBlock(subframes, SUBFRAME_NANOS, SETTLE_NANOS);
    }

    /** Publishes subframes on a fixed schedule. A stall does not move it, so every subframe that it delays counts. */
    final void runBlock(int subframes, long periodNanos, long settleNanos) {
        activate(true);
        long start = System.nanoTime() + settleNanos;
        for (int i = 0; i < subframes; i++) {
            dueTimes[(int) (nextTti + i) & (DUE_TIMES - 1)] = start + i * periodNanos;
        }
        for (int i = 0; i < subframes; i++) {
            spinUntil(start + i * periodNanos);
            publish(nextTti + i, start + i * periodNanos);
        }
        nextTti += subframes;
        // Spinning on, as between subframes, so that the last one is measured like the rest.
        spinUntil(start + subframes * periodNanos);
        drain();
        endSubframe();
        activate(false);
    }

    private static void spinUntil(long nanoTime) {
        while (System.nanoTime() - nanoTime < 0) {
            // Reading the clock is pause enough.
        }
    }

    final void forget() {
        latencies.reset();
        misses = 0;
        lastAnswers.reset();
        lateSubframes = 0;
    }

    public final Figures lastAnswers() {
        return new Figures(lastAnswers.copy(), lateSubframes);
    }

    public final Figures figures(String tag, long startMillis) {
        Histogram copy = latencies.copy();
        copy.setTag(tag);
        copy.setStartTimeStamp(startMillis);
        copy.setEndTimeStamp(System.currentTimeMillis());
        return new Figures(copy, misses);
    }
}
