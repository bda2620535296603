package io.harqline.explain.internal.text;

import io.harqline.harq.Cause;
import io.harqline.harq.CellConfig;
import io.harqline.harq.Decision;
import io.harqline.harq.Duplex;
import io.harqline.harq.EventKind;
import io.harqline.harq.Flag;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.reasons.Reasons;
import io.harqline.replay.internal.trace.ConfigWriter;
import io.harqline.replay.internal.trace.LineType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Explains one UE's decisions. It must also be told of the events that were left out, since they leave no reception. */
public final class Explainer {
    private record LeftOut(long tti, int cell, EventKind event, Cause cause) {}

    private static final int MOST_LEFT_OUT = 256;

    private final int ue;
    private final Deque<LeftOut> leftOut = new ArrayDeque<>();

    public Explainer(int ue) {
        this.ue = ue;
    }

    public void onLeftOut(long tti, int cell, EventKind event, Cause cause) {
        if (leftOut.size() == MOST_LEFT_OUT) {
            leftOut.removeFirst();
        }
        leftOut.add(new LeftOut(tti, cell, event, cause));
    }

    /** Returns plain text of several lines. */
    public String explain(Reasons reasons) {
        Decision decision = reasons.decision();
        StringBuilder text = new StringBuilder(heading("Uplink subframe", reasons.tti()));
        section(text, "Sent", sent(decision));
        section(
                text,
                "Why",
                List.of(decision.rule().description() + " (TS 36.213 "
                        + decision.rule().clause() + ")"));
        section(text, "Configuration", List.of(configuration(reasons.timing())));
        section(text, "Window (10.2)", WindowText.table(reasons));
        section(text, "DAI check (7.3.2)", WindowText.daiCheck(reasons));
        section(text, "Also due", alsoDue(reasons.due()));
        section(
                text,
                reasons.has(Flag.SPATIALLY_BUNDLED) ? "HARQ-ACK, with spatial bundling" : "HARQ-ACK",
                new BitsText(reasons).lines());
        section(text, "Resource", ResourceText.lines(reasons));
        section(text, "Dropped", DropText.lines(reasons));
        section(text, "Events left out", leftOutLines(event -> bearsOn(event, reasons)));
        return text.toString();
    }

    /** Explains a subframe that is uplink on no cell, under the configuration of the decision before it. */
    String explainDownlink(long tti, Reasons.Timing before) {
        StringBuilder text = new StringBuilder(heading("Subframe", tti));
        section(text, "Sent", List.of("nothing"));
        section(text, "Why", List.of("it is not an uplink subframe on any cell (TS 36.211 Table 4.2-2)"));
        section(text, "Configuration", List.of(configuration(before)));
        List<String> answers = IntStream.range(0, before.config().cells().size())
                .map(cell -> before.answerDelay(cell, tti))
                .filter(delay -> delay > 0)
                .distinct()
                .mapToObj(delay -> "what was received in it is answered in subframe " + (tti + delay)
                        + "; ask for --tti " + (tti + delay))
                .toList();
        section(text, "Feedback (TS 36.213 10.2)", answers);
        section(text, "Events left out", leftOutLines(event -> event.tti == tti));
        return text.toString();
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

    private static List<String> sent(Decision decision) {
        List<String> lines = new ArrayList<>();
        if (decision.pucch().isSent()) {
            lines.add(decision.pucch()
                    + (decision.nHarq() == 0 ? "" : "; n_HARQ = " + decision.nHarq())
                    + (decision.pucch().hasSrBit() ? "; with an SR bit, as this is an SR opportunity" : ""));
        }
        if (decision.pusch().isSent()) {
            lines.add(decision.pusch().toString());
        }
        return lines.isEmpty() ? List.of("nothing") : lines;
    }

    private static String configuration(Reasons.Timing timing) {
        UeConfig config = timing.config();
        StringJoiner text = new StringJoiner("; ").add(config.duplex() + " " + ConfigWriter.word(config.ackMode()));
        for (int cell = 0; cell < config.cells().size(); cell++) {
            CellConfig settings = config.cells().get(cell);
            int dlReference = timing.dlReference(cell);
            int scheduler = settings.schedulingCell().orElse(cell);
            text.add("cell " + cell
                    + (settings.sCellIndex().isPresent()
                            ? " (SCellIndex " + settings.sCellIndex().getAsInt() + ")"
                            : "")
                    + ": tm " + settings.transmissionMode()
                    + (config.duplex() == Duplex.TDD ? ", UL/DL " + settings.subframeAssignment() : "")
                    + (dlReference == settings.subframeAssignment() ? "" : ", DL reference " + dlReference)
                    + (scheduler == cell ? "" : ", scheduled by cell " + scheduler));
        }
        return text.toString();
    }

    private static List<String> alsoDue(Reasons.Due due) {
        List<String> lines = new ArrayList<>();
        if (due.sr()) {
            lines.add("a positive SR");
        }
        if (!due.csi().isEmpty()) {
            lines.add("periodic CSI " + due.csi() + (due.csiCell() == 0 ? "" : " of cell " + due.csiCell()));
        }
        if (due.pusch()) {
            lines.add("a PUSCH on cell " + due.carrier() + (due.aperiodicCsi() ? " with an aperiodic report" : ""));
        }
        return lines;
    }

    private static boolean bearsOn(LeftOut event, Reasons reasons) {
        long delay = reasons.tti() - event.tti;
        int cell = event.cell < reasons.cells().size() ? event.cell : 0;
        return switch (event.event) {
            case PDCCH, PDSCH -> delay > 0 && delay == reasons.timing().answerDelay(cell, event.tti);
            case UL_GRANT, PHICH -> delay >= Reasons.LEAD && delay <= (reasons.isTdd() ? 7 : Reasons.LEAD);
            case PUSCH, SR, CSI, RESET, CONFIG -> delay == 0;
        };
    }

    private List<String> leftOutLines(Predicate<LeftOut> wanted) {
        return leftOut.stream()
                .filter(wanted)
                .map(event -> LineType.of(event.event).word() + " in subframe " + event.tti + ", cell " + event.cell
                        + ": " + event.cause.description())
                .toList();
    }
}
