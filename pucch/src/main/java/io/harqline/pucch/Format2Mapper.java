package io.harqline.pucch;

/** Formats 2, 2a and 2b (TS 36.211 5.4.2) with their DMRS (5.5.2.2.1). */
final class Format2Mapper {
    private static final int SHIFTS = SubframeGrid.SUBCARRIERS;

    private final PucchConfig config;
    private final SlotLayout layout;
    private final int fullBlockResources;
    private final int resources;

    Format2Mapper(PucchConfig config) {
        this.config = config;
        layout = SlotLayout.formats2And3(config);
        fullBlockResources = SHIFTS * config.nRbCqi;
        // In the mixed block, one shift on either side is left as a guard against formats 1, 1a and 1b.
        resources = fullBlockResources + (config.nCsAn > 0 ? SHIFTS - config.nCsAn - 2 : 0);
    }

    /** Returns m of 5.4.3. */
    int block(int resource) {
        if (resource >= resources) {
            throw new IllegalArgumentException("n(2)PUCCH is " + resource + ", but nRB-CQI " + config.nRbCqi
                    + " and nCS-AN " + config.nCsAn + " give only " + resources + " resources (TS 36.211 5.4)");
        }
        return resource / SHIFTS;
    }

    /** Refuses HARQ-ACK in the form that belongs to the other prefix. */
    void checkPrefix(PucchFormat format, int ackLength) {
        if (config.extendedPrefix && format != PucchFormat.F2) {
            throw new IllegalArgumentException("PUCCH format " + format.label() + " needs the normal cyclic prefix; "
                    + "with the extended one, HARQ-ACK and CSI go on format 2 (TS 36.212 5.2.3.4)");
        }
        if (!config.extendedPrefix && format == PucchFormat.F2 && ackLength > 0) {
            throw new IllegalArgumentException("PUCCH format 2 carries HARQ-ACK only with the extended cyclic prefix; "
                    + "with the normal one, HARQ-ACK and CSI go on format 2a or 2b (TS 36.212 5.2.3.4)");
        }
    }

    void map(SubframeGrid grid, int resource, long scrambled, int ackPhase) {
        long bits = scrambled;
        for (int slot = 0; slot < 2; slot++) {
            int shiftOffset = shiftOffset(resource, slot);
            for (int symbol : layout.data) {
                grid.putSequence(slot, symbol, shiftOffset, Phase.qpsk(bits));
                bits >>>= 2;
            }
            // d(10) rides on the second DMRS symbol, which only the normal prefix has.
            for (int i = 0; i < layout.dmrs.length; i++) {
                grid.putSequence(slot, layout.dmrs[i], shiftOffset, i * ackPhase);
            }
        }
    }

    /** Returns n'(n_s). */
    private int shiftOffset(int resource, int slot) {
        if (resource < fullBlockResources) {
            int first = resource % SHIFTS;
            return slot == 0 ? first : SHIFTS * (first + 1) % (SHIFTS + 1) - 1;
        }
        return slot == 0 ? (resource + config.nCsAn + 1) % SHIFTS : Math.floorMod(SHIFTS - 2 - resource, SHIFTS);
    }
}
