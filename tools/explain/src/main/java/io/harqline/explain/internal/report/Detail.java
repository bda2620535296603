package io.harqline.explain.internal.report;

import static java.util.Objects.requireNonNull;

import io.harqline.explain.internal.text.Explainer;
import io.harqline.explain.internal.text.History;
import io.harqline.harq.internal.reasons.Reasons;
import io.harqline.replay.Difference;
import io.harqline.replay.internal.trace.AnnotatedEvent;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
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

    /** The rows kept for a lead-in, and four times as many events. All UEs share them, so with many it is shorter. */
    private static final int RECENT = 1024;

    /** Something for a UE's history, should the detail move to that UE. */
    private record Entry(int ue, Consumer<History> add) {}

    private final DetailRange range;
    private final Deque<Row> recent = new ArrayDeque<>();
    private final Deque<Entry> entries = new ArrayDeque<>();
    private History history = new History();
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

    void onEvent(AnnotatedEvent event) {
        remember(event.ue(), target -> target.onEvent(event));
    }

    void remember(int id, Consumer<History> add) {
        keep(entries, new Entry(id, add), 4 * RECENT);
        if (explainer != null && id == ue) {
            add.accept(history);
        }
    }

    void onDifference(Difference difference) {
        Row row = rowAt(difference.ue(), difference.tti());
        if (row != null) {
            row.explanation += requireNonNull(explainer).differsSection(difference, row.reasons);
        }
    }

    void onLatency(int id, long tti, long nanos) {
        Row row = rowAt(id, tti);
        if (row != null) {
            row.latencyNanos = nanos;
        }
    }

    private @Nullable Row rowAt(int id, long tti) {
        // One mark may decide several subframes, so it need not be the last row.
        for (Iterator<Row> back = rows.descendingIterator(); id == ue && covers(tti) && back.hasNext(); ) {
            Row row = back.next();
            if (row.tti() == tti) {
                return row;
            }
        }
        return null;
    }

    /** Returns whether {@link #add(Finding)} would use a finding; most are only counted. */
    boolean wants(Finding.Kind kind, int id, long tti) {
        return outweighs(kind) || (listOf(kind).size() < MOST_ROWS && covers(tti) && (id == ue || explainer == null));
    }

    void add(Finding finding) {
        if (outweighs(finding.kind())) {
            focus = finding;
            boolean halfFull = rows.size() > MOST_ROWS / 2 || characters > MOST_CHARACTERS / 2;
            if (explainer == null || finding.ue() != ue || halfFull || addedAgain) {
                moveTo(finding);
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

    private void moveTo(Finding finding) {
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
        rows.forEach(this::explain);
    }

    private void follow(int id) {
        if (explainer == null || id != ue) {
            ue = id;
            forget(finding -> finding.ue() != id);
            history = new History();
            explainer = new Explainer(id, history);
            entries.stream().filter(entry -> entry.ue == id).forEach(entry -> entry.add.accept(history));
        }
    }

    private void explain(Row row) {
        row.describe(requireNonNull(explainer), history);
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
