package io.harqline.harq;

/**
 * The rule that made a decision. When both PUCCH and PUSCH carry control information it is the rule of the PUCCH. Later
 * releases may add constants at the end.
 */
public enum Rule {
    /** Nothing is due. */
    NOTHING("10.1", "no HARQ-ACK, SR or periodic CSI is due"),
    /** A positive SR without HARQ-ACK. */
    SR_ALONE("10.1.5", "a positive SR alone goes on its resource with format 1"),
    /** Periodic CSI without HARQ-ACK, on PUCCH. */
    CSI_ALONE("7.2.2", "periodic CSI alone goes on its resource with format 2"),
    /** Periodic CSI without HARQ-ACK, on PUSCH. */
    CSI_ON_PUSCH("10.1", "periodic CSI goes on the PUSCH"),
    /** The PUSCH belongs to random access. */
    RANDOM_ACCESS("10.1", "a PUSCH of random access carries no control information"),
    /** A later transmission of repeated HARQ-ACK. */
    REPETITION("10.1.4", "the HARQ-ACK of an earlier subframe is repeated"),
    /** A reconfiguration took away the resource that the waiting results need. */
    RESOURCE_GONE("10.1", "the configuration no longer has the resource for the waiting results"),
    /** FDD, one cell, on PUCCH. */
    FDD_ONE_CELL("10.1.2.1", "one bit for each transport block, with format 1a or 1b"),
    /** FDD, two cells, on PUCCH. */
    FDD_CHANNEL_SELECTION("10.1.2.2.1", "the responses of both cells pick a resource and two bits"),
    /** FDD format 3. */
    FDD_FORMAT3("10.1.2.2.2", "a secondary cell was scheduled, so format 3 carries bits for every cell"),
    /** FDD format 3 with only the primary cell received. */
    FDD_FORMAT3_FALLBACK("10.1.2.2.2", "only the primary cell was scheduled, so format 1a or 1b is used"),
    /** FDD HARQ-ACK with a positive SR. */
    FDD_ACK_WITH_SR("7.3.1", "with a positive SR the HARQ-ACK goes on the SR resource"),
    /** FDD HARQ-ACK with periodic CSI. */
    FDD_ACK_WITH_CSI("10.1.1", "the HARQ-ACK goes with the CSI on the CSI resource"),
    /** FDD HARQ-ACK on PUSCH. */
    FDD_PUSCH("10.1", "the HARQ-ACK goes on the PUSCH"),
    /** TDD bundling on PUCCH. */
    TDD_BUNDLING("10.1.3.1", "each codeword's results are ANDed over the window"),
    /** TDD bundling after a missed assignment. */
    TDD_BUNDLING_MISSED("10.2", "the DAI shows a missed assignment, so no HARQ-ACK is sent"),
    /** TDD bundling on PUSCH. */
    TDD_BUNDLING_PUSCH("7.3.2.1", "the bundled HARQ-ACK goes on the PUSCH, all NACK after a missed assignment"),
    /** TDD multiplexing, or one-cell channel selection, on PUCCH. */
    TDD_MULTIPLEXING("10.1.3.1", "the responses of the window's subframes pick a resource and two bits"),
    /** The same with M = 1. */
    TDD_MULTIPLEXING_ONE_SUBFRAME("10.1.3.1", "the window has one subframe, so format 1a or 1b carries its blocks"),
    /** TDD multiplexing, or one-cell channel selection, on PUSCH. */
    TDD_MULTIPLEXING_PUSCH("7.3.2.1", "the multiplexed HARQ-ACK goes on the PUSCH"),
    /** TDD, two cells, on PUCCH. */
    TDD_CHANNEL_SELECTION("10.1.3.2.1", "the responses of both cells pick a resource and two bits"),
    /** TDD, two cells, on PUSCH. */
    TDD_CHANNEL_SELECTION_PUSCH("7.3.2", "the HARQ-ACK of both cells goes on the PUSCH"),
    /** TDD format 3. */
    TDD_FORMAT3("10.1.3.2.2", "format 3 carries a codebook for every cell, in DAI order"),
    /** TDD format 3 with one reception, on the primary cell. */
    TDD_FORMAT3_FALLBACK(
            "10.1.3.2.2", "only SPS or DAI 1 of the primary cell was received, so format 1a or 1b is used"),
    /** TDD format 3 with only SPS and DAI 1 of the primary cell. */
    TDD_FORMAT3_FALLBACK_SELECTION(
            "10.1.3.2.2", "only SPS and DAI 1 of the primary cell were received, so they pick a resource and two bits"),
    /** The TDD format 3 codebook on PUSCH. */
    TDD_FORMAT3_PUSCH("7.3.2", "the codebook for every cell goes on the PUSCH"),
    /** TDD HARQ-ACK with a positive SR. */
    TDD_ACK_WITH_SR("7.3.2.1", "with a positive SR the number of ACKs goes on the SR resource"),
    /** TDD HARQ-ACK with periodic CSI. */
    TDD_ACK_WITH_CSI("7.3.2.1", "the HARQ-ACK goes with the CSI on the CSI resource"),
    /** A measurement gap, or the uplink subframe after it. */
    MEASUREMENT_GAP("TS 36.321 5.4.2.2", "nothing but message 3 is sent in a measurement gap, or right after it"),
    /** The time alignment timer is not running. */
    NOT_TIME_ALIGNED("TS 36.321 5.2", "nothing is sent while the time alignment timer is not running"),
    /** FDD channel selection in a subframe that does not answer the TDD secondary cell. */
    FDD_CHANNEL_SELECTION_FALLBACK("10.1.2A", "the TDD cell can have no PDSCH to answer, so format 1a or 1b is used");

    private final String clause;
    private final String description;

    Rule(String clause, String description) {
        this.clause = clause;
        this.description = description;
    }

    /** Returns the clause of TS 36.213, such as {@code 10.1.3.1}; that of another specification starts with its name. */
    public String clause() {
        return clause;
    }

    /** Returns the rule in words. The wording may change. */
    public String description() {
        return description;
    }
}
