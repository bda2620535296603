package io.harqline.explain.internal.text;

import io.harqline.harq.CellConfig;
import io.harqline.harq.Decision;
import io.harqline.harq.Duplex;
import io.harqline.harq.EventKind;
import io.harqline.harq.Flag;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.reasons.Reasons;
import io.harqline.pucch.PucchFormat;
import io.harqline.pucch.Uci;
import io.harqline.replay.Difference;
import io.harqline.replay.internal.trace.ConfigWriter;
import io.harqline.replay.internal.trace.Field;
import io.harqline.replay.internal.trace.FoundDifference;
import io.harqline.replay.internal.trace.LineType;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Explains one UE's decisions, from their reasons and from what else happened to it. */
public final class Explainer {
    private static final Pattern CSI_BITS = Pattern.compile("csi [01]+");

    private final int ue;
    private final History history;

    public Explainer(int ue, History history) {
        this.ue = ue;
        this.history = history;
    }

    /** Returns plain text of several lines. */
    public String explain(Reasons reasons) {
        Decision decision = reasons.decision();
        StringBuilder text = new StringBuilder(heading(
                reasons.timing().isUplink(reasons.tti()) ? "Uplink subframe" : "Special subframe", reasons.tti()));
        section(text, "Sent", sent(reasons));
        section(text, "Why", List.of(DifferenceText.why(decision)));
        section(text, "Remark", remarks(reasons));
        section(text, "Time alignment (TS 36.321 5.2)", AlignmentText.lines(reasons, history));
        section(text, GapText.TITLE, GapText.lines(reasons));
        section(text, "Configuration", List.of(configuration(reasons.timing())));
        section(text, MixedText.title(reasons), MixedText.lines(reasons));
        section(text, "Changed inside the window", EventText.changes(reasons, history));
        section(text, "Window (10.2)", WindowText.table(reasons, history));
        section(text, "DAI check (7.3.2)", WindowText.daiCheck(reasons));
        section(text, "Assignments", EventText.assignments(reasons, history));
        section(text, "Grants, PHICH and requests", EventText.leadingTo(reasons, history));
        section(text, "Also due", alsoDue(reasons));
        section(
                text,
                reasons.has(Flag.SPATIALLY_BUNDLED) ? "HARQ-ACK, with spatial bundling" : "HARQ-ACK",
                new BitsText(reasons).lines());
        section(text, "Resource", ResourceText.lines(reasons));
        section(text, "SRS (8.2)", SrsText.lines(reasons));
        section(text, "PUCCH power (5.1.2.1)", PowerText.lines(reasons, history));
        section(text, "Dropped", DropText.lines(reasons));
        section(text, "Events left out", leftOutLines(event -> bearsOn(event, reasons)));
        section(
                text,
                "Left out by the import",
                notImported(part -> part.tti() == reasons.tti() - Reasons.LEAD
                        || (part.cell() < reasons.cells().size()
                                && part.tti() + reasons.timing().answerDelay(part.cell(), part.tti()) == reasons.tti()
                                && part.tti() < reasons.tti())));
        return text.toString();
    }

    /** Explains a subframe that is uplink on no cell, under the configuration of the decision before it. */
    String explainDownlink(long tti, Reasons.Timing before) {
        StringBuilder text = new StringBuilder(heading("Subframe", tti));
        section(text, "Sent", List.of("nothing"));
        section(text, "Why", List.of("it is not an uplink subframe on any cell (TS 36.211 Table 4.2-2)"));
        section(text, GapText.TITLE, GapText.inGap(tti, before.config()));
        section(text, "Configuration", List.of(configuration(before)));
        List<String> answers = IntStream.range(0, before.config().cells().size())
                .map(cell -> before.answerDelay(cell, tti))
                .filter(delay -> delay > 0)
                .distinct()
                .mapToObj(delay -> "what was received in it is answered in subframe " + (tti + delay)
                        + "; ask for --tti " + (tti + delay))
                .toList();
        section(text, "Feedback (TS 36.213 10.2)", answers);
        section(text, "Events left out", leftOutLines(event -> event.tti() == tti));
        return text.toString();
    }

    /** Returns the sections on what came in a subframe, on the downlink or from the host. */
    String received(long tti, Reasons.Timing timing) {
        StringBuilder text = new StringBuilder();
        section(text, "Received in this subframe", EventText.receivedIn(tti, timing, history));
        section(text, "Reported for this subframe", EventText.reportedIn(tti, timing, history));
        section(text, "Left out of this subframe by the import", notImported(part -> part.tti() == tti));
        return text.toString();
    }

    private List<String> notImported(Predicate<History.NotImported> wanted) {
        return history.notImported.stream()
                .filter(wanted)
                .map(part -> "subframe " + part.tti() + ", cell " + part.cell() + ": " + part.what())
                .toList();
    }

    /** Returns the section on a difference. {@code reasons} is null if the subframe was not decided. */
    public String differsSection(Difference difference, @Nullable Reasons reasons) {
        StringBuilder text = new StringBuilder();
        section(text, "Differs", differs(difference, reasons));
        return text.toString();
    }

    private List<String> differs(Difference difference, @Nullable Reasons reasons) {
        if (!(difference instanceof FoundDifference found) || found.values() == null) {
            return List.of("the journal recorded " + difference.expected());
        }
        FoundDifference.Values values = found.values();
        String place = values.annotation().place();
        List<String> lines = new ArrayList<>();
        if (place.isEmpty() && difference.line() > 0) {
            lines.add("line " + difference.line() + " expects " + difference.expected());
        }
        lines.add("the UE sent " + DifferenceText.transmission(values.expected())
                + (place.isEmpty() ? "" : " (" + place + ")"));
        lines.add("the standard asks for " + (reasons == null ? "nothing" : String.join(" and ", sent(reasons))));
        if (DifferenceText.isKnownOfSrsue(values)) {
            lines.add("srsUE is known to do this");
        }
        if (reasons != null && reasons.isTdd() && values.expected().has(Field.RESOURCE)) {
            lines.addAll(WindowText.ownersOf(values.expected().number(Field.RESOURCE), reasons));
        }
        if (reasons != null) {
            lines.addAll(ControlDifference.details(values.expected(), reasons));
        }
        return lines;
    }

    private static List<String> remarks(Reasons reasons) {
        Uci pucch = reasons.decision().pucch();
        boolean onSrResource = pucch.isSent()
                && !pucch.sr()
                && (pucch.format() == PucchFormat.F1A || pucch.format() == PucchFormat.F1B)
                && pucch.resource() == reasons.config().srPucchResourceIndex().orElse(-1)
                && reasons.timing().isSrOpportunity(reasons.tti());
        return onSrResource
                ? List.of(
                        "The HARQ-ACK falls on the SR resource " + pucch.resource()
                                + " in an SR opportunity, so the eNB cannot tell it from one with a positive SR (7.3). The eNB's configuration should keep the two apart.")
                : List.of();
    }

    private boolean hasPlaceholderCsi(Reasons reasons) {
        return history.between(reasons.tti(), reasons.tti()).stream()
                .anyMatch(event ->
                        event.kind() == EventKind.CSI && event.annotation().placeholder());
    }

    private String heading(String kind, long tti) {
        return kind + " " + tti + " (SFN " + tti / 10 % 1024 + ", subframe " + tti % 10 + ")"
                + (ue == 0 ? "" : " of UE " + ue) + "\n";
    }

    static void section(StringBuilder text, String title, List<String> lines) {
        if (!lines.isEmpty()) {
            text.append('\n').append(title).append('\n');
            lines.forEach(line -> text.append("  ").append(line).append('\n'));
        }
    }

    /** Returns a line for each channel. */
    public List<String> sent(Reasons reasons) {
        Decision decision = reasons.decision();
        List<String> lines = new ArrayList<>();
        if (decision.pucch().isSent()) {
            lines.add(decision.pucch()
                    + (decision.nHarq() == 0 ? "" : "; n_HARQ = " + decision.nHarq())
                    + (decision.pucch().hasSrBit() ? "; with an SR bit, as this is an SR opportunity" : "")
                    + (Double.isNaN(decision.pucchPower()) ? "" : "; " + Numbers.dBm(decision.pucchPower())));
        }
        if (decision.pusch().isSent()) {
            lines.add(decision.pusch().toString());
        }
        if (reasons.due().pusch() && !decision.pusch().isSent() && !decision.puschForbidden()) {
            lines.add("a PUSCH on cell " + reasons.due().carrier()
                    + (reasons.due().aperiodicCsi()
                            ? " with an aperiodic report and no HARQ-ACK"
                            : " without control information")
                    + EventText.nackBehind(reasons, history)
                            .map(nack -> ", retransmitted after the NACK on PHICH in subframe " + nack.tti())
                            .orElse(""));
        }
        if (decision.sendsSrs()) {
            lines.add("an SRS");
        }
        if (hasPlaceholderCsi(reasons)) {
            lines.replaceAll(line -> CSI_BITS.matcher(line).replaceAll("csi (bits not known)"));
        }
        return lines.isEmpty() ? List.of("nothing") : lines;
    }

    private static String configuration(Reasons.Timing timing) {
        UeConfig config = timing.config();
        StringJoiner text = new StringJoiner("; ").add(config.duplex() + " " + ConfigWriter.word(config.ackMode()));
        boolean mixed = MixedText.isMixed(config);
        for (int cell = 0; cell < config.cells().size(); cell++) {
            CellConfig settings = config.cells().get(cell);
            int dlReference = timing.dlReference(cell);
            int ulReference = timing.ulReference(cell);
            int scheduler = settings.schedulingCell().orElse(cell);
            text.add("cell " + cell
                    + (settings.sCellIndex().isPresent()
                            ? " (SCellIndex " + settings.sCellIndex().getAsInt() + ")"
                            : "")
                    + ": " + (mixed ? settings.duplex() + ", " : "") + "tm " + settings.transmissionMode()
                    + (settings.duplex() == Duplex.TDD ? ", UL/DL " + settings.subframeAssignment() : "")
                    + (dlReference < 0 || dlReference == settings.subframeAssignment()
                            ? ""
                            : ", DL reference " + dlReference)
                    + (mixed && ulReference != settings.subframeAssignment() ? ", UL reference " + ulReference : "")
                    + (scheduler == cell ? "" : ", scheduled by cell " + scheduler));
        }
        return text.toString();
    }

    private List<String> alsoDue(Reasons reasons) {
        Reasons.Due due = reasons.due();
        List<String> lines = new ArrayList<>();
        if (due.sr()) {
            lines.add("a positive SR");
        }
        if (!due.csi().isEmpty()) {
            lines.add("periodic CSI "
                    + (hasPlaceholderCsi(reasons) ? "(a placeholder: its bits are not known)" : due.csi())
                    + (due.csiCell() == 0 ? "" : " of cell " + due.csiCell()));
        }
        if (due.pusch()) {
            lines.add("a PUSCH on cell " + due.carrier() + (due.aperiodicCsi() ? " with an aperiodic report" : ""));
        }
        return lines;
    }

    private static boolean bearsOn(History.LeftOut event, Reasons reasons) {
        long delay = reasons.tti() - event.tti();
        int cell = event.cell() < reasons.cells().size() ? event.cell() : 0;
        boolean onTddCell = reasons.config().cells().get(cell).duplex() == Duplex.TDD;
        return switch (event.event()) {
            case PDCCH, PDSCH -> delay > 0 && delay == reasons.timing().answerDelay(cell, event.tti());
            case UL_GRANT, PHICH ->
                delay >= Reasons.LEAD && delay <= (onTddCell ? EventText.LONGEST_GRANT_DELAY : Reasons.LEAD);
            case TPC -> delay > 0 && delay == reasons.timing().answerDelay(0, event.tti());
            case PUSCH, SR, CSI, RESET, CONFIG, TIME_ALIGNMENT, SRS, PATH_LOSS, RANDOM_ACCESS_RESPONSE -> delay == 0;
        };
    }

    private List<String> leftOutLines(Predicate<History.LeftOut> wanted) {
        return history.leftOut.stream()
                .filter(wanted)
                .map(event -> LineType.of(event.event()).word() + " in subframe " + event.tti() + ", cell "
                        + event.cell() + ": " + event.cause().description())
                .toList();
    }
}
