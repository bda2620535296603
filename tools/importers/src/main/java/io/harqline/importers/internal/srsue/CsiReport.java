package io.harqline.importers.internal.srsue;

import static io.harqline.importers.internal.srsue.LogLine.NONE;

import io.harqline.replay.InputException;
import org.jspecify.annotations.Nullable;

/** The fields of a periodic CSI report; {@link LogLine#NONE} for those that it lacks. An RI names no carrier, nor does any report before release 20.10. */
record CsiReport(int carrier, int ri, int cqi, int spatialDifference, int pmi, int subbandLabel) {
    /** Bits in the order of sending, the first lowest. */
    record Packed(int bits, int length) {
        static final Packed EMPTY = new Packed(0, 0);

        /** Adds a field, its most significant bit first. */
        Packed then(int value, int width) {
            return value == NONE
                    ? this
                    : new Packed(bits | Integer.reverse(value) >>> (Integer.SIZE - width) << length, length + width);
        }
    }

    /** Returns null if the line has no report, or an aperiodic one. */
    static @Nullable CsiReport of(LogLine line) {
        if (!line.has("cqi")) {
            return line.has("ri") ? new CsiReport(NONE, line.field("ri", 3), NONE, NONE, NONE, NONE) : null;
        }
        if (isAperiodic(line)) {
            return null;
        }
        int carrier = line.numberAfter("(cc=", 10);
        if (carrier >= Subframe.CARRIERS || (carrier == NONE && line.contains("(cc"))) {
            throw new InputException("the CSI report names no carrier that there can be");
        }
        return new CsiReport(
                carrier,
                NONE,
                line.field("cqi", 15),
                line.field("diff_cqi", 7, NONE),
                line.field("pmi", 15, NONE),
                line.field("label", 3, NONE));
    }

    /** An aperiodic report shows its subband count N or its label size L. */
    static boolean isAperiodic(LogLine line) {
        return line.has("cqi") && (line.has("n") || line.has("l"));
    }

    /** Packs it as TS 36.212 5.2.3.3 does for two antenna ports; srsUE uses those widths for four ports too. */
    Packed pack(int prb) {
        return Packed.EMPTY
                .then(ri, 1)
                .then(cqi, 4)
                .then(spatialDifference, 3)
                .then(pmi, spatialDifference == NONE ? 2 : 1)
                .then(subbandLabel, prb < 25 ? 1 : 2);
    }
}
