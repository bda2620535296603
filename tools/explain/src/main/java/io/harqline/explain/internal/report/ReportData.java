package io.harqline.explain.internal.report;

import com.fasterxml.jackson.core.JsonGenerator;
import io.harqline.explain.internal.text.DifferenceGroups;
import io.harqline.harq.Cause;
import io.harqline.harq.Decision;
import io.harqline.harq.EventKind;
import io.harqline.harq.Flag;
import io.harqline.harq.internal.reasons.Reasons;
import io.harqline.replay.Difference;
import io.harqline.replay.InputException;
import io.harqline.replay.RecordedEvent;
import io.harqline.replay.Recording;
import io.harqline.replay.RecordingListener;
import io.harqline.replay.TraceRun;
import io.harqline.replay.internal.io.Json;
import io.harqline.replay.internal.trace.AnnotatedEvent;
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

/** Watches a whole recording, and keeps the counts, the findings and the detail that its report shows. */
public final class ReportData implements RecordingListener {
    /** Stands for every UE. */
    public static final int ALL_UES = -1;

    /** The input's name, and how a command names the program and that input; no arguments if none can. */
    public record Commands(String source, String program, List<String> arguments) {}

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
    private final DifferenceGroups differences = new DifferenceGroups();
    private final MessageList notes = new MessageList();
    private final MessageList damage = new MessageList();
    private boolean journal;
    private long first = Long.MAX_VALUE;
    private long last = -1;
    private int cells;
    private boolean tdd;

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
            recording.whole().replayWithEvents(this);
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

        long tti = row.tti();
        first = Math.min(first, tti);
        last = Math.max(last, tti);
        cells = Math.max(cells, row.reasons.cells().size());
        tdd |= row.reasons.isTdd();
        overview.at(tti).add(row);
        countsOf(ue).add(row);
        detail.add(row);
        if (decision.has(Flag.EVENTS_LOST)) {
            found(Finding.Kind.EVENTS_LOST, ue, tti, () -> "an event may be lost, so nothing is acknowledged");
        }
        if (decision.has(Flag.FORCED_CLOSE)) {
            found(
                    Finding.Kind.FORCED_CLOSE,
                    ue,
                    tti,
                    () -> "the budget ran out before subframe " + (tti - Reasons.LEAD) + " was complete");
        }
        if (decision.has(Flag.ASSIGNMENT_MISSED)) {
            found(Finding.Kind.MISSED_ASSIGNMENT, ue, tti, row::describeMiss);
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
        detail.remember(ue, history -> history.onLeftOut(tti, cell, event, cause));
        found(Finding.Kind.LEFT_OUT, ue, tti, text);
    }

    @Override
    public void onEvent(int ue, RecordedEvent event) {
        if (!ignores(ue)) {
            detail.onEvent((AnnotatedEvent) event);
        }
    }

    @Override
    public void onNotImported(long tti, int cell, String what) {
        if (!ignores(0)) {
            differences.onNotImported(tti, what);
            detail.remember(0, history -> history.onNotImported(tti, cell, what));
            found(Finding.Kind.NOT_IMPORTED, 0, tti, () -> "on cell " + cell + ", " + what);
        }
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
                    () -> "decided " + latencyNanos / 1000 + " us after the start of its budget");
        }
    }

    @Override
    public void onDifference(Difference difference) {
        if (ignores(difference.ue())) {
            return;
        }
        String cause = differences.add(difference);
        found(
                Finding.Kind.DIFFERENCE,
                difference.ue(),
                difference.tti(),
                () -> journal ? "recorded " + difference.expected() + ", decided " + difference.actual() : cause);
        if (!journal) {
            detail.onDifference(difference);
        }
    }

    private void found(Finding.Kind kind, int ue, long tti, Supplier<String> text) {
        overview.at(tti).add(kind);
        countsOf(ue).add(kind);
        if (listedOfKind[kind.ordinal()] < MOST_LISTED) {
            listedOfKind[kind.ordinal()]++;
            listed.add(new Finding(kind, ue, tti, text.get()));
        }
        if (detail.wants(kind, ue, tti)) {
            detail.add(new Finding(kind, ue, tti, text.get()));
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

    /** Writes everything as one JSON object. */
    public void writeJson(Commands commands, OutputStream out) throws IOException {
        Map<String, Object> data =
                JsonTree.of("source", commands.source(), "journal", journal, "onlyUe", onlyUe, "tdd", tdd);
        data.put("program", commands.program());
        data.put("arguments", commands.arguments());
        data.put(
                "causes",
                differences.groups().stream()
                        .map(group -> JsonTree.of(
                                "cause",
                                group.cause,
                                "count",
                                group.count,
                                "first",
                                group.first.stream()
                                        .map(place -> JsonTree.of("ue", place.ue(), "tti", place.tti()))
                                        .toList()))
                        .toList());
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
