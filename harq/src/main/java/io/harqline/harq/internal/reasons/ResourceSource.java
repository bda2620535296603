package io.harqline.harq.internal.reasons;

/** Where a PUCCH resource came from. */
public enum ResourceSource {
    NONE,
    /** The first CCE of a PDCCH, or the first ECCE of an EPDCCH. */
    IMPLICIT,
    /** n1PUCCH-AN-PersistentList. */
    SPS,
    /** n1PUCCH-AN-CS-List. */
    SELECTION_LIST,
    /** n3PUCCH-AN-List. */
    FORMAT3_LIST,
    SR,
    CSI,
    REPETITION
}
