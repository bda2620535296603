package io.harqline.ringbuffers.internal;

import io.harqline.pucch.PucchFormat;
import io.harqline.pucch.Uci;

/**
 * The layout of what goes through the {@link Tap}. It never leaves the process. A record is a head, with the kind and a
 * subframe or count, a second long with the UE and a 32-bit value, and for two kinds some more.
 */
final class TapRecords {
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

    private TapRecords() {}

    static int snapshotLongs(int losses) {
        return 6 + 2 * losses;
    }

    static long head(int kind, long value) {
        return value << 4 | kind;
    }

    static long pair(int high, int low) {
        return (long) high << 32 | Integer.toUnsignedLong(low);
    }

    /** Returns the bits of a channel, which is all but where it is sent. */
    static long content(Uci uci) {
        int flags = (uci.sr() ? 1 : 0) | (uci.hasSrBit() ? 2 : 0);
        return pair(
                uci.ack() << 8 | uci.ackLength(), uci.csi() << 16 | uci.csiLength() << 8 | uci.nBundled() << 2 | flags);
    }

    static void setContent(Uci uci, long content) {
        int ack = (int) (content >>> 32);
        int rest = (int) content;
        uci.setAck(ack >>> 8, ack & 255)
                .setCsi(rest >>> 16, rest >>> 8 & 255)
                .setNBundled(rest >>> 2 & 63)
                .setSr((rest & 1) != 0, (rest & 2) != 0);
    }

    /** Returns where both channels are sent. Each field is one more than its value, or 0 where there is none. */
    static long places(Uci pucch, Uci pusch) {
        int format = pucch.isPucch() ? pucch.format().ordinal() + 1 : 0;
        return pair(
                (pucch.resource() + 1) << 16 | (pucch.resourceP1() + 1),
                format << 8 | (pusch.isSent() ? pusch.cell() + 1 : 0));
    }

    static void setPlaces(Uci pucch, Uci pusch, long places) {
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
