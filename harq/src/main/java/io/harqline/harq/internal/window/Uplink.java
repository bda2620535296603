package io.harqline.harq.internal.window;

/**
 * What else one uplink subframe holds: an SR, a CSI report, and the PUSCH that would carry control information. It is
 * one packed word, whose parts the static methods make and join.
 *
 * <pre>
 *   bit  0      a positive SR       bit 16  a PUSCH               bits 20-22  the PUSCH's cell
 *   bits 1-4    the CSI's length    bit 17  with aperiodic CSI    bits 23-25  the DAI of its grant
 *   bits 5-15   the CSI's bits      bit 18  and no block          bits 26-28  the CSI's cell
 *                                   bit 19  of random access      bit 29      a higher cell's CSI is due too
 *   bit 30      a secondary cell has a PUSCH                      bit 31      an SRS
 * </pre>
 */
public final class Uplink {
    public static final int SR = 1;
    public static final int SRS = 1 << 31;

    private static final int PUSCH = 1 << 16;
    private static final int APERIODIC_CSI = 1 << 17;
    private static final int CSI_ONLY = 1 << 18;
    private static final int RANDOM_ACCESS = 1 << 19;

    private static final int CSI_LENGTH_SHIFT = 1;
    private static final int CSI_BITS_SHIFT = 5;
    private static final int CARRIER_SHIFT = 20;
    private static final int DAI_SHIFT = 23;
    private static final int CSI_CELL_SHIFT = 26;
    private static final int MORE_CSI = 1 << 29;
    private static final int SECONDARY_PUSCH = 1 << 30;
    private static final int SR_OR_CSI = PUSCH - 1;

    private int word;

    public Uplink() {}

    public static int csi(int cell, int bits, int length) {
        return length << CSI_LENGTH_SHIFT | bits << CSI_BITS_SHIFT | cell << CSI_CELL_SHIFT;
    }

    /** Joins two cells' reports. Among equal reports the lower cell's is sent (7.2.2). */
    public static int firstCsi(int lower, int higher) {
        return lower == 0 || higher == 0 ? lower | higher : lower | MORE_CSI;
    }

    public static int pusch(int cell, int dai) {
        return PUSCH | cell << CARRIER_SHIFT | dai << DAI_SHIFT | (-cell & SECONDARY_PUSCH);
    }

    public static int withAperiodicCsi(int pusch) {
        return pusch | APERIODIC_CSI;
    }

    public static int asCsiOnly(int pusch) {
        return pusch | APERIODIC_CSI | CSI_ONLY;
    }

    public static int asRandomAccess(int pusch) {
        return pusch | RANDOM_ACCESS;
    }

    /** Joins two cells' PUSCHs. That with an aperiodic report carries the UCI, else that of the lower cell (10.1). */
    public static int carrierOf(int lower, int higher) {
        if (lower == 0 || higher == 0) {
            return lower | higher;
        }
        return (((higher & ~lower & APERIODIC_CSI) != 0 ? higher : lower) & ~CSI_ONLY) | SECONDARY_PUSCH;
    }

    public void load(int packed) {
        word = packed;
    }

    private boolean has(int flag) {
        return (word & flag) != 0;
    }

    public boolean hasSrOrCsi() {
        return has(SR_OR_CSI);
    }

    public boolean hasSr() {
        return has(SR);
    }

    public int csiBits() {
        return (word & SR_OR_CSI) >>> CSI_BITS_SHIFT;
    }

    /** Returns 0 if no periodic report is due. */
    public int csiLength() {
        return word >>> CSI_LENGTH_SHIFT & 15;
    }

    /** Returns the cell whose periodic report it is. */
    public int csiCell() {
        return word >>> CSI_CELL_SHIFT & 7;
    }

    /** Returns whether a higher cell's report is due too, and gives way. */
    public boolean hasMoreCsi() {
        return has(MORE_CSI);
    }

    public boolean hasPusch() {
        return has(PUSCH);
    }

    /** Returns the cell whose PUSCH would carry the UCI. */
    public int carrier() {
        return word >>> CARRIER_SHIFT & 7;
    }

    /** Returns the DAI of the carrier's grant, or 0 if it has none. */
    public int dai() {
        return word >>> DAI_SHIFT & 7;
    }

    public boolean hasSecondaryPusch() {
        return has(SECONDARY_PUSCH);
    }

    /** Returns whether the host means to sound. */
    public boolean hasSrs() {
        return has(SRS);
    }

    public boolean hasAperiodicCsi() {
        return has(APERIODIC_CSI);
    }

    /** Returns whether the only PUSCH holds an aperiodic report and no transport block. */
    public boolean isCsiOnly() {
        return has(CSI_ONLY);
    }

    public boolean isRandomAccess() {
        return has(RANDOM_ACCESS);
    }
}
