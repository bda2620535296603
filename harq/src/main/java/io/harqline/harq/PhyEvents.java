package io.harqline.harq;

/**
 * What a UE's PHY, MAC and RRC tell the HARQ-ACK stage. Hosts call this interface. One that implements it, to receive a
 * recording's or a simulation's events, should override the default methods too.
 *
 * <p>{@code tti} is a 64-bit count of subframes whose last decimal digit is the subframe number; {@link #tti} makes one
 * from an SFN. {@code cell} is a position in {@link UeConfig#cells}. Events may come in any order until their subframe
 * is marked {@linkplain #complete complete}. Uplink subframe n is decided when n-4 is complete, so a PUSCH, SR, CSI
 * report, configuration or reset for n must come before that mark.
 *
 * <p>No call blocks or allocates. Each returns false only if the event was lost to a full ring, which cannot happen
 * with a {@link HarqEngine}. An argument outside its range throws {@link IllegalArgumentException}; an event that the
 * configuration rules out is left out and reported with its {@link Cause}.
 */
public interface PhyEvents {
    /** How many subframes an event may be ahead of the last complete one. */
    int HORIZON = 48;

    /** The greatest {@code tti}: more than 30,000 years of subframes. */
    long MAX_TTI = 999_999_999_999_999L;

    /**
     * Returns the 64-bit count for a system frame number (0..1023) and subframe (0..9): the one that is nearest to the
     * last subframe that was closed, by a mark or by the deadline, or to what {@link #synchronize} returned. It is never
     * negative.
     */
    long tti(int sfn, int subframe);

    /**
     * Follows a jump of the frame number, as at a handover: resets the UE, moves its count forward to the next subframe
     * with this number that is not closed, and returns that count. {@link #tti} follows from there, so this also
     * recovers from a mark with a wrong subframe.
     *
     * <p>All events given before this call are dropped, apart from configurations, and the listener is not called for
     * the subframes passed over. Give the target cell's configuration next, for the subframe returned.
     * A full ring delays this call's effect, but never loses it.
     *
     * @throws IllegalStateException if the count would pass {@link #MAX_TTI}
     */
    default long synchronize(int sfn, int subframe) {
        throw new UnsupportedOperationException("synchronize");
    }

    /**
     * A downlink DCI. An assignment whose CRC result never comes counts as NACK. Do not report a PDCCH order, or a DCI
     * for system information, paging or a random access response: none of them is acknowledged.
     *
     * @param cell the cell that it schedules
     * @param nCce its first CCE, 0..2047
     * @param dai the DAI value 1..4 (the field plus one), or 0 where the DCI has none
     * @param tpc the raw TPC field 0..3, which may be a resource index
     */
    boolean pdcch(long tti, int cell, int nCce, int dai, int tpc, PdcchKind kind);

    /**
     * A downlink DCI on EPDCCH, which counts as a PDCCH in every other respect. If it was sent on a secondary cell, its set,
     * ECCE, port and offset only have to be in range.
     *
     * @param set its position in {@link UeConfig#epdcchSets}; 0 for a candidate that fits both alike (9.1.4)
     * @param nEcce its first ECCE within the set, 0..31
     * @param antennaPort the port, 107..110, on which it was decoded; for a distributed set it may be 0
     * @param aro the raw HARQ-ACK resource offset field, 0..3
     */
    default boolean epdcch(
            long tti, int cell, int set, int nEcce, int antennaPort, int aro, int dai, int tpc, PdcchKind kind) {
        throw new UnsupportedOperationException("epdcch");
    }

    /** The CRC results of a PDSCH that a PDCCH scheduled. They may come before that PDCCH. */
    boolean pdsch(long tti, int cell, Crc crc);

    /** The CRC result of a semi-persistent PDSCH, which has no PDCCH and is on the primary cell. */
    boolean spsPdsch(long tti, boolean decoded);

    /**
     * A DCI of format 0 or 4 in downlink subframe {@code tti}. The PUSCH subframe follows from clause 8.0.
     *
     * @param cell the cell of the PUSCH
     * @param dai the DAI value 1..4, or 0 where the DCI has none
     * @param ulIndex the raw UL index 1..3 in UL-reference configuration 0, else 0
     */
    boolean ulGrant(long tti, int cell, int dai, int ulIndex, boolean csiRequest);

    /**
     * A PHICH in downlink subframe {@code tti}. After a NACK the UE retransmits at the time that clause 8.0 gives; do
     * not report one that the MAC will not act on. A PUSCH with two transport blocks has two: report both, since one
     * NACK is enough.
     *
     * @param cell the cell of the PUSCH
     * @param iPhich I_PHICH of clause 9.1.2, 0 or 1
     */
    boolean phich(long tti, int cell, boolean ack, int iPhich);

    /**
     * A PUSCH in uplink subframe {@code tti}, stated directly. It may add a kind to one that a grant already gives.
     *
     * @param dai the DAI value 1..4 of its grant, or 0 if there is none
     */
    boolean pusch(long tti, int cell, PuschKind kind, int dai);

    /** A positive scheduling request in uplink subframe {@code tti}. */
    boolean sr(long tti);

    /** The primary cell's periodic CSI report of 1 to 11 bits, first bit lowest, due in uplink subframe {@code tti}. */
    boolean csi(long tti, int bits, int length);

    /**
     * Any cell's periodic CSI report, which goes on that cell's resource. Where several are due, give the one that
     * clause 7.2.2 ranks first; of several that are given, that of the lowest cell is sent.
     */
    default boolean csi(long tti, int cell, int bits, int length) {
        if (cell != 0) {
            throw new UnsupportedOperationException("csi of a secondary cell");
        }
        return csi(tti, bits, length);
    }

    /** The host means to send an SRS in subframe {@code tti}, an instance of its {@link SrsSchedule}. The decision says if it may. */
    default boolean srs(long tti) {
        throw new UnsupportedOperationException("srs");
    }

    /** This UE's field, 0..3 or in format 3A 0..1, of a DCI for TPC-PUCCH-RNTI in downlink subframe {@code tti}. */
    default boolean tpc(long tti, TpcFormat format, int field) {
        throw new UnsupportedOperationException("tpc");
    }

    /**
     * The primary cell's path loss, 0..250 dB, and P_CMAX,c, -40..40 dBm, from uplink subframe {@code tti} on. Both are
     * rounded to 0.1. Of two for one subframe, the later call wins.
     */
    default boolean pathLoss(long tti, double db, double pCmax) {
        throw new UnsupportedOperationException("pathLoss");
    }

    /**
     * A random access response for the primary cell sets the closed loop of PUCCH power anew in subframe {@code tti}
     * (5.1.2.1). Like an SR, it must come before that subframe is decided.
     *
     * @param tpc the raw TPC field of its grant, 0..7
     * @param rampUp the dB by which the preambles were ramped up, 0..1200
     */
    default boolean randomAccessResponse(long tti, int tpc, int rampUp) {
        throw new UnsupportedOperationException("randomAccessResponse");
    }

    /**
     * Whether the timeAlignmentTimer runs, from subframe {@code tti} on (TS 36.321 5.2). A UE starts with it running, and
     * only this call changes that; so give it again if a full ring loses it, or {@link #synchronize} drops it.
     *
     * <p>A stop drops what {@link #reset} does, and is as timely. Nothing is sent from then on, and what is received is never
     * answered. SR, CSI and SRS stay released until the next {@link #configure}. A start may come with the downlink events of
     * its subframe. One that is later takes effect in the first open subframe. With both in one subframe, the start is second.
     */
    default boolean timeAlignment(long tti, boolean running) {
        throw new UnsupportedOperationException("timeAlignment");
    }

    /**
     * The whole configuration from subframe {@code tti} on. Earlier downlink events are read under the old one and
     * answered under this one. If {@code tti} is already decided, it takes effect in the next subframe that is not. Of
     * two for one subframe, the later call wins.
     *
     * <p>Waiting results and grants follow their cell by its {@linkplain CellConfig#withSCellIndex SCellIndex}. They are
     * dropped for a cell that is gone, or whose timing or scheduling cell changed. Without an index a cell is known by
     * its position, and those of all secondary cells are dropped if the number of cells or a bandwidth changes.
     */
    boolean configure(long tti, UeConfig config);

    /**
     * A MAC reset: results, grants and SPS state from before {@code tti} are dropped. If {@code tti} is already decided,
     * it takes effect in the next subframe that is not. If the frame number changes too, call {@link #synchronize}.
     */
    boolean reset(long tti);

    /**
     * Marks every subframe through {@code tti} complete, whatever its direction, and so decides the uplink subframes
     * through {@code tti + 4}. A mark that moves time by more than 1,024 subframes passes over the silent stretch
     * without calling the listener for it.
     */
    boolean complete(long tti);
}
