package io.harqline.harq.internal;

/**
 * One feedback mode: its bits and its resource on each channel. {@link Decider} settles the collisions and asks for the
 * case that applies. Except on PUSCH, the window is never empty. Procedures are immutable.
 */
abstract class Procedure {
    final Plan plan;
    final Resources resources;

    Procedure(Plan plan) {
        this.plan = plan;
        this.resources = plan.resources();
    }

    /** Sends the HARQ-ACK on the mode's own PUCCH resource, or sends nothing. */
    abstract void onPucch(Window window, Outcome out);

    /** Sets the bits that go on the SR resource, and the rule. */
    abstract void withSr(Window window, Outcome out);

    /** Sets the bits that go beside CSI on format 2, and the rule; returns false if the CSI must be dropped. */
    abstract boolean withCsi(Window window, Outcome out);

    /** Sets the bits, if any, for a PUSCH, and the rule. {@code dai} is that of its grant, or 0. */
    abstract void onPusch(Window window, int dai, Outcome out);

    /**
     * Sends format 3 if the receptions call for it, which has room for an SR bit and perhaps the CSI.
     *
     * @param otherBits 1 in an SR opportunity, else 0
     * @param csiLength the CSI bits that may be added, or 0
     * @return whether it is sent
     */
    boolean onFormat3(Window window, int otherBits, int csiLength, Outcome out) {
        return false;
    }

    /**
     * Returns whether the answer to a window without SPS could be read as the ACK of an SPS PDSCH. Where that PDSCH has a
     * bit or a response of its own, its absence reads as NACK. {@code dai} is that of the PUSCH's grant, or 0.
     */
    boolean impliesSpsAck(Window window, int dai) {
        return false;
    }

    /** Returns n_HARQ for HARQ-ACK that is sent on PUCCH. With one cell that is the number of bits (5.1.2.1). */
    int nHarq(Window window, Outcome out) {
        return out.pucch.ackLength();
    }
}
