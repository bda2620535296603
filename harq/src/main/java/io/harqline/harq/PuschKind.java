package io.harqline.harq;

/** Why the UE sends a PUSCH. */
public enum PuschKind {
    /** No DCI asked for it: a non-adaptive retransmission, or uplink SPS. */
    UNGRANTED,
    /** A DCI of format 0 or 4 asked for it. */
    GRANTED,
    /**
     * Message 3 of random access, or its retransmission. On the primary cell, control information that would go on it
     * is not sent at all (10.1).
     */
    RANDOM_ACCESS,
    /**
     * A granted PUSCH with an aperiodic CSI report and no transport block. Without simultaneous PUCCH and PUSCH it
     * gives way to a positive SR (7.2.1).
     */
    CSI_ONLY
}
