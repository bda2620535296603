package io.harqline.harq;

import io.harqline.harq.internal.Plans;
import io.harqline.harq.internal.event.Arguments;
import io.harqline.harq.internal.timing.CellTiming;
import io.harqline.harq.internal.timing.Frames;
import io.harqline.pucch.CyclicPrefix;

/**
 * Where to listen for the PHICH that answers a cell's PUSCH (8.3, 9.1.2). Immutable, so any thread may use it; no call
 * allocates.
 */
public final class Phich {
    /** Stands for a subframe that does not exist. */
    public static final long NONE = -1;

    /** Ng, the phich-Resource of TS 36.331. */
    public enum Resource {
        /** Ng = 1/6 */
        ONE_SIXTH(1),
        /** Ng = 1/2 */
        HALF(3),
        /** Ng = 1 */
        ONE(6),
        /** Ng = 2 */
        TWO(12);

        private final int sixths;

        Resource(int sixths) {
            this.sixths = sixths;
        }
    }

    private final CellTiming timing;
    private final int groups;
    private final int sequences;

    private Phich(UeConfig config, CellTiming timing, Resource ng) {
        this.timing = timing;
        int prb = config.cells().get(timing.schedulingCell()).prb();
        int normalGroups = (ng.sixths * prb + 47) / 48; // ceil(Ng * prb / 8), TS 36.211 6.9
        boolean normal = config.cyclicPrefix() == CyclicPrefix.NORMAL;
        groups = normal ? normalGroups : 2 * normalGroups;
        sequences = normal ? 8 : 4;
    }

    /**
     * Works out the PHICH of one cell's PUSCH. This allocates, so call it when the cell is configured.
     *
     * @param ng the phich-Resource of the cell that schedules {@code cell}
     */
    public static Phich of(UeConfig config, int cell, Resource ng) {
        Arguments.range("cell", cell, 0, config.cells().size() - 1);
        return new Phich(config, Plans.of(config).timing(cell), ng);
    }

    /** Returns the cell on which the PHICH is sent: the one that schedules the PUSCH. */
    public int cell() {
        return timing.schedulingCell();
    }

    /**
     * Returns the subframe of the PHICH for a PUSCH, or {@link #NONE} if the scheduling cell has no such PHICH resource
     * there. That can happen with unequal TDD configurations, and the UE then takes it as ACK.
     *
     * @throws IllegalArgumentException if the cell can have no PUSCH in {@code puschTti}
     */
    public long subframe(long puschTti) {
        int delay = timing.phichDelay(Frames.subframe(Arguments.tti(puschTti)));
        if (delay == 0) {
            throw new IllegalArgumentException(
                    "subframe " + puschTti + " cannot hold a PUSCH of this cell (TS 36.213 Table 9.1.2-1)");
        }
        long tti = puschTti + delay;
        return timing.hasPhich(Frames.subframe(tti), iPhich(puschTti)) ? tti : NONE;
    }

    /** Returns the subframe of the PUSCH that a PHICH answers (8.3), or {@link #NONE} if it answers none. */
    public long puschSubframe(long phichTti, int iPhich) {
        for (long tti = Arguments.tti(phichTti) - 4; tti >= Math.max(0, phichTti - 7); tti--) {
            if (tti + timing.phichDelay(Frames.subframe(tti)) == phichTti && iPhich(tti) == iPhich) {
                return tti;
            }
        }
        return NONE;
    }

    /** Returns I_PHICH: 1 for a PUSCH in subframe 4 or 9 with UL-reference configuration 0, else 0. */
    public int iPhich(long puschTti) {
        return timing.ulReference() == 0 && Arguments.tti(puschTti) % 5 == 4 ? 1 : 0;
    }

    /**
     * Returns the PHICH group.
     *
     * @param lowestPrb the lowest PRB of the PUSCH in its first slot; one more for the second block of a granted PUSCH
     * @param cyclicShift the DMRS cyclic shift field, 0..7, of the block's latest grant; 0 if it never had one
     */
    public int group(long puschTti, int lowestPrb, int cyclicShift) {
        checkAllocation(lowestPrb, cyclicShift);
        return (lowestPrb + cyclicShift) % groups + iPhich(puschTti) * groups;
    }

    /** Returns the orthogonal sequence within the group, for the same arguments as {@link #group}. */
    public int sequence(int lowestPrb, int cyclicShift) {
        checkAllocation(lowestPrb, cyclicShift);
        return (lowestPrb / groups + cyclicShift) % sequences;
    }

    private static void checkAllocation(int lowestPrb, int cyclicShift) {
        Arguments.range("lowestPrb", lowestPrb, 0, 110);
        Arguments.range("cyclicShift", cyclicShift, 0, 7);
    }
}
