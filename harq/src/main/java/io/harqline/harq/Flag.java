package io.harqline.harq;

/** What else shaped a decision. Later releases may add constants at the end. */
public enum Flag {
    /** A downlink or uplink DAI shows that a PDCCH was not received (7.3.2). */
    ASSIGNMENT_MISSED,
    /** Each subframe's two results were ANDed into one bit of the codebook or the table. */
    SPATIALLY_BUNDLED,
    /** Periodic CSI was due and is not sent. */
    CSI_DROPPED,
    /** A positive SR is not signalled. */
    SR_DROPPED,
    /** HARQ-ACK was due and is not sent, because of repetition, random access, a gap or a reconfiguration. */
    ACK_DROPPED,
    /** The host must send no PUSCH in this subframe; see {@link Decision#puschForbidden}. */
    PUSCH_FORBIDDEN,
    /** The budget ran out before the host marked subframe n-4 complete. */
    FORCED_CLOSE,
    /** An event that bears on this subframe may have been lost, so no result is acknowledged. */
    EVENTS_LOST,
    /** The host meant to send an SRS, and must not (8.2). */
    SRS_DROPPED
}
