package io.harqline.explain.internal.text;

import io.harqline.harq.Decision;
import io.harqline.harq.Rule;
import io.harqline.harq.SrsConfig;
import io.harqline.harq.internal.reasons.Reasons;
import io.harqline.harq.internal.reasons.SrsFate;
import io.harqline.pucch.Uci;
import java.util.ArrayList;
import java.util.List;

/** Why a PUCCH is shortened or not, and why an SRS is sent or dropped (8.2). */
final class SrsText {
    static final String NOT_CONFIGURED = "the configuration has no srs";

    private SrsText() {}

    static List<String> lines(Reasons reasons) {
        List<String> lines = new ArrayList<>();
        if (reasons.decision().pucch().isSent() && reasons.timing().isSrsSubframe(reasons.tti())) {
            lines.add(shortening(reasons));
        }
        if (reasons.control().srs() != SrsFate.NONE) {
            lines.add(fate(reasons));
        }
        return lines;
    }

    /** Takes a decision that has a PUCCH. */
    static String shortening(Reasons reasons) {
        Uci pucch = reasons.decision().pucch();
        SrsConfig srs = reasons.config().srs().orElse(null);
        String format = "format " + pucch.format().label();
        if (srs == null) {
            return format + " is not shortened: " + NOT_CONFIGURED;
        }
        String subframe = "an SRS subframe of the cell (subframeConfig " + srs.subframeConfig()
                + ", TS 36.211 Table 5.5.3.3-" + (reasons.isTdd() ? 2 : 1) + ")";
        if (pucch.isShortened()) {
            return format + " is shortened: this is " + subframe + ", and ackNackSrsSimultaneousTransmission is set"
                    + (reasons.decision().sendsSrs() ? "" : "; that holds even where this UE does not sound");
        }
        if (!reasons.timing().isSrsSubframe(reasons.tti())) {
            return format + " is not shortened: this is not " + subframe;
        }
        return format + " is not shortened, though this is " + subframe + ": "
                + (pucch.format().label().startsWith("2")
                        ? "it has no shortened form"
                        : "ackNackSrsSimultaneousTransmission is not set");
    }

    static String fate(Reasons reasons) {
        Decision decision = reasons.decision();
        String dropped = "the SRS is dropped: ";
        return switch (reasons.control().srs()) {
            case NONE ->
                reasons.config().srs().isEmpty()
                        ? "no SRS is sent: " + NOT_CONFIGURED
                        : "no SRS is sent: no srs event for this subframe came, or it was left out";
            case SENT -> "the SRS is sent" + room(reasons);
            case SILENCE ->
                dropped
                        + (decision.rule() == Rule.MEASUREMENT_GAP
                                ? "a measurement gap closes the subframe"
                                : "the UE is not time aligned");
            case REPETITION -> dropped + "nothing else is sent during HARQ-ACK repetition (10.2)";
            case MESSAGE_3 -> dropped + "it gives way to message 3 of random access";
            case PUCCH_NOT_SHORTENED -> dropped + "the PUCCH needs the last symbol";
            case SECONDARY_PUSCH -> dropped + "a secondary cell's PUSCH may use the same symbol";
        };
    }

    private static String room(Reasons reasons) {
        if (reasons.decision().pucch().isSent()) {
            return ", in the last symbol, which the PUCCH leaves free";
        }
        if (reasons.due().pusch() && !reasons.decision().puschForbidden()) {
            return ", in the last symbol, which the PUSCH leaves free (TS 36.211 5.3.4)";
        }
        return reasons.isPrimaryUplink() ? ", with nothing else in the subframe" : ", in UpPTS";
    }
}
