package io.harqline.harq.internal.config;

/** Table 10.1.2.2.1-1: which of HARQ-ACK(0) to belong to which of two cells. */
public final class BlockPositions {
    private final int count;
    private final int primaryStart;
    private final int secondaryStart;
    // A bit for each j.
    private final int cells;
    private final int codewords;

    public BlockPositions(Plan plan) {
        count = plan.blocks(0) + plan.blocks(1);
        // For A = 3 the cell with two blocks is first, whichever it is.
        boolean secondaryFirst = plan.blocks(1) > plan.blocks(0);
        primaryStart = secondaryFirst ? 2 : 0;
        secondaryStart = secondaryFirst ? 0 : plan.blocks(0);
        cells = (2 * plan.blocks(1) - 1) << secondaryStart;
        codewords = (plan.blocks(0) & 2) << primaryStart | (plan.blocks(1) & 2) << secondaryStart;
    }

    /** Returns A. */
    public int count() {
        return count;
    }

    /** Returns the cell of HARQ-ACK(j). */
    public int cell(int j) {
        return cells >>> j & 1;
    }

    /** Returns the codeword of HARQ-ACK(j). */
    public int codeword(int j) {
        return codewords >>> j & 1;
    }

    /** Puts the responses of the two cells, two bits each, in their positions. */
    public int state(int primary, int secondary) {
        return primary << (2 * primaryStart) | secondary << (2 * secondaryStart);
    }
}
