package io.harqline.simulator.internal.receiver;

/** What the eNB can find wrong with an uplink subframe, apart from its HARQ-ACK. */
public enum ControlFault {
    /** Something is sent in a subframe that a gap closes, or without time alignment. */
    NOT_SILENT,
    /** The PUCCH is shortened where it must not be, or the other way round. */
    SHORTENING,
    /** An SRS is missing, or is sent where it must be dropped. */
    SRS,
    /** The PUCCH has another power than the commands and the path loss give. */
    POWER
}
