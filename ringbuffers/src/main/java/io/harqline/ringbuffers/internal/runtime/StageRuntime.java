package io.harqline.ringbuffers.internal.runtime;

import static java.util.Objects.requireNonNull;

import io.harqline.harq.Cause;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.event.Arguments;
import io.harqline.ringbuffers.Counter;
import io.harqline.ringbuffers.HarqRuntime;
import io.harqline.ringbuffers.Recorder;
import io.harqline.ringbuffers.UePublisher;
import io.harqline.ringbuffers.internal.feed.FeedOwner;
import io.harqline.ringbuffers.internal.feed.JournalFeed;
import io.harqline.ringbuffers.internal.feed.Threads;
import io.harqline.ringbuffers.internal.publish.LossReport;
import io.harqline.ringbuffers.internal.publish.Publisher;
import io.harqline.ringbuffers.internal.publish.Slot;
import io.harqline.ringbuffers.internal.publish.UeEntry;
import io.harqline.ringbuffers.internal.stage.Stage;
import io.harqline.ringbuffers.internal.stage.StageSettings;
import io.harqline.ringbuffers.internal.stage.UeContext;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.HdrHistogram.Histogram;
import org.agrona.concurrent.IdleStrategy;
import org.jspecify.annotations.Nullable;

/** Runs a {@link Stage} on its thread, and keeps the register of its UEs. */
public final class StageRuntime implements HarqRuntime {
    /** What the stage thread may do besides its own work. */
    public interface ExtraWork {
        /** Called after each cycle, with its number of events and the configuration that was last given to any UE. */
        void afterCycle(int work, @Nullable UeConfig latest);
    }

    private final Stage stage;
    private final @Nullable Recorder recorder;
    private final @Nullable JournalFeed feed;
    private final Map<Integer, Publisher> publishers = new ConcurrentHashMap<>();
    private final AtomicLong cyclesAsked = new AtomicLong();
    private volatile long cyclesDone;
    private volatile boolean closed;
    private volatile @Nullable Thread thread;
    private volatile @Nullable Throwable failure;
    private volatile @Nullable ErrorLog errorLog;

    public StageRuntime(StageSettings settings, @Nullable Recorder recorder, @Nullable JournalFeed feed) {
        this.stage = new Stage(settings, feed);
        this.recorder = recorder;
        this.feed = feed;
    }

    public static HarqRuntime start(
            StageSettings settings,
            ErrorLog errorLog,
            @Nullable FeedOwner recorder,
            @Nullable ExtraWork extraWork,
            IdleStrategy idle,
            ThreadFactory threads) {

        StageRuntime runtime = new StageRuntime(settings, recorder, recorder == null ? null : recorder.claimFeed());
        Thread thread = requireNonNull(
                threads.newThread(() -> runtime.run(idle, extraWork)), "the thread factory gave no thread");
        runtime.thread = thread;
        runtime.errorLog = errorLog;
        errorLog.start();
        thread.start();
        return runtime;
    }

    private void run(IdleStrategy idle, @Nullable ExtraWork extraWork) {
        try {
            while (!closed || stage.consumed() < stage.events().slots().getCursor()) {
                int work = cycle();
                if (extraWork != null) {
                    extraWork.afterCycle(work, stage.latestConfig());
                }
                idle.idle(work);
            }
        } catch (Throwable error) {
            failure = error;
            publishers.values().forEach(publisher -> publisher.refuse("the stage thread has died of " + error));
            stage.settings().errorHandler().onError(error);
        } finally {
            stage.onClose();
        }
    }

    @Nullable
    public UeConfig latestConfig() {
        return stage.latestConfig();
    }

    public void pollNext() {
        stage.pollNext();
    }

    public int cycle() {
        long asked = cyclesAsked.get();
        int work = stage.doWork();
        if (asked != cyclesDone) {
            cyclesDone = asked;
        }
        return work;
    }

    @Override
    public UePublisher addUe(int ue, long firstTti, UeConfig config) {
        checkNotOnStage("addUe");
        Arguments.range("ue", ue, 0, Integer.MAX_VALUE);
        synchronized (this) {
            if (closed) {
                throw new IllegalStateException("the runtime is closed; start a new one to add UE " + ue);
            }
            if (publishers.containsKey(ue)) {
                throw new IllegalArgumentException(
                        "UE " + ue + " is already present; remove it first, or use configure");
            }
            UeEntry entry = new UeEntry(firstTti);
            LossReport losses = new LossReport();
            entry.handler = new UeContext(ue, firstTti, config, losses, entry, stage);
            Publisher publisher = new Publisher(ue, entry, losses, stage.events(), this::remove);
            announce(publisher, Slot.ADD_UE);
            publishers.put(ue, publisher);
            // After the put: a stage that dies later finds this publisher, and refuses its calls.
            checkAlive();
            return publisher;
        }
    }

    @Override
    public UePublisher publisher(int ue) {
        Publisher publisher = publishers.get(ue);
        if (publisher == null) {
            throw new IllegalArgumentException("there is no UE " + ue + "; add it with addUe first");
        }
        return publisher;
    }

    /** Publishes a UE's coming or going, and waits for room if it must. */
    private void announce(Publisher publisher, int event) {
        while (!publisher.tryPublish(0, event)) {
            pause();
        }
    }

    private void remove(Publisher publisher) {
        checkNotOnStage("remove");
        synchronized (this) {
            if (!closed && publishers.remove(publisher.ue(), publisher)) {
                publisher.refuse("UE " + publisher.ue() + " was removed; addUe gives a new publisher for it");
                announce(publisher, Slot.REMOVE_UE);
            }
        }
    }

    @Override
    public int remainingCapacity() {
        // The Disruptor reads its two positions one after the other, so its figure can be negative.
        return (int) Math.max(0, stage.events().slots().remainingCapacity());
    }

    @Override
    public void drain() {
        checkNotOnStage("drain");
        long published = stage.events().slots().getCursor();
        while (stage.consumed() < published && isRunning()) {
            pause();
        }
        long cycle = cyclesAsked.incrementAndGet();
        while (cyclesDone < cycle && isRunning()) {
            pause();
        }
        checkAlive();
    }

    private boolean isRunning() {
        Thread running = thread;
        return running != null && running.isAlive();
    }

    /** Lets a thread that waits for the stage give way. */
    private void pause() {
        checkAlive();
        LockSupport.parkNanos(20_000);
    }

    private void checkAlive() {
        if (failure != null) {
            throw new IllegalStateException("the stage thread has died", failure);
        }
    }

    @Override
    public long count(Counter counter) {
        return switch (counter) {
            case JOURNAL_DROPS -> feed == null ? 0 : feed.dropped();
            case LOST_EVENTS -> stage.events().lost();
            default -> stage.counters().get(counter);
        };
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
        checkNotOnStage("close");
        synchronized (this) {
            if (closed) {
                return;
            }
            publishers
                    .values()
                    .forEach(publisher ->
                            publisher.refuse("the runtime is closed; stop publishing before you close it"));
            closed = true;
            Threads.join(requireNonNull(thread));
            requireNonNull(errorLog).close();
            if (recorder != null) {
                recorder.close();
            }
        }
    }

    private void checkNotOnStage(String method) {
        if (Thread.currentThread().equals(thread)) {
            throw new IllegalStateException(method
                    + " waits for the stage thread, so the listener cannot call it; call it from another thread");
        }
    }
}
