package io.harqline.replay.internal.run;

import io.harqline.harq.Decision;
import io.harqline.replay.internal.playback.Difference;
import io.harqline.replay.internal.playback.Expectations;
import io.harqline.replay.internal.trace.TraceLine;
import java.util.function.Consumer;
import org.agrona.collections.Int2ObjectHashMap;

/** Compares a run's decisions with the trace's {@code expect} lines. */
public final class Checker implements RunOutput {
    private final Consumer<Difference> onDifference;
    private final Int2ObjectHashMap<Expectations> byUe = new Int2ObjectHashMap<>();
    private long expectations;

    public Checker(Consumer<Difference> onDifference) {
        this.onDifference = onDifference;
    }

    @Override
    public void onExpectation(TraceLine line) {
        expectations++;
        byUe.computeIfAbsent(line.ue, (int ue) -> new Expectations(ue, onDifference))
                .add(line);
    }

    @Override
    public void onDecision(int ue, Decision decision) {
        Expectations waiting = byUe.get(ue);
        if (waiting != null) {
            waiting.compare(decision);
        }
    }

    /** Call after the run, for expectations in subframes that are not uplink. */
    public void finish() {
        byUe.values().forEach(Expectations::finish);
    }

    public long expectations() {
        return expectations;
    }
}
