package io.harqline.replay.internal.playback;

import static java.util.Objects.requireNonNull;

import io.harqline.harq.Cause;
import io.harqline.harq.Decision;
import io.harqline.harq.DecisionListener;
import io.harqline.harq.EventKind;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.event.EventSink;
import io.harqline.harq.internal.event.Limits;
import io.harqline.harq.internal.event.PackedEngine;
import io.harqline.replay.RecordingListener;
import io.harqline.replay.internal.parse.TraceFeeder;
import io.harqline.replay.internal.parse.TraceLine;
import io.harqline.replay.internal.parse.TraceReader;
import io.harqline.replay.internal.trace.AnnotatedEvent;
import io.harqline.replay.internal.trace.LineType;
import org.agrona.collections.Int2ObjectHashMap;

/** Decides a trace without the ring, so that a listener can look into each decision as it is made. */
public final class TracePlayback implements TraceFeeder.Target {
    private final Range range;
    private final RecordingListener listener;
    private final Int2ObjectHashMap<Expectations> expectations = new Int2ObjectHashMap<>();
    private final boolean givesEvents;
    private long now;
    private long compared;

    public TracePlayback(Range range, RecordingListener listener, boolean givesEvents) {
        this.givesEvents = givesEvents;
        this.range = range;
        this.listener = listener;
    }

    /** Returns how many {@code expect} lines were compared. */
    public long play(TraceReader reader) {
        new TraceFeeder(reader, this).feed();
        expectations.values().forEach(Expectations::finish);
        return compared;
    }

    @Override
    public EventSink addUe(int ue, long tti, UeConfig config) {
        if (!range.includesUe(ue)) {
            return EventSink.NONE;
        }
        Expectations expected = new Expectations(ue, listener::onDifference);
        expectations.put(ue, expected);
        return PackedEngine.create(tti, config, new DecisionListener() {
            @Override
            public void onDecision(Decision decision) {
                range.deliver(ue, decision, listener);
                expected.compare(decision);
            }

            @Override
            public void onLeftOut(long tti, int cell, EventKind event, Cause cause) {
                listener.onLeftOut(ue, tti, cell, event, cause);
            }
        });
    }

    @Override
    public void onLine(TraceLine line) {
        now = line.tti;
        if (line.type == LineType.EXPECT && range.contains(line.tti) && range.includesUe(line.ue)) {
            compared++;
            requireNonNull(expectations.get(line.ue)).add(line);
        }
        if (givesEvents && line.type != LineType.EXPECT && range.includesUe(line.ue)) {
            listener.onEvent(
                    line.ue,
                    new AnnotatedEvent(
                            line.ue,
                            line.tti,
                            line.event,
                            line.type == LineType.CONFIG ? line.config : null,
                            line.annotation));
        }
    }

    @Override
    public boolean isDone() {
        // Not at once: a downlink subframe is explained by the uplink subframe that follows it.
        return now - 2 * Limits.LONGEST_DELAY > range.to();
    }
}
