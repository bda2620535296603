package io.harqline.replay.internal.explain;

import io.harqline.harq.Cause;
import io.harqline.harq.CellConfig;
import io.harqline.harq.Decision;
import io.harqline.harq.EventKind;
import io.harqline.harq.Flag;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.CellTiming;
import io.harqline.harq.internal.Engine;
import io.harqline.harq.internal.Frames;
import io.harqline.harq.internal.Outcome;
import io.harqline.harq.internal.Plan;
import io.harqline.harq.internal.Uplink;
import io.harqline.pucch.internal.Bits;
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

    /** Returns plain text of several lines. Call it while the decision is valid. */
    public String explain(Outcome outcome) {
        StringBuilder text = new StringBuilder(heading("Uplink subframe", outcome.tti()));
        section(text, "Sent", sent(outcome));
        section(
                text,
                "Why",
                List.of(outcome.rule().description() + " (TS 36.213 "
                        + outcome.rule().clause() + ")"));
        section(text, "Configuration", List.of(configuration(outcome.plan())));
        section(text, "Window (10.2)", WindowText.table(outcome));
        section(text, "DAI check (7.3.2)", WindowText.daiCheck(outcome));
        section(text, "Also due", alsoDue(outcome.uplink()));
        section(
                text,
                outcome.has(Flag.SPATIALLY_BUNDLED) ? "HARQ-ACK, with spatial bundling" : "HARQ-ACK",
                new BitsText(outcome).lines());
        section(text, "Resource", ResourceText.lines(outcome));
        section(text, "Dropped", DropText.lines(outcome));
        section(text, "Events left out", leftOutLines(event -> bearsOn(event, outcome)));
        return text.toString();
    }

    /** Explains a subframe that is uplink on no cell. */
    String explainDownlink(long tti, Plan plan) {
        StringBuilder text = new StringBuilder(heading("Subframe", tti));
        section(text, "Sent", List.of("nothing"));
        section(text, "Why", List.of("it is not an uplink subframe on any cell (TS 36.211 Table 4.2-2)"));
        section(text, "Configuration", List.of(configuration(plan)));
        List<String> answers = IntStream.range(0, plan.cells())
                .map(cell -> plan.timing(cell).answerDelay(Frames.subframe(tti)))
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

    private static String configuration(Plan plan) {
        UeConfig config = plan.config();
        StringJoiner text = new StringJoiner("; ").add(config.duplex() + " " + ConfigWriter.word(config.ackMode()));
        for (int cell = 0; cell < plan.cells(); cell++) {
            CellConfig settings = config.cells().get(cell);
            CellTiming timing = plan.timing(cell);
            text.add("cell " + cell
                    + (settings.sCellIndex().isPresent()
                            ? " (SCellIndex " + settings.sCellIndex().getAsInt() + ")"
                            : "")
                    + ": tm " + settings.transmissionMode()
                    + (plan.isTdd() ? ", UL/DL " + settings.subframeAssignment() : "")
                    + (timing.dlReference() == settings.subframeAssignment()
                            ? ""
                            : ", DL reference " + timing.dlReference())
                    + (timing.schedulingCell() == cell ? "" : ", scheduled by cell " + timing.schedulingCell()));
        }
        return text.toString();
    }

    private static List<String> alsoDue(Uplink uplink) {
        List<String> lines = new ArrayList<>();
        if (uplink.hasSr()) {
            lines.add("a positive SR");
        }
        if (uplink.csiLength() > 0) {
            lines.add("periodic CSI " + Bits.text(uplink.csiBits(), uplink.csiLength())
                    + (uplink.csiCell() == 0 ? "" : " of cell " + uplink.csiCell()));
        }
        if (uplink.hasPusch()) {
            lines.add("a PUSCH on cell " + uplink.carrier()
                    + (uplink.hasAperiodicCsi() ? " with an aperiodic report" : ""));
        }
        return lines;
    }

    private static boolean bearsOn(LeftOut event, Outcome outcome) {
        long delay = outcome.tti() - event.tti;
        Plan plan = outcome.plan();
        CellTiming timing = plan.timing(event.cell < plan.cells() ? event.cell : 0);
        return switch (event.event) {
            case PDCCH, PDSCH -> delay > 0 && delay == timing.answerDelay(Frames.subframe(event.tti));
            case UL_GRANT, PHICH -> delay >= Engine.LEAD && delay <= (plan.isTdd() ? 7 : Engine.LEAD);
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
