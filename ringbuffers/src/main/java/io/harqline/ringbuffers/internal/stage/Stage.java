package io.harqline.ringbuffers.internal.stage;

import com.lmax.disruptor.Sequence;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.engine.EngineGroup;
import io.harqline.harq.internal.event.Event;
import io.harqline.ringbuffers.Counter;
import io.harqline.ringbuffers.internal.feed.FeedWriter;
import io.harqline.ringbuffers.internal.feed.JournalFeed;
import io.harqline.ringbuffers.internal.publish.EventRing;
import io.harqline.ringbuffers.internal.publish.Message;
import io.harqline.ringbuffers.internal.publish.UeTable;
import org.jspecify.annotations.Nullable;

/** The stage thread's duty cycle: take messages from the ring, close what is out of time, hand records to the journal. */
public final class Stage {
    /** The ring frees slots, and the stage looks at the clock, only after this many events or when the ring is empty. */
    private static final int LONGEST_RUN = 256;

    private static final int MOST_PREFETCHED_SLOTS = 64;

    private final StageSettings settings;
    private final EventRing ring;
    private final Sequence latestMark;
    private final Counters counters = new Counters();
    private final @Nullable FeedWriter feed;
    private final PollSchedule schedule = new PollSchedule();
    private final EarliestBudget earliest = new EarliestBudget();
    private final Budgets budgetsOfAll = new Budgets();
    private final BatchBudget batchBudget = new BatchBudget();
    private final UeTable<UeContext> ues = new UeTable<>();
    private final EngineGroup engines = new EngineGroup();

    /** The batch that is being taken, in one piece even if the ring's end cuts it. */
    private final int[] message = new int[Message.MOST_WORDS];

    private @Nullable UeConfig latestConfig;
    private int ueCount;
    private long consumed = -1;
    private int handled;

    @SuppressWarnings("UnusedVariable") // Written so that the reads are not optimised away.
    private int prefetched;

    public Stage(StageSettings settings, @Nullable JournalFeed feed) {
        this.settings = settings;
        this.ring = new EventRing(settings.ringSize());
        this.latestMark = ring.latestMark();
        this.feed = feed == null ? null : new FeedWriter(feed);
    }

    public StageSettings settings() {
        return settings;
    }

    public EventRing ring() {
        return ring;
    }

    public Counters counters() {
        return counters;
    }

    /** For the thread that adds a UE, before it announces it. */
    public void prepare(int handle) {
        ues.prepare(handle);
    }

    /** For the thread that adds a UE. */
    EngineGroup engines() {
        return engines;
    }

    EarliestBudget earliestBudget() {
        return earliest;
    }

    Budgets budgetsOfAll() {
        return budgetsOfAll;
    }

    BatchBudget batchBudget() {
        return batchBudget;
    }

    @Nullable
    FeedWriter feed() {
        return feed;
    }

    /** Makes the next cycle look at the ring. For the stage's own thread. */
    public void pollNext() {
        schedule.requestNext();
    }

    public @Nullable UeConfig latestConfig() {
        return latestConfig;
    }

    void setLatestConfig(UeConfig config) {
        latestConfig = config;
    }

    public void handOverRecords() {
        counters.recordLatencies();
        if (feed != null) {
            feed.handOver();
        }
    }

    public void onClose() {
        counters.recordLatencies();
        if (feed != null) {
            feed.finish();
        }
    }

    public int doWork() {
        handled = 0;
        long mark = latestMark.get();
        if (schedule.isDue(mark, consumed)) {
            prefetch(mark);
            poll(consumed);
            if (handled == 0) {
                overtake(ring.claimed(), LONGEST_RUN);
            }
        }
        if (earliest.exists()) {
            long latestExpiredStart = settings.clock().nanoTime() - (settings.budget() - settings.margin());
            if (earliest.startedBy(latestExpiredStart)) {
                // Whatever was published before that reading was in time, however long it takes to get there.
                long claimed = ring.claimed();
                poll(claimed);
                overtake(claimed, Integer.MAX_VALUE);
                closeExpired(latestExpiredStart);
            }
        }
        if (handled > 0) {
            counters.add(Counter.EVENTS, handled);
        } else {
            counters.recordLatencies();
        }
        if (feed != null) {
            feed.afterCycle(handled == 0, ueCount);
        }
        return handled;
    }

    /** The slots are in another core's cache. Read in one tight loop, their misses overlap; one by one they add up. */
    private void prefetch(long mark) {
        int sum = 0;
        // A mark may start a message of several slots.
        long last = mark > consumed ? Math.min(mark + 2, consumed + MOST_PREFETCHED_SLOTS) : consumed;
        for (long sequence = consumed + 1; sequence <= last; sequence++) {
            sum += ring.word(sequence, Message.HEAD);
        }
        prefetched = sum;
    }

    /** Takes what is published in order, and does not stop for its length before {@code mustReach}. */
    private void poll(long mustReach) {
        long before = consumed;
        while ((handled < LONGEST_RUN || consumed < mustReach) && ring.isPublished(consumed + 1)) {
            consumed += take(consumed + 1);
        }
        if (consumed != before) {
            ring.release(consumed);
        }
    }

    /**
     * Takes what is published behind a slot whose publisher has claimed it and stalls, where polling must stop. That
     * call has not returned, so it may count as the later one. Any call that returned before a slot up to {@code
     * claimed} was claimed is seen here, so the order that publishers rely on is kept.
     */
    private void overtake(long claimed, int mostEvents) {
        for (long sequence = consumed + 1; sequence <= claimed && handled < mostEvents; sequence++) {
            if (ring.isPublished(sequence)) {
                take(sequence);
                ring.markTaken(sequence);
            }
        }
    }

    /** Returns the message's number of slots. */
    private int take(long sequence) {
        int head = ring.word(sequence, Message.HEAD);
        if ((head & Message.TAKEN) == 0) {
            long tti = ring.longAt(sequence, Message.TTI);
            if ((head & Message.BATCH) != 0) {
                takeBatch(sequence, head, tti);
            } else {
                takeCall(sequence, tti);
            }
        }
        return EventRing.slotsFor(Message.words(head));
    }

    private void takeBatch(long sequence, int head, long tti) {
        if ((head & Message.TIMED) != 0) {
            batchBudget.set(tti, ring.longAt(sequence, Message.BUDGET_START));
        }

        int end = Message.words(head);
        ring.copy(sequence, message, end);
        int events = end - Message.BODY;
        for (int at = Message.BODY; at < end; ) {
            int word = message[at++];
            // The events of a UE that has gone are passed over.
            if (Message.isUe(word)) {
                events--;
                UeContext ue = find(Message.handle(word));
                at = ue == null ? at : ue.takeBatch(tti, message, at, end);
            }
        }
        if ((head & Message.FOR_ALL) != 0) {
            markAll(tti);
            events++;
        }
        handled += events;
        batchBudget.clear();
    }

    private void markAll(long tti) {
        for (int index = 0; index < ues.end(); index++) {
            UeContext ue = ues.get(index);
            if (ue != null) {
                ue.markWithAll(tti);
            }
        }
    }

    private void takeCall(long sequence, long tti) {
        handled++;
        int event = ring.word(sequence, Message.EVENT);
        Object attachment = event == Event.CONFIG || event == Message.ADD_UE ? ring.takeAttachment(sequence) : null;
        UeContext ue = find(ring.word(sequence, Message.HANDLE));
        if (attachment instanceof UeContext added) {
            ues.set(added.handle, added);
            ueCount++;
            added.onAdded();
        } else if (event == Message.START_ALL_BUDGETS) {
            budgetsOfAll.start(tti, ring.longAt(sequence, Message.BUDGET_START));
            earliest.include(budgetsOfAll.startOf(tti));
        } else if (ue == null) {
            // The call raced with the UE's removal.
        } else if (attachment instanceof UeConfig config) {
            ue.configure(tti, config);
        } else if (event == Message.START_BUDGET) {
            ue.startBudget(tti, ring.longAt(sequence, Message.BUDGET_START));
        } else if (event == Message.REMOVE_UE) {
            ues.set(ue.handle, null);
            ueCount--;
            ue.onRemoved();
        } else {
            ue.take(tti, event);
        }
    }

    private @Nullable UeContext find(int handle) {
        UeContext ue = ues.get(handle);
        return ue != null && ue.handle == handle ? ue : null;
    }

    private void closeExpired(long latestExpiredStart) {
        earliest.clear();
        long ofAll = budgetsOfAll.latestStartedBy(latestExpiredStart);
        for (int index = 0; index < ues.end(); index++) {
            UeContext ue = ues.get(index);
            if (ue != null) {
                ue.closeExpired(latestExpiredStart, ofAll);
            }
        }
        budgetsOfAll.closeStartedBy(latestExpiredStart);
        budgetsOfAll.includeIn(earliest);
    }
}
