package io.harqline.harq;

/** The kinds of event that {@link PhyEvents} takes. */
public enum EventKind {
    /** {@link PhyEvents#pdcch} */
    PDCCH,
    /** {@link PhyEvents#pdsch} or {@link PhyEvents#spsPdsch} */
    PDSCH,
    /** {@link PhyEvents#ulGrant} */
    UL_GRANT,
    /** {@link PhyEvents#phich} */
    PHICH,
    /** {@link PhyEvents#pusch} */
    PUSCH,
    /** {@link PhyEvents#sr} */
    SR,
    /** {@link PhyEvents#csi} */
    CSI,
    /** {@link PhyEvents#reset} */
    RESET,
    /** {@link PhyEvents#configure} */
    CONFIG
}
