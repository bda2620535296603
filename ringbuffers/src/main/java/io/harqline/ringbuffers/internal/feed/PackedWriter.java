package io.harqline.ringbuffers.internal.feed;

import io.harqline.harq.internal.event.BatchWord;
import io.harqline.harq.internal.event.DecisionValue;
import io.harqline.harq.internal.event.Event;
import io.harqline.harq.internal.event.Limits;
import io.harqline.pucch.Uci;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Writes {@link PackedRecords}. */
public final class PackedWriter {
    /** A UE, a base, and a decision with a latency, a control word and two channels. */
    public static final int MOST_RECORD_BYTES = (2 + 2 + 3 + 2 * 3) * Integer.BYTES;

    /** An event of a batch, with a base. */
    static final int MOST_EVENT_BYTES = 3 * Integer.BYTES;

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long NO_BASE = Long.MIN_VALUE / 2;

    private final byte[] bytes;
    private int position;
    private int ue;
    private long base;
    private int records;
    private long lowest;
    private long highest;

    public PackedWriter(byte[] bytes) {
        this.bytes = bytes;
        begin(0);
    }

    /** Starts records that can be read without those before. */
    public void begin(int start) {
        position = start;
        ue = -1;
        base = NO_BASE;
        records = 0;
        lowest = Long.MAX_VALUE;
        highest = -1;
    }

    public int position() {
        return position;
    }

    public int records() {
        return records;
    }

    /** Returns the lowest subframe decided since {@link #begin}, or {@link Long#MAX_VALUE}. */
    public long lowest() {
        return lowest;
    }

    /** Returns the highest, or -1. */
    public long highest() {
        return highest;
    }

    public void event(int ofUe, long tti, int event, boolean refused) {
        name(ofUe);
        reach(tti);
        if (PackedRecords.isLong(event)) {
            put(PackedRecords.eventWord(PackedRecords.LONG_EVENT, (int) (tti - base), refused));
            put(event);
        } else {
            put(PackedRecords.eventWord(event, (int) (tti - base), refused));
        }
        base = Event.isClose(event) ? tti : base;
        records++;
    }

    /** Writes {@link BatchWord}s that were all taken, none of them a mark. Each needs {@link #MOST_EVENT_BYTES} of room. */
    public void events(int ofUe, long tti, int[] words, int from, int to) {
        name(ofUe);
        for (int i = from; i < to; i++) {
            long subframe = tti + BatchWord.offset(words[i]);
            reach(subframe);
            put(PackedRecords.eventWord(BatchWord.event(words[i]), (int) (subframe - base), false));
        }
        records += to - from;
    }

    public void mark(int ofUe, long tti, int mark) {
        name(ofUe);
        reach(tti);
        put(PackedRecords.eventWord(mark, (int) (tti - base), false));
        base = tti;
        records++;
    }

    private void reach(long tti) {
        if (tti < base || tti > base + PackedRecords.MOST_OFFSET) {
            // An event for the uplink is followed by those for the downlink four subframes earlier.
            setBase(tti - Limits.LEAD);
        }
    }

    public void decision(int ofUe, DecisionValue decision, long latency) {
        name(ofUe);
        long tti = decision.tti();
        if (tti != base + Limits.LEAD) {
            setBase(tti - Limits.LEAD);
        }
        put(PackedRecords.decisionWord(decision, latency >= 0));
        if (latency >= 0) {
            put((int) Math.min(latency, Integer.MAX_VALUE));
        }
        putChannel(decision.pucch());
        putChannel(decision.pusch());
        if (decision.controlWord() != 0) {
            put(decision.controlWord());
        }
        lowest = Math.min(lowest, tti);
        highest = Math.max(highest, tti);
        records++;
    }

    private void putChannel(Uci uci) {
        if (uci.isSent()) {
            int channel = PackedRecords.channelWord(uci);
            put(channel);
            if (PackedRecords.hasExtension(channel)) {
                put(PackedRecords.extensionWord(uci));
            }
            if (uci.ackLength() > PackedRecords.SHORT_ACK_BITS) {
                put(uci.ack());
            }
        }
    }

    private void name(int ofUe) {
        if (ofUe != ue) {
            ue = ofUe;
            put(PackedRecords.ueWord(ofUe));
            if (ofUe >= PackedRecords.LONG_UE) {
                put(ofUe);
            }
        }
    }

    private void setBase(long tti) {
        base = tti;
        put(PackedRecords.baseWord(tti));
        put((int) tti);
    }

    private void put(int word) {
        WORDS.set(bytes, position, word);
        position += Integer.BYTES;
    }
}
