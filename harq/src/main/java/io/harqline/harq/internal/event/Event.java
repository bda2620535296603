package io.harqline.harq.internal.event;

import io.harqline.harq.Crc;
import io.harqline.harq.EventKind;
import io.harqline.harq.PdcchKind;
import io.harqline.harq.PuschKind;
import io.harqline.harq.internal.config.Plan;
import io.harqline.pucch.internal.Epdcch;

/**
 * An event packed into an {@code int}: the type in bits 0 to 3 and 7, the cell in bits 4 to 6, the payload in bits 8 to
 * 30. The subframe travels beside it. Journals store the type and the payload, so neither may change its meaning. The
 * types with bit 7 are those of {@link ControlEvent}.
 *
 * <pre>
 *   type       bits of the payload
 *   PDCCH      0-2 DAI, 3 SPS activation, 4 SPS release, 5-6 TPC, 7-18 its location: the first CCE, or an {@link Epdcch}
 *   PDSCH      0-1 an ACK for each codeword, 2 two blocks, 3 SPS
 *   UL_GRANT   0-2 DAI, 3 CSI request, 4-5 UL index
 *   PHICH      0 ACK, 1 I_PHICH
 *   PUSCH      0-2 DAI, 3-4 kind
 *   CSI        0-3 length, 4-14 bits
 *   RESET      0-2 the SPS index after it, plus 1
 *   COMPLETE   0 for this subframe alone
 *   LOST...    0-19 the distance back to the earliest
 * </pre>
 */
public final class Event {
    // The first nine are the ordinals of EventKind.
    public static final int PDCCH = 0;
    public static final int PDSCH = 1;
    public static final int UL_GRANT = 2;
    public static final int PHICH = 3;
    public static final int PUSCH = 4;
    public static final int SR = 5;
    public static final int CSI = 6;
    public static final int RESET = 7;
    public static final int CONFIG = 8;
    public static final int COMPLETE = 9;
    public static final int FORCED_CLOSE = 10;
    /** Events were lost; the subframe is the latest of them. */
    public static final int LOST = 11;
    /** SPS activations, releases or resets were lost. */
    public static final int LOST_SPS = 12;
    /** Configurations were lost. */
    public static final int LOST_CONFIG = 13;

    /** The UE starts anew in this subframe. */
    public static final int SYNCHRONIZE = 14;

    /** A mark for one subframe alone. It says nothing of earlier ones, so the stage gives it to the engine once those are closed. */
    public static final int COMPLETE_ALONE = COMPLETE | 1 << 8;

    /** Stands for the index into the SPS resources before any activation. */
    public static final int NO_SPS = -1;

    /** The span of a loss that may reach back any distance. */
    private static final int UNBOUNDED_SPAN = (1 << 20) - 1;

    public static final int MAX_CCE = 2047;
    public static final int MAX_CSI_BITS = 11;

    private static final int CELL_SHIFT = 4;
    public static final int PAYLOAD_SHIFT = 8;
    private static final EventKind[] KINDS = EventKind.values();
    private static final Crc[] CRCS = Crc.values();
    private static final PdcchKind[] PDCCH_KINDS = PdcchKind.values();
    private static final PuschKind[] PUSCH_KINDS = PuschKind.values();

    private Event() {}

    public static int of(int type, int cell, int payload) {
        return type | cell << CELL_SHIFT | payload << PAYLOAD_SHIFT;
    }

    public static int type(int event) {
        return event & (ControlEvent.FIRST_TYPE | 15);
    }

    public static int cell(int event) {
        return event >>> CELL_SHIFT & 7;
    }

    public static int payload(int event) {
        return event >>> PAYLOAD_SHIFT;
    }

    /** Returns whether a host can publish the event with a subframe of its own, as opposed to a mark or a loss. */
    public static boolean hasKind(int event) {
        return type(event) <= CONFIG || ControlEvent.isOne(event);
    }

    /** Returns whether an event with a kind must come before its subframe is decided, and not only before it is closed. */
    public static boolean isForUplink(int event) {
        return type(event) >= PUSCH && type(event) != ControlEvent.TPC;
    }

    /** Returns whether it closes subframes: a mark, or the deadline. */
    public static boolean isClose(int event) {
        return type(event) == COMPLETE || event == FORCED_CLOSE;
    }

    public static EventKind kind(int event) {
        return KINDS[ControlEvent.isOne(event) ? CONFIG + 1 + (event & 15) : type(event)];
    }

    public static int pdcch(int cell, int location, int dai, int tpc, PdcchKind kind) {
        return of(PDCCH, cell, dai | kind.ordinal() << 3 | tpc << 5 | location << 7);
    }

    /** {@code acks} has a bit for each codeword. */
    public static int pdsch(int cell, int acks, int blocks, boolean sps) {
        return of(PDSCH, cell, acks | (blocks - 1) << 2 | (sps ? 8 : 0));
    }

    public static int ulGrant(int cell, int dai, int ulIndex, boolean csiRequest) {
        return of(UL_GRANT, cell, dai | (csiRequest ? 8 : 0) | ulIndex << 4);
    }

    public static int phich(int cell, boolean ack, int iPhich) {
        return of(PHICH, cell, (ack ? 1 : 0) | iPhich << 1);
    }

    public static int pusch(int cell, PuschKind kind, int dai) {
        return of(PUSCH, cell, dai | kind.ordinal() << 3);
    }

    public static int csi(int cell, int bits, int length) {
        return of(CSI, cell, length | bits << 4);
    }

    /** {@code spsIndex} is what holds after the reset: {@link #NO_SPS}, except where a trace starts in mid-run. */
    public static int reset(int spsIndex) {
        return of(RESET, 0, spsIndex + 1);
    }

    /** {@code type} is one of the three kinds of loss, and {@code span} the distance back to the earliest. */
    public static int lost(int type, long span) {
        return of(type, 0, (int) Math.min(span, UNBOUNDED_SPAN));
    }

    /** Returns the earliest subframe of a loss whose latest is {@code last}. */
    public static long firstLost(long last, int loss) {
        return payload(loss) == UNBOUNDED_SPAN ? 0 : last - payload(loss);
    }

    /** Returns whether an event of any type activates or releases SPS. */
    public static boolean isSpsCommand(int event) {
        return type(event) == PDCCH && cell(event) == 0 && (isActivation(event) || isRelease(event));
    }

    /** Returns whether later SPS feedback is uncertain if this event is lost. */
    public static boolean changesSps(int event) {
        return type(event) == RESET || event == ControlEvent.TIMER_STOPS || isSpsCommand(event);
    }

    /** Returns a well-formed event that contradicts this one; one that nothing can contradict is returned as it is. */
    public static int contradiction(int event) {
        int bit = switch (type(event)) {
            case PDCCH -> 1 << 5;
            case PDSCH, ControlEvent.TPC, ControlEvent.RESPONSE -> 1;
            case UL_GRANT, PUSCH -> 1 << 3;
            case CSI -> 1 << 4;
            default -> 0;
        };
        return event ^ (bit << PAYLOAD_SHIFT);
    }

    /** For a PDCCH, a grant or a PUSCH. */
    public static int dai(int event) {
        return payload(event) & 7;
    }

    public static PdcchKind pdcchKind(int event) {
        return PDCCH_KINDS[payload(event) >>> 3 & 3];
    }

    public static boolean isActivation(int pdcch) {
        return (payload(pdcch) & 8) != 0;
    }

    public static boolean isRelease(int pdcch) {
        return (payload(pdcch) & 16) != 0;
    }

    public static int tpc(int pdcch) {
        return payload(pdcch) >>> 5 & 3;
    }

    /** Returns the first CCE, or an {@link Epdcch}. */
    public static int location(int pdcch) {
        return payload(pdcch) >>> 7;
    }

    public static int acks(int pdsch) {
        return payload(pdsch) & 3;
    }

    public static int blocks(int pdsch) {
        return 1 + (payload(pdsch) >>> 2 & 1);
    }

    public static Crc crc(int pdsch) {
        return CRCS[acks(pdsch) + 2 * (blocks(pdsch) - 1)];
    }

    public static boolean isSps(int pdsch) {
        return (payload(pdsch) & 8) != 0;
    }

    /** SPS is one block on the primary cell. */
    public static boolean couldBeSps(int pdsch) {
        return cell(pdsch) == 0 && blocks(pdsch) == 1;
    }

    public static boolean csiRequest(int grant) {
        return (payload(grant) & 8) != 0;
    }

    public static int ulIndex(int grant) {
        return payload(grant) >>> 4;
    }

    public static boolean isAck(int phich) {
        return (payload(phich) & 1) != 0;
    }

    public static int iPhich(int phich) {
        return payload(phich) >>> 1;
    }

    public static PuschKind puschKind(int pusch) {
        return PUSCH_KINDS[payload(pusch) >>> 3];
    }

    public static int csiLength(int csi) {
        return payload(csi) & 15;
    }

    public static int csiBits(int csi) {
        return payload(csi) >>> 4;
    }

    /** Returns the SPS index that holds after an event that {@linkplain #changesSps changes} it. */
    public static int spsIndex(int event) {
        if (type(event) == RESET) {
            return payload(event) - 1;
        }
        return isActivation(event) ? tpc(event) : NO_SPS;
    }

    /** Returns whether the methods above can have made this word. For words that come from a file. */
    public static boolean isWellFormed(int event) {
        int payload = payload(event);
        boolean fits = switch (type(event)) {
            case PDCCH ->
                dai(event) <= 4 && !(isActivation(event) && isRelease(event)) && Epdcch.isWellFormed(location(event));
            case PDSCH ->
                isSps(event) ? payload >>> 1 == 4 && cell(event) == 0 : payload < 8 && acks(event) < 1 << blocks(event);
            case UL_GRANT -> dai(event) <= 4 && payload < 64;
            case PHICH -> payload < 4;
            case PUSCH -> dai(event) <= 4 && payload < 32;
            case CSI ->
                csiLength(event) >= 1 && csiLength(event) <= MAX_CSI_BITS && csiBits(event) < 1 << csiLength(event);
            case RESET -> payload <= 4;
            case LOST, LOST_SPS, LOST_CONFIG -> payload <= UNBOUNDED_SPAN;
            case COMPLETE -> payload <= 1;
            case SR, CONFIG, FORCED_CLOSE, SYNCHRONIZE -> payload == 0;
            default -> ControlEvent.isWellFormed(event);
        };
        return fits && cell(event) < (type(event) <= PUSCH || type(event) == CSI ? Plan.MAX_CELLS : 1);
    }
}
