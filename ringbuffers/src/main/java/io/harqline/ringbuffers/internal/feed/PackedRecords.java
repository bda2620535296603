package io.harqline.ringbuffers.internal.feed;

import io.harqline.harq.internal.event.DecisionValue;
import io.harqline.harq.internal.event.Event;
import io.harqline.pucch.Uci;

/**
 * Events and decisions as little-endian 32-bit words. The stage writes them, and a journal stores them as they are, so no
 * field may move. They belong to the UE that was last named, and count subframes from a base.
 *
 * <pre>
 *   bits 0-3   4-5  the word is
 *   below 15        an {@link Event}; 28-30 its subframe - base, 31 refused. A mark makes its subframe the base.
 *   15         0    a UE: 6-31 its number, or all ones if the next word has it
 *   15         1    a base: 6-31 its high bits, signed; the next word has the low 32
 *   15         2    the decision for base + 4: 6-11 rule, 12-18 n_HARQ, 23-31 flags, and in 20, 21, 22 and 19
 *                   whether a latency, a PUCCH, a PUSCH and a {@linkplain DecisionValue#controlWord control word} follow
 *   15         3    an event that needs more than 28 bits, which is the next word; 28-31 as for any event
 *
 *   a channel       0-2 format or cell, 3-17 resource or N_bundled, 18 SR, 19 SR bit, 20-24 the number of HARQ-ACK
 *                   bits, 25-30 the first six of them, 31 an extension follows
 *   its extension   0-15 resource on port 1, plus 1; 16-19 the number of CSI bits, 20-30 those bits
 *   and then        all HARQ-ACK bits, if there are more than six
 * </pre>
 */
final class PackedRecords {
    static final int UE = 15;
    static final int BASE = 15 | 1 << 4;
    static final int DECISION = 15 | 2 << 4;

    static final int LONG_EVENT = 15 | 3 << 4;

    static final int MOST_OFFSET = 7;
    static final int LONG_UE = (1 << 26) - 1;
    static final int HAS_CONTROL = 1 << 19;
    static final int HAS_LATENCY = 1 << 20;
    static final int HAS_PUCCH = 1 << 21;
    static final int HAS_PUSCH = 1 << 22;
    static final int SHORT_ACK_BITS = 6;

    private PackedRecords() {}

    /** Returns {@link #UE}, {@link #BASE}, {@link #DECISION}, {@link #LONG_EVENT}, or for another event 0. */
    static int kind(int word) {
        return (word & 15) == 15 ? word & 63 : 0;
    }

    static int eventWord(int event, int offset, boolean refused) {
        return event | offset << 28 | (refused ? 1 << 31 : 0);
    }

    static boolean isLong(int event) {
        return event(event) != event;
    }

    static int event(int word) {
        return word & ((1 << 28) - 1);
    }

    static int offset(int word) {
        return word >>> 28 & MOST_OFFSET;
    }

    static boolean isRefused(int word) {
        return word < 0;
    }

    static int ueWord(int ue) {
        return UE | Math.min(ue, LONG_UE) << 6;
    }

    static int ue(int word) {
        return word >>> 6;
    }

    static int baseWord(long base) {
        return BASE | (int) (base >> 32) << 6;
    }

    static long base(int word, int next) {
        return (long) (word >> 6) << 32 | Integer.toUnsignedLong(next);
    }

    static int decisionWord(DecisionValue decision, boolean hasLatency) {
        return DECISION
                | decision.ruleOrdinal() << 6
                | decision.nHarq() << 12
                | (decision.controlWord() != 0 ? HAS_CONTROL : 0)
                | (hasLatency ? HAS_LATENCY : 0)
                | (decision.pucch().isSent() ? HAS_PUCCH : 0)
                | (decision.pusch().isSent() ? HAS_PUSCH : 0)
                | decision.flagBits() << 23;
    }

    static int rule(int word) {
        return word >>> 6 & 63;
    }

    static int nHarq(int word) {
        return word >>> 12 & 127;
    }

    static int flags(int word) {
        return word >>> 23;
    }

    static int channelWord(Uci uci) {
        int place = uci.isPucch() ? uci.format().ordinal() | uci.resource() << 3 : uci.cell() | uci.nBundled() << 3;
        return place
                | (uci.sr() ? 1 << 18 : 0)
                | (uci.hasSrBit() ? 1 << 19 : 0)
                | uci.ackLength() << 20
                | (uci.ack() & 63) << 25
                | (extensionWord(uci) != 0 ? 1 << 31 : 0);
    }

    static int formatOrCell(int channel) {
        return channel & 7;
    }

    static int resourceOrNBundled(int channel) {
        return channel >>> 3 & 0x7FFF;
    }

    static boolean sr(int channel) {
        return (channel & 1 << 18) != 0;
    }

    static boolean hasSrBit(int channel) {
        return (channel & 1 << 19) != 0;
    }

    static int ackLength(int channel) {
        return channel >>> 20 & 31;
    }

    static int shortAck(int channel) {
        return channel >>> 25 & 63;
    }

    static boolean hasExtension(int channel) {
        return channel < 0;
    }

    static int extensionWord(Uci uci) {
        return (uci.resourceP1() + 1) | uci.csiLength() << 16 | uci.csi() << 20;
    }

    static int resourceP1(int extension) {
        return (extension & 0xFFFF) - 1;
    }

    static int csiLength(int extension) {
        return extension >>> 16 & 15;
    }

    static int csi(int extension) {
        return extension >>> 20;
    }
}
