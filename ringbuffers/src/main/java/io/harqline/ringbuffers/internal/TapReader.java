package io.harqline.ringbuffers.internal;

import io.harqline.harq.internal.Checkpoint;
import io.harqline.harq.internal.DecisionValue;
import org.agrona.DirectBuffer;
import org.agrona.MutableDirectBuffer;
import org.agrona.concurrent.MessageHandler;

/** The journal thread's end of the {@link Tap}. */
public final class TapReader {
    private static final int BATCHES_AT_A_TIME = 16;

    private final Tap tap;
    private final RunSink sink;
    private final MessageHandler handler = this::onBatch;
    private final DecisionValue decision = new DecisionValue();
    private final Checkpoint state = new Checkpoint();

    public TapReader(Tap tap, RunSink sink) {
        this.tap = tap;
        this.sink = sink;
    }

    /** Gives the sink what the tap holds now, and returns how many bytes that was. */
    public int readAvailable() {
        long start = tap.ring().consumerPosition();
        long end = tap.ring().producerPosition();
        long position = start;
        // The ring gets its room back only after a read, and a read stops at the ring's end.
        while (position < end) {
            tap.ring().read(handler, BATCHES_AT_A_TIME);
            long reached = tap.ring().consumerPosition();
            if (reached == position) {
                // The end moves when a batch is claimed, and the stage has not committed this one yet.
                break;
            }
            position = reached;
        }
        return (int) (position - start);
    }

    private void onBatch(int type, MutableDirectBuffer buffer, int start, int length) {
        int at = start;
        while (at < start + length) {
            at += Long.BYTES * readRecord(buffer, at);
        }
    }

    /** Returns the record's length in longs. */
    private int readRecord(DirectBuffer buffer, int at) {
        long head = buffer.getLong(at);
        long value = head >> 4;
        long second = buffer.getLong(at + 8);
        int ue = (int) (second >>> 32);
        int kind = (int) head & 15;
        switch (kind) {
            case TapRecords.EVENT, TapRecords.REFUSED_EVENT ->
                sink.event(ue, value, (int) second, kind == TapRecords.REFUSED_EVENT);
            case TapRecords.DECISION -> {
                readDecision(buffer, at + 16, value);
                int latency = (int) second;
                sink.decision(ue, decision, latency);
                return TapRecords.DECISION_LONGS;
            }
            case TapRecords.SNAPSHOT -> {
                readState(buffer, at + 16, value, (int) second);
                sink.snapshot(ue, state, tap.nextConfig());
                return TapRecords.snapshotLongs(state.losses());
            }
            case TapRecords.CONFIG -> sink.config(ue, value, tap.nextConfig());
            case TapRecords.SNAPSHOT_END -> sink.snapshotEnd(ue);
            case TapRecords.CHECKPOINT -> sink.checkpoint();
            case TapRecords.REMOVED -> sink.removed(ue);
            case TapRecords.GAP -> sink.gap(value);
            default -> sink.time(value);
        }
        return TapRecords.SHORT_LONGS;
    }

    private void readDecision(DirectBuffer buffer, int at, long tti) {
        long summary = buffer.getLong(at);
        decision.set(tti, (int) (summary >>> 40), (int) summary, (int) (summary >>> 32) & 255);
        TapRecords.setPlaces(decision.pucch().clear(), decision.pusch().clear(), buffer.getLong(at + 8));
        TapRecords.setContent(decision.pucch(), buffer.getLong(at + 16));
        TapRecords.setContent(decision.pusch(), buffer.getLong(at + 24));
    }

    private void readState(DirectBuffer buffer, int at, long firstTti, int losses) {
        state.firstTti = firstTti;
        state.complete = buffer.getLong(at);
        state.spsSince = buffer.getLong(at + 8);
        long pair = buffer.getLong(at + 16);
        state.spsIndex = (int) (pair >> 32);
        state.repetition = (int) pair;
        state.pendingSps = (int) buffer.getLong(at + 24);
        state.clearLosses();
        for (int run = at + 32; state.losses() < losses; run += 16) {
            long head = buffer.getLong(run);
            state.addLoss((int) head & 15, head >> 4, buffer.getLong(run + 8));
        }
    }
}
