package io.harqline.replay.internal.run;

import io.harqline.harq.Cause;
import io.harqline.harq.Decision;
import io.harqline.harq.EventKind;
import io.harqline.replay.RecordingListener;
import io.harqline.replay.internal.parse.TraceLine;
import io.harqline.replay.internal.parse.TraceReader;
import io.harqline.replay.internal.playback.Expectations;
import io.harqline.replay.internal.playback.Range;
import io.harqline.replay.internal.trace.LineWriter;
import java.io.OutputStream;
import org.agrona.collections.Int2ObjectHashMap;
import org.jspecify.annotations.Nullable;

/** Takes the results of a {@link RingRun}, on the thread that runs it: writes them, checks them, and tells a listener. */
public final class RunOutput {
    private final TraceReader reader;
    private final Range range;
    private final RecordingListener listener;
    private final @Nullable LineWriter lines;
    private final boolean coded;
    private final Int2ObjectHashMap<Expectations> byUe = new Int2ObjectHashMap<>();
    private long expectations;

    /** {@code out} takes the {@code uci} lines, if they are wanted. */
    public RunOutput(
            TraceReader reader, Range range, RecordingListener listener, @Nullable OutputStream out, boolean coded) {
        this.reader = reader;
        this.range = range;
        this.listener = listener;
        this.lines = out == null ? null : new LineWriter(out);
        this.coded = coded;
    }

    /** Comes before the decision for its subframe. */
    void onExpectation(TraceLine line) {
        if (range.includesUe(line.ue) && range.contains(line.tti)) {
            expectations++;
            byUe.computeIfAbsent(line.ue, (int ue) -> new Expectations(ue, listener::onDifference))
                    .add(line);
        }
    }

    /** Decisions come in order of subframe and then of UE, apart from silent ones. */
    void onDecision(int ue, Decision decision) {
        if (!range.includesUe(ue)) {
            return;
        }
        if (lines != null && range.contains(decision.tti())) {
            lines.decision(ue, reader.asWritten(decision.tti()), decision, coded);
        }
        range.deliver(ue, decision, listener);
        Expectations waiting = byUe.get(ue);
        if (waiting != null) {
            waiting.compare(decision);
        }
    }

    void onLeftOut(int ue, long tti, int cell, EventKind event, Cause cause) {
        if (range.includesUe(ue)) {
            listener.onLeftOut(ue, tti, cell, event, cause);
        }
    }

    /** Called whenever the run is about to wait, and at its end. */
    void flush() {
        if (lines != null) {
            lines.flush();
        }
    }

    /** Call after the run, for expectations in subframes that are not uplink. Returns how many there were in all. */
    public long finish() {
        byUe.values().forEach(Expectations::finish);
        return expectations;
    }
}
