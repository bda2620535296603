package io.harqline.ringbuffers.internal;

import static java.util.Objects.requireNonNull;

import com.lmax.disruptor.InsufficientCapacityException;
import com.lmax.disruptor.RingBuffer;
import com.lmax.disruptor.Sequence;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.Arguments;
import io.harqline.harq.internal.Engine;
import io.harqline.harq.internal.Event;
import io.harqline.harq.internal.EventEncoder;
import io.harqline.ringbuffers.UePublisher;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Puts one UE's events into the ring. */
public final class Publisher extends EventEncoder implements UePublisher {
    static final long FULL = -1;

    private static final long NO_JUMP = -1;

    private final int ue;
    private final StageRuntime runtime;
    private final RingBuffer<Slot> ring;
    private final Sequence bell;
    private final Counters counters;
    private final LossReport losses = new LossReport();
    private final UeEntry entry;

    /** The subframe of a {@link #synchronize} that found the ring full. It goes in before any later event. */
    private final AtomicLong waitingJump = new AtomicLong(NO_JUMP);

    private final AtomicLong latestConfig = new AtomicLong(-1);
    private volatile @Nullable String refusal;

    Publisher(int ue, long firstTti, UeConfig config, Stage stage, StageRuntime runtime) {
        this.ue = ue;
        this.runtime = runtime;
        this.ring = stage.ring();
        this.bell = stage.bell();
        this.counters = stage.counters();
        this.entry = new UeEntry(firstTti);
        entry.lane = new Lane(ue, firstTti, config, losses, entry, stage);
    }

    @Override
    public int ue() {
        return ue;
    }

    @Override
    protected long lastClosed() {
        return entry.lastClosed();
    }

    @Override
    public boolean submit(long tti, int event) {
        if (event == Event.SYNCHRONIZE) {
            jump(tti);
            return true;
        }
        long sequence = claim();
        if (sequence == FULL) {
            lose(tti, event);
            return false;
        }
        publish(sequence, tti, event);
        if (event == Event.COMPLETE) {
            bell.set(sequence);
            entry.closeThrough(tti);
        }
        return true;
    }

    private void lose(long tti, int event) {
        if (event != Event.COMPLETE) {
            losses.add(tti, event, lastClosed());
        } else if (tti - lastClosed() <= Engine.LONGEST_STEPPED_JUMP) {
            // The next mark covers a lost one. If this one is far ahead it may be wrong, and the stage never follows
            // it.
            entry.closeThrough(tti);
        }
    }

    private void jump(long tti) {
        checkOpen();
        waitingJump.set(tryPublish(tti, Event.SYNCHRONIZE) ? NO_JUMP : tti);
        entry.closeThrough(tti - 1);
    }

    private boolean tryPublish(long tti, int event) {
        try {
            publish(ring.tryNext(), tti, event);
            return true;
        } catch (InsufficientCapacityException full) {
            return false;
        }
    }

    void publish(long sequence, long tti, int event) {
        fill(sequence, tti, event);
        ring.publish(sequence);
    }

    @Override
    public boolean configure(long tti, UeConfig config) {
        Arguments.tti(tti);
        requireNonNull(config);
        long sequence = claim();
        if (sequence == FULL) {
            lose(tti, Event.CONFIG);
            if (tti <= latestConfig.get() && tti < MAX_TTI) {
                // This call may have been meant to replace an earlier one, which must then not pass for its repair.
                lose(tti + 1, Event.CONFIG);
            }
            return false;
        }
        long latest;
        do {
            latest = latestConfig.get();
        } while (latest < tti && !latestConfig.compareAndSet(latest, tti));
        fill(sequence, tti, Event.CONFIG).config = config;
        ring.publish(sequence);
        return true;
    }

    @Override
    public boolean startBudget(long tti, long nanoTime) {
        long sequence = claim();
        if (sequence == FULL) {
            return false;
        }
        fill(sequence, tti, Slot.START_BUDGET).nanoTime = nanoTime;
        ring.publish(sequence);
        return true;
    }

    @Override
    public void remove() {
        checkOpen();
        runtime.remove(this);
    }

    /** Publishes the UE's coming or going, and waits for room if it must. */
    void announce(int event) {
        while (!tryPublish(0, event)) {
            runtime.pause();
        }
    }

    void refuse(String message) {
        refusal = message;
    }

    private void checkOpen() {
        String message = refusal;
        if (message != null) {
            throw new IllegalStateException(message);
        }
    }

    /** Returns a sequence that the caller must publish, or {@link #FULL}. */
    long claim() {
        checkOpen();
        try {
            long jump = waitingJump.get();
            if (jump != NO_JUMP) {
                publish(ring.tryNext(), jump, Slot.REPEATED_SYNCHRONIZE);
                waitingJump.compareAndSet(jump, NO_JUMP);
            }
            return ring.tryNext();
        } catch (InsufficientCapacityException full) {
            // The Disruptor throws one shared instance, without a stack trace.
            counters.addLost();
            return FULL;
        }
    }

    private Slot fill(long sequence, long tti, int event) {
        Slot slot = ring.get(sequence);
        slot.ue = entry;
        slot.tti = tti;
        slot.event = event;
        return slot;
    }
}
