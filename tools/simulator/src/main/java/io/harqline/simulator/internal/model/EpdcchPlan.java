package io.harqline.simulator.internal.model;

import io.harqline.harq.EpdcchSetConfig;
import io.harqline.harq.EpdcchSetConfig.TransmissionType;
import io.harqline.harq.UeConfig;
import io.harqline.pucch.CyclicPrefix;
import java.util.List;

/** The primary cell's EPDCCH sets, and the PUCCH resources that follow from them (10.1.2.1, 10.1.3.1; TS 36.211 6.8A). */
public final class EpdcchPlan {
    /** The resource of an EPDCCH that has none: its offset leads below 0, or a reconfiguration has taken its place away. */
    public static final int NO_PLACE = Integer.MIN_VALUE;

    private static final int FIRST_PORT = 107;

    /** TS 36.211 Table 6.8A.1-1, as the ECCEs in a PRB pair for each special subframe configuration. */
    private static final int[] IN_SPECIAL_NORMAL = {0, 2, 2, 4, 4, 0, 2, 2, 4, 2};

    private static final int[] IN_SPECIAL_EXTENDED = {0, 2, 2, 2, 0, 2, 2, 0};

    /** Table 10.1.2.1-1. */
    private static final int[] OFFSETS = {0, -1, -2, 2};

    private final List<EpdcchSetConfig> sets;
    private final CellTimetable primary;
    private final boolean normalPrefix;
    private final int specialSubframe;

    EpdcchPlan(UeConfig config, CellTimetable primary) {
        sets = config.epdcchSets();
        this.primary = primary;
        normalPrefix = config.cyclicPrefix() == CyclicPrefix.NORMAL;
        specialSubframe = config.cells().get(0).specialSubframePatterns();
    }

    public int sets() {
        return sets.size();
    }

    public boolean isLocalised(int set) {
        return sets.get(set).transmissionType() == TransmissionType.LOCALISED;
    }

    /** Returns the ECCEs in one PRB pair of a downlink or special subframe; 0 if it cannot carry an EPDCCH. */
    public int eccesPerPair(long tti) {
        if (primary.isSpecial(tti)) {
            return (normalPrefix ? IN_SPECIAL_NORMAL : IN_SPECIAL_EXTENDED)[specialSubframe];
        }
        return normalPrefix ? 4 : 2;
    }

    public int ecces(int set, long tti) {
        return sets.get(set).numberPrbPairs() * eccesPerPair(tti);
    }

    /** TS 36.211 Table 6.8A.5-1. With the normal prefix, the ECCEs of a pair are spread evenly over four ports. */
    public int antennaPort(long tti, int portIndex) {
        return FIRST_PORT + portIndex * (normalPrefix ? 4 / eccesPerPair(tti) : 1);
    }

    /** Returns the resource for an EPDCCH on the primary cell, or {@link #NO_PLACE}. */
    int resource(long tti, DciLocation dci) {
        if (dci.set >= sets()
                || dci.first >= ecces(dci.set, tti)
                || (isLocalised(dci.set) && dci.portIndex == DciLocation.DISTRIBUTED)) {
            return NO_PLACE;
        }
        int inBlock = isLocalised(dci.set) ? dci.first - dci.first % eccesPerPair(tti) + dci.portIndex : dci.first;
        // Each subframe of the window has a block of resources. Two values of the field lead into an earlier block
        // (Table 10.1.3.1-2): the first of all, and the one that is a third of the way back.
        int block = primary.position(tti);
        int offset = OFFSETS[dci.aro];
        if (block > 0 && dci.aro == 1) {
            block = 0;
            offset = -2;
        } else if (block > 0 && dci.aro == 2) {
            block -= (block + 2) / 3;
            offset = -1;
        }
        int resource = blockStart(dci.set, tti + primary.ackDelay(tti), block) + inBlock + offset;
        return resource < 0 ? NO_PLACE : resource;
    }

    private int blockStart(int set, long ackTti, int block) {
        int start = sets.get(set).pucchResourceStartOffset();
        for (int k = CellTimetable.MIN_DELAY; k <= CellTimetable.MAX_ACK_DELAY; k++) {
            if (primary.ackDelay(ackTti - k) == k && primary.position(ackTti - k) < block) {
                start += ecces(set, ackTti - k);
            }
        }
        return start;
    }
}
