package io.harqline.harq.internal.reasons;

import org.jspecify.annotations.Nullable;

/**
 * Where the PUCCH resource came from.
 *
 * @param tti the subframe of the PDCCH that gave it, with its {@code nCce} and {@code tpc}
 * @param offset 1 for the second of a reception's two resources, else 0
 * @param terms for an implicit resource in TDD, the terms of its formula
 */
public record ResourceOrigin(
        ResourceSource source,
        int cell,
        long tti,
        int nCce,
        int tpc,
        int offset,
        @Nullable TddTerms terms) {
    /** M, m, c, N_c and N_c+1 of 10.1.3.1. */
    public record TddTerms(int size, int position, int c, int low, int high) {}
}
