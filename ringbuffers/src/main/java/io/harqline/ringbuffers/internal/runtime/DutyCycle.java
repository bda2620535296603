package io.harqline.ringbuffers.internal.runtime;

import io.harqline.harq.UeConfig;
import io.harqline.ringbuffers.internal.stage.Stage;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The life of a {@link Stage} on the thread that runs it, and the ways in which others wait for that thread. */
public final class DutyCycle {
    /** What the stage thread may do besides its own work. */
    public interface ExtraWork {
        /** Called after each cycle, with its number of events and the configuration that was last given to any UE. */
        void afterCycle(int work, @Nullable UeConfig latest);
    }

    private final Stage stage;
    private final @Nullable ExtraWork extraWork;
    private final Consumer<String> onDeath;
    private final AtomicReference<@Nullable Thread> owner = new AtomicReference<>();
    private final AtomicLong cyclesAsked = new AtomicLong();
    private volatile long cyclesDone;
    private volatile boolean closing;
    private volatile boolean finished;
    private volatile @Nullable Throwable failure;

    /** For the owner alone: whether a call comes from the listener. */
    private boolean inCycle;

    DutyCycle(Stage stage, @Nullable ExtraWork extraWork, Consumer<String> onDeath) {
        this.stage = stage;
        this.extraWork = extraWork;
        this.onDeath = onDeath;
    }

    /** Makes a thread the stage thread, if there is none yet. */
    void adopt(Thread thread) {
        owner.compareAndSet(null, thread);
    }

    boolean isOwner() {
        return Thread.currentThread().equals(owner.get());
    }

    boolean isClosing() {
        return closing;
    }

    boolean isFinished() {
        return finished;
    }

    /** For the owner. */
    int doWork() {
        if (finished) {
            return 0;
        }
        inCycle = true;
        try {
            long asked = cyclesAsked.get();
            int work = stage.doWork();
            if (asked != cyclesDone) {
                stage.handOverRecords();
                cyclesDone = asked;
            }
            if (closing && stage.ring().consumed() >= stage.ring().claimed()) {
                finish();
            } else if (extraWork != null) {
                extraWork.afterCycle(work, stage.latestConfig());
            }
            return work;
        } catch (Throwable error) {
            die(error);
            return 0;
        } finally {
            inCycle = false;
        }
    }

    void die(Throwable error) {
        failure = error;
        onDeath.accept("the stage thread has died of " + error);
        stage.settings().errorHandler().onError(error);
        finish();
    }

    private void finish() {
        try {
            stage.onClose();
        } finally {
            finished = true;
        }
    }

    long ask() {
        return cyclesAsked.incrementAndGet();
    }

    void drain() {
        long published = stage.ring().claimed();
        while (stage.ring().consumed() < published && !finished) {
            pause();
        }
        long cycle = ask();
        while (cyclesDone < cycle && !finished) {
            pause();
        }
        checkAlive();
    }

    /** Has the stage take what was published and end. If no thread has run it yet, the caller does. */
    void close() {
        closing = true;
        adopt(Thread.currentThread());
        while (!finished) {
            pause();
        }
    }

    /** Lets a thread that waits for the stage give way, or do the work if it is the stage thread. */
    void pause() {
        if (isOwner()) {
            stage.pollNext();
            doWork();
        } else {
            LockSupport.parkNanos(20_000);
        }
    }

    void checkAlive() {
        if (failure != null) {
            throw new IllegalStateException("the stage thread has died", failure);
        }
    }

    void checkNotInCycle(String method) {
        if (isOwner() && inCycle) {
            throw new IllegalStateException(method
                    + " waits for the stage thread, so the listener cannot call it; call it from another thread");
        }
    }
}
