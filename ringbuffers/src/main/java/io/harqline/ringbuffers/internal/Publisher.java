package io.harqline.ringbuffers.internal;

import static java.util.Objects.requireNonNull;

import com.lmax.disruptor.InsufficientCapacityException;
import com.lmax.disruptor.RingBuffer;
import com.lmax.disruptor.Sequence;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.Arguments;
import io.harqline.harq.internal.Event;
import io.harqline.harq.internal.EventEncoder;
import io.harqline.ringbuffers.UePublisher;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Puts one UE's events into the ring. */
public final class Publisher extends EventEncoder implements UePublisher {
    static final long FULL = -1;

    private final int ue;
    private final StageRuntime runtime;
    private final RingBuffer<Slot> ring;
    private final Sequence bell;
    private final Counters counters;
    private final LossReport losses = new LossReport();
    private final Lane lane;
    private final AtomicLong lastMark;
    private final AtomicLong latestConfig = new AtomicLong(-1);
    private volatile @Nullable String refusal;

    Publisher(int ue, long firstTti, UeConfig config, Stage stage, StageRuntime runtime) {
        this.ue = ue;
        this.runtime = runtime;
        this.ring = stage.ring();
        this.bell = stage.bell();
        this.counters = stage.counters();
        this.lane = new Lane(ue, firstTti, config, losses, stage);
        this.lastMark = new AtomicLong(firstTti);
    }

    @Override
    public int ue() {
        return ue;
    }

    @Override
    protected long lastComplete() {
        return lastMark.getOpaque();
    }

    @Override
    public boolean submit(long tti, int event) {

        long sequence = claim();
        if (sequence == FULL) {
            // A lost mark does no harm: the next one covers it.
            if (event == Event.COMPLETE) {
                lastMark.setOpaque(tti);
            } else {
                losses.add(tti, event);
            }
            return false;
        }
        publish(sequence, tti, event);
        if (event == Event.COMPLETE) {
            bell.set(sequence);
            lastMark.setOpaque(tti);
        }
        return true;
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
            losses.add(tti, Event.CONFIG);
            if (tti <= latestConfig.get() && tti < MAX_TTI) {
                // This call may have been meant to replace an earlier one, which must then not pass for its repair.
                losses.add(tti + 1, Event.CONFIG);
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
        while (true) {
            try {
                publish(ring.tryNext(), 0, event);
                return;
            } catch (InsufficientCapacityException full) {
                runtime.pause();
            }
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
            return ring.tryNext();
        } catch (InsufficientCapacityException full) {
            // The Disruptor throws one shared instance, without a stack trace.
            counters.addLost();
            return FULL;
        }
    }

    private Slot fill(long sequence, long tti, int event) {
        Slot slot = ring.get(sequence);
        slot.lane = lane;
        slot.tti = tti;
        slot.event = event;
        return slot;
    }
}
