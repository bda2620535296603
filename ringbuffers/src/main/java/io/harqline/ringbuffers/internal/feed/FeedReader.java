package io.harqline.ringbuffers.internal.feed;

import io.harqline.harq.internal.event.Checkpoint;
import io.harqline.harq.internal.event.DecisionValue;
import org.agrona.DirectBuffer;
import org.agrona.MutableDirectBuffer;
import org.agrona.concurrent.MessageHandler;

/** The journal thread's end of the {@link JournalFeed}. */
public final class FeedReader {
    private static final int BATCHES_AT_A_TIME = 16;

    private final JournalFeed feed;
    private final RunSink sink;
    private final MessageHandler handler = this::onBatch;
    private final DecisionValue decision = new DecisionValue();
    private final Checkpoint state = new Checkpoint();

    public FeedReader(JournalFeed feed, RunSink sink) {
        this.feed = feed;
        this.sink = sink;
    }

    /** Gives the sink what the feed holds now, and returns how many bytes that was. */
    public int readAvailable() {
        long start = feed.ring().consumerPosition();
        long end = feed.ring().producerPosition();
        long position = start;
        // The ring gets its room back only after a read, and a read stops at the ring's end.
        while (position < end) {
            feed.ring().read(handler, BATCHES_AT_A_TIME);
            long reached = feed.ring().consumerPosition();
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
        long value = FeedRecords.value(head);
        long second = buffer.getLong(at + 8);
        int ue = FeedRecords.high(second);
        int kind = FeedRecords.kind(head);
        int body = at + Long.BYTES * FeedRecords.SHORT_LONGS;
        switch (kind) {
            case FeedRecords.EVENT, FeedRecords.REFUSED_EVENT ->
                sink.event(ue, value, (int) second, kind == FeedRecords.REFUSED_EVENT);
            case FeedRecords.DECISION -> {
                FeedRecords.getDecision(buffer, body, value, decision);
                int latency = (int) second;
                sink.decision(ue, decision, latency);
                return FeedRecords.DECISION_LONGS;
            }
            case FeedRecords.SNAPSHOT -> {
                FeedRecords.getState(buffer, body, value, (int) second, state);
                sink.snapshot(ue, state, feed.nextConfig());
                return FeedRecords.snapshotLongs(state.losses());
            }
            case FeedRecords.CONFIG -> sink.config(ue, value, feed.nextConfig());
            case FeedRecords.SNAPSHOT_END -> sink.snapshotEnd(ue);
            case FeedRecords.CHECKPOINT -> sink.checkpoint();
            case FeedRecords.REMOVED -> sink.removed(ue);
            case FeedRecords.GAP -> sink.gap(value);
            default -> sink.time(value);
        }
        return FeedRecords.SHORT_LONGS;
    }
}
