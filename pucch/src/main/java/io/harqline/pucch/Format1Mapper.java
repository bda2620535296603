package io.harqline.pucch;

/** Formats 1, 1a and 1b (TS 36.211 5.4.1) with their DMRS (5.5.2.2.1). */
final class Format1Mapper {
    // Table 5.4.1-2, in half turns: n_oc | w(0) .. w(3)
    private static final int[][] COVERS_4 = Phase.table(2, """
            0 | 0 0 0 0
            1 | 0 1 0 1
            2 | 0 1 1 0
            """);

    // Table 5.4.1-3, and Table 5.5.2.2.1-2 for the normal prefix, in thirds of a turn
    private static final int[][] COVERS_3 = Phase.table(3, """
            0 | 0 0 0
            1 | 0 1 2
            2 | 0 2 1
            """);

    // Table 5.5.2.2.1-2 for the extended prefix, in half turns
    private static final int[][] COVERS_2 = Phase.table(2, """
            0 | 0 0
            1 | 0 1
            """);

    private final PucchConfig config;
    private final SlotLayout layout;
    private final int[][] dmrsCovers;
    private final int mixedResources;
    private final int resourcesPerBlock;
    // For each resource of the mixed block and then of a full block, its two slots.
    private final Spreading[][] spreadings;

    /** How a resource is kept apart from the others of its block in one slot; {@code phase} is that of S(n_s). */
    private record Spreading(int dataCover, int dmrsCover, int shiftOffset, int phase) {}

    Format1Mapper(PucchConfig config) {
        this.config = config;
        layout = SlotLayout.format1(config);
        dmrsCovers = config.extendedPrefix ? COVERS_2 : COVERS_3;
        int c = dmrsCovers.length;
        mixedResources = c * config.nCsAn / config.deltaPucchShift;
        resourcesPerBlock = c * SubframeGrid.SUBCARRIERS / config.deltaPucchShift;
        spreadings = new Spreading[mixedResources + resourcesPerBlock][];
        for (int n = 0; n < mixedResources; n++) {
            int h = (n + (config.extendedPrefix ? 0 : 2)) % mixedResources;
            int second = h / c + h % c * config.nCsAn / config.deltaPucchShift;
            spreadings[n] = new Spreading[] {spreading(n, config.nCsAn), spreading(second, config.nCsAn)};
        }
        for (int n = 0; n < resourcesPerBlock; n++) {
            int second = c * (n + 1) % (resourcesPerBlock + 1) - 1;
            spreadings[mixedResources + n] =
                    new Spreading[] {spreading(n, SubframeGrid.SUBCARRIERS), spreading(second, SubframeGrid.SUBCARRIERS)
                    };
        }
    }

    /** Returns m of 5.4.3. */
    int block(int resource) {
        if (resource < mixedResources) {
            return config.nRbCqi;
        }
        return config.nRbCqi + (config.nCsAn > 0 ? 1 : 0) + (resource - mixedResources) / resourcesPerBlock;
    }

    void map(SubframeGrid grid, int resource, int ackPhase, boolean shortened) {
        int row =
                resource < mixedResources ? resource : mixedResources + (resource - mixedResources) % resourcesPerBlock;
        for (int slot = 0; slot < 2; slot++) {
            Spreading spreading = spreadings[row][slot];
            int[] dataCover = (shortened && slot == 1 ? COVERS_3 : COVERS_4)[spreading.dataCover];
            for (int i = 0; i < dataCover.length; i++) {
                grid.putSequence(
                        slot, layout.data[i], spreading.shiftOffset, ackPhase + spreading.phase + dataCover[i]);
            }
            int[] dmrsCover = dmrsCovers[spreading.dmrsCover];
            for (int i = 0; i < dmrsCover.length; i++) {
                grid.putSequence(slot, layout.dmrs[i], spreading.shiftOffset, dmrsCover[i]);
            }
        }
        if (shortened) {
            grid.clearLastSymbol();
        }
    }

    /** Returns the spreading of index n' in a block with N' cyclic shifts. */
    private Spreading spreading(int nPrime, int shifts) {
        int delta = config.deltaPucchShift;
        int cover = nPrime * delta / shifts;
        int phase = nPrime % 2 * Phase.QUARTER;
        return config.extendedPrefix
                ? new Spreading(2 * cover, cover, (nPrime * delta + cover) % shifts, phase)
                : new Spreading(cover, cover, (nPrime * delta + cover % delta) % shifts, phase);
    }
}
