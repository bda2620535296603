package io.harqline.explain.internal.text;

import io.harqline.harq.Decision;
import io.harqline.harq.Flag;
import io.harqline.harq.internal.reasons.Reasons;
import io.harqline.pucch.Uci;
import io.harqline.replay.internal.trace.Field;
import io.harqline.replay.internal.trace.UciLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Differences in the SRS, the shortening or the power. The decision's rule is not their cause. */
final class ControlDifference {
    private static final String SRS_CLAUSE = " (TS 36.213 8.2)";

    private ControlDifference() {}

    /** Returns the cause if it is one of these. {@code field} is the first that {@code uci} does not meet, if it is sent. */
    static Optional<String> cause(UciLine sent, Decision decided, Uci uci, @Nullable Field field) {
        if (field == null) {
            boolean srsAlone =
                    sent.isOn(UciLine.Channel.SRS) || (sent.isOn(UciLine.Channel.NONE) && decided.sendsSrs());
            return srsAlone ? Optional.of(srs(decided)) : Optional.empty();
        }
        if (field != Field.SRS && field != Field.SHORTENED && field != Field.POWER) {
            return Optional.empty();
        }
        UciLine ours = new UciLine().describe(decided, uci, false);
        if (!ours.has(field)) {
            return Optional.of("The UE's line has " + field.word + ", which the decision lacks: it needs "
                    + (field == Field.SRS ? "" : "a PUCCH, and ")
                    + (field == Field.POWER ? "powerControl and a path loss" : "srs in the configuration"));
        }
        return Optional.of(
                switch (field) {
                    case SRS -> srs(decided);
                    case SHORTENED -> shortening(uci);
                    default ->
                        "The UE sent PUCCH format " + uci.format().label() + " with "
                                + (sent.number(field) > ours.number(field) ? "more" : "less")
                                + " power than the standard asks for (TS 36.213 5.1.2.1)";
                });
    }

    private static String srs(Decision decided) {
        if (decided.sendsSrs()) {
            return "The UE sent no SRS, where the standard asks for one: nothing in the subframe displaces it"
                    + SRS_CLAUSE;
        }
        String reason = DropText.isSilenced(decided)
                ? DifferenceText.why(decided)
                : decided.has(Flag.SRS_DROPPED)
                        ? "it gives way to "
                                + (decided.pucch().isSent() && !decided.pucch().isShortened()
                                        ? "PUCCH format "
                                                + decided.pucch().format().label() + ", which is not shortened"
                                        : "another transmission")
                                + SRS_CLAUSE
                        : "no srs event for the subframe came, or it was left out";
        return "The UE sent an SRS, where the standard asks for none: " + reason;
    }

    private static String shortening(Uci pucch) {
        return "The UE sent PUCCH format " + pucch.format().label()
                + (pucch.isShortened() ? " at full length" : " shortened")
                + ", where the standard asks for " + (pucch.isShortened() ? "the shortened form" : "the full length")
                + ": formats 1, 1a, 1b and 3 are shortened in every SRS subframe of the cell, if"
                + " ackNackSrsSimultaneousTransmission is set" + SRS_CLAUSE;
    }

    /** Returns a line with this subframe's reason for each of the three that differs. */
    static List<String> details(UciLine sent, Reasons reasons) {
        Decision decided = reasons.decision();
        Uci pucch = decided.pucch();
        List<String> lines = new ArrayList<>();
        if (sent.has(Field.SHORTENED) && pucch.isSent() && isSet(sent, Field.SHORTENED) != pucch.isShortened()) {
            lines.add(SrsText.shortening(reasons));
        }
        boolean sounded = sent.isOn(UciLine.Channel.SRS) || isSet(sent, Field.SRS);
        if ((sounded || sent.has(Field.SRS) || sent.isOn(UciLine.Channel.NONE)) && sounded != decided.sendsSrs()) {
            lines.add(SrsText.fate(reasons));
        }
        if (sent.has(Field.POWER)) {
            lines.addAll(PowerText.compare(sent.number(Field.POWER) / 10.0, reasons));
        }
        return lines;
    }

    /** Returns what an {@code expect} line says of the three. */
    static List<String> parts(UciLine line) {
        List<String> parts = new ArrayList<>();
        if (line.has(Field.SHORTENED)) {
            parts.add(isSet(line, Field.SHORTENED) ? "shortened" : "not shortened");
        }
        if (line.has(Field.SRS)) {
            parts.add(isSet(line, Field.SRS) ? "an SRS" : "no SRS");
        }
        if (line.has(Field.POWER)) {
            parts.add(Numbers.dBm(line.number(Field.POWER) / 10.0));
        }
        return parts;
    }

    private static boolean isSet(UciLine line, Field flag) {
        return line.has(flag) && line.number(flag) == 1;
    }
}
