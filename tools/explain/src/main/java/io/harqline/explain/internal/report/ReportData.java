package io.harqline.explain.internal.report;

import com.fasterxml.jackson.core.JsonGenerator;
import io.harqline.harq.Cause;
import io.harqline.harq.Decision;
import io.harqline.harq.EventKind;
import io.harqline.harq.Flag;
import io.harqline.harq.internal.reasons.Reasons;
import io.harqline.replay.Difference;
import io.harqline.replay.InputException;
import io.harqline.replay.Recording;
import io.harqline.replay.RecordingListener;
import io.harqline.replay.TraceRun;
import io.harqline.replay.internal.io.Json;
import io.harqline.replay.internal.trace.LineType;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Watches a whole recording, and keeps the counts, the findings and the detail that its report shows. */
public final class ReportData implements RecordingListener {
    /** Stands for every UE. */
    public static final int ALL_UES = -1;

    static final int MOST_LISTED = 200;

    private final int onlyUe;
    private final RecordingListener messages;
    private final Detail detail;
    private final Overview overview = new Overview();
    private final Latencies latencies = new Latencies();
    private final Map<Integer, Counts> ues = new TreeMap<>();
    private final Set<Integer> otherUes = new TreeSet<>();
    private final List<Finding> listed = new ArrayList<>();
    private final int[] listedOfKind = new int[Finding.Kind.values().length];
    private final Causes causes = new Causes();
    private final MessageList notes = new MessageList();
    private final MessageList damage = new MessageList();
    private boolean journal;
    private long first = Long.MAX_VALUE;
    private long last = -1;
    private int cells;
    private boolean tdd;
    private @Nullable Row latest;

    /** {@code detailRange} is what to show in detail; {@code messages} gets notes and damage. */
    public ReportData(DetailRange detailRange, int onlyUe, RecordingListener messages) {
        this.detail = new Detail(detailRange);
        this.onlyUe = onlyUe;
        this.messages = messages;
    }

    /** Throws {@link InputException} for bad input, unless damage came before it and may be its cause. */
    public void read(Recording recording) {
        journal = recording.isJournal();
        try {
            recording.whole().replay(this);
        } catch (InputException e) {
            if (damage.isEmpty()) {
                throw e;
            }
            onDamage("the rest cannot be read: " + e.getMessage());
        }
        if (ues.isEmpty() && !otherUes.isEmpty() && damage.isEmpty()) {
            throw new InputException("there is no UE " + onlyUe + "; --ue can be "
                    + otherUes.stream().map(String::valueOf).collect(Collectors.joining(", ")));
        }
    }

    private boolean ignores(int ue) {
        boolean other = onlyUe != ALL_UES && ue != onlyUe;
        if (other && otherUes.size() < 10) {
            otherUes.add(ue);
        }
        return other;
    }

    @Override
    public void onDecision(int ue, Decision decision) {
        if (ignores(ue)) {
            return;
        }
        Row row = new Row(ue, Reasons.of(decision));
        latest = row;
        long tti = row.tti();
        first = Math.min(first, tti);
        last = Math.max(last, tti);
        cells = Math.max(cells, row.reasons.cells().size());
        tdd |= row.reasons.isTdd();
        overview.at(tti).add(row);
        countsOf(ue).add(row);
        detail.add(row);
        if (decision.has(Flag.EVENTS_LOST)) {
            found(Finding.Kind.EVENTS_LOST, ue, tti, true, () -> "an event may be lost, so nothing is acknowledged");
        }
        if (decision.has(Flag.FORCED_CLOSE)) {
            found(
                    Finding.Kind.FORCED_CLOSE,
                    ue,
                    tti,
                    true,
                    () -> "the budget ran out before subframe " + (tti - Reasons.LEAD) + " was complete");
        }
        if (decision.has(Flag.ASSIGNMENT_MISSED)) {
            found(Finding.Kind.MISSED_ASSIGNMENT, ue, tti, true, row::describeMiss);
        }
    }

    /** A journal may name ever new UEs; those beyond the limit count only in the overview. */
    private Counts countsOf(int ue) {
        return ues.size() < TraceRun.MAX_UES || ues.containsKey(ue)
                ? ues.computeIfAbsent(ue, id -> new Counts())
                : new Counts();
    }

    @Override
    public void onLeftOut(int ue, long tti, int cell, EventKind event, Cause cause) {
        if (ignores(ue)) {
            return;
        }
        Supplier<String> text = () -> LineType.of(event).word() + " on cell " + cell + ": " + cause.description();
        causes.add(cause, () -> new Finding(Finding.Kind.LEFT_OUT, ue, tti, text.get()));
        detail.onLeftOut(ue, tti, cell, event, cause);
        found(Finding.Kind.LEFT_OUT, ue, tti, false, text);
    }

    @Override
    public void onRecorded(int ue, Decision recorded, long latencyNanos) {
        if (ignores(ue) || latencyNanos < 0) {
            return;
        }
        latencies.add(latencyNanos);
        overview.at(recorded.tti()).addLatency(latencyNanos);
        detail.onLatency(ue, recorded.tti(), latencyNanos);
        if (latencyNanos > Latencies.BUDGET_NANOS) {
            found(
                    Finding.Kind.DEADLINE_MISS,
                    ue,
                    recorded.tti(),
                    false,
                    () -> "decided " + latencyNanos / 1000 + " us after the start of its budget");
        }
    }

    @Override
    public void onDifference(Difference difference) {
        if (ignores(difference.ue())) {
            return;
        }
        boolean isLatest = latest != null && latest.ue == difference.ue() && latest.tti() == difference.tti();
        found(
                Finding.Kind.DIFFERENCE,
                difference.ue(),
                difference.tti(),
                isLatest,
                () -> (journal ? "recorded " : "line " + difference.line() + " expects ") + difference.expected()
                        + ", decided " + difference.actual());
    }

    private void found(Finding.Kind kind, int ue, long tti, boolean isOfLatestRow, Supplier<String> text) {
        overview.at(tti).add(kind);
        countsOf(ue).add(kind);
        if (listedOfKind[kind.ordinal()] < MOST_LISTED) {
            listedOfKind[kind.ordinal()]++;
            listed.add(new Finding(kind, ue, tti, text.get()));
        }
        if (detail.wants(kind, ue, tti)) {
            detail.add(new Finding(kind, ue, tti, text.get()), isOfLatestRow);
        }
    }

    @Override
    public void onNote(String text) {
        notes.add(text);
        messages.onNote(text);
    }

    @Override
    public void onDamage(String text) {
        damage.add(text);
        messages.onDamage(text);
    }

    /** Returns one line on what was found, and on which stretch is in detail. */
    public String summary() {
        Counts total = overview.total();
        return total.subframes() + " uplink subframes, " + total.count(Finding.Kind.MISSED_ASSIGNMENT)
                + " with a missed assignment, " + total.count(Finding.Kind.DIFFERENCE) + " differ; " + describeDetail();
    }

    private String describeDetail() {
        return detail.describe(ues.size() + otherUes.size() > 1);
    }

    /** Returns how the detail falls short of the range that was asked for. */
    public Optional<String> shortfall() {
        return detail.shortfall();
    }

    /** Writes everything as one JSON object. {@code source} is the input as the user named it. */
    public void writeJson(String source, OutputStream out) throws IOException {
        Map<String, Object> data = JsonTree.of("source", source, "journal", journal, "onlyUe", onlyUe, "tdd", tdd);
        data.put("last", last);
        data.put("cells", cells);
        data.put("kinds", List.of(Finding.Kind.values()));
        data.put("formats", Counts.FORMATS);
        data.put("total", overview.total().data("from", Math.min(first, last)));
        data.put("overview", overview.data());
        data.put(
                "ues",
                ues.entrySet().stream()
                        .map(ue -> ue.getValue().data("ue", ue.getKey()))
                        .toList());
        data.put("findings", listed.stream().map(Finding::data).toList());
        data.put("leftOut", causes.data());
        data.put("latency", latencies.data());
        data.put("notes", notes.data());
        data.put("damage", damage.data());
        data.put("stretch", describeDetail());
        data.put("detail", detail.data());
        try (JsonGenerator json = Json.generator(out)) {
            JsonTree.write(json, data);
        }
    }
}
