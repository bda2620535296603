package io.harqline.harq.internal;

/** Table 10.1.2.2.1-1: which of HARQ-ACK(0) to belong to which of two cells. */
public final class BlockPositions {
    private final int count;
    private final int firstCell;
    private final int secondCellStart;

    public BlockPositions(Plan plan) {
        count = plan.blocks(0) + plan.blocks(1);
        // For A = 3 the cell with two blocks is first, whichever it is.
        firstCell = plan.blocks(1) > plan.blocks(0) ? 1 : 0;
        secondCellStart = plan.blocks(firstCell);
    }

    /** Returns A. */
    public int count() {
        return count;
    }

    /** Returns the cell of HARQ-ACK(j). */
    public int cell(int j) {
        return firstCell ^ ((secondCellStart - 1 - j) >>> 31);
    }

    /** Returns the codeword of HARQ-ACK(j). */
    public int codeword(int j) {
        return j - start(cell(j));
    }

    /** Puts the responses of the two cells, two bits each, in their positions. */
    int state(int primary, int secondary) {
        return primary << (2 * start(0)) | secondary << (2 * start(1));
    }

    private int start(int cell) {
        return (cell ^ firstCell) * secondCellStart;
    }
}
