package io.harqline.replay.internal.playback;

import io.harqline.harq.Decision;
import io.harqline.harq.internal.event.DecisionValue;
import io.harqline.replay.Difference;
import io.harqline.replay.internal.parse.TraceLine;
import io.harqline.replay.internal.trace.Annotation;
import io.harqline.replay.internal.trace.FoundDifference;
import io.harqline.replay.internal.trace.UciLine;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;

/** One UE's {@code expect} lines that wait for their subframe to be decided. */
public final class Expectations {
    private record Expected(long tti, long line, UciLine fields, Annotation annotation) {}

    private static final DecisionValue SILENCE = new DecisionValue();

    private final int ue;
    private final Consumer<Difference> onDifference;
    private final Deque<Expected> waiting = new ArrayDeque<>();
    private final UciLine scratch = new UciLine();

    public Expectations(int ue, Consumer<Difference> onDifference) {
        this.ue = ue;
        this.onDifference = onDifference;
    }

    public void add(TraceLine line) {

        waiting.add(new Expected(line.tti, line.number, line.expected.copy(), line.annotation));
    }

    /** Decisions come in order, so an earlier subframe that had none is not uplink, and nothing is sent in it. */
    public void compare(Decision decision) {
        while (!waiting.isEmpty() && waiting.getFirst().tti <= decision.tti()) {
            Expected expected = waiting.removeFirst();
            compare(expected, expected.tti == decision.tti() ? decision : SILENCE);
        }
    }

    /** Compares what is left with silence. */
    public void finish() {
        while (!waiting.isEmpty()) {
            compare(waiting.removeFirst(), SILENCE);
        }
    }

    private void compare(Expected expected, Decision decision) {
        if (!expected.fields.isMetBy(decision, scratch)) {
            DecisionValue decided = new DecisionValue();
            decided.copyFrom(decision);
            onDifference.accept(new FoundDifference(
                    ue,
                    expected.tti,
                    expected.line,
                    expected.fields.toString(),
                    UciLine.text(decision, expected.fields.hasCodedBits()),
                    new FoundDifference.Values(expected.fields, expected.annotation, decided)));
        }
    }
}
