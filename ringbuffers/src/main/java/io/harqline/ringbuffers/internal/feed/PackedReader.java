package io.harqline.ringbuffers.internal.feed;

import io.harqline.harq.Rule;
import io.harqline.harq.internal.event.DecisionValue;
import io.harqline.harq.internal.event.Event;
import io.harqline.harq.internal.event.Limits;
import io.harqline.pucch.PucchFormat;
import io.harqline.pucch.Uci;
import java.nio.ByteOrder;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;

/** Reads {@link PackedRecords}. They may come from a forged file, so whatever makes no sense throws {@link IllegalStateException}. */
public final class PackedReader {
    private static final PucchFormat[] FORMATS = PucchFormat.values();
    private static final int RULES = Rule.values().length;

    /** Takes events and decisions one by one. */
    public interface Listener {
        /** {@code refused} says that it was left out for coming too late or too early. */
        void event(int ue, long tti, int event, boolean refused);

        /** {@code decision} is valid only during the call. */
        void decision(int ue, DecisionValue decision, long latencyNanos);
    }

    private final Listener listener;
    private final DecisionValue decision = new DecisionValue();
    private final UnsafeBuffer words = new UnsafeBuffer();
    private int position;

    public PackedReader(Listener listener) {
        this.listener = listener;
    }

    public void read(DirectBuffer buffer, int start, int bytes) {
        words.wrap(buffer, start, bytes);
        position = 0;
        int ue = -1;
        long base = Long.MIN_VALUE / 2;
        while (position < bytes) {
            int word = next();
            switch (PackedRecords.kind(word)) {
                case PackedRecords.UE ->
                    ue = PackedRecords.ue(word) == PackedRecords.LONG_UE ? next() : PackedRecords.ue(word);
                case PackedRecords.BASE -> base = PackedRecords.base(word, next());
                case PackedRecords.DECISION -> readDecision(ue, base + Limits.LEAD, word);
                default -> {
                    long tti = base + PackedRecords.offset(word);
                    int event =
                            PackedRecords.kind(word) == PackedRecords.LONG_EVENT ? next() : PackedRecords.event(word);
                    base = Event.isClose(event) ? tti : base;
                    listener.event(ue, tti, event, PackedRecords.isRefused(word));
                }
            }
        }
    }

    private void readDecision(int ue, long tti, int word) {
        require(PackedRecords.rule(word) < RULES);
        decision.set(tti, PackedRecords.rule(word), PackedRecords.flags(word), PackedRecords.nHarq(word));
        long latency = (word & PackedRecords.HAS_LATENCY) != 0 ? next() : RunSink.NO_LATENCY;
        decision.pucch().clear();
        decision.pusch().clear();
        if ((word & PackedRecords.HAS_PUCCH) != 0) {
            readChannel(decision.pucch(), true);
        }
        if ((word & PackedRecords.HAS_PUSCH) != 0) {
            readChannel(decision.pusch(), false);
        }
        if ((word & PackedRecords.HAS_CONTROL) != 0) {
            decision.setControlWord(next());
        }
        listener.decision(ue, decision, latency);
    }

    private void readChannel(Uci uci, boolean onPucch) {
        int channel = next();
        int extension = PackedRecords.hasExtension(channel) ? next() : 0;
        int place = PackedRecords.formatOrCell(channel);
        int length = PackedRecords.ackLength(channel);
        require(place < (onPucch ? FORMATS.length : Limits.MAX_CELLS));
        if (onPucch) {
            uci.onPucch(FORMATS[place], PackedRecords.resourceOrNBundled(channel), PackedRecords.resourceP1(extension));
        } else {
            uci.onPusch(place).setNBundled(PackedRecords.resourceOrNBundled(channel));
        }
        uci.setAck(length > PackedRecords.SHORT_ACK_BITS ? next() : PackedRecords.shortAck(channel), length)
                .setCsi(PackedRecords.csi(extension), PackedRecords.csiLength(extension))
                .setSr(PackedRecords.sr(channel), PackedRecords.hasSrBit(channel));
    }

    private int next() {
        require(position + Integer.BYTES <= words.capacity());
        position += Integer.BYTES;
        return words.getInt(position - Integer.BYTES, ByteOrder.LITTLE_ENDIAN);
    }

    private static void require(boolean holds) {
        if (!holds) {
            throw new IllegalStateException("a packed record is malformed");
        }
    }
}
