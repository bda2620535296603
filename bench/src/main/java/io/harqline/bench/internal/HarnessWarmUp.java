package io.harqline.bench.internal;

import static io.harqline.bench.internal.MeasuredPath.SUBFRAME_NANOS;

import io.harqline.ringbuffers.internal.warmup.CompilationTime;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Warms the harness's own code and the bare Disruptor, and waits for the compiler. The runtime warms itself. */
public final class HarnessWarmUp {
    private static final long LEAST_NANOS = TimeUnit.MILLISECONDS.toNanos(2500);
    private static final long LONGEST_NANOS = TimeUnit.SECONDS.toNanos(20);
    private static final long BLOCK_NANOS = TimeUnit.MILLISECONDS.toNanos(30);
    private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    /** The JVM counts a compilation when it ends, and one can take half a second. */
    private static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(1);

    /** Compilations shorter than this go on for ever, and hardly disturb. */
    private static final long BRIEF_COMPILATION_MILLIS = 10;

    private static final int SUBFRAMES_AT_PACE = 50;

    private HarnessWarmUp() {}

    /** Runs the paths faster than the air interface until the compiler is quiet, and leaves them with no samples. */
    public static void run(List<MeasuredPath> paths, int ues, BooleanSupplier stopped) {
        long period = Math.min(SUBFRAME_NANOS, 10_000 + 1_000L * ues);
        long start = System.nanoTime();
        long lastCompiled = start;
        for (long now = start;
                !stopped.getAsBoolean()
                        && now - start < LONGEST_NANOS
                        && (now - start < LEAST_NANOS || now - lastCompiled < QUIET_NANOS);
                now = System.nanoTime()) {
            long before = CompilationTime.millis();
            paths.forEach(path -> path.runBlock((int) (BLOCK_NANOS / period), period, SUBFRAME_NANOS));
            // Two spinning threads would leave the compiler no core.
            LockSupport.parkNanos(PAUSE_NANOS);
            if (CompilationTime.millis() - before > BRIEF_COMPILATION_MILLIS) {
                lastCompiled = System.nanoTime();
            }
        }
        paths.forEach(HarnessWarmUp::end);
    }

    /** A subframe that the fast blocks lost to a full ring is answered with the next one, which must not be a measured one. */
    static void end(MeasuredPath path) {
        path.runBlock(SUBFRAMES_AT_PACE);
        path.forget();
    }
}
