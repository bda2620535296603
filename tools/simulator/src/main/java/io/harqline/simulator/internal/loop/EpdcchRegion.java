package io.harqline.simulator.internal.loop;

import io.harqline.simulator.internal.model.DciLocation;
import io.harqline.simulator.internal.model.EpdcchPlan;
import io.harqline.simulator.internal.model.PucchPlan;
import io.harqline.simulator.internal.model.RandomSource;
import java.util.Arrays;

/** Gives out the ECCEs of the primary cell's EPDCCH sets, and picks the HARQ-ACK resource offset. */
final class EpdcchRegion {
    /** Leaves the resource offset field to this class. */
    static final int ANY_ARO = -1;

    private static final int ATTEMPTS = 4;

    private final PucchPlan pucch;
    private final EpdcchPlan plan;
    private final WindowResources resources;
    private final int rnti;
    private final RandomSource random;

    /** A bit for each ECCE of each set. */
    private final int[] used = new int[2];

    private long tti;

    EpdcchRegion(PucchPlan pucch, WindowResources resources, int rnti, RandomSource random) {
        this.pucch = pucch;
        plan = pucch.epdcch();
        this.resources = resources;
        this.rnti = rnti;
        this.random = random;
    }

    void begin(long tti) {
        this.tti = tti;
        Arrays.fill(used, 0);
    }

    /**
     * Fills in a place whose PUCCH resource is free, or returns false.
     *
     * @param level log2 of the wanted aggregation level
     */
    boolean allocate(int level, int aro, DciLocation dci) {
        int perPair = plan.eccesPerPair(tti);
        for (int attempt = 0; perPair > 0 && attempt < ATTEMPTS; attempt++) {
            dci.set = random.below(plan.sets());
            int ecces = plan.ecces(dci.set, tti);
            int size = Math.min(1 << level, ecces);
            dci.first = size * random.below(ecces / size);
            dci.aro = aro == ANY_ARO ? random.below(4) : aro;
            boolean localised = plan.isLocalised(dci.set);
            // TS 36.211 6.8A.5
            dci.portIndex = localised ? dci.first % perPair + rnti % Math.min(size, perPair) : DciLocation.DISTRIBUTED;
            dci.antennaPort = localised ? plan.antennaPort(tti, dci.portIndex) : 0;

            int wanted = ((1 << size) - 1) << dci.first;
            int resource = pucch.implicit(tti, dci);
            if ((used[dci.set] & wanted) == 0
                    && resource >= 0
                    && !pucch.clashes(resource)
                    && resources.isFree(resource, true)) {
                used[dci.set] |= wanted;
                return true;
            }
        }
        return false;
    }

    /** Fills in a place on a secondary cell. Its sets are not configured here, as no resource follows from them. */
    void allocateOnSecondary(int aro, DciLocation dci) {
        dci.set = random.below(2);
        dci.first = random.below(32);
        dci.aro = aro == ANY_ARO ? 0 : aro;
        dci.portIndex = DciLocation.DISTRIBUTED;
        dci.antennaPort = 0;
    }
}
