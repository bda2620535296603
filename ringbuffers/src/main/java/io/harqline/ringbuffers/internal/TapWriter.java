package io.harqline.ringbuffers.internal;

import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.Checkpoint;
import io.harqline.harq.internal.DecisionValue;
import io.harqline.harq.internal.Engine;
import io.harqline.harq.internal.Event;
import io.harqline.harq.internal.EventSink;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The stage thread's end of the {@link Tap}. Records gather in memory that no other core touches, and move to the ring
 * when the stage has time. If the ring has no room, they are dropped until a new checkpoint can begin.
 */
final class TapWriter implements EventSink {
    /** Long enough for a subframe's burst of events to be over, and well short of the next. */
    private static final long LINGER_NANOS = 200_000;

    private static final int BUSY_CYCLES_BETWEEN_LOOKS = 16;
    private static final int MARKS_BETWEEN_CHECKPOINTS = 1000;

    private final Tap tap;
    private final long[] records = new long[Tap.BATCH_LONGS];
    private final @Nullable UeConfig[] configs = new UeConfig[Tap.BATCH_LONGS / TapRecords.SHORT_LONGS];
    private final Checkpoint state = new Checkpoint();
    private int length = TapRecords.SHORT_LONGS;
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
    private boolean lingering;
    private long lingeringSince;

    TapWriter(Tap tap) {
        this.tap = tap;
        put(TapRecords.CHECKPOINT, 0, 0, 0);
    }

    long checkpointNumber() {
        return checkpointNumber;
    }

    void event(int ue, long tti, int event, boolean refused) {
        marks += event == Event.COMPLETE || event == Event.FORCED_CLOSE ? 1 : 0;
        put(refused ? TapRecords.REFUSED_EVENT : TapRecords.EVENT, tti, ue, event);
    }

    void config(int ue, long tti, UeConfig config) {
        put(TapRecords.CONFIG, tti, ue, 0);
        configs[configCount++] = config;
    }

    void removed(int ue) {
        put(TapRecords.REMOVED, 0, ue, 0);
    }

    void decision(int ue, DecisionValue decision, long latency) {
        int at = put(
                TapRecords.DECISION,
                decision.tti(),
                ue,
                (int) Math.min(latency, Integer.MAX_VALUE),
                TapRecords.DECISION_LONGS);
        records[at] = TapRecords.pair(decision.rule().ordinal() << 8 | decision.nHarq(), decision.flagBits());
        records[at + 1] = TapRecords.places(decision.pucch(), decision.pusch());
        records[at + 2] = TapRecords.content(decision.pucch());
        records[at + 3] = TapRecords.content(decision.pusch());
    }

    void snapshot(int ue, Engine engine) {
        UeConfig config = engine.save(state);
        int at = put(TapRecords.SNAPSHOT, state.firstTti, ue, state.losses(), TapRecords.snapshotLongs(state.losses()));
        records[at++] = state.complete;
        records[at++] = state.spsSince;
        records[at++] = TapRecords.pair(state.spsIndex, state.repetition);
        records[at++] = state.pendingSps;
        for (int loss = 0; loss < state.losses(); loss++) {
            records[at++] = TapRecords.head(state.lossKind(loss), state.firstLost(loss));
            records[at++] = state.lastLost(loss);
        }
        configs[configCount++] = config;
        snapshots++;
        snapshotUe = ue;
        engine.saveEvents(this);
        put(TapRecords.SNAPSHOT_END, 0, ue, 0);
    }

    /** Takes an event of the snapshot in progress. */
    @Override
    public boolean submit(long tti, int event) {
        put(TapRecords.EVENT, tti, snapshotUe, event);
        return true;
    }

    @Override
    public boolean configure(long tti, UeConfig config) {
        config(snapshotUe, tti, config);
        return true;
    }

    private void put(int kind, long value, int ue, int low) {
        put(kind, value, ue, low, TapRecords.SHORT_LONGS);
    }

    /** Writes a record's first two longs, and returns the index of its third. */
    private int put(int kind, long value, int ue, int low, int longs) {
        if (length + longs > records.length) {
            flush(tap.pushesBack());
        }
        int at = length;
        records[at] = TapRecords.head(kind, value);
        records[at + 1] = TapRecords.pair(ue, low);
        length += longs;
        count++;
        return at + TapRecords.SHORT_LONGS;
    }

    /** Called between events, which is the only place where a checkpoint can begin. */
    void afterCycle(boolean idle, int ues) {
        if (missing > 0 && tap.isHalfEmpty()) {
            markGap();
            beginCheckpoint();
        } else if (marks >= (long) MARKS_BETWEEN_CHECKPOINTS * Math.max(1, Math.min(snapshots, ues))
                || tap.takeCheckpointRequest()) {
            beginCheckpoint();
        }
        if (count > 0 && (idle || ++busyCycles >= BUSY_CYCLES_BETWEEN_LOOKS)) {
            busyCycles = 0;
            // Not the host's clock, which may stand still in a test.
            long now = System.nanoTime();
            if (!lingering) {
                lingering = true;
                lingeringSince = now;
            } else if (now - lingeringSince >= LINGER_NANOS) {
                flush(tap.pushesBack());
            }
        }
    }

    /** Hands over what is left. The deadline is past, so this may wait. */
    void finish() {
        if (missing > 0) {
            markGap();
        }
        flush(true);
    }

    private void markGap() {
        flush(false);
        put(TapRecords.GAP, missing, 0, 0);
        carriedGap = missing;
        missing = 0;
    }

    private void beginCheckpoint() {
        checkpointNumber++;
        marks = 0;
        snapshots = 0;
        put(TapRecords.CHECKPOINT, 0, 0, 0);
    }

    private void flush(boolean wait) {
        records[0] = TapRecords.head(TapRecords.TIME, System.currentTimeMillis());
        // Once a batch is lost, what follows means nothing without a new checkpoint.
        boolean passed = missing == 0 && tap.offer(records, length, configs, configCount);
        while (!passed && wait && missing == 0 && !tap.isAbandoned()) {
            LockSupport.parkNanos(50_000);
            passed = tap.offer(records, length, configs, configCount);
        }
        if (!passed) {
            missing += count + carriedGap;
            tap.addDropped(count);
        }
        carriedGap = 0;
        length = TapRecords.SHORT_LONGS;
        count = 0;
        Arrays.fill(configs, 0, configCount, null);
        configCount = 0;
        lingering = false;
    }
}
