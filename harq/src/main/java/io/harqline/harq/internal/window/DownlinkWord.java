package io.harqline.harq.internal.window;

import io.harqline.harq.PdcchKind;
import io.harqline.harq.internal.event.Event;
import java.util.stream.IntStream;

/**
 * A cell's word of PDCCH and PDSCH, read whole and not {@link Place} by place. The PDCCH's fields lie where a
 * {@link Reception} has them.
 */
public final class DownlinkWord {
    /** One assignment and its result. */
    public static final int ORDINARY = Place.PDCCH.present() | Place.PDSCH.present();

    /** The bits that say what is present or contradicted, and whether the PDCCH is an SPS command. */
    public static final int NOT_ORDINARY = Place.PDCCH.bitsOf(Event.pdcch(0, 0, 0, 0, PdcchKind.SPS_ACTIVATION))
            | Place.PDCCH.bitsOf(Event.pdcch(0, 0, 0, 0, PdcchKind.SPS_RELEASE))
            | Place.PDCCH.contradicted()
            | Place.PDSCH.present()
            | Place.PDSCH.contradicted()
            | Place.SPS_PDSCH.present();

    public static final int SECOND_BLOCK = Place.PDSCH.bitsOf(Event.pdsch(0, 0, 2, false)) & ~ORDINARY;

    /** A reception's results, for each entry of a PDSCH. */
    private static final int[] RESULTS = IntStream.rangeClosed(0, Place.PDSCH.in(-1))
            .map(entry -> Place.PDSCH.event(entry, 0))
            .map(pdsch -> Reception.withResults(0, Event.acks(pdsch), Event.blocks(pdsch)))
            .toArray();

    private DownlinkWord() {}

    /** Returns where these bits of the TPC field lie. */
    public static int tpcBits(int bits) {
        return Place.PDCCH.bitsOf(Event.pdcch(0, 0, 0, bits, PdcchKind.ASSIGNMENT)) & ~ORDINARY;
    }

    /** For a word without an SPS PDSCH. */
    public static int location(int word) {
        return Event.location(word);
    }

    /** Returns the part of a {@link Reception} that the CRC results give. */
    public static int results(int word) {
        return RESULTS[Place.PDSCH.in(word)];
    }
}
