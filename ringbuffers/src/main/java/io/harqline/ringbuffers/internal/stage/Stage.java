package io.harqline.ringbuffers.internal.stage;

import static java.util.Objects.requireNonNull;

import com.lmax.disruptor.EventPoller;
import com.lmax.disruptor.RingBuffer;
import com.lmax.disruptor.Sequence;
import io.harqline.harq.UeConfig;
import io.harqline.ringbuffers.Counter;
import io.harqline.ringbuffers.internal.feed.FeedWriter;
import io.harqline.ringbuffers.internal.feed.JournalFeed;
import io.harqline.ringbuffers.internal.publish.EventRing;
import io.harqline.ringbuffers.internal.publish.Slot;
import io.harqline.ringbuffers.internal.publish.UeEntry;
import org.jspecify.annotations.Nullable;

/** The stage thread's duty cycle: take events from the ring, close what is out of time, hand records to the journal. */
public final class Stage implements EventPoller.Handler<Slot> {
    /** The ring frees slots, and the stage looks at the clock, only between batches. */
    private static final int LONGEST_BATCH = 256;

    private final StageSettings settings;
    private final RingBuffer<Slot> ring;
    private final EventPoller<Slot> poller;
    private final Counters counters = new Counters();
    private final @Nullable FeedWriter feed;
    private final EventRing events;
    private final Sequence latestMark;
    private final PollSchedule schedule = new PollSchedule();
    private final EarliestBudget earliest = new EarliestBudget();
    private @Nullable UeContext firstUe;
    private @Nullable UeConfig latestConfig;
    private int ues;
    private int handled;
    private long mustReach;

    @SuppressWarnings("UnusedVariable") // Written so that the reads are not optimised away.
    private int prefetched;

    public Stage(StageSettings settings, @Nullable JournalFeed feed) {
        this.settings = settings;
        this.events = new EventRing(settings.ringSize());
        this.ring = events.slots();
        this.latestMark = events.latestMark();
        this.poller = ring.newPoller();
        this.feed = feed == null ? null : new FeedWriter(feed);
        ring.addGatingSequences(poller.getSequence());
    }

    public StageSettings settings() {
        return settings;
    }

    public EventRing events() {
        return events;
    }

    EarliestBudget earliestBudget() {
        return earliest;
    }

    public Counters counters() {
        return counters;
    }

    @Nullable
    FeedWriter feed() {
        return feed;
    }

    /** Returns the sequence of the last event that is handled. */
    public long consumed() {
        return poller.getSequence().get();
    }

    public int doWork() {
        handled = 0;
        long mark = latestMark.get();
        if (schedule.isDue(mark, consumed())) {
            prefetch(mark);
            if (poll() == EventPoller.PollState.GATING) {
                long claimed = ring.getCursor();
                if (claimed > consumed() + 1 && !ring.isAvailable(consumed() + 1)) {
                    overtake(claimed);
                }
            }
        }
        if (earliest.exists()) {
            long latestExpiredStart = settings.clock().nanoTime() - (settings.budget() - settings.margin());
            if (earliest.startedBy(latestExpiredStart)) {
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
        if (feed != null) {
            feed.afterCycle(handled == 0, ues);
        }
        return handled;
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
    public void pollNext() {
        schedule.requestNext();
    }

    @Nullable
    public UeConfig latestConfig() {
        return latestConfig;
    }

    void setLatestConfig(UeConfig config) {
        latestConfig = config;
    }

    public void onClose() {
        if (feed != null) {
            feed.finish();
        }
    }

    private EventPoller.PollState poll() {
        try {
            return poller.poll(this);
        } catch (Exception e) {
            // Only declared: the listener's exceptions are caught where it is called.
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
        if (slot.event == Slot.TAKEN) {
            return true;
        }
        handled++;
        UeEntry.SlotHandler ue = requireNonNull(slot.ue).handler;
        if (ue != null) {
            ue.take(slot);
        }
        return sequence < mustReach || (handled & (LONGEST_BATCH - 1)) != 0;
    }

    private void closeExpired(long latestExpiredStart) {
        earliest.clear();
        for (UeContext ue = firstUe; ue != null; ue = ue.next) {
            ue.closeExpired(latestExpiredStart);
        }
    }

    void add(UeContext ue) {
        ue.next = firstUe;
        if (firstUe != null) {
            firstUe.previous = ue;
        }
        firstUe = ue;
        ues++;
    }

    void remove(UeContext ue) {
        if (ue.previous == null) {
            firstUe = ue.next;
        } else {
            ue.previous.next = ue.next;
        }
        if (ue.next != null) {
            ue.next.previous = ue.previous;
        }
        ue.next = null;
        ue.previous = null;
        ues--;
    }
}
