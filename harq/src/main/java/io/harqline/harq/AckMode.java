package io.harqline.harq;

/** How HARQ-ACK is fed back: tdd-AckNackFeedbackMode and pucch-Format-r10 of TS 36.331 in one setting. */
public enum AckMode {
    /** One FDD cell, formats 1a and 1b (10.1.2.1). */
    SINGLE,
    /** One TDD cell, one bit for each codeword of the whole window (10.1.3.1). */
    BUNDLING,
    /** One TDD cell, Tables 10.1.3-2 to -4. */
    MULTIPLEXING,
    /** Two cells (10.1.2.2.1, 10.1.3.2.1), or one TDD cell with Tables 10.1.3-5 to -7. One FDD cell acts as {@link #SINGLE}. */
    CHANNEL_SELECTION,
    /** PUCCH format 3, for up to five cells (10.1.2.2.2, 10.1.3.2.2). One FDD cell acts as {@link #SINGLE}. */
    FORMAT3
}
