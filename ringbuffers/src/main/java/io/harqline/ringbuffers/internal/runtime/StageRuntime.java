package io.harqline.ringbuffers.internal.runtime;

import static java.util.Objects.requireNonNull;

import io.harqline.harq.Cause;
import io.harqline.harq.UeConfig;
import io.harqline.ringbuffers.Counter;
import io.harqline.ringbuffers.HarqRuntime;
import io.harqline.ringbuffers.StageAgent;
import io.harqline.ringbuffers.SubframeBatch;
import io.harqline.ringbuffers.UePublisher;
import io.harqline.ringbuffers.internal.feed.JournalFeed;
import io.harqline.ringbuffers.internal.feed.Threads;
import io.harqline.ringbuffers.internal.stage.Counters;
import io.harqline.ringbuffers.internal.stage.Stage;
import io.harqline.ringbuffers.internal.stage.StageSettings;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ThreadFactory;
import org.HdrHistogram.Histogram;
import org.agrona.concurrent.IdleStrategy;
import org.jspecify.annotations.Nullable;

/** A {@link Stage} with all that belongs to it, run by a thread of its own or as the host's agent. */
public final class StageRuntime implements HarqRuntime {
    private final Stage stage;
    private final @Nullable JournalFeed feed;
    private final DutyCycle cycle;
    private final UeRegister ues;

    /** What is closed after the stage has ended, in order. */
    private final Queue<Runnable> closers = new ConcurrentLinkedQueue<>();

    private volatile @Nullable Thread thread;

    public StageRuntime(StageSettings settings, @Nullable JournalFeed feed, DutyCycle.@Nullable ExtraWork extraWork) {
        this.stage = new Stage(settings, feed);
        this.feed = feed;
        this.cycle = new DutyCycle(stage, extraWork, this::refuseAll);
        this.ues = new UeRegister(stage, cycle);
    }

    private void refuseAll(String why) {
        ues.refuseAll(why);
    }

    public void closeAfterStage(Runnable closer) {
        closers.add(closer);
    }

    public void startThread(IdleStrategy idle, ThreadFactory threads) {
        Thread started = requireNonNull(threads.newThread(() -> run(idle)), "the thread factory gave no thread");
        thread = started;
        cycle.adopt(started);
        started.start();
    }

    private void run(IdleStrategy idle) {
        try {
            for (int work = cycle.doWork(); !cycle.isFinished(); work = cycle.doWork()) {
                idle.idle(work);
            }
        } catch (Throwable ofIdleStrategy) {
            cycle.die(ofIdleStrategy);
        }
    }

    public StageAgent asAgent() {
        return new HostedStage();
    }

    /** Runs a cycle on the caller's thread, whichever that is. For the warm-up's private stages. */
    public int cycle() {
        return cycle.doWork();
    }

    /** Does to the stage what {@link #drain} does, without waiting. */
    public void askForCycle() {
        cycle.ask();
    }

    public void pollNext() {
        stage.pollNext();
    }

    public @Nullable UeConfig latestConfig() {
        return stage.latestConfig();
    }

    public Counters counters() {
        return stage.counters();
    }

    @Override
    public UePublisher addUe(int ue, long firstTti, UeConfig config) {
        return ues.add(ue, firstTti, config);
    }

    @Override
    public UePublisher publisher(int ue) {
        return ues.publisher(ue);
    }

    @Override
    public SubframeBatch newBatch() {
        return ues.newBatch();
    }

    @Override
    public boolean startBudget(long tti, long nanoTime) {
        return stage.ring().startAllBudgets(tti, nanoTime);
    }

    @Override
    public int remainingCapacity() {
        return stage.ring().remainingSlots();
    }

    @Override
    public void drain() {
        cycle.checkNotInCycle("drain");
        cycle.drain();
    }

    @Override
    public long count(
            Counter counter) { // No switch, whose table is a class of its own: loading it could fail when the host has
        // no file handle left.
        if (counter == Counter.JOURNAL_DROPS) {
            return feed == null ? 0 : feed.dropped();
        }
        return counter == Counter.LOST_EVENTS
                ? stage.ring().lost()
                : stage.counters().get(counter);
    }

    @Override
    public long leftOut(Cause cause) {
        return stage.counters().leftOut(cause);
    }

    @Override
    public Histogram latency() {
        return stage.counters().latency();
    }

    @Override
    public void close() {
        ues.close();
        cycle.close();
        Thread own = thread;
        if (own != null) {
            Threads.join(own);
        }
        synchronized (closers) {
            for (Runnable closer = closers.poll(); closer != null; closer = closers.poll()) {
                closer.run();
            }
        }
    }

    private final class HostedStage implements StageAgent {
        @Override
        public HarqRuntime runtime() {
            return StageRuntime.this;
        }

        @Override
        public void onStart() {
            cycle.adopt(Thread.currentThread());
        }

        @Override
        public int doWork() {
            if (!cycle.isOwner()) {
                onStart();
            }
            if (cycle.isOwner()) {
                return cycle.doWork();
            }
            if (cycle.isClosing()) {
                return 0;
            }
            throw new IllegalStateException("another thread runs this stage; call doWork from one thread only");
        }

        @Override
        public void onClose() {
            close();
        }

        @Override
        public String roleName() {
            return "harqline-stage";
        }
    }
}
