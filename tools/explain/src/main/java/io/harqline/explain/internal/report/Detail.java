package io.harqline.explain.internal.report;

import static java.util.Objects.requireNonNull;

import io.harqline.explain.internal.text.Explainer;
import io.harqline.harq.Cause;
import io.harqline.harq.EventKind;
import io.harqline.harq.internal.reasons.Reasons;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The stretch of one UE that is shown subframe by subframe. Unless a range was asked for, it starts with the input and
 * moves to the first of the weightiest findings.
 */
final class Detail {
    static final int MOST_ROWS = 2000;

    private static final int MOST_CHARACTERS = 2_000_000;
    private static final int LEAD_IN_ROWS = 16;
    /** The rows and left-out events kept for a lead-in. All UEs share them, so with many it is shorter. */
    private static final int RECENT = 1024;

    private record LeftOut(int ue, long tti, int cell, EventKind event, Cause cause) {}

    private final DetailRange range;
    private final Deque<Row> recent = new ArrayDeque<>();
    private final Deque<LeftOut> leftOut = new ArrayDeque<>();
    private final Deque<Row> rows = new ArrayDeque<>();
    private final Map<Finding.Kind, List<Finding>> findings = new EnumMap<>(Finding.Kind.class);
    private @Nullable Explainer explainer;
    private @Nullable Finding focus;
    private int ue;
    private long characters;
    private boolean cut;
    private boolean addedAgain;

    Detail(DetailRange range) {
        this.range = range;
    }

    private boolean wasAskedFor() {
        return !range.equals(DetailRange.ALL);
    }

    void add(Row row) {
        if (!wasAskedFor()) {
            keep(recent, row, RECENT);
        }
        if (!range.contains(row.tti())) {
            return;
        }
        if (explainer == null) {
            follow(row.ue);
        }
        // A UE that is added again may pass the same subframes once more. The page shows one count, the first.
        addedAgain |=
                row.ue == ue && !rows.isEmpty() && row.tti() <= rows.getLast().tti();
        if (row.ue == ue && !addedAgain) {
            cut |= rows.size() >= MOST_ROWS || characters >= MOST_CHARACTERS;
            if (!cut) {
                rows.add(row);
                explain(row);
            }
        }
    }

    void onLeftOut(int id, long tti, int cell, EventKind event, Cause cause) {
        keep(leftOut, new LeftOut(id, tti, cell, event, cause), RECENT);
        if (explainer != null && id == ue) {
            explainer.onLeftOut(tti, cell, event, cause);
        }
    }

    void onLatency(int id, long tti, long nanos) {
        if (id == ue && covers(tti)) {
            // One mark may decide several subframes, so it need not be the last row.
            for (Iterator<Row> back = rows.descendingIterator(); back.hasNext(); ) {
                Row row = back.next();
                if (row.tti() == tti) {
                    row.latencyNanos = nanos;
                    return;
                }
            }
        }
    }

    /** Returns whether {@link #add(Finding, boolean)} would use a finding; most are only counted. */
    boolean wants(Finding.Kind kind, int id, long tti) {
        return outweighs(kind) || (listOf(kind).size() < MOST_ROWS && covers(tti) && (id == ue || explainer == null));
    }

    /** {@code isOfLatestRow} says that nothing has come since the finding's subframe, so its explanation is right. */
    void add(Finding finding, boolean isOfLatestRow) {
        if (outweighs(finding.kind())) {
            focus = finding;
            boolean halfFull = rows.size() > MOST_ROWS / 2 || characters > MOST_CHARACTERS / 2;
            if (explainer == null || finding.ue() != ue || halfFull || addedAgain) {
                moveTo(finding, isOfLatestRow);
            }
        }
        listOf(finding.kind()).add(finding);
    }

    /** Each kind has its own limit, so that many of one kind hide no other. */
    private List<Finding> listOf(Finding.Kind kind) {
        return findings.computeIfAbsent(kind, unused -> new ArrayList<>());
    }

    private void forget(Predicate<Finding> unwanted) {
        findings.values().forEach(list -> list.removeIf(unwanted));
    }

    private boolean outweighs(Finding.Kind kind) {
        return !wasAskedFor() && kind.weight > (focus == null ? 0 : focus.kind().weight);
    }

    private boolean covers(long tti) {
        return !addedAgain
                && tti + Reasons.LONGEST_DELAY >= range.from()
                && tti <= (cut ? rows.getLast().tti() : range.to());
    }

    private void moveTo(Finding finding, boolean isOfLatestRow) {
        rows.clear();
        recent.stream().filter(row -> row.ue == finding.ue()).forEach(row -> {
            if (!rows.isEmpty() && row.tti() <= rows.getLast().tti()) {
                rows.clear();
            }
            rows.add(row);
        });
        long before = rows.stream().filter(row -> row.tti() < finding.tti()).count();
        while (before-- > LEAD_IN_ROWS) {
            rows.removeFirst();
        }
        follow(finding.ue());
        long start = rows.isEmpty() ? finding.tti() : rows.getFirst().tti();
        forget(earlier -> earlier.tti() + Reasons.LONGEST_DELAY < start);
        characters = 0;
        cut = false;
        addedAgain = false;
        if (isOfLatestRow && !rows.isEmpty()) {
            explain(rows.getLast());
        }
    }

    private void follow(int id) {
        ue = id;
        forget(finding -> finding.ue() != id);
        explainer = new Explainer(id);
        for (LeftOut event : leftOut) {
            if (event.ue == id) {
                explainer.onLeftOut(event.tti, event.cell, event.event, event.cause);
            }
        }
    }

    private void explain(Row row) {
        row.explanation = requireNonNull(explainer).explain(row.reasons);
        characters += row.explanation.length();
    }

    private static <T> void keep(Deque<T> latest, T item, int most) {
        if (latest.size() == most) {
            latest.removeFirst();
        }
        latest.add(item);
    }

    /** Returns in words which stretch this is, and why. */
    String describe(boolean severalUes) {
        if (rows.isEmpty()) {
            return "no detail";
        }
        String stretch = "detail for subframes " + rows.getFirst().tti() + " to "
                + rows.getLast().tti() + (severalUes ? " of UE " + ue : "");
        return focus == null
                ? stretch
                : stretch + ", with the first " + focus.kind().words() + " at " + focus.tti();
    }

    /** Returns how the detail falls short of the range that was asked for. */
    Optional<String> shortfall() {
        if (wasAskedFor() && rows.isEmpty()) {
            return Optional.of("no uplink subframe was decided from " + range.from()
                    + (range.to() == Long.MAX_VALUE ? " on" : " to " + range.to()));
        }
        if (wasAskedFor() && cut) {
            long last = rows.getLast().tti();
            return Optional.of("the range is cut after subframe " + last + ", as a page holds " + rows.size()
                    + " uplink subframes in detail; go on with --from " + (last + 1));
        }
        return Optional.empty();
    }

    Map<String, Object> data() {
        return JsonTree.of(
                "ue", ue,
                "focus", focus == null ? -1 : focus.tti(),
                "shortfall", shortfall().orElse(""),
                "rows", rows.stream().map(Row::data).toList(),
                "findings",
                        findings.values().stream()
                                .flatMap(List::stream)
                                .map(Finding::data)
                                .toList());
    }
}
