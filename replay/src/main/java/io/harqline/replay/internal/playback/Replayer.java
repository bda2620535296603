package io.harqline.replay.internal.playback;

import io.harqline.harq.Cause;
import io.harqline.harq.Decision;
import io.harqline.harq.DecisionListener;
import io.harqline.harq.EventKind;
import io.harqline.harq.PhyEvents;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.event.Checkpoint;
import io.harqline.harq.internal.event.DecisionValue;
import io.harqline.harq.internal.event.Event;
import io.harqline.harq.internal.event.EventSink;
import io.harqline.harq.internal.event.PackedEngine;
import io.harqline.replay.InputException;
import io.harqline.replay.RecordingListener;
import io.harqline.replay.internal.journal.JournalReader;
import io.harqline.replay.internal.journal.JournalSink;
import io.harqline.replay.internal.trace.AnnotatedEvent;
import io.harqline.replay.internal.trace.Annotation;
import io.harqline.replay.internal.trace.FoundDifference;
import io.harqline.replay.internal.trace.UciLine;
import java.util.ArrayList;
import java.util.List;
import org.agrona.collections.Int2ObjectHashMap;
import org.agrona.collections.IntHashSet;
import org.jspecify.annotations.Nullable;

/** Decides a journal's subframes again from its inputs, and compares with the decisions that it recorded. */
public final class Replayer implements JournalSink {

    private static final int MOST_HELD_MESSAGES = 1000;

    private final Range range;

    /** A little past the range, for the events that came too late for its last subframes. */
    private final long lastOfInterest;

    private final RecordingListener listener;
    private final boolean givesEvents;
    private final Int2ObjectHashMap<PackedEngine> engines = new Int2ObjectHashMap<>();

    /** The UEs that are past the range or not asked for, and not decided. One may come back with a lower count, as a new UE. */
    private final IntHashSet past = new IntHashSet();

    /** What the reader said while every UE was past the range. It matters only if one comes back. */
    private final List<Runnable> heldMessages = new ArrayList<>();

    private final Gaps gaps;

    /** The decisions of the last mark. The recorded ones follow that mark at once. */
    private final List<DecisionValue> decided = new ArrayList<>();

    private int decidedCount;
    private int compared;
    private int decidedUe;

    private boolean inSnapshot;
    private PackedEngine.@Nullable Restorer restorer;

    private boolean allArePast;
    private boolean earlierVersion;
    private boolean hasDiffered;
    private long replayed;

    public Replayer(Range range, RecordingListener listener, boolean givesEvents) {
        this.givesEvents = givesEvents;
        this.range = range;
        this.lastOfInterest = range.to() > PhyEvents.MAX_TTI ? Long.MAX_VALUE : range.to() + PhyEvents.HORIZON;
        this.listener = listener;
        this.gaps = new Gaps((records, text) -> say(() -> listener.onGap(records, text)));
    }

    /** Returns the number of uplink subframes that were compared. */
    public long replayed() {
        return replayed;
    }

    public void replay(JournalReader reader) {
        reader.read(range.from(), lastOfInterest, this);
        gaps.end();
    }

    @Override
    public void earlierVersion() {
        earlierVersion = true;
    }

    /** A UE that is already running goes on from its own inputs. */
    @Override
    public void snapshot(int ue, Checkpoint state, UeConfig config) {
        endMark();
        inSnapshot = true;
        if (!range.includesUe(ue)) {
            past.add(ue);
        }
        restorer = engines.containsKey(ue) || past.contains(ue)
                ? null
                : PackedEngine.create(state.firstTti, config, listenerFor(ue)).restore(state);
        if (restorer != null) {
            give(ue, state.firstTti, Event.CONFIG, config);
        }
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
            if (!refused && Event.hasKind(event)) {
                give(ue, tti, event, null);
            }
            sink.submit(tti, event);
        }
    }

    @Override
    public void config(int ue, long tti, UeConfig config) {
        EventSink sink = sinkFor(ue);
        if (sink != null) {
            give(ue, tti, Event.CONFIG, config);
            sink.configure(Math.min(tti, PhyEvents.MAX_TTI), config);
        }
    }

    private void give(int ue, long tti, int event, @Nullable UeConfig config) {
        if (givesEvents) {
            listener.onEvent(ue, new AnnotatedEvent(ue, tti, event, config, Annotation.NONE));
        }
    }

    private @Nullable EventSink sinkFor(int ue) {
        endMark();
        if (inSnapshot) {
            return restorer;
        }
        PackedEngine engine = engines.get(ue);
        if (engine == null && !past.contains(ue)) {
            throw new InputException("UE " + ue + " has records but no snapshot");
        }
        return engine;
    }

    @Override
    public void decision(int ue, DecisionValue recorded, long latencyNanos) {
        long tti = recorded.tti();
        if (tti <= lastOfInterest && range.includesUe(ue)) {
            releaseMessages();
        }
        gaps.onDecision(ue, tti);
        if (!range.includesUe(ue)) {
            return;
        }
        if (tti > lastOfInterest && past.add(ue)) {
            engines.remove(ue);
            allArePast |= engines.isEmpty();
        }
        while (compared < decidedCount && decided.get(compared).tti() < tti) {
            reportUnrecorded();
        }
        boolean wasDecided = compared < decidedCount
                && decidedUe == ue
                && decided.get(compared).tti() == tti;
        DecisionValue again = wasDecided ? decided.get(compared++) : null;
        if (range.contains(tti)) {
            replayed++;
            listener.onRecorded(ue, recorded, latencyNanos);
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
        if (earlierVersion && !hasDiffered) {
            listener.onNote(
                    "an earlier release wrote this journal, so a difference may be a decision that has been corrected since");
        }
        hasDiffered = true;
        listener.onDifference(new FoundDifference(ue, tti, 0, recorded, again, null));
    }

    private static String describe(Decision decision) {
        return UciLine.text(decision, false) + " nHarq " + decision.nHarq()
                + (decision.pucch().hasSrBit() ? ", SR bit" : "") + (decision.puschForbidden() ? ", no PUSCH" : "");
    }

    @Override
    public void removed(int ue) {
        endMark();
        engines.remove(ue);
        past.remove(ue);
        gaps.onRemoved(ue);
    }

    @Override
    public void gap(long records) {
        interrupted();
        gaps.open(records);
    }

    @Override
    public void interrupted() {
        engines.clear();
        past.clear();
        compared = 0;
        decidedCount = 0;
        inSnapshot = false;
        restorer = null;
    }

    @Override
    public void note(String text) {
        say(() -> listener.onNote(text));
    }

    @Override
    public void damage(String text) {
        say(() -> listener.onDamage(text));
    }

    private void say(Runnable message) {
        if (!allArePast) {
            message.run();
        } else if (heldMessages.size() < MOST_HELD_MESSAGES) {
            heldMessages.add(message);
        }
    }

    private void releaseMessages() {
        if (allArePast) {
            allArePast = false;
            heldMessages.forEach(Runnable::run);
            heldMessages.clear();
        }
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
                range.deliver(ue, decision, listener);
            }

            @Override
            public void onLeftOut(long tti, int cell, EventKind event, Cause cause) {
                listener.onLeftOut(ue, tti, cell, event, cause);
            }
        };
    }
}
