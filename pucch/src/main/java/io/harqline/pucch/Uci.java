package io.harqline.pucch;

import io.harqline.pucch.internal.Bits;
import org.jspecify.annotations.Nullable;

/**
 * The uplink control information on one channel, PUCCH or PUSCH, in one subframe.
 *
 * <p>Bit strings are held in an {@code int} with the first bit lowest; 1 is ACK. The value is mutable so that it can
 * be reused, and belongs to one thread at a time: to keep one that a listener was given, {@link #copyFrom} it. The
 * setters do not check their arguments; the coders do. No method but {@link #toString} allocates.
 */
public final class Uci {
    /** Stands for a resource that is not used. */
    public static final int NO_RESOURCE = -1;

    private static final PucchFormat[] FORMATS = PucchFormat.values();
    // The channel is a number, not a reference, so that setting it needs no garbage collector barrier.
    private static final int NOT_SENT = -2;
    private static final int PUSCH = -1;

    private int channel = NOT_SENT;
    private int resource = NO_RESOURCE;
    private int resourceP1 = NO_RESOURCE;
    private int cell;
    private int ack;
    private int ackLength;
    private int csi;
    private int csiLength;
    private int nBundled;
    private boolean sr;
    private boolean srBit;
    private boolean shortened;

    /** Creates a value that is not sent. */
    public Uci() {}

    /** Returns whether the channel carries control information. If not, every length is 0. */
    public boolean isSent() {
        return channel != NOT_SENT;
    }

    /** Returns whether this is sent on PUCCH. */
    public boolean isPucch() {
        return channel >= 0;
    }

    /**
     * Returns the PUCCH format.
     *
     * @throws IllegalStateException unless {@link #isPucch}
     */
    public PucchFormat format() {
        if (channel < 0) {
            throw new IllegalStateException("this UCI is not sent on PUCCH and has no format; ask isPucch() first");
        }
        return FORMATS[channel];
    }

    /** Returns n(1), n(2) or n(3)PUCCH, by format, on antenna port 0; {@link #NO_RESOURCE} if not on PUCCH. */
    public int resource() {
        return resource;
    }

    /** Returns the PUCCH resource on antenna port 1, or {@link #NO_RESOURCE} if one port is used. */
    public int resourceP1() {
        return resourceP1;
    }

    /** Returns the position in the configuration of the cell that carries this; 0 for PUCCH. */
    public int cell() {
        return cell;
    }

    /**
     * Returns the HARQ-ACK bits as they go to the channel: b(0)b(1) after channel selection or TS 36.213 Table 7.3-1,
     * else the codebook, cell by cell and before any reordering for coding.
     */
    public int ack() {
        return ack;
    }

    /** Returns the number of HARQ-ACK bits, 0 to 21. */
    public int ackLength() {
        return ackLength;
    }

    /** Returns the periodic CSI bits that are sent. */
    public int csi() {
        return csi;
    }

    /** Returns the number of periodic CSI bits; 0 if none were due or they were dropped. */
    public int csiLength() {
        return csiLength;
    }

    /** Returns whether a positive SR is signalled, by the SR resource or by the SR bit of format 3. */
    public boolean sr() {
        return sr;
    }

    /** Returns whether the format 3 payload has an SR bit, as it does in every SR opportunity (TS 36.212 5.2.3.1). */
    public boolean hasSrBit() {
        return srBit;
    }

    /** Returns whether this PUCCH leaves its last symbol to the SRS (TS 36.211 5.4.1, 5.4.2A). */
    public boolean isShortened() {
        return shortened;
    }

    /** Returns N_bundled, which picks the scrambling on PUSCH with TDD bundling (TS 36.212 5.2.2.6); else 0. */
    public int nBundled() {
        return nBundled;
    }

    /** Makes this a value that is not sent and holds no bits. */
    public Uci clear() {
        channel = NOT_SENT;
        resource = NO_RESOURCE;
        resourceP1 = NO_RESOURCE;
        cell = 0;
        ack = 0;
        ackLength = 0;
        csi = 0;
        csiLength = 0;
        nBundled = 0;
        sr = false;
        srBit = false;
        shortened = false;
        return this;
    }

    /** Puts this on PUCCH, keeping its bits. {@code resourceP1} is {@link #NO_RESOURCE} for one antenna port. */
    public Uci onPucch(PucchFormat format, int resource, int resourceP1) {
        this.channel = format.ordinal();
        this.resource = resource;
        this.resourceP1 = resourceP1;
        this.cell = 0;
        return this;
    }

    /** Puts this on the PUSCH of a cell, keeping its bits. */
    public Uci onPusch(int cell) {
        this.channel = PUSCH;
        this.resource = NO_RESOURCE;
        this.resourceP1 = NO_RESOURCE;
        this.cell = cell;
        return this;
    }

    /** Sets the HARQ-ACK bits. Bits from {@code length} up must be 0. */
    public Uci setAck(int bits, int length) {
        ack = bits;
        ackLength = length;
        return this;
    }

    /** Sets the periodic CSI bits. Bits from {@code length} up must be 0. */
    public Uci setCsi(int bits, int length) {
        csi = bits;
        csiLength = length;
        return this;
    }

    /** Sets whether a positive SR is signalled, and whether the format 3 payload has a bit for it. */
    public Uci setSr(boolean positive, boolean hasSrBit) {
        sr = positive;
        srBit = hasSrBit;
        return this;
    }

    /** Sets whether format 1, 1a, 1b or 3 leaves its last symbol to the SRS. */
    public Uci setShortened(boolean shortened) {
        this.shortened = shortened;
        return this;
    }

    /** Sets N_bundled; 0 means no scrambling for bundling. */
    public Uci setNBundled(int nBundled) {
        this.nBundled = nBundled;
        return this;
    }

    /** Makes this equal to {@code other}. */
    public Uci copyFrom(Uci other) {
        channel = other.channel;
        resource = other.resource;
        resourceP1 = other.resourceP1;
        cell = other.cell;
        ack = other.ack;
        ackLength = other.ackLength;
        csi = other.csi;
        csiLength = other.csiLength;
        nBundled = other.nBundled;
        sr = other.sr;
        srBit = other.srBit;
        shortened = other.shortened;
        return this;
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Uci other
                && channel == other.channel
                && resource == other.resource
                && resourceP1 == other.resourceP1
                && cell == other.cell
                && ack == other.ack
                && ackLength == other.ackLength
                && csi == other.csi
                && csiLength == other.csiLength
                && nBundled == other.nBundled
                && sr == other.sr
                && srBit == other.srBit
                && shortened == other.shortened;
    }

    @Override
    public int hashCode() {
        return ((channel * 31 + resource) * 31 + ack) * 31 + csi;
    }

    /** Returns a line for people, such as {@code PUCCH 1b resource 20 ack 10}. Its wording may change. */
    @Override
    public String toString() {
        if (!isSent()) {
            return "nothing";
        }
        String place = isPucch() ? "PUCCH " + format().label() + " resource " + resource : "PUSCH cell " + cell;
        return place
                + (resourceP1 == NO_RESOURCE ? "" : " and " + resourceP1)
                + (ackLength == 0 ? "" : " ack " + Bits.text(ack, ackLength))
                + (sr ? " sr" : "")
                + (shortened ? " shortened" : "")
                + (csiLength == 0 ? "" : " csi " + Bits.text(csi, csiLength))
                + (nBundled == 0 ? "" : " nBundled " + nBundled);
    }
}
