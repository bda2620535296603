package io.harqline.simulator.internal.loop;

import io.harqline.harq.CellConfig;
import io.harqline.harq.Duplex;
import io.harqline.simulator.internal.model.PucchPlan;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Gives out the CCEs of one scheduling cell from the UE's search space (9.1.1). */
final class ControlRegion {
    static final int FULL = -1;

    /** Table 9.1.1-1, for aggregation levels 1, 2, 4 and 8. */
    private static final int[] CANDIDATES = {6, 6, 2, 2};

    private final int[] hashes = new int[10];
    private final int prb;
    private final boolean tdd;
    private final BitSet used;
    private final @Nullable PucchPlan pucch;
    private final WindowResources resources;
    private long tti;

    /** Takes the PUCCH plan for the primary cell only, whose CCEs map to PUCCH resources. */
    ControlRegion(CellConfig cell, int rnti, @Nullable PucchPlan pucch, WindowResources resources) {
        prb = cell.prb();
        tdd = cell.duplex() == Duplex.TDD;
        used = new BitSet(PucchPlan.cces(prb, 4));
        this.pucch = pucch;
        this.resources = resources;
        long hash = rnti;
        for (int subframe = 0; subframe < hashes.length; subframe++) {
            hash = 39827 * hash % 65537;
            hashes[subframe] = (int) hash;
        }
    }

    void begin(long tti) {
        this.tti = tti;
        used.clear();
    }

    /**
     * Returns the first CCE of a PDCCH, or {@link #FULL}. The first PDCCH of a subframe finds room, unless
     * EPDCCHs have taken its PUCCH resources.
     *
     * @param level log2 of the wanted aggregation level; less is given only where that many CCEs do not exist
     */
    int allocate(int carrierIndicator, int level) {
        // TS 36.211 Table 6.7-1
        int symbols = tdd && tti % 5 == 1 ? 2 : prb <= 10 ? 4 : 3;
        int cces = PucchPlan.cces(prb, symbols);
        int fitting = Math.min(level, 31 - Integer.numberOfLeadingZeros(cces));
        int size = 1 << fitting;
        int start = hashes[(int) (tti % 10)] + CANDIDATES[fitting] * carrierIndicator;
        int chosen = FULL;
        for (int m = 0; m < CANDIDATES[fitting]; m++) {
            int first = size * ((start + m) % (cces / size));
            int taken = used.nextSetBit(first);
            int resource = pucch == null ? PucchPlan.NONE : pucch.implicit(tti, first);
            if ((taken < 0 || taken >= first + size) && (pucch == null || resources.isFree(resource, false))) {
                chosen = first;
                if (pucch == null || !pucch.clashes(resource)) {
                    break;
                }
            }
        }
        if (chosen != FULL) {
            used.set(chosen, chosen + size);
        }
        return chosen;
    }
}
