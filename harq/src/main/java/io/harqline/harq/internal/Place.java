package io.harqline.harq.internal;

/**
 * Where in a subframe of the {@link Timeline} one event is kept. A place holds one event: an equal one changes nothing
 * and a different one marks it contradicted, so the order of arrival cannot matter.
 *
 * <p>What a place holds, an entry, has {@link #PRESENT} and {@link #CONTRADICTED} below the event's payload.
 *
 * @param word the word of the timeline, for cell 0
 * @param width the bits of the payload that are stored
 * @param base the event's type, and any part of its payload that the place itself implies
 * @param twin a bit of the payload that makes a different, well-formed event when flipped
 * @param flag the bit that marks the subframe as holding such an event, for cell 0
 */
record Place(int word, int shift, int width, int base, int twin, int flag) {
    static final int PRESENT = 1;
    static final int CONTRADICTED = 2;

    static final Place PDCCH = new Place(Timeline.DOWNLINK_WORD, 0, 18, Event.PDCCH, 1 << 5, Timeline.HAS_DOWNLINK);
    static final Place PDSCH = new Place(Timeline.DOWNLINK_WORD, 20, 3, Event.PDSCH, 1, Timeline.HAS_DOWNLINK);
    static final Place SPS_PDSCH =
            new Place(Timeline.DOWNLINK_WORD, 25, 1, Event.pdsch(0, 0, 1, true), 1, Timeline.HAS_DOWNLINK);
    static final Place STATED_PUSCH = new Place(Timeline.PUSCH_WORD, 0, 5, Event.PUSCH, 1 << 3, Timeline.HAS_PUSCH);
    static final Place SR = new Place(Timeline.CONTROL_WORD, 0, 0, Event.SR, 0, Timeline.HAS_SR);
    static final Place CSI = new Place(Timeline.PUSCH_WORD, 15, 15, Event.CSI, 1 << 4, Timeline.HAS_CSI);
    static final Place RESET = new Place(Timeline.CONTROL_WORD, 2, 3, Event.RESET, 0, Timeline.HAS_RESET);

    /** The grant that asks for a PUSCH, at the subframe of that PUSCH. */
    static final Place GRANTED_PUSCH = new Place(Timeline.PUSCH_WORD, 7, 4, Event.UL_GRANT, 0, Timeline.HAS_PUSCH);

    /** The PHICH NACK that asks for a PUSCH, at the subframe of that PUSCH. */
    static final Place RETRANSMISSION = new Place(Timeline.PUSCH_WORD, 13, 0, Event.PHICH, 0, Timeline.HAS_PUSCH);

    // One subframe of configuration 0 can hold grants and PHICHs for two PUSCHs. A PUSCH with two transport blocks has
    // a PHICH for each (9.1.2), so an ACK and a NACK do not contradict each other.
    static final Place[] GRANTS = {grant(0), grant(1), grant(2), grant(3)};
    static final Place[] PHICHS = {phich(0), phich(1), phich(2), phich(3)};

    /** The places of what a host publishes for each cell. */
    static final Place[] OF_A_CELL = {
        PDCCH,
        PDSCH,
        SPS_PDSCH,
        GRANTS[0],
        GRANTS[1],
        GRANTS[2],
        GRANTS[3],
        PHICHS[0],
        PHICHS[1],
        PHICHS[2],
        PHICHS[3],
        STATED_PUSCH,
        CSI
    };

    /** The places of what a host publishes for the UE as a whole. */
    static final Place[] OF_THE_UE = {RESET, SR};

    private static Place grant(int ulIndex) {
        return new Place(
                Timeline.GRANT_WORD, 6 * ulIndex, 4, Event.ulGrant(0, 0, ulIndex, false), 1 << 3, Timeline.HAS_GRANT);
    }

    private static Place phich(int payload) {
        return new Place(
                Timeline.GRANT_WORD, 24 + 2 * payload, 0, Event.of(Event.PHICH, 0, payload), 0, Timeline.HAS_GRANT);
    }

    static boolean isContradicted(int entry) {
        return (entry & CONTRADICTED) != 0;
    }

    int entryOf(int event) {
        return (Event.payload(event) & ((1 << width) - 1)) << 2 | PRESENT;
    }

    int entryMask() {
        return (4 << width) - 1;
    }

    /** Returns the event that an entry holds. */
    int event(int entry, int cell) {
        return base | Event.of(0, cell, entry >>> 2);
    }
}
