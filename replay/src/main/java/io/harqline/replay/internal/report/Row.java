package io.harqline.replay.internal.report;

import io.harqline.harq.Flag;
import io.harqline.harq.internal.DecisionValue;
import io.harqline.harq.internal.Frames;
import io.harqline.harq.internal.Outcome;
import io.harqline.harq.internal.Reception;
import io.harqline.replay.internal.explain.CellView;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One uplink subframe and the window that it answers, copied out of the engine. */
final class Row {
    /** A subframe of the window. {@code reception} is a {@link Reception}, or 0. */
    record Slot(int cell, long tti, int reception) {}

    private record Suspect(int cell, long tti, boolean certain) {}

    final int ue;
    final int cells;
    final DecisionValue decision = new DecisionValue();
    final List<Slot> slots = new ArrayList<>();
    private final List<Suspect> suspects = new ArrayList<>();

    /** Empty for a subframe that had passed before it was known to be wanted. */
    String explanation = "";

    long latencyNanos = -1;

    Row(int ue, Outcome outcome) {
        this.ue = ue;
        this.cells = outcome.plan().cells();
        decision.copyFrom(outcome);
        int subframe = Frames.subframe(tti());
        for (int cell = 0; cell < cells; cell++) {
            for (long rest = outcome.plan().timing(cell).set(subframe).inTimeOrder(); rest != 0; rest >>>= 4) {
                int delay = (int) rest & 15;
                if (delay <= tti()) {
                    slots.add(new Slot(cell, tti() - delay, outcome.window().reception(cell, delay)));
                }
            }
        }
        if (outcome.has(Flag.ASSIGNMENT_MISSED)) {
            findSuspects(outcome);
        }
    }

    long tti() {
        return decision.tti();
    }

    private void findSuspects(Outcome outcome) {
        for (int cell = 0; cell < cells; cell++) {
            CellView view = new CellView(outcome, cell);
            for (CellView.Gap gap : view.gaps()) {
                for (long tti : gap.subframes()) {
                    suspects.add(new Suspect(cell, tti, gap.subframes().size() == gap.count()));
                }
            }
        }
        if (suspects.isEmpty() && outcome.window().tdd(0).missedCount() == 0 && cells == 1) {
            // Only the uplink grant's DAI shows the loss, so it came after the last PDCCH (7.3.2).
            for (Slot slot : slots) {
                if (Reception.pdcchCount(slot.reception) == 1) {
                    suspects.clear();
                } else if (slot.reception == 0 && !outcome.plan().timing(0).isShortSpecial(Frames.subframe(slot.tti))) {
                    suspects.add(new Suspect(0, slot.tti, false));
                }
            }
        }
    }

    /** Returns where the missed PDCCH was, as far as the DAI tells. */
    String describeMiss() {
        if (suspects.isEmpty()) {
            return "the DAI does not agree with the assignments received";
        }
        Map<Integer, List<Suspect>> byCell =
                suspects.stream().collect(Collectors.groupingBy(Suspect::cell, TreeMap::new, Collectors.toList()));
        StringJoiner text = new StringJoiner("; ", "PDCCH lost in subframe ", "");
        byCell.forEach((cell, places) -> {
            String joint = places.stream().allMatch(Suspect::certain) ? " and " : " or ";
            text.add(places.stream().map(place -> String.valueOf(place.tti)).collect(Collectors.joining(joint))
                    + " on cell " + cell);
        });
        return text.toString();
    }

    Map<String, Object> data() {
        return Tree.of(
                "tti", tti(),
                "cells", cells,
                "format", format(),
                "sent",
                        decision.pucch().isSent() && decision.pusch().isSent()
                                ? decision.pucch() + " and " + decision.pusch()
                                : decision.pusch().isSent() ? decision.pusch() : decision.pucch(),
                "rule", decision.rule().description(),
                "clause", decision.rule().clause(),
                "window",
                        slots.stream()
                                .map(slot -> List.of(slot.cell, tti() - slot.tti, mark(slot)))
                                .toList(),
                "latency", latencyNanos,
                "explanation", explanation);
    }

    private String format() {
        if (decision.pucch().isSent()) {
            return decision.pucch().format().label();
        }
        return decision.pusch().isSent() ? "P" : "";
    }

    /** A and N for each block, n for one without a CRC result, R for a release, ! and ? for a missed PDCCH. */
    private String mark(Slot slot) {
        int reception = slot.reception;
        if (reception == 0) {
            return suspects.stream()
                    .filter(suspect -> suspect.cell == slot.cell && suspect.tti == slot.tti)
                    .map(suspect -> suspect.certain ? "!" : "?")
                    .findFirst()
                    .orElse("");
        }
        if (Reception.isRelease(reception)) {
            return "R";
        }
        String nack = Reception.lacksCrc(reception) ? "n" : "N";
        return IntStream.range(0, Reception.blocks(reception))
                .mapToObj(block -> (Reception.acks(reception) >>> block & 1) == 1 ? "A" : nack)
                .collect(Collectors.joining());
    }
}
