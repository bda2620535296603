package io.harqline.replay.internal.playback;

import io.harqline.harq.Cause;
import io.harqline.harq.Decision;
import io.harqline.harq.DecisionListener;
import io.harqline.harq.EventKind;
import io.harqline.harq.PhyEvents;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.Checkpoint;
import io.harqline.harq.internal.DecisionValue;
import io.harqline.harq.internal.Engine;
import io.harqline.harq.internal.EventSink;
import io.harqline.harq.internal.Outcome;
import io.harqline.replay.internal.io.InputException;
import io.harqline.replay.internal.journal.JournalReader;
import io.harqline.replay.internal.journal.JournalSink;
import io.harqline.replay.internal.trace.UciLine;
import java.util.ArrayList;
import java.util.List;
import org.agrona.collections.Int2ObjectHashMap;
import org.jspecify.annotations.Nullable;

/** Decides a journal's subframes again from its inputs, and compares with the decisions that it recorded. */
public final class Replayer implements JournalSink {
    private final Range range;
    private final Observer observer;
    private final Int2ObjectHashMap<Engine> engines = new Int2ObjectHashMap<>();

    /** The decisions of the last mark. The recorded ones follow that mark at once. */
    private final List<DecisionValue> decided = new ArrayList<>();

    private int decidedCount;
    private int compared;
    private int decidedUe;

    private boolean inSnapshot;
    private Engine.@Nullable Restorer restorer;
    private @Nullable String openGap;
    private long lastRecorded = -1;
    private long lowestSinceCheckpoint = -1;

    private long replayed;

    public Replayer(Range range, Observer observer) {
        this.range = range;
        this.observer = observer;
    }

    /** Returns the number of uplink subframes that were compared. */
    public long replayed() {
        return replayed;
    }

    public void replay(JournalReader reader) {
        reader.read(range.from(), this);
        closeGap("to the end");
    }

    @Override
    public void time(long epochMillis) {}

    @Override
    public void checkpoint() {
        lowestSinceCheckpoint = Long.MAX_VALUE;
    }

    /** UEs need not be in step, so this waits for a stretch between checkpoints in which all are past the range. */
    @Override
    public boolean isDone() {
        return lowestSinceCheckpoint > range.to() && lowestSinceCheckpoint != Long.MAX_VALUE;
    }

    /** A UE that is already running goes on from its own inputs. */
    @Override
    public void snapshot(int ue, Checkpoint state, UeConfig config) {
        endMark();
        inSnapshot = true;
        restorer = engines.containsKey(ue) ? null : Engine.restore(state, config, listenerFor(ue));
    }

    @Override
    public void snapshotEnd(int ue) {
        if (restorer != null) {
            engines.put(ue, restorer.finish());
        }
        inSnapshot = false;
        restorer = null;
    }

    @Override
    public void event(int ue, long tti, int event, boolean refused) {
        EventSink sink = sinkFor(ue);
        if (sink != null) {
            sink.submit(tti, event);
        }
    }

    @Override
    public void config(int ue, long tti, UeConfig config) {
        EventSink sink = sinkFor(ue);
        if (sink != null) {
            sink.configure(Math.min(tti, PhyEvents.MAX_TTI), config);
        }
    }

    private @Nullable EventSink sinkFor(int ue) {
        endMark();
        if (inSnapshot) {
            return restorer;
        }
        Engine engine = engines.get(ue);
        if (engine == null) {
            throw new InputException("UE " + ue + " has records but no snapshot");
        }
        return engine;
    }

    @Override
    public void decision(int ue, DecisionValue recorded, long latencyNanos) {
        long tti = recorded.tti();
        if (openGap != null) {
            closeGap("to " + (tti - 1));
        }
        lastRecorded = tti;
        lowestSinceCheckpoint = Math.min(lowestSinceCheckpoint, tti);
        while (compared < decidedCount && decided.get(compared).tti() < tti) {
            reportUnrecorded();
        }
        boolean wasDecided = compared < decidedCount
                && decidedUe == ue
                && decided.get(compared).tti() == tti;
        DecisionValue again = wasDecided ? decided.get(compared++) : null;
        if (range.contains(tti)) {
            replayed++;
            observer.onRecorded(ue, recorded, latencyNanos);
            if (again == null || !again.sendsSameAs(recorded)) {
                differ(ue, tti, describe(recorded), again == null ? "no decision" : describe(again));
            }
        }
    }

    private void endMark() {
        while (compared < decidedCount) {
            reportUnrecorded();
        }
        compared = 0;
        decidedCount = 0;
    }

    private void reportUnrecorded() {
        DecisionValue again = decided.get(compared++);
        if (range.contains(again.tti())) {
            replayed++;
            differ(decidedUe, again.tti(), "no decision", describe(again));
        }
    }

    private void differ(int ue, long tti, String recorded, String again) {
        observer.onDifference(new Difference(ue, tti, 0, recorded, again));
    }

    private static String describe(Decision decision) {
        return UciLine.text(decision, false) + " nHarq " + decision.nHarq()
                + (decision.pucch().hasSrBit() ? ", SR bit" : "") + (decision.puschForbidden() ? ", no PUSCH" : "");
    }

    @Override
    public void removed(int ue) {
        endMark();
        engines.remove(ue);
    }

    @Override
    public void gap(long records) {
        interrupted();
        closeGap("on");
        openGap = "gap: " + records + " records were not journaled, for subframes from "
                + (lastRecorded < 0 ? "the start" : lastRecorded + 1);
    }

    private void closeGap(String end) {
        if (openGap != null) {
            observer.onNote(openGap + " " + end);
            openGap = null;
        }
    }

    @Override
    public void interrupted() {
        engines.clear();
        compared = 0;
        decidedCount = 0;
        inSnapshot = false;
        restorer = null;
    }

    @Override
    public void note(String text) {
        observer.onNote(text);
    }

    @Override
    public void damage(String text) {
        observer.onDamage(text);
    }

    private DecisionListener listenerFor(int ue) {
        return new DecisionListener() {
            @Override
            public void onDecision(Decision decision) {
                if (decidedCount == decided.size()) {
                    decided.add(new DecisionValue());
                }
                decided.get(decidedCount++).copyFrom(decision);
                decidedUe = ue;
                observer.onDecision(ue, (Outcome) decision);
            }

            @Override
            public void onLeftOut(long tti, int cell, EventKind event, Cause cause) {
                observer.onLeftOut(ue, tti, cell, event, cause);
            }
        };
    }
}
