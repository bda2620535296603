package io.harqline.harq.internal.reasons;

/**
 * A TPC field for the primary cell, and what power control made of it (5.1.2.1).
 *
 * @param db its command, for {@link Use#COUNTED} and {@link Use#AT_LIMIT}
 */
public record TpcField(long tti, Dci dci, int value, Use use, int db) {
    /** What carried it. */
    public enum Dci {
        PDCCH,
        EPDCCH,
        FORMAT_3,
        FORMAT_3A
    }

    /** Only the first changes g. */
    public enum Use {
        COUNTED,
        /** A command that is left out because the power has reached its maximum or minimum. */
        AT_LIMIT,
        /** It came before g was set anew, a reset, or a change of the primary cell's timing. */
        DROPPED,
        /** It picks the format 3 resource. */
        ARI,
        /** It belongs to an SPS activation or release. */
        SPS,
        /** A DCI 3 or 3A that gives way to the subframe's assignment or release. */
        OVERRIDDEN
    }
}
