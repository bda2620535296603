package io.harqline.harq;

/**
 * Why an event was left out. A real PHY gives impossible events now and then, since a false DCI can pass its CRC, so
 * they never stop the stage. Later releases may add constants at the end.
 */
public enum Cause {
    /** It came after its subframe was closed and could no longer be used. */
    LATE("it came after its subframe was closed"),
    /**
     * It was more than {@link PhyEvents#HORIZON} subframes ahead, and is treated like a lost event. A configuration is
     * reported too, but kept for its subframe.
     */
    TOO_EARLY("it is too far ahead of the last complete subframe"),
    /** Different events claim one place. All are left out, a PDSCH counts as NACK, and the place is counted once. */
    CONTRADICTION("it contradicts another event for the same place"),
    /** Its cell is not in the configuration. */
    CELL_NOT_CONFIGURED("its cell is not configured"),
    /** A downlink event in an uplink subframe of its cell or of the cell that schedules it. */
    NOT_DOWNLINK("this is not a downlink subframe of its cell, or of the cell that schedules it"),
    /** No uplink subframe answers this subframe of a cross-carrier scheduled cell. */
    NO_FEEDBACK_TIMING("no uplink subframe answers this subframe of its cell (TS 36.213 10.2)"),
    /** A PDSCH, or under format 3 a release, in a special subframe that is too short for one. */
    SHORT_SPECIAL_SUBFRAME("this special subframe is too short for it (TS 36.213 7.1.7, 7.3.2)"),
    /** Two transport blocks where only one can be. */
    TOO_MANY_BLOCKS("it has two transport blocks, but its transmission mode allows one"),
    /** An SPS activation or release on a secondary cell. */
    SPS_ON_SECONDARY_CELL("SPS exists on the primary cell only (TS 36.213 10.1)"),
    /** An SPS PDSCH before any activation, or after a release or reset. */
    SPS_NOT_ACTIVATED("it has no PDCCH, and SPS is not active"),
    /** A second SPS PDSCH for one uplink subframe. If it failed, the first counts as NACK too. */
    SECOND_SPS_IN_WINDOW("the window already holds an SPS PDSCH (TS 36.213 7.3.2)"),
    /** The TPC field picks an entry that the configured list does not have. */
    TPC_OUTSIDE_LIST("its tpc points past the configured list of resources"),
    /** In TDD, the first CCE is N_4 or above. */
    CCE_OUT_OF_RANGE("its nCce is beyond the CCEs of the primary cell (TS 36.213 10.1.3.1)"),
    /** The DCI has a DAI, but the event gives none. */
    DAI_MISSING("its DCI has a DAI, but none is given"),
    /** The grant has an UL index, but the event gives none. */
    UL_INDEX_MISSING("its DCI has an UL index, but none is given"),
    /** A CRC result whose PDCCH is missing, was left out or is a release; or an SPS PDSCH beside a PDCCH. */
    PDSCH_WITHOUT_ASSIGNMENT("no valid assignment goes with it, and it cannot be SPS"),
    /** A grant or PHICH in a subframe from which no PUSCH can follow. */
    NO_PUSCH_TIMING("no PUSCH can follow from this subframe (TS 36.213 Table 8-2)"),
    /** A PUSCH or CSI report outside an uplink subframe. */
    NOT_UPLINK("this is not an uplink subframe"),
    /** An SR outside an SR opportunity. */
    NO_SR_OPPORTUNITY("this is not an SR opportunity (TS 36.213 10.1.5)"),
    /** A CSI report of a cell that has no PUCCH resource for it. */
    CSI_NOT_CONFIGURED("no CSI resource is configured"),
    /** An SR, CSI report or SRS after the time alignment timer has stopped, and before the next configuration. */
    RELEASED("its resource was released when time alignment was lost (TS 36.321 5.2)"),
    /** An SRS outside this UE's instances, or without any. */
    NO_SRS_INSTANCE("this is not an SRS instance of this UE (TS 36.213 8.2)"),
    /** A power command, path loss or random access response under a configuration without power control. */
    POWER_CONTROL_NOT_CONFIGURED("power control is not configured"),
    /** An EPDCCH in a set that the primary cell does not have. */
    EPDCCH_SET_NOT_CONFIGURED("its EPDCCH set is not configured"),
    /** The first ECCE is beyond those that its set has in this subframe, which may be none. */
    ECCE_OUT_OF_RANGE("its nEcce is beyond the ECCEs of its set in this subframe (TS 36.211 6.8A.1)"),
    /** A localised EPDCCH without an antenna port, or with one that this subframe does not have. */
    ANTENNA_PORT_NOT_POSSIBLE("a localised EPDCCH needs an antenna port of this subframe (TS 36.211 Table 6.8A.5-1)"),
    /** The HARQ-ACK resource offset field picks a format 3 resource that the list does not have. */
    ARO_OUTSIDE_LIST("its aro points past the configured list of resources"),
    /** The HARQ-ACK resource offset takes an EPDCCH's resource below 0. */
    NEGATIVE_RESOURCE("its aro gives a PUCCH resource below 0"),
    /** A PHICH that a scheduling cell of the other frame structure does not have. */
    NO_PHICH_RESOURCE("the scheduling cell has no such PHICH in this subframe (TS 36.213 8.3)");

    private final String description;

    Cause(String description) {
        this.description = description;
    }

    /** Returns the reason in words, with the event as "it". The wording may change. */
    public String description() {
        return description;
    }
}
