package io.harqline.harq.internal.procedure;

import io.harqline.harq.internal.config.Plan;
import io.harqline.harq.internal.window.Window;

/**
 * One feedback mode: its bits and its resource on each channel. The engine settles the collisions and asks for the
 * case that applies. Except on PUSCH, the window is never empty. Procedures are immutable.
 */
public abstract class Procedure {
    /** What format 3 can carry (TS 36.212 5.2.3.1). */
    public static final int FORMAT3_BITS = 22;

    public final Plan plan;
    public final Resources resources;

    protected Procedure(Plan plan) {
        this.plan = plan;
        this.resources = new Resources(plan);
    }

    /** Sends the HARQ-ACK on the mode's own PUCCH resource, or sends nothing. */
    public abstract void onPucch(Window window, Outcome out);

    /** Sets the bits that go on the SR resource, and the rule. */
    public abstract void withSr(Window window, Outcome out);

    /** Sets the bits that go beside CSI on format 2, and the rule; returns false if the CSI must be dropped. */
    public abstract boolean withCsi(Window window, Outcome out);

    /** Sets the bits, if any, for a PUSCH, and the rule. {@code dai} is that of its grant, or 0. */
    public abstract void onPusch(Window window, int dai, Outcome out);

    /**
     * Sends format 3 if the receptions call for it, which has room for an SR bit and perhaps the CSI.
     *
     * @param otherBits 1 in an SR opportunity, else 0
     * @param csiLength the CSI bits that may be added, or 0
     * @return whether it is sent
     */
    public boolean onFormat3(Window window, int otherBits, int csiLength, Outcome out) {
        return false;
    }

    /**
     * Returns whether the answer to a window without SPS could be read as the ACK of an SPS PDSCH. Where that PDSCH has a
     * bit or a response of its own, its absence reads as NACK. {@code dai} is that of the PUSCH's grant, or 0.
     */
    public boolean impliesSpsAck(Window window, int dai) {
        return false;
    }

    /** Returns n_HARQ for HARQ-ACK that is sent on PUCCH. With one cell that is the number of bits (5.1.2.1). */
    public int nHarq(Window window, Outcome out) {
        return out.pucch.ackLength();
    }
}
