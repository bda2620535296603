package io.harqline.explain.internal.report;

import io.harqline.explain.internal.text.CellView;
import io.harqline.explain.internal.text.EventText;
import io.harqline.explain.internal.text.Explainer;
import io.harqline.explain.internal.text.HarqChains;
import io.harqline.explain.internal.text.History;
import io.harqline.harq.Decision;
import io.harqline.harq.Flag;
import io.harqline.harq.internal.reasons.CellReceptions;
import io.harqline.harq.internal.reasons.EventFields;
import io.harqline.harq.internal.reasons.Reasons;
import io.harqline.harq.internal.reasons.Received;
import io.harqline.harq.internal.reasons.Response;
import io.harqline.replay.internal.trace.AnnotatedEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One uplink subframe and the window that it answers. */
final class Row {
    /** A subframe in which the missed PDCCH can have been, or must have been. */
    private record Candidate(int cell, long tti, boolean certain) {}

    final int ue;
    final Reasons reasons;
    final Decision decision;
    private final List<Candidate> candidates = new ArrayList<>();

    String explanation = "";

    private String sent = "";

    /** The grants, PHICHs, requests and changes that bear on it, each as its subframe, its sign and its words. */
    private final List<List<Object>> events = new ArrayList<>();

    /** Those of its assignments whose HARQ process is known. */
    private final List<Map<String, Object>> attempts = new ArrayList<>();

    private Map<String, Object> control = Map.of();

    long latencyNanos = -1;

    Row(int ue, Reasons reasons) {
        this.ue = ue;
        this.reasons = reasons;
        this.decision = reasons.decision();
        if (reasons.has(Flag.ASSIGNMENT_MISSED)) {
            findCandidates();
        }
    }

    long tti() {
        return decision.tti();
    }

    /** Takes what the page shows beyond the decision. */
    void describe(Explainer explainer, History history) {
        explanation = explainer.explain(reasons);
        sent = String.join(" and ", explainer.sent(reasons));
        control = ControlMarks.of(reasons, history);
        events.clear();
        attempts.clear();
        for (AnnotatedEvent event : EventText.bearingOn(reasons, history)) {
            events.add(List.of(event.tti(), sign(event), EventText.describe(event, reasons.timing())));
        }
        for (CellReceptions cell : reasons.cells()) {
            for (Received received : cell.received()) {
                HarqChains.Attempt attempt = history.chains().at(cell.cell(), received.tti());
                if (attempt != null) {
                    attempts.add(JsonTree.of(
                            "cell",
                            cell.cell(),
                            "tti",
                            attempt.tti,
                            "process",
                            attempt.harq.process(),
                            "chain",
                            attempt.chain.get(0).tti,
                            "text",
                            attempt.toString()));
                }
            }
        }
    }

    private static String sign(AnnotatedEvent event) {
        return switch (event.kind()) {
            case UL_GRANT -> "G";
            case PHICH -> event.isAck() ? "H" : "h";
            case SR -> "S";
            case CSI -> "C";
            case CONFIG, RESET -> "K";
            case TIME_ALIGNMENT -> new EventFields(event.event()).isRunning() ? "↑" : "↓";
            case SRS -> "Z";
            case TPC -> "D";
            case PATH_LOSS -> "M";
            case RANDOM_ACCESS_RESPONSE -> "r";
            case PUSCH, PDCCH, PDSCH -> "U";
        };
    }

    private void findCandidates() {
        for (CellReceptions cell : reasons.cells()) {
            for (CellView.Gap gap : new CellView(cell).gaps()) {
                for (long tti : gap.subframes()) {
                    candidates.add(
                            new Candidate(cell.cell(), tti, gap.subframes().size() == gap.count()));
                }
            }
        }
        if (candidates.isEmpty()
                && reasons.cell(0).missedCount() == 0
                && reasons.cells().size() == 1) {
            // Only the uplink grant's DAI shows the loss, so it came after the last PDCCH (7.3.2).
            CellView.of(reasons, 0).emptyAfterLastPdcch().forEach(tti -> candidates.add(new Candidate(0, tti, false)));
        }
    }

    /** Returns where the missed PDCCH was, as far as the DAI tells. */
    String describeMiss() {
        if (candidates.isEmpty()) {
            return "the DAI does not agree with the assignments received";
        }
        Map<Integer, List<Candidate>> byCell =
                candidates.stream().collect(Collectors.groupingBy(Candidate::cell, TreeMap::new, Collectors.toList()));
        StringJoiner text = new StringJoiner("; ", "PDCCH lost in subframe ", "");
        byCell.forEach((cell, places) -> {
            String joint = places.stream().allMatch(Candidate::certain) ? " and " : " or ";
            text.add(places.stream().map(place -> String.valueOf(place.tti)).collect(Collectors.joining(joint))
                    + " on cell " + cell);
        });
        return text.toString();
    }

    Map<String, Object> data() {
        Map<String, Object> data = JsonTree.of(
                "tti",
                tti(),
                "cells",
                reasons.cells().size(),
                "format",
                format(),
                "sent",
                sent,
                "events",
                events,
                "attempts",
                attempts,
                "rule",
                decision.rule().description(),
                "clause",
                decision.rule().clause(),
                "window",
                reasons.cells().stream().flatMap(this::window).toList(),
                "latency",
                latencyNanos,
                "explanation",
                explanation);
        data.putAll(control);
        return data;
    }

    private Stream<List<Object>> window(CellReceptions cell) {
        return cell.subframes().stream()
                .filter(subframe -> subframe.tti() >= 0)
                .map(subframe -> List.of(cell.cell(), subframe.delay(), mark(cell.cell(), subframe)));
    }

    private String format() {
        if (decision.pucch().isSent()) {
            return decision.pucch().format().label();
        }
        return decision.pusch().isSent() ? "P" : reasons.due().pusch() && !decision.puschForbidden() ? "p" : "";
    }

    /** A and N for each block, n for one without a CRC result, R for a release, ! and ? for a missed PDCCH. */
    private String mark(int cell, CellReceptions.Subframe subframe) {
        Received received = subframe.received();
        if (received == null) {
            return candidates.stream()
                    .filter(candidate -> candidate.cell == cell && candidate.tti == subframe.tti())
                    .map(candidate -> candidate.certain ? "!" : "?")
                    .findFirst()
                    .orElse("");
        }
        if (received.isRelease()) {
            return "R";
        }
        String nack = received.lacksCrc() ? "n" : "N";
        return received.blocks().stream()
                .map(block -> block == Response.ACK ? "A" : nack)
                .collect(Collectors.joining());
    }
}
