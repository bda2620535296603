package io.harqline.explain.internal.text;

import io.harqline.harq.internal.reasons.CellReceptions;
import io.harqline.harq.internal.reasons.Reasons;
import io.harqline.harq.internal.reasons.Received;
import io.harqline.harq.internal.reasons.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What follows from one cell's window for the words that explain it. */
public record CellView(CellReceptions window) {
    /** Assignments that the DAI shows to be missing, and the subframes in which they can have been sent. */
    public record Gap(int count, int daiBefore, int daiAfter, List<Long> subframes) {}

    public static CellView of(Reasons reasons, int cell) {
        return new CellView(reasons.cell(cell));
    }

    int cell() {
        return window.cell();
    }

    /** Returns the one reception of a window that has at most one. */
    @Nullable
    Received only() {
        return window.received().stream().findFirst().orElse(null);
    }

    @Nullable
    Received sps() {
        return window.received().stream().filter(Received::isSps).findFirst().orElse(null);
    }

    List<Received> pdcchs() {
        return window.received().stream().filter(received -> !received.isSps()).toList();
    }

    /** Returns the PDCCH reception that took a DAI slot, counted from 1. */
    @Nullable
    Received inSlot(int slot) {
        return pdcchs().stream()
                .filter(received -> received.slot() == slot)
                .reduce((first, later) -> later)
                .orElse(null);
    }

    /** Returns the places where the DAI skips a value. A lost last assignment leaves no such trace. */
    public List<Gap> gaps() {
        List<Gap> gaps = new ArrayList<>();
        List<Long> empty = new ArrayList<>();
        int before = 0;
        for (CellReceptions.Subframe subframe : window.subframes()) {
            Received received = subframe.received();
            if (received == null && subframe.tti() >= 0 && !subframe.shortSpecial()) {
                empty.add(subframe.tti());
            } else if (received != null && !received.isSps()) {
                int skipped = (received.dai() - before - 1) & 3;
                if (skipped > 0) {
                    gaps.add(new Gap(skipped, before, received.dai(), List.copyOf(empty)));
                }
                before = received.dai();
                empty.clear();
            }
        }
        return gaps;
    }

    /** Returns the subframes in which a lost assignment would leave no gap in the DAI. */
    public List<Long> emptyAfterLastPdcch() {
        long last = pdcchs().stream().mapToLong(Received::tti).max().orElse(-1);
        return window.subframes().stream()
                .filter(subframe -> subframe.tti() > last && subframe.received() == null && !subframe.shortSpecial())
                .map(CellReceptions.Subframe::tti)
                .toList();
    }

    /** Returns ACK, NACK, or both results of two blocks. */
    static String results(Received received, String joint) {
        return received.blocks().stream().map(Response::name).collect(Collectors.joining(joint));
    }
}
