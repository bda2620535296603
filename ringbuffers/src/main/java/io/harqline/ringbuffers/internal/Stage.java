package io.harqline.ringbuffers.internal;

import static java.util.Objects.requireNonNull;

import com.lmax.disruptor.BusySpinWaitStrategy;
import com.lmax.disruptor.EventPoller;
import com.lmax.disruptor.RingBuffer;
import io.harqline.harq.internal.Event;
import io.harqline.ringbuffers.Counter;
import org.agrona.concurrent.Agent;
import org.jspecify.annotations.Nullable;

/** The stage thread's duty cycle: take events from the ring, close what is out of time, hand records to the journal. */
final class Stage implements Agent, EventPoller.Handler<Slot> {
    /** The ring frees slots, and the stage looks at the clock, only between batches. */
    private static final int LONGEST_BATCH = 256;

    private final StageSettings settings;
    private final RingBuffer<Slot> ring;
    private final EventPoller<Slot> poller;
    private final Counters counters = new Counters();
    private final @Nullable TapWriter tap;
    private final Alarm alarm = new Alarm();
    private @Nullable Lane firstLane;
    private int lanes;
    private int handled;
    private long mustReach;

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

    @Override
    public String roleName() {
        return "harqline-stage";
    }

    @Override
    public int doWork() {
        handled = 0;
        poll();
        if (alarm.isArmed()) {
            long latestExpiredStart = settings.clock().nanoTime() - (settings.budget() - settings.margin());
            if (alarm.ringsFor(latestExpiredStart)) {
                // Whatever was published before that reading was in time, however long the last batch took.
                mustReach = ring.getCursor();
                poll();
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

    @Override
    public void onClose() {
        if (tap != null) {
            tap.finish();
        }
    }

    private void poll() {
        try {
            poller.poll(this);
        } catch (Exception e) {
            // Only declared: the listener's exceptions are caught in the lane.
            throw new IllegalStateException(e);
        }
    }

    @Override
    public boolean onEvent(Slot slot, long sequence, boolean endOfBatch) {
        handled++;
        Lane lane = requireNonNull(slot.lane);
        int event = slot.event;
        if (lane.removed) {
            return true;
        }
        switch (event) {
            case Event.COMPLETE -> lane.close(slot.tti, event);
            case Event.CONFIG -> lane.configure(slot.tti, requireNonNull(slot.config));
            case Slot.START_BUDGET -> lane.startBudget(slot.tti, slot.nanoTime, alarm);
            case Slot.ADD_UE -> add(lane);
            case Slot.REMOVE_UE -> remove(lane);
            default -> lane.submit(slot.tti, event);
        }
        return sequence < mustReach || (handled & (LONGEST_BATCH - 1)) != 0;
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
