package io.harqline.importers.internal.srsue;

import static io.harqline.importers.internal.srsue.LogLine.NONE;

import io.harqline.replay.InputException;
import org.jspecify.annotations.Nullable;

/** The fields of a periodic CSI report; {@link LogLine#NONE} for those that it lacks. An RI names no carrier, nor does any report before release 20.10. */
record CsiReport(int carrier, int ri, int cqi, int spatialDifference, int pmi, int subbandLabel, Packed rest) {
    /** TS 36.212 Table 5.2.3.3.1-2. */
    private static final int LONGEST_PERIODIC = 11;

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
            return line.has("ri")
                    ? new CsiReport(NONE, line.field("ri", 3), NONE, NONE, NONE, NONE, Packed.EMPTY)
                    : null;
        }
        if (isAperiodic(line)) {
            return null;
        }
        String bits = bitString(line);
        if (!bits.isEmpty()) {
            Packed rest = Packed.EMPTY;
            for (int i = 4; i < bits.length(); i++) {
                rest = rest.then(bits.charAt(i) - '0', 1);
            }
            return new CsiReport(NONE, NONE, Integer.parseInt(bits, 0, 4, 2), NONE, NONE, NONE, rest);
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
                line.field("label", 3, NONE),
                Packed.EMPTY);
    }

    /** Release 18.03 prints a report's bits, and cuts a long one short. Empty for a decimal CQI, which has two digits at most. */
    private static String bitString(LogLine line) {
        String word = line.word("cqi");
        return word.length() >= 4 && word.matches("[01]{4,}(\\.\\.\\.[01])?") ? word : "";
    }

    /** An aperiodic report shows its subband count N or its label size L, or is long. */
    static boolean isAperiodic(LogLine line) {
        return line.has("cqi")
                && (line.has("n") || line.has("l") || bitString(line).length() > LONGEST_PERIODIC);
    }

    /** Packs it as TS 36.212 5.2.3.3 does for two antenna ports; srsUE uses those widths for four ports too. */
    Packed pack(int prb) {
        Packed fields = Packed.EMPTY
                .then(ri, 1)
                .then(cqi, 4)
                .then(spatialDifference, 3)
                .then(pmi, spatialDifference == NONE ? 2 : 1)
                .then(subbandLabel, prb < 25 ? 1 : 2);
        return new Packed(fields.bits | rest.bits << fields.length, fields.length + rest.length);
    }
}
