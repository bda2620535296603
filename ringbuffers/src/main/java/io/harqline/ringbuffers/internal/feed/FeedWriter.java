package io.harqline.ringbuffers.internal.feed;

import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.event.Checkpoint;
import io.harqline.harq.internal.event.DecisionValue;
import io.harqline.harq.internal.event.Event;
import io.harqline.harq.internal.event.EventSink;
import io.harqline.harq.internal.event.PackedEngine;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The stage thread's end of the {@link JournalFeed}. Records gather in memory that no other core touches, and move to the ring
 * when the stage has time. If the ring has no room, they are dropped until a new checkpoint can begin.
 */
public final class FeedWriter implements EventSink {
    /** Long enough for a subframe's burst of events to be over, and well short of the next. */
    private static final long DELAY_NANOS = 200_000;

    private static final int BUSY_CYCLES_BETWEEN_LOOKS = 16;
    private static final int MARKS_BETWEEN_CHECKPOINTS = 1000;

    private final JournalFeed feed;
    private final long[] records = new long[JournalFeed.BATCH_LONGS];
    private final @Nullable UeConfig[] configs = new UeConfig[JournalFeed.BATCH_LONGS / FeedRecords.SHORT_LONGS];
    private final Checkpoint state = new Checkpoint();
    private int length = FeedRecords.SHORT_LONGS;
    private int count;
    private int configCount;

    private long checkpointNumber;
    private long marks;

    /** The UEs that have joined this checkpoint, which leaves out the idle ones. */
    private int snapshots;
    /** The records lost since the last batch that got through. */
    private long missing;
    /** The records that the gap record in this batch stands for, in case the batch is lost too. */
    private long carriedGap;

    private int snapshotUe;
    private int busyCycles;
    private boolean waiting;
    private long waitingSince;

    public FeedWriter(JournalFeed feed) {
        this.feed = feed;
        put(FeedRecords.CHECKPOINT, 0, 0, 0);
    }

    public long checkpointNumber() {
        return checkpointNumber;
    }

    public void event(int ue, long tti, int event, boolean refused) {
        marks += Event.isClose(event) ? 1 : 0;
        put(refused ? FeedRecords.REFUSED_EVENT : FeedRecords.EVENT, tti, ue, event);
    }

    public void config(int ue, long tti, UeConfig config) {
        put(FeedRecords.CONFIG, tti, ue, 0);
        configs[configCount++] = config;
    }

    public void removed(int ue) {
        put(FeedRecords.REMOVED, 0, ue, 0);
    }

    public void decision(int ue, DecisionValue decision, long latency) {
        int at = put(
                FeedRecords.DECISION,
                decision.tti(),
                ue,
                (int) Math.min(latency, Integer.MAX_VALUE),
                FeedRecords.DECISION_LONGS);
        FeedRecords.putDecision(records, at, decision);
    }

    public void snapshot(int ue, PackedEngine engine) {
        UeConfig config = engine.save(state);
        int at = put(
                FeedRecords.SNAPSHOT, state.firstTti, ue, state.losses(), FeedRecords.snapshotLongs(state.losses()));
        FeedRecords.putState(records, at, state);
        configs[configCount++] = config;
        snapshots++;
        snapshotUe = ue;
        engine.saveEvents(this);
        put(FeedRecords.SNAPSHOT_END, 0, ue, 0);
    }

    /** Takes an event of the snapshot in progress. */
    @Override
    public boolean submit(long tti, int event) {
        put(FeedRecords.EVENT, tti, snapshotUe, event);
        return true;
    }

    @Override
    public boolean configure(long tti, UeConfig config) {
        config(snapshotUe, tti, config);
        return true;
    }

    private void put(int kind, long value, int ue, int low) {
        put(kind, value, ue, low, FeedRecords.SHORT_LONGS);
    }

    /** Writes a record's first two longs, and returns the index of its third. */
    private int put(int kind, long value, int ue, int low, int longs) {
        if (length + longs > records.length) {
            flush(feed.pushesBack());
        }
        int at = length;
        records[at] = FeedRecords.head(kind, value);
        records[at + 1] = FeedRecords.pair(ue, low);
        length += longs;
        count++;
        return at + FeedRecords.SHORT_LONGS;
    }

    /** Called between events, which is the only place where a checkpoint can begin. */
    public void afterCycle(boolean idle, int ues) {
        if (missing > 0 && feed.isHalfEmpty()) {
            markGap();
            beginCheckpoint();
        } else if (marks >= (long) MARKS_BETWEEN_CHECKPOINTS * Math.max(1, Math.min(snapshots, ues))
                || feed.takeCheckpointRequest()) {
            beginCheckpoint();
        }
        if (count > 0 && (idle || ++busyCycles >= BUSY_CYCLES_BETWEEN_LOOKS)) {
            busyCycles = 0;
            // Not the host's clock, which may stand still in a test.
            long now = System.nanoTime();
            if (!waiting) {
                waiting = true;
                waitingSince = now;
            } else if (now - waitingSince >= DELAY_NANOS) {
                flush(feed.pushesBack());
            }
        }
    }

    /** Hands over what is left. The deadline is past, so this may wait. */
    public void finish() {
        if (missing > 0) {
            markGap();
        }
        flush(true);
    }

    private void markGap() {
        flush(false);
        put(FeedRecords.GAP, missing, 0, 0);
        carriedGap = missing;
        missing = 0;
    }

    private void beginCheckpoint() {
        checkpointNumber++;
        marks = 0;
        snapshots = 0;
        put(FeedRecords.CHECKPOINT, 0, 0, 0);
    }

    private void flush(boolean wait) {
        records[0] = FeedRecords.head(FeedRecords.TIME, System.currentTimeMillis());
        // Once a batch is lost, what follows means nothing without a new checkpoint.
        boolean passed = missing == 0 && feed.offer(records, length, configs, configCount);
        while (!passed && wait && missing == 0 && !feed.isAbandoned()) {
            LockSupport.parkNanos(50_000);
            passed = feed.offer(records, length, configs, configCount);
        }
        if (!passed) {
            missing += count + carriedGap;
            feed.addDropped(count);
        }
        carriedGap = 0;
        length = FeedRecords.SHORT_LONGS;
        count = 0;
        Arrays.fill(configs, 0, configCount, null);
        configCount = 0;
        waiting = false;
    }
}
