package io.harqline.ringbuffers.internal.feed;

import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.event.Checkpoint;
import io.harqline.harq.internal.event.DecisionValue;
import io.harqline.harq.internal.event.Event;
import io.harqline.harq.internal.event.EventSink;
import io.harqline.harq.internal.event.PackedEngine;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import org.agrona.concurrent.UnsafeBuffer;
import org.jspecify.annotations.Nullable;

/**
 * The stage thread's end of the {@link JournalFeed}. Records gather in memory that no other core touches, and move to the ring
 * when the stage has time. If the ring has no room, they are dropped until a new checkpoint can begin.
 */
public final class FeedWriter implements EventSink {
    /** Whole subframes, since each batch costs some bytes, and then enough for a subframe's burst of events to be over. */
    private static final long DELAY_NANOS = 12_200_000;

    private static final int NOT_OPEN = -1;

    private static final int BUSY_CYCLES_BETWEEN_LOOKS = 16;
    private static final int MARKS_BETWEEN_CHECKPOINTS = 1000;

    private final JournalFeed feed;
    private final byte[] bytes = new byte[JournalFeed.BATCH_BYTES];
    private final UnsafeBuffer buffer = new UnsafeBuffer(bytes);
    private final PackedWriter packed = new PackedWriter(bytes);
    private final @Nullable UeConfig[] configs = new UeConfig[JournalFeed.BATCH_BYTES / FeedRecords.SHORT_BYTES];
    private final Checkpoint state = new Checkpoint();
    private int length = FeedRecords.SHORT_BYTES;

    /** Where the record starts that {@link #packed} is writing. */
    private int packedStart = NOT_OPEN;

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
        packed().event(ue, tti, event, refused);
    }

    /** For {@link BatchWord}s that were all taken, none of them a mark. */
    public void events(int ue, long tti, int[] words, int from, int to) {
        packed((to - from) * PackedWriter.MOST_EVENT_BYTES).events(ue, tti, words, from, to);
    }

    public void mark(int ue, long tti, int mark) {
        marks++;
        packed().mark(ue, tti, mark);
    }

    public void config(int ue, long tti, UeConfig config) {
        put(FeedRecords.CONFIG, tti, ue, 0);
        configs[configCount++] = config;
    }

    public void removed(int ue) {
        put(FeedRecords.REMOVED, 0, ue, 0);
    }

    public void decision(int ue, DecisionValue decision, long latency) {
        packed().decision(ue, decision, latency);
    }

    public void snapshot(int ue, PackedEngine engine) {
        UeConfig config = engine.save(state);
        int at = put(
                FeedRecords.SNAPSHOT, state.firstTti, ue, state.losses(), FeedRecords.snapshotBytes(state.losses()));
        FeedRecords.putState(buffer, at, state);
        configs[configCount++] = config;
        snapshots++;
        snapshotUe = ue;
        engine.saveEvents(this);
        put(FeedRecords.SNAPSHOT_END, 0, ue, 0);
    }

    /** Takes an event of the snapshot in progress. */
    @Override
    public boolean submit(long tti, int event) {
        packed().event(snapshotUe, tti, event, false);
        return true;
    }

    @Override
    public boolean configure(long tti, UeConfig config) {
        config(snapshotUe, tti, config);
        return true;
    }

    /** Returns the writer, with room for one record. */
    private PackedWriter packed() {
        return packed(0);
    }

    private PackedWriter packed(int moreBytes) {
        int room = PackedWriter.MOST_RECORD_BYTES + moreBytes;
        if (packedStart == NOT_OPEN || packed.position() > bytes.length - room) {
            beginPacked(room);
        }
        return packed;
    }

    private void beginPacked(int room) {
        makeRoom(FeedRecords.PACKED_HEAD_BYTES + room);
        packedStart = length;
        packed.begin(length + FeedRecords.PACKED_HEAD_BYTES);
    }

    private void endPacked() {
        if (packedStart != NOT_OPEN) {
            length = packed.position();
            count += packed.records();
            buffer.putLong(packedStart, FeedRecords.head(FeedRecords.PACKED, packed.highest()));
            buffer.putLong(
                    packedStart + 8,
                    FeedRecords.pair(length - packedStart - FeedRecords.PACKED_HEAD_BYTES, packed.records()));
            buffer.putLong(packedStart + 16, packed.lowest());
            packedStart = NOT_OPEN;
        }
    }

    private void makeRoom(int needed) {
        endPacked();
        if (length + needed > bytes.length) {
            flush(feed.pushesBack());
        }
    }

    private void put(int kind, long value, int ue, int low) {
        put(kind, value, ue, low, FeedRecords.SHORT_BYTES);
    }

    /** Writes a record's first two longs, and returns where its body goes. */
    private int put(int kind, long value, int ue, int low, int size) {
        makeRoom(size);
        int at = length;
        buffer.putLong(at, FeedRecords.head(kind, value));
        buffer.putLong(at + 8, FeedRecords.pair(ue, low));
        length += size;
        count++;
        return at + FeedRecords.SHORT_BYTES;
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
        if (hasRecords() && (idle || ++busyCycles >= BUSY_CYCLES_BETWEEN_LOOKS)) {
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

    private boolean hasRecords() {
        return count > 0 || packedStart != NOT_OPEN;
    }

    /** Hands over what has gathered, without waiting for a quiet moment. */
    public void handOver() {
        if (hasRecords()) {
            flush(feed.pushesBack());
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
        endPacked();
        buffer.putLong(0, FeedRecords.head(FeedRecords.TIME, System.currentTimeMillis()));
        // Once a batch is lost, what follows means nothing without a new checkpoint.
        boolean passed = missing == 0 && feed.offer(bytes, length, configs, configCount);
        while (!passed && wait && missing == 0 && !feed.isAbandoned()) {
            LockSupport.parkNanos(50_000);
            passed = feed.offer(bytes, length, configs, configCount);
        }
        if (!passed) {
            missing += count + carriedGap;
            feed.addDropped(count);
        }
        carriedGap = 0;
        length = FeedRecords.SHORT_BYTES;
        count = 0;
        Arrays.fill(configs, 0, configCount, null);
        configCount = 0;
        waiting = false;
    }
}
