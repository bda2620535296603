package io.harqline.explain.internal.text;

import io.harqline.harq.Cause;
import io.harqline.harq.Decision;
import io.harqline.harq.EventKind;
import io.harqline.harq.Rule;
import io.harqline.harq.internal.reasons.Reasons;
import io.harqline.replay.Difference;
import io.harqline.replay.InputException;
import io.harqline.replay.Recording;
import io.harqline.replay.RecordingListener;
import io.harqline.replay.internal.trace.LineType;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds one subframe of one UE in a recording, and explains it. */
public final class SubframeSearch implements RecordingListener {
    private final int ue;
    private final long tti;
    private final RecordingListener messages;
    private final StringBuilder text = new StringBuilder();
    private final Set<Integer> otherUes = new TreeSet<>();
    private Explainer explainer;
    private int answers;

    /** The UE's latest decision. If it is removed and added again, its count may start anew. */
    private long latest = -1;

    private Reasons.@Nullable Timing before;
    private long lastBefore = -1;
    private long firstAfter = -1;
    private boolean interrupted;
    private boolean addedAgain;

    /** {@code messages} gets a journal's notes and damage. */
    public SubframeSearch(int ue, long tti, RecordingListener messages) {
        this.ue = ue;
        this.tti = tti;
        this.messages = messages;
        this.explainer = new Explainer(ue);
    }

    /** Throws {@link InputException} if the recording does not hold the subframe. */
    public String answer(Recording recording) {
        // A little earlier, so that a journal is entered before any left-out event that bears on the subframe.
        recording
                .whole()
                .range(Math.max(0, tti - 2 * Reasons.LONGEST_DELAY), tti)
                .replay(this);
        if (answers > 0) {
            return text.toString();
        }
        if (before == null && firstAfter < 0) {
            throw new InputException(
                    otherUes.isEmpty()
                            ? "there is no decision up to subframe " + tti
                            : "there is no UE " + ue + " up to subframe " + tti + "; --ue can be "
                                    + otherUes.stream().map(String::valueOf).collect(Collectors.joining(", ")));
        }
        if (before == null) {
            throw new InputException(
                    "subframe " + tti + " is before the first decision, which is for subframe " + firstAfter);
        }
        if (!before.isUplink(tti) && (!recording.isJournal() || tti - lastBefore < 10)) {
            return explainer.explainDownlink(tti, before) + text;
        }
        if (recording.isJournal() && (firstAfter < 0 || interrupted || addedAgain)) {
            throw new InputException("the journal has no decision for subframe " + tti
                    + "; the last one before it is for subframe " + lastBefore);
        }
        return "Subframe " + tti + "\n\nSent\n  nothing\n\nWhy\n  " + Rule.NOTHING.description() + " (TS 36.213 "
                + Rule.NOTHING.clause() + "): all earlier events were answered by subframe " + lastBefore + "\n" + text;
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
        if (decision.tti() <= latest) {
            explainer = new Explainer(ue);
            addedAgain = true;
        }
        if (decision.tti() == tti) {
            add(explainer.explain(Reasons.of(decision)));
        } else if (decision.tti() < tti) {
            before = decision.tti() >= lastBefore ? Reasons.timingOf(decision) : before;
            lastBefore = Math.max(lastBefore, decision.tti());
        } else if (latest == lastBefore && tti - latest < 10 && before != null && !before.isUplink(tti)) {
            add(explainer.explainDownlink(tti, before));
        } else if (firstAfter < 0 || decision.tti() < firstAfter) {
            firstAfter = decision.tti();
        }
        latest = decision.tti();
    }

    private void add(String explanation) {
        text.append(
                        answers++ == 0
                                ? ""
                                : "\nThe UE was removed and added again, and passed this subframe once more.\n\n")
                .append(explanation);
    }

    @Override
    public void onLeftOut(int id, long at, int cell, EventKind event, Cause cause) {
        if (id != ue) {
            return;
        }
        explainer.onLeftOut(at, cell, event, cause);
        if (answers > 0 && latest >= tti && cause == Cause.LATE && (at == tti - Reasons.LEAD || at == tti)) {
            Explainer.section(
                    text,
                    "Too late for this decision",
                    List.of(LineType.of(event).word() + " in subframe " + at + ", cell " + cell));
        }
    }

    @Override
    public void onRecorded(int id, Decision recorded, long latencyNanos) {
        if (id == ue && recorded.tti() == tti && latencyNanos >= 0) {
            Explainer.section(
                    text,
                    "Latency",
                    List.of(String.format(Locale.ROOT, "%.1f us from the start of the budget", latencyNanos / 1e3)));
        }
    }

    @Override
    public void onDifference(Difference difference) {
        if (difference.ue() == ue && difference.tti() == tti) {
            String source =
                    difference.line() == 0 ? "the journal recorded " : "line " + difference.line() + " expects ";
            Explainer.section(text, "Differs", List.of(source + difference.expected()));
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
