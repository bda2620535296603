package io.harqline.ringbuffers.internal.feed;

import io.harqline.harq.internal.event.Checkpoint;
import io.harqline.harq.internal.event.DecisionValue;
import io.harqline.pucch.PucchFormat;
import io.harqline.pucch.Uci;
import org.agrona.DirectBuffer;

/**
 * The layout of what goes through the {@link JournalFeed}. It never leaves the process. A record is a head, with the kind and a
 * subframe or count, a second long with the UE and a 32-bit value, and for two kinds a body.
 *
 * <pre>
 *   decision   rule, n_HARQ and flags; where both channels are sent; the bits of the PUCCH; those of the PUSCH
 *   snapshot   complete; spsSince; SPS index and repetition; pendingSps; for each loss its kind and first, and its last
 * </pre>
 */
final class FeedRecords {
    static final int EVENT = 0;
    static final int REFUSED_EVENT = 1;
    static final int DECISION = 2;
    static final int CONFIG = 3;
    static final int SNAPSHOT = 4;
    static final int SNAPSHOT_END = 5;
    static final int CHECKPOINT = 6;
    static final int REMOVED = 7;
    static final int GAP = 8;
    static final int TIME = 9;

    static final int SHORT_LONGS = 2;
    static final int DECISION_LONGS = 6;

    private static final PucchFormat[] FORMATS = PucchFormat.values();

    private FeedRecords() {}

    static int snapshotLongs(int losses) {
        return 6 + 2 * losses;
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

    static int high(long pair) {
        return (int) (pair >> 32);
    }

    static void putDecision(long[] records, int body, DecisionValue decision) {
        records[body] = pair(decision.rule().ordinal() << 8 | decision.nHarq(), decision.flagBits());
        records[body + 1] = places(decision.pucch(), decision.pusch());
        records[body + 2] = content(decision.pucch());
        records[body + 3] = content(decision.pusch());
    }

    /** {@code body} is in bytes. */
    static void getDecision(DirectBuffer buffer, int body, long tti, DecisionValue decision) {
        long summary = buffer.getLong(body);
        decision.set(tti, high(summary) >>> 8, (int) summary, high(summary) & 255);
        setPlaces(decision.pucch().clear(), decision.pusch().clear(), buffer.getLong(body + 8));
        setContent(decision.pucch(), buffer.getLong(body + 16));
        setContent(decision.pusch(), buffer.getLong(body + 24));
    }

    static void putState(long[] records, int body, Checkpoint state) {
        int at = body;
        records[at++] = state.complete;
        records[at++] = state.spsSince;
        records[at++] = pair(state.spsIndex, state.repetition);
        records[at++] = state.pendingSps;
        for (int loss = 0; loss < state.losses(); loss++) {
            records[at++] = head(state.lossKind(loss), state.firstLost(loss));
            records[at++] = state.lastLost(loss);
        }
    }

    /** {@code body} is in bytes. */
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

    static long pair(int high, int low) {
        return (long) high << 32 | Integer.toUnsignedLong(low);
    }

    /** Returns the bits of a channel, which is all but where it is sent. */
    private static long content(Uci uci) {
        int flags = (uci.sr() ? 1 : 0) | (uci.hasSrBit() ? 2 : 0);
        return pair(
                uci.ack() << 8 | uci.ackLength(), uci.csi() << 16 | uci.csiLength() << 8 | uci.nBundled() << 2 | flags);
    }

    private static void setContent(Uci uci, long content) {
        int ack = (int) (content >>> 32);
        int rest = (int) content;
        uci.setAck(ack >>> 8, ack & 255)
                .setCsi(rest >>> 16, rest >>> 8 & 255)
                .setNBundled(rest >>> 2 & 63)
                .setSr((rest & 1) != 0, (rest & 2) != 0);
    }

    /** Returns where both channels are sent. Each field is one more than its value, or 0 where there is none. */
    private static long places(Uci pucch, Uci pusch) {
        int format = pucch.isPucch() ? pucch.format().ordinal() + 1 : 0;
        return pair(
                (pucch.resource() + 1) << 16 | (pucch.resourceP1() + 1),
                format << 8 | (pusch.isSent() ? pusch.cell() + 1 : 0));
    }

    private static void setPlaces(Uci pucch, Uci pusch, long places) {
        int resources = (int) (places >>> 32);
        int format = (int) places >>> 8;
        int cell = (int) places & 255;
        if (format != 0) {
            pucch.onPucch(FORMATS[format - 1], (resources >>> 16) - 1, (resources & 0xFFFF) - 1);
        }
        if (cell != 0) {
            pusch.onPusch(cell - 1);
        }
    }
}
