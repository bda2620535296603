package io.harqline.harq.internal.window;

import io.harqline.harq.internal.event.ControlEvent;
import io.harqline.harq.internal.event.Event;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where in a subframe one event is kept. A place holds one event: an equal one changes nothing and a different one marks
 * it contradicted, so the order of arrival cannot matter.
 *
 * <p>What a place holds, an entry, is two bits for "present" and "contradicted", and above them the part of the event's
 * payload that the place does not imply. A subframe has three words for the UE, and three for each cell:
 *
 * <pre>
 *   UE        bits 0-1 SR          2-6 reset      7-11 TPC    12-27 random access response    28-31 two marks
 *   control   bits 0-24 path loss  25-26 SRS      27-28 the timer stops      29-30 the timer starts
 *   stated    bits 0-23 g          24-28 time alignment
 *   downlink  bits 0-4 PDSCH       6-26 PDCCH     27-29 SPS PDSCH
 *   grants    bits 0-23 a grant for each UL index       24-31 a PHICH for each I_PHICH and result
 *   uplink    bits 0-6 stated PUSCH    7-12 granted PUSCH    13-14 retransmission    15-31 CSI
 * </pre>
 *
 * @param word its word, for cell 0
 * @param width the bits of the payload that are stored
 * @param base the event's type, and any part of its payload that the place implies
 * @param flag the bit of {@link Contents} that marks the subframe as holding such an event, for cell 0
 */
public record Place(int word, int shift, int width, int base, int flag) {
    private static final int UE_WORD = Timeline.OF_UE;
    private static final int DOWNLINK_WORD = Timeline.DOWNLINK;
    private static final int GRANT_WORD = Timeline.GRANTS;
    private static final int UPLINK_WORD = Timeline.PUSCH_AND_CSI;

    private static final int PRESENT = 1;
    private static final int CONTRADICTED = 2;

    public static final Place SR = new Place(UE_WORD, 0, 0, Event.SR, Contents.SR);
    public static final Place RESET = new Place(UE_WORD, 2, 3, Event.RESET, Contents.RESET);
    public static final Place PDCCH = new Place(DOWNLINK_WORD, 6, 19, Event.PDCCH, Contents.DOWNLINK);
    public static final Place PDSCH = new Place(DOWNLINK_WORD, 0, 3, Event.PDSCH, Contents.DOWNLINK);
    public static final Place SPS_PDSCH =
            new Place(DOWNLINK_WORD, 27, 1, Event.pdsch(0, 0, 1, true), Contents.DOWNLINK);
    public static final Place STATED_PUSCH = new Place(UPLINK_WORD, 0, 5, Event.PUSCH, Contents.PUSCH);

    public static final Place TPC = new Place(UE_WORD, 7, 3, ControlEvent.TPC, Contents.TPC);
    public static final Place RESPONSE = new Place(UE_WORD, 12, 14, ControlEvent.RESPONSE, Contents.CONTROL);
    public static final Place PATH_LOSS = new Place(Timeline.CONTROL, 0, 23, ControlEvent.PATH_LOSS, Contents.CONTROL);
    public static final Place SRS = new Place(Timeline.CONTROL, 25, 0, ControlEvent.SRS, Contents.CONTROL);
    public static final Place TIMER_STOPS =
            new Place(Timeline.CONTROL, 27, 0, ControlEvent.TIMER_STOPS, Contents.ALIGNMENT);
    public static final Place TIMER_STARTS =
            new Place(Timeline.CONTROL, 29, 0, ControlEvent.TIMER_STARTS, Contents.ALIGNMENT);
    public static final Place STATED_G = new Place(Timeline.STATED, 0, 22, ControlEvent.statedG(0), Contents.CONTROL);
    public static final Place STATED_ALIGNMENT =
            new Place(Timeline.STATED, 24, 3, ControlEvent.TIME_ALIGNMENT, Contents.ALIGNMENT);

    /** No event, but a mark: some PDCCH for the primary cell was an SPS activation, whether or not it is taken. */
    public static final Place ANY_ACTIVATION = new Place(UE_WORD, 28, 0, 0, 0);

    /** Another mark: the primary cell's PDCCH was left out. */
    public static final Place PDCCH_LEFT_OUT = new Place(UE_WORD, 30, 0, 0, 0);

    /** The places of the events that belong to the whole UE. */
    static final List<Place> OF_UE =
            List.of(RESET, STATED_ALIGNMENT, TIMER_STOPS, TIMER_STARTS, STATED_G, PATH_LOSS, RESPONSE, TPC, SRS, SR);

    /** The grant that asks for a PUSCH, at the subframe of that PUSCH. */
    public static final Place GRANTED_PUSCH = new Place(UPLINK_WORD, 7, 4, Event.UL_GRANT, Contents.PUSCH);

    /** The PHICH NACK that asks for a PUSCH, at the subframe of that PUSCH. */
    public static final Place RETRANSMISSION = new Place(UPLINK_WORD, 13, 0, Event.PHICH, Contents.PUSCH);

    public static final Place CSI = new Place(UPLINK_WORD, 15, 15, Event.CSI, Contents.CSI);

    // The places for UL index 0 and I_PHICH 0, which only configuration 0 goes beyond.
    static final Place GRANT = grant(0);
    static final Place PHICH_NACK = phich(0, false);
    static final Place PHICH_ACK = phich(0, true);

    /**
     * One subframe of configuration 0 can hold grants and PHICHs for two PUSCHs. A PUSCH with two transport blocks has a
     * PHICH for each (9.1.2), so an ACK and a NACK do not contradict each other.
     */
    private static final Place[] GRANTS_AND_PHICHS = {
        GRANT, grant(1), grant(2), grant(3), PHICH_NACK, PHICH_ACK, phich(1, false), phich(1, true)
    };

    public static final int GRANT_AND_PHICH_PLACES = 8;

    /** For each bit of the word of grants, the place that it belongs to. */
    private static final Place[] OWNERS = IntStream.range(0, Integer.SIZE)
            .mapToObj(bit -> Arrays.stream(GRANTS_AND_PHICHS)
                    .filter(place -> place.in(1 << bit) != 0)
                    .findFirst()
                    .orElseThrow())
            .toArray(Place[]::new);

    /** Returns the bit of a PHICH in the word of grants. It has no payload that another could contradict. */
    static int bitOfPhich(int phich) {
        return PHICH_NACK.present() << (2 * Event.payload(phich));
    }

    /** Returns the first place that holds something in a word of grants. */
    public static Place firstIn(int grants) {
        return OWNERS[Integer.numberOfTrailingZeros(grants)];
    }

    // Each of these three returns bits of this place's word.

    int present() {
        return PRESENT << shift;
    }

    int contradicted() {
        return CONTRADICTED << shift;
    }

    int bitsOf(int event) {
        int payloadShift = shift + 2;
        return (Integer.rotateLeft(event, payloadShift - Event.PAYLOAD_SHIFT) & (((1 << width) - 1) << payloadShift))
                | present();
    }

    /** Returns its word with these bits of an entry added. */
    int addTo(int word, int bits) {
        int held = word & (entryMask() << shift);
        return word | (held == 0 || held == bits ? bits : contradicted());
    }

    /** Returns this place's entry in its word. */
    public int in(int word) {
        return word >>> shift & entryMask();
    }

    /** Returns its word with this place emptied. */
    public int removeFrom(int word) {
        return word & ~(entryMask() << shift);
    }

    private static Place grant(int ulIndex) {
        return new Place(GRANT_WORD, 6 * ulIndex, 4, Event.ulGrant(0, 0, ulIndex, false), Contents.GRANT);
    }

    private static Place phich(int iPhich, boolean ack) {
        return new Place(GRANT_WORD, 24 + 4 * iPhich + (ack ? 2 : 0), 0, Event.phich(0, ack, iPhich), Contents.GRANT);
    }

    /** Returns one of the {@link #GRANT_AND_PHICH_PLACES}, the grants first. */
    public static Place grantOrPhich(int index) {
        return GRANTS_AND_PHICHS[index];
    }

    static Place ofGrant(int grant) {
        return GRANTS_AND_PHICHS[Event.ulIndex(grant)];
    }

    public static boolean isContradicted(int entry) {
        return (entry & CONTRADICTED) != 0;
    }

    /** Returns whether an entry holds an event, and no other contradicts it. */
    public static boolean isSound(int entry) {
        return (entry & (PRESENT | CONTRADICTED)) == PRESENT;
    }

    public int entryOf(int event) {
        return (Event.payload(event) & ((1 << width) - 1)) << 2 | PRESENT;
    }

    /** Returns the event that an entry holds. */
    public int event(int entry, int cell) {
        return base | Event.of(0, cell, entry >>> 2);
    }

    private int entryMask() {
        return (4 << width) - 1;
    }
}
