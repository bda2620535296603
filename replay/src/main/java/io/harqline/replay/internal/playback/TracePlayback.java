package io.harqline.replay.internal.playback;

import static java.util.Objects.requireNonNull;

import io.harqline.harq.Cause;
import io.harqline.harq.Decision;
import io.harqline.harq.DecisionListener;
import io.harqline.harq.EventKind;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.Engine;
import io.harqline.harq.internal.EventSink;
import io.harqline.harq.internal.Outcome;
import io.harqline.harq.internal.Plan;
import io.harqline.replay.internal.trace.LineType;
import io.harqline.replay.internal.trace.TraceFeeder;
import io.harqline.replay.internal.trace.TraceLine;
import io.harqline.replay.internal.trace.TraceReader;
import org.agrona.collections.Int2ObjectHashMap;

/** Decides a trace without the ring, so that an observer can look into each decision as it is made. */
final class TracePlayback implements TraceFeeder.Target {
    private final Range range;
    private final Observer observer;
    private final Int2ObjectHashMap<Expectations> expectations = new Int2ObjectHashMap<>();
    private long now;

    TracePlayback(Range range, Observer observer) {
        this.range = range;
        this.observer = observer;
    }

    void play(TraceReader reader) {
        new TraceFeeder(reader, this).feed();
        expectations.values().forEach(Expectations::finish);
    }

    @Override
    public EventSink addUe(int ue, long tti, UeConfig config) {
        Expectations expected = new Expectations(ue, observer::onDifference);
        expectations.put(ue, expected);
        return new Engine(tti, config, new DecisionListener() {
            @Override
            public void onDecision(Decision decision) {
                observer.onDecision(ue, (Outcome) decision);
                expected.compare(decision);
            }

            @Override
            public void onLeftOut(long tti, int cell, EventKind event, Cause cause) {
                observer.onLeftOut(ue, tti, cell, event, cause);
            }
        });
    }

    @Override
    public void onLine(TraceLine line) {
        now = line.tti;
        if (line.type == LineType.EXPECT && range.contains(line.tti)) {
            requireNonNull(expectations.get(line.ue)).add(line);
        }
    }

    @Override
    public boolean isDone() {
        // Not at once: a downlink subframe is explained by the uplink subframe that follows it.
        return now - 2 * Plan.LONGEST_DELAY > range.to();
    }
}
