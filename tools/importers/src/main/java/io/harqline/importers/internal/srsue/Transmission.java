package io.harqline.importers.internal.srsue;

import static io.harqline.importers.internal.srsue.LogLine.NONE;

import io.harqline.pucch.PucchFormat;
import io.harqline.replay.InputException;
import org.jspecify.annotations.Nullable;

/** A {@code PUCCH:} or {@code PUSCH:} line. */
final class Transmission {
    private static final int MOST_ACK_BITS = 21;

    /** Null on PUSCH. */
    final @Nullable PucchFormat format;

    /** Release 18 does not log the format, so it is worked out from the contents, and not compared. */
    final boolean statesFormat;

    final long line;
    final int resource;
    final boolean hasAperiodicCsi;
    final boolean sr;
    final boolean shortened;
    final boolean hasTransportBlock;
    final boolean isMessage3;
    final int ackLength;

    /** First bit lowest; {@link LogLine#NONE} if the line has something other than bits, such as 2 for DTX. */
    final int ack;

    final @Nullable CsiReport csi;

    /** Whether a grant or a PHICH in the trace already gives this PUSCH. */
    boolean implied;

    Transmission(LogLine line, boolean onPucch, int temporaryRnti) {
        this.line = line.number();
        statesFormat = !line.has("n_prb");
        resource = onPucch ? line.field("n_pucch", 4095) : NONE;
        hasTransportBlock = !onPucch && line.field("tbs", Integer.MAX_VALUE) > 0;
        isMessage3 = !onPucch && line.has("rnti") && line.field("rnti", 0xFFFF) == temporaryRnti;
        hasAperiodicCsi = !onPucch && CsiReport.isAperiodic(line);
        sr = line.word("sr").equals("yes");
        shortened = line.contains(" shortened,");
        String bits = line.word("ack").equals("no") ? "" : line.word("ack");
        ackLength = bits.length();
        ack = bits(bits);
        csi = CsiReport.of(line);
        format = !onPucch
                ? null
                : format(
                        statesFormat
                                ? line.word("f")
                                : (csi == null ? "1" : "2") + (ackLength == 0 ? "" : ackLength == 1 ? "a" : "b"));
    }

    boolean carriesControl() {
        return format != null || ackLength > 0 || csi != null;
    }

    /** Returns whether the line has all that its format calls for, so that it cannot have been cut short. */
    boolean isSurelyWhole() {
        return format != null
                && switch (format) {
                    case F1 -> sr;
                    case F1A -> ackLength == 1;
                    case F1B -> ackLength >= 2;
                    case F2, F2A, F2B -> csi != null;
                    case F3 -> false;
                };
    }

    private static PucchFormat format(String word) {
        return switch (word) {
            case "1" -> PucchFormat.F1;
            case "1a" -> PucchFormat.F1A;
            case "1b" -> PucchFormat.F1B;
            case "2" -> PucchFormat.F2;
            case "2a" -> PucchFormat.F2A;
            case "2b" -> PucchFormat.F2B;
            case "3" -> PucchFormat.F3;
            default -> throw new InputException("f must be a PUCCH format");
        };
    }

    private static int bits(String text) {
        int value = 0;
        for (int i = 0; i < text.length(); i++) {
            int bit = text.charAt(i) - '0';
            if (i == MOST_ACK_BITS || (bit != 0 && bit != 1)) {
                return NONE;
            }
            value |= bit << i;
        }
        return value;
    }
}
