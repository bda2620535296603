package io.harqline.bench.internal;

import com.sun.management.ThreadMXBean;
import io.harqline.harq.UeConfig;
import io.harqline.replay.Journal;
import io.harqline.replay.internal.io.Failures;
import io.harqline.replay.internal.io.Progress;
import io.harqline.ringbuffers.Counter;
import io.harqline.ringbuffers.HarqRuntime;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import org.agrona.BitUtil;
import org.agrona.IoUtil;

/**
 * Drives the pipeline and the floor at 1 kHz, in alternating blocks so that both meet the same noise. Latency runs from
 * the moment that a subframe was due to be published.
 */
public final class LatencyHarness implements Progress {
    private static final long SUBFRAME_NANOS = 1_000_000;
    private static final int BLOCK_SUBFRAMES = 250;

    /** Time for the consumer to wake and find a core before a block's first subframe. */
    private static final long SETTLE_NANOS = 10_000_000;

    private static final long WARM_UP_NANOS = 2_500_000_000L;
    private static final long KEPT_JOURNAL_BYTES = 256L << 20;

    private final UeConfig config;
    private final int ues;
    private final long subframes;
    private volatile long subframesDone;
    private volatile boolean stopped;
    private final CountDownLatch ended = new CountDownLatch(1);

    public LatencyHarness(UeConfig config, int ues, int seconds) {
        this.config = config;
        this.ues = ues;
        this.subframes = seconds * 1000L;
    }

    /** Makes {@link #run} end after its current block, and waits until it has cleaned up. For another thread. */
    public void stop() {
        stopped = true;
        try {
            ended.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Journals to a temporary folder, and removes it afterwards. */
    public LatencyResult run() {
        try {
            return runIn(Files.createTempDirectory("harqline-bench"));
        } catch (IOException e) {
            throw Failures.of("cannot write the benchmark's journal", e);
        } finally {
            ended.countDown();
        }
    }

    private LatencyResult runIn(Path folder) throws IOException {
        Workload workload = new Workload(config);
        int ringSize = BitUtil.findNextPositivePowerOfTwo(Math.max(1 << 14, 128 * ues));

        try (Journal journal =
                        Journal.builder(folder).keepSize(KEPT_JOURNAL_BYTES).open();
                Pipeline pipeline = new Pipeline(workload, ues, ringSize, journal);
                Floor floor = new Floor(workload, ues, ringSize)) {
            warmUp(pipeline, floor);
            LatencyResult result = measure(pipeline, floor);
            if (journal.failure().isPresent()) {
                throw journal.failure().get();
            }
            return result;
        } finally {
            IoUtil.delete(folder.toFile(), false);
        }
    }

    /** The runtime warms itself. This is for the harness's own code, and for the floor. */
    private void warmUp(Side pipeline, Side floor) {
        long period = Math.min(SUBFRAME_NANOS, 10_000 + 1_000L * ues);
        for (long start = System.nanoTime(); System.nanoTime() - start < WARM_UP_NANOS; ) {
            int length = (int) (30_000_000 / period);
            pipeline.runBlock(length, period, SUBFRAME_NANOS);
            floor.runBlock(length, period, SUBFRAME_NANOS);
            // Two spinning threads would starve the compiler.
            LockSupport.parkNanos(10 * SETTLE_NANOS);
        }
        pipeline.forget();
        floor.forget();
    }

    private LatencyResult measure(Pipeline pipeline, Floor floor) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        HarqRuntime runtime = pipeline.runtime();
        long stage = pipeline.consumer().getId();
        long forced = runtime.count(Counter.FORCED_CLOSES);
        long lost = runtime.count(Counter.LOST_EVENTS);
        long drops = runtime.count(Counter.JOURNAL_DROPS);
        long startMillis = System.currentTimeMillis();
        long allocated = -threads.getThreadAllocatedBytes(stage);
        for (long done = 0; done < subframes && !stopped; done = subframesDone) {
            // Longer runs have longer blocks, so that the pauses between them do not add up.
            int block = (int)
                    Math.min(subframes - done, Math.max(BLOCK_SUBFRAMES, Math.min(subframes / 40, Side.LONGEST_BLOCK)));
            allocated -= threads.getCurrentThreadAllocatedBytes();
            pipeline.runBlock(block, SUBFRAME_NANOS, SETTLE_NANOS);
            allocated += threads.getCurrentThreadAllocatedBytes();
            floor.runBlock(block, SUBFRAME_NANOS, SETTLE_NANOS);
            subframesDone = done + block;
        }
        allocated += threads.getThreadAllocatedBytes(stage);
        return new LatencyResult(
                pipeline.figures("pipeline", startMillis),
                floor.figures("floor", startMillis),
                allocated,
                runtime.count(Counter.FORCED_CLOSES) - forced,
                runtime.count(Counter.LOST_EVENTS) - lost,
                runtime.count(Counter.JOURNAL_DROPS) - drops);
    }

    @Override
    public long done() {
        return subframesDone;
    }

    @Override
    public long total() {
        return subframes;
    }
}
