package io.harqline.ringbuffers;

import static java.util.Objects.requireNonNull;

import io.harqline.harq.Cause;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.event.Arguments;
import io.harqline.ringbuffers.internal.feed.FeedOwner;
import io.harqline.ringbuffers.internal.publish.EventRing;
import io.harqline.ringbuffers.internal.publish.Message;
import io.harqline.ringbuffers.internal.runtime.ErrorLog;
import io.harqline.ringbuffers.internal.runtime.StageRuntime;
import io.harqline.ringbuffers.internal.stage.StageSettings;
import io.harqline.ringbuffers.internal.stats.StatsWriter;
import io.harqline.ringbuffers.internal.warmup.CacheWarmer;
import io.harqline.ringbuffers.internal.warmup.JitWarmUp;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.ThreadFactory;
import org.HdrHistogram.Histogram;
import org.agrona.BitUtil;
import org.agrona.ErrorHandler;
import org.agrona.concurrent.BusySpinIdleStrategy;
import org.agrona.concurrent.IdleStrategy;
import org.agrona.concurrent.NanoClock;
import org.agrona.concurrent.SystemNanoClock;
import org.jspecify.annotations.Nullable;

/**
 * A ring and the stage thread that empties it, for any number of UEs. A host with more cores starts more runtimes.
 *
 * <p>Any thread may call these methods, except where one says otherwise. They are for setting up and watching, and may
 * allocate or wait; the deadline path is {@link UePublisher} and {@link SubframeBatch}. Hosts do not implement this interface.
 */
public interface HarqRuntime extends AutoCloseable {
    /** Starts to set up a runtime that gives its decisions to {@code listener}. */
    static Builder builder(UciListener listener) {
        return new Builder(listener);
    }

    /**
     * Adds a UE, also while others are running. Not for the listener's thread.
     *
     * @param ue any number from 0 up that no present UE has, such as its C-RNTI
     * @param firstTti the first subframe to which {@code config} applies, and the first that is decided
     */
    UePublisher addUe(int ue, long firstTti, UeConfig config);

    /**
     * Returns the publisher of a present UE.
     *
     * @throws IllegalArgumentException if there is no such UE
     */
    UePublisher publisher(int ue);

    /** Returns a new batch, for one thread to publish whole subframes with. */
    default SubframeBatch newBatch() {
        throw new UnsupportedOperationException("only a runtime from HarqRuntime.builder has batches");
    }

    /**
     * Does what {@link UePublisher#startBudget} does, for every UE in one call. The UEs must share one count of subframes. This is part of
     * the deadline path.
     *
     * @return false if the ring was full
     */
    default boolean startBudget(long tti, long nanoTime) {
        throw new UnsupportedOperationException("only a runtime from HarqRuntime.builder has a budget for all UEs");
    }

    /**
     * Returns how many slots of the ring are free. A single call takes one, so a lone publisher that checks this never loses one. A batch
     * takes one, and one more for every eight events, counting each UE as two.
     */
    int remainingCapacity();

    /**
     * Waits until the stage has handled all that was published before this call, and has looked at the clock. Not for
     * the listener's thread.
     */
    void drain();

    /** Returns a counter's value since the start. */
    long count(Counter counter);

    /** Returns how many events of all UEs were left out for a cause, such as {@link Cause#LATE}. */
    long leftOut(Cause cause);

    /**
     * Returns a copy of the latencies so far, in nanoseconds: from the start of subframe n-4's budget to the listener's
     * call for subframe n.
     */
    Histogram latency();

    /**
     * Handles all that was published, stops the stage thread and closes the recorder. Stop the publishing threads
     * first. Counters stay readable, and closing again does nothing. Not for the listener's thread.
     */
    @Override
    void close();

    /** Collects a runtime's settings, on one thread. */
    final class Builder {
        private static final int STALL_SUBFRAMES = 100;

        /** On five cells: a PDCCH and a PDSCH on each, a grant or PHICH on three, an SR or CSI, a budget and a mark. */
        private static final int CALLS_IN_A_SUBFRAME = 16;

        private final UciListener listener;
        private int ringSize = 1 << 14;
        private Duration budget = Duration.ofMillis(1);
        private Duration margin = Duration.ofNanos(100_000);
        private IdleStrategy idleStrategy = BusySpinIdleStrategy.INSTANCE;
        private ThreadFactory threadFactory = task -> new Thread(task, "harqline-stage");
        private NanoClock clock = SystemNanoClock.INSTANCE;
        private @Nullable ErrorHandler errorHandler;
        private @Nullable FeedOwner recorder;
        private boolean warmUp = true;
        private boolean cacheWarming = true;
        private @Nullable Path statsFile;

        private Builder(UciListener listener) {
            this.listener = requireNonNull(listener);
        }

        /** Sets how many slots the ring has: a power of two, 16,384 by default. A single call takes one. {@link #ues} works it out. */
        public Builder ringSize(int events) {
            if (events < 1 || Integer.bitCount(events) != 1 || events > EventRing.MOST_SLOTS) {
                throw new IllegalArgumentException(
                        "ringSize must be a power of two up to " + EventRing.MOST_SLOTS + ", not " + events);
            }
            ringSize = events;
            return this;
        }

        /** Sizes the ring so that a stall of 100 ms loses no event of so many busy UEs, however they publish. That takes 64 to 128 kB for each. */
        public Builder ues(int count) {
            return ringFor(count, CALLS_IN_A_SUBFRAME);
        }

        /** As {@link #ues}, for a host that publishes in {@linkplain SubframeBatch batches}. That takes 12 to 24 kB for each. */
        public Builder uesInBatches(int count) {
            return ringFor(count, EventRing.slotsFor(Message.BODY + CALLS_IN_A_SUBFRAME));
        }

        private Builder ringFor(int ues, int slotsInASubframe) {
            int perUe = STALL_SUBFRAMES * slotsInASubframe;
            Arguments.range("the number of UEs", ues, 1, EventRing.MOST_SLOTS / perUe);
            return ringSize(BitUtil.findNextPositivePowerOfTwo(ues * perUe));
        }

        /**
         * Sets the time from the start of a subframe's budget to its decision, 1 ms by default, and how long before its
         * end the stage stops waiting, 100 µs by default.
         */
        public Builder budget(Duration budget, Duration margin) {
            if (margin.isNegative() || margin.compareTo(budget) >= 0) {
                throw new IllegalArgumentException(
                        "the margin must be from 0 to less than the budget " + budget + ", not " + margin);
            }
            this.budget = budget;
            this.margin = margin;
            return this;
        }

        /** Sets how the stage waits for events. The default spins, which is fastest and takes a whole core. */
        public Builder idleStrategy(IdleStrategy strategy) {
            idleStrategy = requireNonNull(strategy);
            return this;
        }

        /** Sets what makes the stage thread, so that a host can pin it to a core or raise its priority. */
        public Builder threadFactory(ThreadFactory factory) {
            threadFactory = requireNonNull(factory);
            return this;
        }

        /** Sets the clock of budgets and latencies, {@link System#nanoTime} by default. The stage thread reads it, and so does the warm-up. */
        public Builder clock(NanoClock clock) {
            this.clock = requireNonNull(clock);
            return this;
        }

        /**
         * Sets what is given the exceptions of the listener, and one that ends the stage, on the stage
         * thread. By default another thread logs the first from each place to the {@link System.Logger} {@code
         * io.harqline}, as it does what the handler itself throws. {@link Counter#LISTENER_ERRORS} counts the listener's.
         */
        public Builder errorHandler(ErrorHandler handler) {
            errorHandler = requireNonNull(handler);
            return this;
        }

        /** Sets the journal. It serves this one runtime, which closes it. */
        public Builder recorder(Recorder recorder) {
            if (!(recorder instanceof FeedOwner owner)) {
                throw new IllegalArgumentException(
                        "a Recorder cannot be implemented by a host; get one from Journal.builder");
            }
            this.recorder = owner;
            return this;
        }

        /**
         * Sets whether {@link #start} first runs made-up traffic of every kind through the deadline path until it is
         * compiled, which takes a few seconds. On by default; the listener, the counters and the journal see none of it.
         */
        public Builder warmUp(boolean on) {
            warmUp = on;
            return this;
        }

        /**
         * Sets whether a stage that was {@linkplain #warmUp warmed up} goes on with made-up traffic while it is idle, to keep its caches warm. On by
         * default. Turn it off if the stage shares its thread or its core.
         */
        public Builder cacheWarming(boolean on) {
            cacheWarming = on;
            return this;
        }

        /**
         * Has the counters and latencies written to a mapped file ten times a second, for {@code harqline stat} and {@link RuntimeStats}. The start
         * fails if the file cannot be written, or exists and is no stats file.
         */
        public Builder statsFile(Path file) {
            statsFile = requireNonNull(file);
            return this;
        }

        /** Starts the stage thread. */
        public HarqRuntime start() {
            StageRuntime runtime = build();
            runtime.startThread(idleStrategy, threadFactory);
            return runtime;
        }

        /** Sets up a stage without a thread, for the host to run. The idle strategy and the thread factory are not used. */
        public StageAgent agent() {
            return build().asAgent();
        }

        private StageRuntime build() {
            StatsWriter stats = statsFile == null ? null : new StatsWriter(statsFile);
            ErrorLog errors = new ErrorLog(errorHandler);
            StageSettings settings =
                    new StageSettings(listener, ringSize, budget.toNanos(), margin.toNanos(), clock, errors);
            CacheWarmer cacheWarmer = warmUp ? JitWarmUp.run(settings, recorder != null) : null;
            StageRuntime runtime = new StageRuntime(
                    settings, recorder == null ? null : recorder.claimFeed(), cacheWarming ? cacheWarmer : null);
            errors.start();
            runtime.closeAfterStage(errors::close);
            if (recorder != null) {
                runtime.closeAfterStage(recorder::close);
            }
            if (stats != null) {
                runtime.closeAfterStage(stats.start(runtime, runtime.counters()));
            }
            return runtime;
        }
    }
}
