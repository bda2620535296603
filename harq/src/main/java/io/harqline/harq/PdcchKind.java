package io.harqline.harq;

/** What a downlink DCI does. */
public enum PdcchKind {
    /** Schedules a PDSCH. */
    ASSIGNMENT,
    /** Schedules a PDSCH, and its TPC field picks the resource for later SPS feedback (Table 9.2-2). */
    SPS_ACTIVATION,
    /** Ends SPS. No PDSCH follows, and it is answered with ACK. */
    SPS_RELEASE
}
