package io.harqline.explain.internal.text;

import io.harqline.harq.Cause;
import io.harqline.harq.Decision;
import io.harqline.harq.EventKind;
import io.harqline.harq.Rule;
import io.harqline.harq.internal.reasons.Reasons;
import io.harqline.replay.Difference;
import io.harqline.replay.InputException;
import io.harqline.replay.RecordedEvent;
import io.harqline.replay.Recording;
import io.harqline.replay.RecordingListener;
import io.harqline.replay.internal.trace.AnnotatedEvent;
import io.harqline.replay.internal.trace.LineType;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds one subframe of one UE in a recording, and explains it. */
public final class SubframeSearch implements RecordingListener {
    private static final int CYCLE = 10_240;
    private static final long NOT_YET = -1;

    /** Events this long before a subframe can bear on it, if only as earlier transmissions of a block. */
    private static final int REACH = 200;

    /** One time that the UE passed the subframe. It is worded at the end, when the subframe's own events are known too. */
    private record Passing(
            Explainer explainer,
            Reasons.Timing timing,
            @Nullable Reasons reasons) {}

    private final int ue;
    private final RecordingListener messages;
    private final List<Passing> passings = new ArrayList<>();
    private final List<StringBuilder> afterwards = new ArrayList<>(List.of(new StringBuilder()));
    private final Set<Integer> otherUes = new TreeSet<>();

    /** The subframe's number in the cycle of the SFN, if it was asked for by that. */
    private final int number;

    private long tti;
    private History history = new History();

    /** The UE's latest decision. If it is removed and added again, its count may start anew. */
    private long latest = -1;

    private Reasons.@Nullable Timing before;
    private long lastBefore = -1;
    private long firstAfter = -1;
    private boolean interrupted;
    private boolean addedAgain;

    private SubframeSearch(int ue, long tti, int number, RecordingListener messages) {
        this.ue = ue;
        this.tti = tti;
        this.number = number;
        this.messages = messages;
    }

    /** {@code messages} gets notes and damage. Throws {@link InputException} if the recording does not hold the subframe. */
    public static String byCount(Recording recording, int ue, long tti, RecordingListener messages) {
        // A little earlier, so that a journal is entered before any left-out event that bears on the subframe.
        return new SubframeSearch(ue, tti, 0, messages)
                .answer(recording.whole().range(Math.max(0, tti - 2 * Reasons.LONGEST_DELAY), tti));
    }

    /** The same for the first subframe with a number, 10 * SFN + subframe. */
    public static String byNumber(Recording recording, int ue, int number, RecordingListener messages) {
        SubframeSearch search = new SubframeSearch(ue, NOT_YET, number, messages);
        String text = search.answer(recording.whole());
        return search.latest < search.tti + CYCLE
                ? text
                : text + "\nThe input has this SFN again every " + CYCLE + " subframes; the next is --tti "
                        + (search.tti + CYCLE) + ".\n";
    }

    private String answer(Recording recording) {
        recording.replayWithEvents(this);
        if (!passings.isEmpty()) {
            return IntStream.range(0, passings.size())
                    .mapToObj(i -> describe(passings.get(i)) + afterwards.get(i))
                    .collect(Collectors.joining(
                            "\nThe UE was removed and added again, and passed this subframe once more.\n\n"));
        }
        if (before == null && firstAfter < 0) {
            String upTo = tti == NOT_YET ? "" : " up to subframe " + tti;
            throw new InputException(
                    otherUes.isEmpty()
                            ? "there is no decision" + upTo
                            : "there is no UE " + ue + upTo + "; --ue can be "
                                    + otherUes.stream().map(String::valueOf).collect(Collectors.joining(", ")));
        }
        if (before == null) {
            throw new InputException(
                    "subframe " + tti + " is before the first decision, which is for subframe " + firstAfter);
        }
        if (!before.isUplink(tti) && (!recording.isJournal() || tti - lastBefore < 10)) {
            return describe(new Passing(new Explainer(ue, history), before, null)) + afterwards.get(0);
        }
        if (recording.isJournal() && (firstAfter < 0 || interrupted || addedAgain)) {
            throw new InputException("the journal has no decision for subframe " + tti
                    + "; the last one before it is for subframe " + lastBefore);
        }
        return "Subframe " + tti + "\n\nSent\n  nothing\n\nWhy\n  " + Rule.NOTHING.description() + " ("
                + DifferenceText.clause(Rule.NOTHING) + "): all earlier events were answered by subframe " + lastBefore
                + "\n" + afterwards.get(0);
    }

    private String describe(Passing passing) {
        return (passing.reasons == null
                        ? passing.explainer.explainDownlink(tti, passing.timing)
                        : passing.explainer.explain(passing.reasons))
                + passing.explainer.received(tti, passing.timing);
    }

    private void resolve(long first) {
        tti = tti == NOT_YET ? first + Math.floorMod(number - first, CYCLE) : tti;
    }

    @Override
    public void onEvent(int id, RecordedEvent event) {
        if (id != ue) {
            return;
        }
        resolve(event.tti());
        if (event.kind() == EventKind.CONFIG && event.tti() + Reasons.LONGEST_DELAY < latest) {
            history = new History();
        }
        if (event.tti() <= tti && (event.tti() >= tti - REACH || History.lasts(event.kind()))) {
            history.onEvent((AnnotatedEvent) event);
        }
    }

    @Override
    public void onNotImported(long at, int cell, String what) {
        if (tti == NOT_YET || at <= tti) {
            history.onNotImported(at, cell, what);
        }
    }

    @Override
    public void onDecisionOutOfRange(int id, Decision decision) {
        onDecision(id, decision);
    }

    @Override
    public void onDecision(int id, Decision decision) {
        if (id != ue) {
            if (otherUes.size() < 10) {
                otherUes.add(id);
            }
            return;
        }
        resolve(decision.tti());
        addedAgain |= decision.tti() <= latest;
        if (decision.tti() == tti) {
            add(Reasons.timingOf(decision), Reasons.of(decision));
        } else if (decision.tti() < tti) {
            before = decision.tti() >= lastBefore ? Reasons.timingOf(decision) : before;
            lastBefore = Math.max(lastBefore, decision.tti());
        } else if (latest == lastBefore && tti - latest < 10 && before != null && !before.isUplink(tti)) {
            add(before, null);
        } else if (firstAfter < 0 || decision.tti() < firstAfter) {
            firstAfter = decision.tti();
        }
        latest = decision.tti();
    }

    private void add(Reasons.Timing timing, @Nullable Reasons reasons) {
        passings.add(new Passing(new Explainer(ue, history), timing, reasons));
        if (passings.size() > afterwards.size()) {
            afterwards.add(new StringBuilder());
        }
    }

    private void addSection(String title, List<String> lines) {
        Explainer.section(afterwards.get(afterwards.size() - 1), title, lines);
    }

    @Override
    public void onLeftOut(int id, long at, int cell, EventKind event, Cause cause) {
        if (id != ue || at > tti) {
            return;
        }
        if (!passings.isEmpty() && latest >= tti && cause == Cause.LATE && (at == tti - Reasons.LEAD || at == tti)) {
            addSection(
                    "Too late for this decision",
                    List.of(LineType.of(event).word() + " in subframe " + at + ", cell " + cell));
        } else {
            history.onLeftOut(at, cell, event, cause);
        }
    }

    @Override
    public void onRecorded(int id, Decision recorded, long latencyNanos) {
        if (id == ue && recorded.tti() == tti && latencyNanos >= 0) {
            addSection(
                    "Latency",
                    List.of(String.format(Locale.ROOT, "%.1f us from the start of the budget", latencyNanos / 1e3)));
        }
    }

    @Override
    public void onDifference(Difference difference) {
        if (difference.ue() == ue && difference.tti() == tti) {
            afterwards
                    .get(afterwards.size() - 1)
                    .append(new Explainer(ue, history)
                            .differsSection(
                                    difference, passings.isEmpty() ? null : passings.get(passings.size() - 1).reasons));
        }
    }

    @Override
    public void onNote(String note) {
        interrupted = true;
        messages.onNote(note);
    }

    @Override
    public void onDamage(String damage) {
        interrupted = true;
        messages.onDamage(damage);
    }
}
