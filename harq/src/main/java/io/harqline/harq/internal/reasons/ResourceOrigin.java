package io.harqline.harq.internal.reasons;

import io.harqline.harq.EpdcchSetConfig;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the PUCCH resource came from.
 *
 * @param tti the subframe of the PDCCH that gave it, with its {@code nCce} or {@code epdcch}, and its {@code tpc}
 * @param offset 1 for the second of a reception's two resources, else 0
 * @param terms for an implicit resource of a PDCCH in TDD, the terms of its formula
 * @param epdcchTerms the same for an EPDCCH
 */
public record ResourceOrigin(
        ResourceSource source,
        int cell,
        long tti,
        int nCce,
        Received.@Nullable OnEpdcch epdcch,
        int tpc,
        int offset,
        @Nullable TddTerms terms,
        @Nullable EpdcchTerms epdcchTerms) {
    /** The resource is the sum of the last three and the set's start offset (10.1.2.1, 10.1.3.1).
     *
     * @param base the first ECCE; in a localised set, the first of its PRB pair plus n'
     * @param earlierEcces the set's ECCEs in each of the m subframes before this one in the list K
     */
    public record EpdcchTerms(
            EpdcchSetConfig set, int eccesInPair, int base, List<Integer> earlierEcces, int deltaAro) {}

    /** M, m, c, N_c and N_c+1 of 10.1.3.1. */
    public record TddTerms(int size, int position, int c, int low, int high) {}
}
