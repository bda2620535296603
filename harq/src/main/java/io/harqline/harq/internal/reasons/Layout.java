package io.harqline.harq.internal.reasons;

/** How the HARQ-ACK bits, or the responses that went into a table, stand for the receptions. */
public enum Layout {
    NONE,
    /** One for each transport block of the primary cell's one reception. */
    BLOCKS,
    /** One for each codeword, over the whole window. */
    CODEWORDS,
    /** One for each cell. */
    CELLS,
    /** The number of ACKs, by Table 7.3-1. */
    ACK_COUNT,
    /** Slots for each cell, filled in DAI order; see {@link CellReceptions#codebookSlots}. */
    CODEBOOK,
    /** One for each block of two cells, by Table 10.1.2.2.1-1. */
    BLOCKS_OF_CELLS,
    /** One for each subframe in list order, cell by cell. */
    POSITIONS,
    /** SPS first and then one for each DAI value, cell by cell. */
    DAI_ORDER,
    /** SPS, then the blocks of the PDCCH. */
    SPS_THEN_BLOCKS
}
