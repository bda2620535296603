package io.harqline.ringbuffers.internal.feed;

import io.harqline.harq.internal.event.Checkpoint;
import org.agrona.DirectBuffer;
import org.agrona.MutableDirectBuffer;

/**
 * The layout of what goes through the {@link JournalFeed}. It never leaves the process. A record is a head, with the kind and a
 * subframe or count, a second long with two 32-bit values of which the first is usually the UE, and for two kinds a body.
 *
 * <pre>
 *   packed     the head has the highest subframe decided, and the second long the bytes and the records;
 *              then the lowest subframe decided, and {@link PackedRecords}
 *   snapshot   complete; spsSince; SPS index and repetition; pendingSps; for each loss its kind and first, and its last
 * </pre>
 */
final class FeedRecords {
    static final int PACKED = 0;
    static final int CONFIG = 1;
    static final int SNAPSHOT = 2;
    static final int SNAPSHOT_END = 3;
    static final int CHECKPOINT = 4;
    static final int REMOVED = 5;
    static final int GAP = 6;
    static final int TIME = 7;

    static final int SHORT_BYTES = 2 * Long.BYTES;
    static final int PACKED_HEAD_BYTES = 3 * Long.BYTES;

    private FeedRecords() {}

    static int snapshotBytes(int losses) {
        return (6 + 2 * losses) * Long.BYTES;
    }

    static long head(int kind, long value) {
        return value << 4 | kind;
    }

    static int kind(long head) {
        return (int) head & 15;
    }

    static long value(long head) {
        return head >> 4;
    }

    static long pair(int high, int low) {
        return (long) high << 32 | Integer.toUnsignedLong(low);
    }

    static int high(long pair) {
        return (int) (pair >> 32);
    }

    static void putState(MutableDirectBuffer buffer, int body, Checkpoint state) {
        buffer.putLong(body, state.complete);
        buffer.putLong(body + 8, state.spsSince);
        buffer.putLong(body + 16, pair(state.spsIndex, state.repetition));
        buffer.putLong(body + 24, state.pendingSps);
        for (int loss = 0, at = body + 32; loss < state.losses(); loss++, at += 16) {
            buffer.putLong(at, head(state.lossKind(loss), state.firstLost(loss)));
            buffer.putLong(at + 8, state.lastLost(loss));
        }
    }

    static void getState(DirectBuffer buffer, int body, long firstTti, int losses, Checkpoint state) {
        state.firstTti = firstTti;
        state.complete = buffer.getLong(body);
        state.spsSince = buffer.getLong(body + 8);
        state.spsIndex = high(buffer.getLong(body + 16));
        state.repetition = (int) buffer.getLong(body + 16);
        state.pendingSps = (int) buffer.getLong(body + 24);
        state.clearLosses();
        for (int at = body + 32; state.losses() < losses; at += 16) {
            state.addLoss(kind(buffer.getLong(at)), value(buffer.getLong(at)), buffer.getLong(at + 8));
        }
    }
}
