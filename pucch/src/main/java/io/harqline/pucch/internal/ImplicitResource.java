package io.harqline.pucch.internal;

/** The PUCCH resource that follows from the first CCE of a PDCCH (TS 36.213 10.1.2.1, 10.1.3.1). */
public final class ImplicitResource {
    private final int n1PucchAn;
    private final int[] blockStart = new int[5];

    /** {@code prb} is the downlink bandwidth of the primary cell. */
    public ImplicitResource(int prb, int n1PucchAn) {
        this.n1PucchAn = n1PucchAn;
        for (int c = 1; c < blockStart.length; c++) {
            blockStart[c] = prb * (12 * c - 4) / 36;
        }
    }

    /** Returns N_c, for c from 0 to 4. */
    public int blockStart(int c) {
        return blockStart[c];
    }

    /** Returns the c for which N_c is at most {@code nCce} and N_c+1 is above it. */
    public int block(int nCce) {
        // Sign bits in place of comparisons: the first CCE is as good as random, so a branch would be mispredicted.
        return 3 - ((nCce - blockStart[1]) >>> 31) - ((nCce - blockStart[2]) >>> 31) - ((nCce - blockStart[3]) >>> 31);
    }

    public int fdd(int nCce) {
        return nCce + n1PucchAn;
    }

    /** Returns the resource of a PDCCH at position {@code m} of a list K with {@code size} entries. */
    public int tdd(int nCce, int m, int size) {
        int c = block(nCce);
        return (size - m - 1) * blockStart[c] + m * blockStart[c + 1] + nCce + n1PucchAn;
    }
}
