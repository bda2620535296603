package io.harqline.ringbuffers.internal.feed;

import io.harqline.harq.internal.event.Checkpoint;
import org.agrona.DirectBuffer;
import org.agrona.MutableDirectBuffer;
import org.agrona.concurrent.MessageHandler;

/** The journal thread's end of the {@link JournalFeed}. */
public final class FeedReader {
    private static final int BATCHES_AT_A_TIME = 16;

    private final JournalFeed feed;
    private final OutlineSink sink;
    private final PackedSink packed;
    private final MessageHandler handler = this::onBatch;

    private final Checkpoint state = new Checkpoint();

    public FeedReader(JournalFeed feed, OutlineSink sink, PackedSink packed) {
        this.feed = feed;
        this.packed = packed;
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
            at += readRecord(buffer, at);
        }
    }

    /** Returns the record's length. */
    private int readRecord(DirectBuffer buffer, int at) {
        long head = buffer.getLong(at);
        long value = FeedRecords.value(head);
        long second = buffer.getLong(at + 8);
        int ue = FeedRecords.high(second);
        int kind = FeedRecords.kind(head);
        int body = at + FeedRecords.SHORT_BYTES;
        switch (kind) {
            case FeedRecords.PACKED -> {
                int bytes = FeedRecords.high(second);
                packed.packed(
                        buffer, at + FeedRecords.PACKED_HEAD_BYTES, bytes, (int) second, buffer.getLong(body), value);
                return FeedRecords.PACKED_HEAD_BYTES + bytes;
            }
            case FeedRecords.SNAPSHOT -> {
                FeedRecords.getState(buffer, body, value, (int) second, state);
                sink.snapshot(ue, state, feed.nextConfig());
                return FeedRecords.snapshotBytes(state.losses());
            }
            case FeedRecords.CONFIG -> sink.config(ue, value, feed.nextConfig());
            case FeedRecords.SNAPSHOT_END -> sink.snapshotEnd(ue);
            case FeedRecords.CHECKPOINT -> sink.checkpoint();
            case FeedRecords.REMOVED -> sink.removed(ue);
            case FeedRecords.GAP -> sink.gap(value);
            default -> sink.time(value);
        }
        return FeedRecords.SHORT_BYTES;
    }
}
