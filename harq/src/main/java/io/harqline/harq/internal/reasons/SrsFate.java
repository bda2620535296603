package io.harqline.harq.internal.reasons;

/** What became of an SRS (8.2). All but the first two are reasons to drop it. */
public enum SrsFate {
    /** The host did not mean to sound. */
    NONE,
    SENT,
    /** A measurement gap closes the subframe, or the UE is not time aligned. */
    SILENCE,
    REPETITION,
    MESSAGE_3,
    PUCCH_NOT_SHORTENED,
    SECONDARY_PUSCH
}
