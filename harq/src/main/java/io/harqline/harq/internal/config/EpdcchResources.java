package io.harqline.harq.internal.config;

import io.harqline.harq.Cause;
import io.harqline.harq.EpdcchSetConfig;
import io.harqline.harq.EpdcchSetConfig.TransmissionType;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.timing.AssociationSet;
import io.harqline.harq.internal.timing.CellTiming;
import io.harqline.pucch.CyclicPrefix;
import io.harqline.pucch.internal.Epdcch;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The PUCCH resource that follows from an EPDCCH on the primary cell (10.1.2.1, 10.1.3.1). Methods take an {@link Epdcch},
 * and the number of the downlink subframe in which it was sent.
 */
public final class EpdcchResources {
    /** The rest of the offset for each value of the field, in Tables 10.1.2.1-1 and 10.1.3.1-2. */
    private static final int[] OFFSETS_AT_FIRST_POSITION = {0, -1, -2, 2};

    private static final int[] OFFSETS_AT_LATER_POSITIONS = {0, -2, -1, 2};

    private final List<EpdcchSetConfig> sets;
    private final boolean normalPrefix;
    private final int[] eccesInPair = new int[10];

    /** For each subframe, the ECCEs of one PRB pair in the subframes before it in its list K, and in the last third of those. */
    private final int[] earlierEcces = new int[10];

    private final int[] lastThirdEcces = new int[10];

    /** A bit for each subframe that is not the first of its list. */
    private final int laterPositions;

    EpdcchResources(UeConfig config, CellTiming primary) {
        sets = config.epdcchSets();
        normalPrefix = config.cyclicPrefix() == CyclicPrefix.NORMAL;
        int pattern = config.cells().get(0).specialSubframePatterns();
        Arrays.setAll(
                eccesInPair,
                subframe -> primary.isSpecial(subframe) ? eccesInSpecialPair(pattern) : normalPrefix ? 4 : 2);
        int later = 0;
        for (int subframe = 0; subframe < 10; subframe++) {
            AssociationSet list = primary.answeringSet(subframe);
            int delay = primary.answerDelay(subframe);
            int m = delay == 0 ? 0 : list.position(delay);
            for (int i = 0; i < m; i++) {
                int ecces = eccesInPair[Math.floorMod(subframe + delay - list.delay(i), 10)];
                earlierEcces[subframe] += ecces;
                lastThirdEcces[subframe] += i >= m - (m + 2) / 3 ? ecces : 0;
            }
            later |= Math.min(m, 1) << subframe;
        }
        laterPositions = later;
    }

    /** TS 36.211 Table 6.8A.1-1, as 16 EREGs over those of an ECCE; 0 where no EPDCCH is monitored (9.1.4). */
    private int eccesInSpecialPair(int pattern) {
        return (normalPrefix ? "0224402242" : "02220220").charAt(pattern) - '0';
    }

    public boolean hasSets() {
        return !sets.isEmpty();
    }

    /** Returns whether each EPDCCH that is possible here was possible before too. */
    boolean allowsNoMoreThan(EpdcchResources before) {
        boolean same = sets.size() <= before.sets.size() && Arrays.equals(eccesInPair, before.eccesInPair);
        for (int set = 0; same && set < sets.size(); set++) {
            EpdcchSetConfig now = sets.get(set);
            EpdcchSetConfig then = before.sets.get(set);
            same = now.transmissionType() == then.transmissionType()
                    && now.numberPrbPairs() == then.numberPrbPairs()
                    && now.pucchResourceStartOffset() == then.pucchResourceStartOffset();
        }
        return same || sets.isEmpty();
    }

    /** Returns why an EPDCCH cannot have been sent, or null. */
    public @Nullable Cause check(int epdcch, int subframe) {
        if (Epdcch.set(epdcch) >= sets.size()) {
            return Cause.EPDCCH_SET_NOT_CONFIGURED;
        }
        if (Epdcch.nEcce(epdcch) >= set(epdcch).numberPrbPairs() * eccesInPair[subframe]) {
            return Cause.ECCE_OUT_OF_RANGE;
        }
        return isLocalised(epdcch) && nPrime(epdcch, subframe) < 0 ? Cause.ANTENNA_PORT_NOT_POSSIBLE : null;
    }

    /** Takes an EPDCCH that passes {@link #check}, as do the terms below. The result may be negative. */
    public int resource(int epdcch, int subframe) {
        return base(epdcch, subframe)
                + earlierEcces(epdcch, subframe)
                + offset(epdcch, subframe)
                + set(epdcch).pucchResourceStartOffset();
    }

    public EpdcchSetConfig set(int epdcch) {
        return sets.get(Epdcch.set(epdcch));
    }

    private boolean isLocalised(int epdcch) {
        return set(epdcch).transmissionType() == TransmissionType.LOCALISED;
    }

    /** Returns N_RB^ECCE. */
    public int eccesInPair(int subframe) {
        return eccesInPair[subframe];
    }

    /** Returns n' of TS 36.211 Table 6.8A.5-1, or -1 for a port that the subframe does not have. */
    private int nPrime(int epdcch, int subframe) {
        int index = Epdcch.antennaPort(epdcch) - Epdcch.FIRST_PORT;
        if (normalPrefix && eccesInPair[subframe] == 2) {
            return index == 0 ? 0 : index == 2 ? 1 : -1;
        }
        return index >= 0 && index < eccesInPair[subframe] ? index : -1;
    }

    /** Returns the first ECCE; in a localised set, the one of its PRB pair that the antenna port stands for. */
    public int base(int epdcch, int subframe) {
        int nEcce = Epdcch.nEcce(epdcch);
        return isLocalised(epdcch) ? nEcce - nEcce % eccesInPair[subframe] + nPrime(epdcch, subframe) : nEcce;
    }

    /** Returns the set's ECCEs in the subframes before this one in the list K. */
    private int earlierEcces(int epdcch, int subframe) {
        return set(epdcch).numberPrbPairs() * earlierEcces[subframe];
    }

    /** Returns delta_ARO. */
    public int offset(int epdcch, int subframe) {
        int aro = Epdcch.aro(epdcch);
        if ((laterPositions >>> subframe & 1) == 0) {
            return OFFSETS_AT_FIRST_POSITION[aro];
        }
        int back = aro == 1 ? earlierEcces[subframe] : aro == 2 ? lastThirdEcces[subframe] : 0;
        return OFFSETS_AT_LATER_POSITIONS[aro] - set(epdcch).numberPrbPairs() * back;
    }
}
