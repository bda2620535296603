package io.harqline.ringbuffers.internal.publish;

import static java.util.Objects.requireNonNull;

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

    private static final long NO_JUMP = -1;

    private final int ue;
    private final Consumer<Publisher> onRemove;
    private final int handle;
    private final EventRing ring;
    private final LossReport losses;
    private final LastClosed closed;

    /** The subframe of a {@link #synchronize} that found the ring full. It goes in before any later event. */
    private final AtomicLong waitingJump = new AtomicLong(NO_JUMP);

    /** The latest subframe in which an accepted configuration takes effect. */
    private final AtomicLong latestConfig = new AtomicLong(-1);

    /** Where the count last started, and the first subframe that was not decided then. */
    private volatile long start;

    private volatile long undecidedAtStart;
    private volatile @Nullable String refusal;

    public Publisher(
            int ue, int handle, LastClosed closed, LossReport losses, EventRing ring, Consumer<Publisher> onRemove) {
        this.ue = ue;
        this.handle = handle;
        this.onRemove = onRemove;
        this.ring = ring;
        this.losses = losses;
        this.closed = closed;
        this.start = closed.get() + 1;
        this.undecidedAtStart = start;
    }

    public int handle() {
        return handle;
    }

    boolean publishesTo(EventRing other) {
        return ring.equals(other);
    }

    boolean hasWaitingJump() {
        return waitingJump.get() != NO_JUMP;
    }

    void onMarked(long tti) {
        closed.raiseTo(tti);
    }

    @Override
    public int ue() {
        return ue;
    }

    @Override
    protected long lastClosed() {
        return closed.get();
    }

    @Override
    public boolean submit(long tti, int event) {
        if (event == Event.SYNCHRONIZE) {
            jump(tti);
            return true;
        }
        long sequence = claim();
        if (sequence == EventRing.FULL) {
            lose(tti, event);
            return false;
        }
        publish(sequence, tti, event);
        if (Event.type(event) == Event.COMPLETE) {
            ring.latestMark().set(sequence);
            onMarked(tti);
        }
        return true;
    }

    void lose(long tti, int event) {
        // The next mark covers a lost one, unless that was for its subframe alone.
        if (!Event.isClose(event) || (event == Event.COMPLETE_ALONE && tti >= 0)) {
            losses.add(tti, event, lastClosed());
        }
        // A mark that is far ahead may be wrong, and the stage never follows it.
        if (Event.isClose(event) && tti - lastClosed() <= HORIZON) {
            onMarked(tti);
        }
    }

    private void jump(long tti) {
        checkOpen();
        waitingJump.set(tryPublish(tti, Event.SYNCHRONIZE, null) ? NO_JUMP : tti);
        undecidedAtStart = Math.max(tti, undecided());
        start = tti;
        closed.raiseTo(tti - 1);
    }

    /** Returns the first uplink subframe that is not decided once the stage has taken all that was published. */
    private long undecided() {
        long last = lastClosed();
        return last < start ? undecidedAtStart : last + Limits.LEAD + 1;
    }

    /** Returns false if the ring is full, which is then no loss. */
    public boolean tryPublish(long tti, int event, @Nullable Object attachment) {
        long sequence = ring.tryClaim(1);
        if (sequence != EventRing.FULL) {
            ring.publishCall(sequence, handle, tti, event, 0, attachment);
        }
        return sequence != EventRing.FULL;
    }

    public void publish(long sequence, long tti, int event) {
        ring.publishCall(sequence, handle, tti, event, 0, null);
    }

    @Override
    public boolean configure(long tti, UeConfig config) {
        Arguments.tti(tti);
        requireNonNull(config);
        long effective = Math.min(Math.max(tti, undecided()), MAX_TTI);
        long sequence = claim();
        if (sequence == EventRing.FULL) {
            lose(tti, Event.CONFIG);
            // This call may have been meant to replace an earlier one, which must then not pass for its repair.
            lose(effective <= latestConfig.get() && effective < MAX_TTI ? effective + 1 : effective, Event.CONFIG);
            return false;
        }
        long latest;
        do {
            latest = latestConfig.get();
        } while (latest < effective && !latestConfig.compareAndSet(latest, effective));
        ring.publishCall(sequence, handle, tti, Event.CONFIG, 0, config);
        return true;
    }

    @Override
    public boolean startBudget(long tti, long nanoTime) {
        return ring.publishBudget(claim(), handle, tti, Message.START_BUDGET, nanoTime);
    }

    @Override
    public void remove() {
        checkOpen();
        onRemove.accept(this);
    }

    public void refuse(String message) {
        refusal = message;
    }

    void checkOpen() {
        String message = refusal;
        if (message != null) {
            throw new IllegalStateException(message);
        }
    }

    /** Returns a sequence that the caller must publish, or {@link EventRing#FULL}. */
    public long claim() {
        checkOpen();
        long jump = waitingJump.get();
        long sequence = EventRing.FULL;
        if (jump == NO_JUMP) {
            sequence = ring.tryClaim(1);
        } else if (tryPublish(jump, Message.REPEATED_SYNCHRONIZE, null)) {
            waitingJump.compareAndSet(jump, NO_JUMP);
            sequence = ring.tryClaim(1);
        }
        if (sequence == EventRing.FULL) {
            ring.countLost(1);
        }
        return sequence;
    }
}
