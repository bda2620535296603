package io.harqline.explain.internal.text;

import io.harqline.harq.Decision;
import io.harqline.harq.Flag;
import io.harqline.harq.Rule;
import io.harqline.pucch.PucchFormat;
import io.harqline.pucch.Uci;
import io.harqline.replay.internal.trace.Field;
import io.harqline.replay.internal.trace.FoundDifference;
import io.harqline.replay.internal.trace.UciLine;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What kind of difference a UE's transmission is, in words that leave out what changes from subframe to subframe. */
public final class DifferenceText {
    private static final String KNOWN = " srsUE is known to do this.";

    private final UciLine sent;
    private final Decision decided;

    private DifferenceText(FoundDifference.Values values) {
        this.sent = values.expected();
        this.decided = values.decided();
    }

    /** {@code notImported} is what an import left out of the subframe four before, or empty. */
    public static String cause(FoundDifference.Values values, String notImported) {
        DifferenceText text = new DifferenceText(values);
        if (!notImported.isEmpty()
                && values.expected().length(Field.ACK) > 0
                && values.decided().pucch().ackLength()
                                + values.decided().pusch().ackLength()
                        == 0) {
            return "The UE sent HARQ-ACK for what the import left out: " + notImported + "."
                    + (notImported.contains("contention") ? KNOWN : "");
        }
        return text.describe() + "." + (isKnownOfSrsue(values) ? KNOWN : "");
    }

    /** Returns the rule of a decision in words, with its clause. */
    public static String why(Decision decision) {
        Rule rule = decision.rule();
        boolean silentRow = !decision.pucch().isSent()
                && !decision.pusch().isSent()
                && (rule == Rule.FDD_CHANNEL_SELECTION
                        || rule == Rule.TDD_MULTIPLEXING
                        || rule == Rule.TDD_CHANNEL_SELECTION
                        || rule == Rule.TDD_FORMAT3_FALLBACK_SELECTION);
        return (silentRow
                        ? "the responses match a row of the channel selection table that means no transmission"
                        : rule.description())
                + " (" + clause(rule) + ")";
    }

    /** Returns a rule's clause with the name of its specification. */
    static String clause(Rule rule) {
        return rule.clause().startsWith("TS ") ? rule.clause() : "TS 36.213 " + rule.clause();
    }

    private String describe() {
        Uci uci = sent.isOn(UciLine.Channel.PUSCH) && decided.pusch().isSent()
                ? decided.pusch()
                : decided.pucch().isSent() ? decided.pucch() : decided.pusch();
        Field field = uci.isSent() ? sent.firstMismatch(decided, uci, new UciLine()) : null;
        return ControlDifference.cause(sent, decided, uci, field)
                .orElseGet(() -> contrast(uci, field == null ? Field.CHANNEL : field) + ": " + why(decided));
    }

    private String contrast(Uci uci, Field field) {
        return switch (field) {
            case RESOURCE, RESOURCE_P1 ->
                "The UE sent " + channel(uci) + " on another resource than the standard asks for";
            case ACK, CODED ->
                sent.length(Field.ACK) == uci.ackLength() || field == Field.CODED
                        ? "The UE sent other HARQ-ACK bits on " + place(uci) + " than the standard asks for"
                        : both(bits(sent.length(Field.ACK)) + " on " + place(uci), bits(uci.ackLength()));
            case SR -> uci.sr() ? both("no SR", "a positive SR") : both("a positive SR", "none");
            case CSI ->
                uci.csiLength() == 0
                        ? both("periodic CSI", "none")
                        : sent.length(Field.CSI) == 0
                                ? both("no periodic CSI", "a report")
                                : "The UE sent another CSI report than the standard asks for";
            case N_BUNDLED -> "The UE sent its HARQ-ACK with another N_bundled than the standard asks for";
            default -> both(channel(sent), channel(uci));
        };
    }

    private static String both(String ue, String standard) {
        return "The UE sent " + ue + ", where the standard asks for " + standard;
    }

    private static String bits(int count) {
        return count == 0 ? "no HARQ-ACK" : count + " HARQ-ACK bit" + (count == 1 ? "" : "s");
    }

    private static String place(Uci uci) {
        return uci.isPucch() ? channel(uci) : "the PUSCH";
    }

    private static String channel(Uci uci) {
        return channel(new UciLine().describe(uci, false));
    }

    private static String channel(UciLine line) {
        if (line.isOn(UciLine.Channel.NONE)) {
            return "no control information";
        }
        if (line.isOn(UciLine.Channel.SRS)) {
            return "only an SRS";
        }
        if (line.isOn(UciLine.Channel.PUSCH) || line.has(Field.CELL)) {
            return "control information on the PUSCH"
                    + (line.has(Field.CELL) ? " of cell " + line.number(Field.CELL) : "");
        }
        return line.has(Field.FORMAT)
                ? "PUCCH format " + PucchFormat.values()[line.number(Field.FORMAT)].label()
                : line.isOn(UciLine.Channel.PUCCH) ? "PUCCH" : "control information";
    }

    /** Returns an {@code expect} line in the form of a decision. */
    static String transmission(UciLine line) {
        StringJoiner text = new StringJoiner(", ").add(channel(line));
        if (line.has(Field.RESOURCE)) {
            text.add("resource " + line.number(Field.RESOURCE));
        }
        if (line.length(Field.ACK) > 0) {
            text.add("ack "
                    + IntStream.range(0, Math.min(Integer.SIZE, line.length(Field.ACK)))
                            .mapToObj(bit -> String.valueOf(line.number(Field.ACK) >> bit & 1))
                            .collect(Collectors.joining()));
        }
        if (line.has(Field.SR) && line.number(Field.SR) == 1) {
            text.add("a positive SR");
        }
        if (line.length(Field.CSI) > 0) {
            text.add("periodic CSI");
        }
        ControlDifference.parts(line).forEach(text::add);
        return text.toString();
    }

    /** The departures of docs/srsue.md that show in one subframe. */
    static boolean isKnownOfSrsue(FoundDifference.Values values) {
        UciLine sent = values.expected();
        Decision decided = values.decided();
        boolean onPucch = sent.isOn(UciLine.Channel.PUCCH);
        boolean answersSilentRow = onPucch
                && decided.rule() == Rule.FDD_CHANNEL_SELECTION
                && !decided.pucch().isSent();
        boolean ignoresSecondaryPusch = onPucch
                && !decided.pucch().isSent()
                && decided.pusch().isSent()
                && decided.pusch().cell() > 0;
        boolean picksHigherCell = sent.has(Field.CELL)
                && decided.pusch().isSent()
                && sent.number(Field.CELL) > decided.pusch().cell();
        boolean keepsCsiWithSr =
                onPucch && sent.length(Field.CSI) > 0 && decided.pucch().sr() && decided.has(Flag.CSI_DROPPED);
        return answersSilentRow || ignoresSecondaryPusch || picksHigherCell || keepsCsiWithSr;
    }
}
