package io.harqline.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.management.ThreadMXBean;
import io.harqline.bench.internal.BareDisruptor;
import io.harqline.bench.internal.HarnessWarmUp;
import io.harqline.bench.internal.MeasuredPath;
import io.harqline.bench.internal.Pipeline;
import io.harqline.bench.internal.Workload;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.event.Arguments;
import io.harqline.replay.Journal;
import io.harqline.replay.Progress;
import io.harqline.replay.internal.io.Failures;
import io.harqline.ringbuffers.Counter;
import io.harqline.ringbuffers.HarqRuntime;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.agrona.IoUtil;

/**
 * Drives the whole pipeline, with the journal on, and a bare Disruptor at 1 kHz, in alternating blocks so that all meet the same noise. Latency runs from
 * the moment that a subframe was due to be published.
 */
public final class LatencyBenchmark implements Progress {
    private static final int BLOCK_SUBFRAMES = 250;
    private static final long KEPT_JOURNAL_BYTES = 256L << 20;

    private final UeConfig config;
    private final int ues;
    private final long subframes;
    private boolean singleCalls;
    private volatile long subframesDone;
    private volatile boolean stopped;
    private final CountDownLatch ended = new CountDownLatch(1);

    /** Sets up a run of so many UEs with one configuration. Each path is measured for {@code seconds}. */
    public LatencyBenchmark(UeConfig config, int ues, int seconds) {
        Arguments.range("ues", ues, 1, 20_000);
        Arguments.range("seconds", seconds, 1, 86_400);
        this.config = config;
        this.ues = ues;
        this.subframes = seconds * 1000L;
    }

    /** Sets whether the host makes a call for each event, instead of publishing a batch for each subframe. */
    public LatencyBenchmark singleCalls(boolean on) {
        singleCalls = on;
        return this;
    }

    /** Makes {@link #run()} end after its current block, and waits until it has cleaned up. For another thread. */
    public void stop() {
        stopped = true;
        try {
            ended.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Runs as {@link #run()} does, and also writes both histograms to a file, in HdrHistogram's log format. */
    public LatencyResult run(Path histogramLog) {
        // Opened first, so that a bad path does not cost a whole run.
        try (PrintStream log = new PrintStream(Files.newOutputStream(histogramLog), false, UTF_8)) {
            LatencyResult result = run();
            result.writeLog(log);
            if (log.checkError()) {
                throw new IOException("the write failed");
            }
            return result;
        } catch (IOException e) {
            throw Failures.of("cannot write " + histogramLog, e);
        } finally {
            ended.countDown();
        }
    }

    /** Runs, once. It journals to a temporary folder, and removes that afterwards. */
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

        try (Journal journal =
                        Journal.builder(folder).keepSize(KEPT_JOURNAL_BYTES).open();
                Pipeline pipeline = new Pipeline(workload, ues, singleCalls, journal);
                BareDisruptor bare = BareDisruptor.ofAllEvents(workload, ues);
                BareDisruptor oneHop = BareDisruptor.ofOneEvent(workload)) {
            HarnessWarmUp.run(List.of(pipeline, bare, oneHop), ues, () -> stopped);
            LatencyResult result = measure(pipeline, bare, oneHop);
            if (journal.failure().isPresent()) {
                throw journal.failure().get();
            }
            return result;
        } finally {
            IoUtil.delete(folder.toFile(), false);
        }
    }

    private LatencyResult measure(Pipeline pipeline, BareDisruptor bare, BareDisruptor oneHop) {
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
            int block = (int) Math.min(
                    subframes - done, Math.max(BLOCK_SUBFRAMES, Math.min(subframes / 40, MeasuredPath.LONGEST_BLOCK)));
            allocated -= threads.getCurrentThreadAllocatedBytes();
            pipeline.runBlock(block);
            allocated += threads.getCurrentThreadAllocatedBytes();
            bare.runBlock(block);
            oneHop.runBlock(block);
            subframesDone = done + block;
        }
        allocated += threads.getThreadAllocatedBytes(stage);
        return new LatencyResult(
                pipeline.figures("pipeline", startMillis),
                pipeline.lastAnswers(),
                bare.figures("floor", startMillis),
                oneHop.figures("oneHop", startMillis),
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
