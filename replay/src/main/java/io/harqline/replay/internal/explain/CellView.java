package io.harqline.replay.internal.explain;

import io.harqline.harq.internal.AssociationSet;
import io.harqline.harq.internal.CellTiming;
import io.harqline.harq.internal.CellWindow;
import io.harqline.harq.internal.Frames;
import io.harqline.harq.internal.Outcome;
import io.harqline.harq.internal.Reception;
import io.harqline.pucch.internal.SelectionTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One cell's part of a decided window, read from the engine while the decision is still valid. */
public record CellView(Outcome outcome, int cell) {
    /** Assignments that the DAI shows to be missing, and the subframes in which they can have been sent. */
    public record Gap(int count, int daiBefore, int daiAfter, List<Long> subframes) {}

    public CellTiming timing() {
        return outcome.plan().timing(cell);
    }

    public AssociationSet set() {
        return timing().set(Frames.subframe(outcome.tti()));
    }

    /** Returns the delays k, the earliest subframe first. */
    public List<Integer> delays() {
        return IntStream.range(0, set().size())
                .mapToObj(set()::delay)
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    /** Returns the {@link Reception} of subframe n-k, or 0. */
    public int reception(int delay) {
        return outcome.window().reception(cell, delay);
    }

    /** Returns the receptions in time order. */
    public List<Integer> receptions() {
        return delays().stream()
                .map(this::reception)
                .filter(reception -> reception != 0)
                .toList();
    }

    long subframeOf(int reception) {
        return outcome.tti() - Reception.delay(reception);
    }

    /** Returns the one reception of a window that has at most one, or 0. */
    int only() {
        return receptions().stream().findFirst().orElse(0);
    }

    int sps() {
        return receptions().stream().filter(Reception::isSps).findFirst().orElse(0);
    }

    /** Returns the PDCCH reception that took a DAI slot, counted from 1, or 0. */
    int inSlot(int wanted) {
        int found = 0;
        int slot = 0;
        for (int reception : receptions()) {
            if (!Reception.isSps(reception)) {
                slot = set().size() > 4
                        ? CellWindow.nextSlot(slot, Reception.dai(reception))
                        : Reception.dai(reception);
                found = slot == wanted ? reception : found;
            }
        }
        return found;
    }

    /** Returns the places where the DAI skips a value. A lost last assignment leaves no such trace. */
    public List<Gap> gaps() {
        List<Gap> gaps = new ArrayList<>();
        List<Long> empty = new ArrayList<>();
        int before = 0;
        for (int delay : delays()) {
            int reception = reception(delay);
            long subframe = outcome.tti() - delay;
            if (reception == 0 && subframe >= 0 && !timing().isShortSpecial(Frames.subframe(subframe))) {
                empty.add(subframe);
            } else if (Reception.pdcchCount(reception) == 1) {
                int skipped = (Reception.dai(reception) - before - 1) & 3;
                if (skipped > 0) {
                    gaps.add(new Gap(skipped, before, Reception.dai(reception), List.copyOf(empty)));
                }
                before = Reception.dai(reception);
                empty.clear();
            }
        }
        return gaps;
    }

    /** Returns ACK, NACK, or both results of two blocks. */
    static String results(int reception) {
        return IntStream.range(0, Reception.blocks(reception))
                .mapToObj(codeword -> response(Reception.response(reception, codeword)))
                .collect(Collectors.joining(" "));
    }

    static String response(int response) {
        return response == SelectionTable.ACK ? "ACK" : response == SelectionTable.NACK ? "NACK" : "DTX";
    }
}
