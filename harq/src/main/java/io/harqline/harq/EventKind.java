package io.harqline.harq;

/** The kinds of event that {@link PhyEvents} takes. Later releases may add constants at the end. */
public enum EventKind {
    /** {@link PhyEvents#pdcch} or {@link PhyEvents#epdcch} */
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
    CONFIG,
    /** {@link PhyEvents#tpc} */
    TPC,
    /** {@link PhyEvents#timeAlignment} */
    TIME_ALIGNMENT,
    /** {@link PhyEvents#srs} */
    SRS,
    /** {@link PhyEvents#pathLoss} */
    PATH_LOSS,
    /** {@link PhyEvents#randomAccessResponse} */
    RANDOM_ACCESS_RESPONSE
}
