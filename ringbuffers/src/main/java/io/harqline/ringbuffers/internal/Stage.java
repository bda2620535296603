package io.harqline.ringbuffers.internal;

import static java.util.Objects.requireNonNull;

import com.lmax.disruptor.BusySpinWaitStrategy;
import com.lmax.disruptor.EventPoller;
import com.lmax.disruptor.RingBuffer;
import com.lmax.disruptor.Sequence;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.Event;
import io.harqline.ringbuffers.Counter;
import org.jspecify.annotations.Nullable;

/** The stage thread's duty cycle: take events from the ring, close what is out of time, hand records to the journal. */
final class Stage implements EventPoller.Handler<Slot> {
    /** The ring frees slots, and the stage looks at the clock, only between batches. */
    private static final int LONGEST_BATCH = 256;

    private static final long LOOK_NANOS = 20_000;

    private final StageSettings settings;
    private final RingBuffer<Slot> ring;
    private final EventPoller<Slot> poller;
    private final Counters counters = new Counters();
    private final @Nullable TapWriter tap;
    /** The sequence of a recent mark, which its publisher sets. */
    private final Sequence bell = new Sequence();

    private final Alarm alarm = new Alarm();
    private @Nullable Lane firstLane;
    private @Nullable UeConfig latestConfig;
    private int lanes;
    private int handled;
    private long mustReach;
    private long lastRung = -1;
    private long lastLook;
    private boolean mustPoll;

    @SuppressWarnings("UnusedVariable") // Written so that the reads are not optimised away.
    private int prefetched;

    Stage(StageSettings settings, @Nullable Tap tap) {
        this.settings = settings;
        // Publishers signal a wait strategy, and this one's signal is empty. The stage polls, and never waits on it.
        this.ring = RingBuffer.createMultiProducer(Slot::new, settings.ringSize(), new BusySpinWaitStrategy());
        this.poller = ring.newPoller();
        this.tap = tap == null ? null : new TapWriter(tap);
        ring.addGatingSequences(poller.getSequence());
    }

    StageSettings settings() {
        return settings;
    }

    RingBuffer<Slot> ring() {
        return ring;
    }

    Counters counters() {
        return counters;
    }

    @Nullable
    TapWriter tap() {
        return tap;
    }

    /** Returns the sequence of the last event that is handled. */
    long consumed() {
        return poller.getSequence().get();
    }

    int doWork() {
        handled = 0;
        if (isTimeToPoll() && poll() == EventPoller.PollState.GATING) {
            long claimed = ring.getCursor();
            if (claimed > consumed() + 1 && !ring.isAvailable(consumed() + 1)) {
                overtake(claimed);
            }
        }
        if (alarm.isArmed()) {
            long latestExpiredStart = settings.clock().nanoTime() - (settings.budget() - settings.margin());
            if (alarm.ringsFor(latestExpiredStart)) {
                // Whatever was published before that reading was in time, however long the last batch took.
                mustReach = ring.getCursor();
                poll();
                overtake(mustReach);
                closeExpired(latestExpiredStart);
            }
        }
        if (handled > 0) {
            counters.add(Counter.EVENTS, handled);
        }
        if (tap != null) {
            tap.afterCycle(handled == 0, lanes);
        }
        return handled;
    }

    /**
     * Looking at the ring takes its cache lines from a publisher in mid-burst, at a cost to it for every event. Nothing
     * can be decided before a mark, so the stage waits for the bell and otherwise looks only now and then.
     */
    private boolean isTimeToPoll() {
        long rung = bell.get();
        if (rung == lastRung && consumed() >= rung && !mustPoll) {
            // Not the host's clock, which may stand still in a test.
            long now = System.nanoTime();
            if (now - lastLook < LOOK_NANOS) {
                return false;
            }
            lastLook = now;
        }
        lastRung = rung;
        prefetch(rung);
        mustPoll = false;
        return true;
    }

    /** The slots are in another core's cache. Read in one tight loop, their misses overlap; one by one they add up. */
    private void prefetch(long through) {
        long first = consumed() + 1;
        int sum = 0;
        for (long sequence = first; sequence <= Math.min(through, first + LONGEST_BATCH); sequence++) {
            sum += ring.get(sequence).event;
        }
        prefetched = sum;
    }

    /** Makes the next cycle look at the ring. For the stage's own thread. */
    void pollNext() {
        mustPoll = true;
    }

    @Nullable
    UeConfig latestConfig() {
        return latestConfig;
    }

    Sequence bell() {
        return bell;
    }

    void onClose() {
        if (tap != null) {
            tap.finish();
        }
    }

    private EventPoller.PollState poll() {
        try {
            return poller.poll(this);
        } catch (Exception e) {
            // Only declared: the listener's exceptions are caught in the lane.
            throw new IllegalStateException(e);
        }
    }

    /**
     * Takes what is published behind a slot whose publisher has claimed it and stalls, where the poller must stop. That
     * call has not returned, so it may count as the later one. Any call that returned before a slot up to {@code
     * claimed} was claimed is seen here, so the order that publishers rely on is kept.
     */
    private void overtake(long claimed) {
        for (long sequence = consumed() + 1; sequence <= claimed; sequence++) {
            if (ring.isAvailable(sequence)) {
                Slot slot = ring.get(sequence);
                boolean goOn = onEvent(slot, sequence, false);
                slot.event = Slot.TAKEN;
                if (!goOn) {
                    return;
                }
            }
        }
    }

    @Override
    public boolean onEvent(Slot slot, long sequence, boolean endOfBatch) {
        int event = slot.event;
        if (event == Slot.TAKEN) {
            return true;
        }
        handled++;
        Lane lane = requireNonNull(slot.ue).lane;
        if (lane != null) {
            dispatch(slot, event, lane);
        }
        return sequence < mustReach || (handled & (LONGEST_BATCH - 1)) != 0;
    }

    private void dispatch(Slot slot, int event, Lane lane) {
        switch (event) {
            case Event.COMPLETE -> lane.close(slot.tti, event);
            case Event.CONFIG -> {
                latestConfig = requireNonNull(slot.config);
                slot.config = null;
                lane.configure(slot.tti, latestConfig);
            }
            case Event.SYNCHRONIZE -> lane.synchronize(slot.tti);
            case Slot.REPEATED_SYNCHRONIZE -> lane.synchronizeOnce(slot.tti);
            case Slot.START_BUDGET -> lane.startBudget(slot.tti, slot.nanoTime, alarm);
            case Slot.ADD_UE -> add(lane);
            case Slot.REMOVE_UE -> remove(lane);
            default -> lane.submit(slot.tti, event);
        }
    }

    private void closeExpired(long latestExpiredStart) {
        alarm.disarm();
        for (Lane lane = firstLane; lane != null; lane = lane.next) {
            lane.closeExpired(latestExpiredStart, alarm);
        }
    }

    private void add(Lane lane) {
        lane.next = firstLane;
        if (firstLane != null) {
            firstLane.previous = lane;
        }
        firstLane = lane;
        lanes++;
        latestConfig = lane.firstConfig;
        lane.onAdded();
    }

    private void remove(Lane lane) {
        if (lane.previous == null) {
            firstLane = lane.next;
        } else {
            lane.previous.next = lane.next;
        }
        if (lane.next != null) {
            lane.next.previous = lane.previous;
        }
        lane.next = null;
        lane.previous = null;
        lanes--;
        lane.onRemoved();
    }
}
