package io.harqline.harq.internal.window;

import io.harqline.harq.internal.event.Event;

/** A cell's word of grants and PHICHs, read whole and not {@link Place} by place. The masks are for UL index 0 and I_PHICH 0. */
public final class GrantWord {
    public static final int PRESENT = Place.GRANT.present();
    public static final int DAI = Place.GRANT.bitsOf(Event.ulGrant(0, 7, 0, false)) & ~PRESENT;

    /** A grant that is not contradicted. */
    public static final int GRANT = Place.GRANT.bitsOf(Event.ulGrant(0, 7, 0, true));

    public static final int PHICH = Place.PHICH_NACK.present() | Place.PHICH_ACK.present();

    private GrantWord() {}

    /** Returns the places of a later subframe's PUSCH that a grant's entry, or a NACK in the word, fills. */
    public static int pusch(int grant, int word) {
        return grant << Place.GRANTED_PUSCH.shift() | Place.PHICH_NACK.in(word) << Place.RETRANSMISSION.shift();
    }
}
