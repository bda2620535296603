package io.harqline.pucch;

/** Format 3 (TS 36.211 5.4.2A) with its DMRS (5.5.2.2.1). */
final class Format3Mapper {
    // Table 5.4.2A-1 for N_SF = 5, in fifths of a turn: n_oc | w(0) .. w(4)
    private static final int[][] COVERS_5 = Phase.table(5, """
            0 | 0 0 0 0 0
            1 | 0 1 2 3 4
            2 | 0 2 4 1 3
            3 | 0 3 1 4 2
            4 | 0 4 3 2 1
            """);

    // Table 5.4.2A-1 for N_SF = 4, in half turns
    private static final int[][] COVERS_4 = Phase.table(2, """
            0 | 0 0 0 0
            1 | 0 1 0 1
            2 | 0 0 1 1
            3 | 0 1 1 0
            """);

    // Table 5.5.2.2.1-4: n' for each n_oc, when the second slot has N_SF = 5 and when it has 4
    private static final int[] DMRS_SHIFTS_5 = {0, 3, 6, 8, 10};
    private static final int[] DMRS_SHIFTS_4 = {0, 3, 6, 9};

    private static final int BITS_PER_SLOT = 24;

    private final SlotLayout layout;
    private final float[] spectrum = new float[SubframeGrid.FLOATS_PER_SYMBOL];

    Format3Mapper(PucchConfig config) {
        layout = SlotLayout.formats2And3(config);
    }

    /** Returns m of 5.4.3, which shortening does not change. */
    static int block(int resource) {
        return resource / 5;
    }

    void map(SubframeGrid grid, int resource, long scrambled, boolean shortened) {
        if (shortened) {
            int cover = resource % 4;
            mapSlot(grid, 0, scrambled, COVERS_5[cover], DMRS_SHIFTS_4[cover]);
            mapSlot(grid, 1, scrambled, COVERS_4[cover], DMRS_SHIFTS_4[cover]);
            grid.clearLastSymbol();
        } else {
            int first = resource % 5;
            int second = 3 * first % 5;
            mapSlot(grid, 0, scrambled, COVERS_5[first], DMRS_SHIFTS_5[first]);
            mapSlot(grid, 1, scrambled, COVERS_5[second], DMRS_SHIFTS_5[second]);
        }
    }

    private void mapSlot(SubframeGrid grid, int slot, long scrambled, int[] cover, int dmrsShift) {
        QpskDft.transform((int) (scrambled >>> (slot * BITS_PER_SLOT)), spectrum);
        for (int i = 0; i < cover.length; i++) {
            grid.putSpectrum(slot, layout.data[i], spectrum, cover[i]);
        }
        for (int symbol : layout.dmrs) {
            grid.putSequence(slot, symbol, dmrsShift, 0);
        }
    }
}
