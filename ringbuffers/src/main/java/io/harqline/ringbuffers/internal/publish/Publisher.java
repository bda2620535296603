package io.harqline.ringbuffers.internal.publish;

import static java.util.Objects.requireNonNull;

import com.lmax.disruptor.InsufficientCapacityException;
import com.lmax.disruptor.RingBuffer;
import com.lmax.disruptor.Sequence;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.event.Arguments;
import io.harqline.harq.internal.event.Event;
import io.harqline.harq.internal.event.EventEncoder;
import io.harqline.harq.internal.event.Limits;
import io.harqline.ringbuffers.UePublisher;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Puts one UE's events into the ring. */
public final class Publisher extends EventEncoder implements UePublisher {
    public static final long FULL = -1;

    private static final long NO_JUMP = -1;

    private final int ue;
    private final Consumer<Publisher> onRemove;
    private final EventRing events;
    private final RingBuffer<Slot> ring;
    private final Sequence latestMark;
    private final LossReport losses;
    private final UeEntry entry;

    /** The subframe of a {@link #synchronize} that found the ring full. It goes in before any later event. */
    private final AtomicLong waitingJump = new AtomicLong(NO_JUMP);

    /** The latest subframe in which an accepted configuration takes effect. */
    private final AtomicLong latestConfig = new AtomicLong(-1);

    /** Where the count last started, and the first subframe that was not decided then. */
    private volatile long start;

    private volatile long undecidedAtStart;
    private volatile @Nullable String refusal;

    public Publisher(int ue, UeEntry entry, LossReport losses, EventRing events, Consumer<Publisher> onRemove) {
        this.ue = ue;
        this.onRemove = onRemove;
        this.events = events;
        this.ring = events.slots();
        this.latestMark = events.latestMark();
        this.losses = losses;
        this.entry = entry;
        this.start = entry.lastClosed() + 1;
        this.undecidedAtStart = start;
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
            latestMark.set(sequence);
            entry.closeThrough(tti);
        }
        return true;
    }

    private void lose(long tti, int event) {
        if (!Event.isClose(event)) {
            losses.add(tti, event, lastClosed());
        } else if (tti - lastClosed() <= HORIZON) {
            // The next mark covers a lost one. If this one is far ahead it may be wrong, and the stage never follows
            // it.
            entry.closeThrough(tti);
        }
    }

    private void jump(long tti) {
        checkOpen();
        waitingJump.set(tryPublish(tti, Event.SYNCHRONIZE) ? NO_JUMP : tti);
        undecidedAtStart = Math.max(tti, undecided());
        start = tti;
        entry.closeThrough(tti - 1);
    }

    /** Returns the first uplink subframe that is not decided once the stage has taken all that was published. */
    private long undecided() {
        long closed = lastClosed();
        return closed < start ? undecidedAtStart : closed + Limits.LEAD + 1;
    }

    /** Returns false if the ring is full, which is then no loss. */
    public boolean tryPublish(long tti, int event) {
        try {
            publish(ring.tryNext(), tti, event);
            return true;
        } catch (InsufficientCapacityException full) {
            return false;
        }
    }

    public void publish(long sequence, long tti, int event) {
        fill(sequence, tti, event);
        ring.publish(sequence);
    }

    @Override
    public boolean configure(long tti, UeConfig config) {
        Arguments.tti(tti);
        requireNonNull(config);
        long effective = Math.min(Math.max(tti, undecided()), MAX_TTI);
        long sequence = claim();
        if (sequence == FULL) {
            lose(tti, Event.CONFIG);
            // This call may have been meant to replace an earlier one, which must then not pass for its repair.
            lose(effective <= latestConfig.get() && effective < MAX_TTI ? effective + 1 : effective, Event.CONFIG);
            return false;
        }
        long latest;
        do {
            latest = latestConfig.get();
        } while (latest < effective && !latestConfig.compareAndSet(latest, effective));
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
        onRemove.accept(this);
    }

    public void refuse(String message) {
        refusal = message;
    }

    private void checkOpen() {
        String message = refusal;
        if (message != null) {
            throw new IllegalStateException(message);
        }
    }

    /** Returns a sequence that the caller must publish, or {@link #FULL}. */
    public long claim() {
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
            events.countLost();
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
