package io.harqline.ringbuffers.internal;

import io.harqline.harq.internal.Checkpoint;
import io.harqline.harq.internal.DecisionValue;
import io.harqline.harq.internal.Losses;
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
        // The ring gets its room back only after a read, and a read stops at the ring's end.
        while (tap.ring().consumerPosition() < end) {
            tap.ring().read(handler, BATCHES_AT_A_TIME);
        }
        return (int) (end - start);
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
                readState(buffer, at + 16, value);
                sink.snapshot(ue, state, tap.nextConfig());
                return TapRecords.SNAPSHOT_LONGS;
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

    private void readState(DirectBuffer buffer, int at, long firstTti) {
        state.firstTti = firstTti;
        state.complete = buffer.getLong(at);
        long pair = buffer.getLong(at + 8);
        state.spsIndex = (int) (pair >> 32);
        state.repetition = (int) pair;
        for (int i = 0; i < Losses.STATE_LONGS; i++) {
            state.losses[i] = buffer.getLong(at + 16 + i * Long.BYTES);
        }
    }
}
