package io.harqline.replay.internal.playback;

import io.harqline.harq.PhyEvents;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.event.Checkpoint;
import io.harqline.harq.internal.event.DecisionValue;
import io.harqline.harq.internal.event.EventSink;
import io.harqline.harq.internal.event.Limits;
import io.harqline.replay.RecordingListener;
import io.harqline.replay.internal.journal.JournalReader;
import io.harqline.replay.internal.journal.JournalSink;
import org.agrona.collections.Int2ObjectHashMap;

/** Passes a journal's events to a {@link Delivery}, each once, and its recorded decisions and gaps to a listener. */
public final class JournalPlayback implements JournalSink {
    private final Range range;
    private final Delivery delivery;
    private final RecordingListener listener;
    private final Gaps gaps;
    private final Int2ObjectHashMap<Delivery.FromSnapshot> ues = new Int2ObjectHashMap<>();

    /** Set within the snapshot of a UE that is running, which only repeats its events. */
    private boolean repeating;

    public JournalPlayback(Range range, Delivery delivery, RecordingListener listener) {
        this.range = range;
        this.delivery = delivery;
        this.listener = listener;
        this.gaps = new Gaps(listener::onGap);
    }

    public void play(JournalReader reader) {
        reader.read(range.from(), range.to(), this);
        gaps.end();
    }

    @Override
    public void snapshot(int ue, Checkpoint state, UeConfig config) {
        repeating = ues.containsKey(ue);
        if (!repeating && range.includesUe(ue) && state.complete + Limits.LEAD < range.to()) {
            ues.put(ue, delivery.addUe(ue, state, config));
        }
    }

    @Override
    public void snapshotEnd(int ue) {
        Delivery.FromSnapshot sink = ues.get(ue);
        if (sink != null && !repeating) {
            sink.endSnapshot();
        }
        repeating = false;
    }

    private EventSink sinkOf(int ue) {
        EventSink sink = ues.get(ue);
        return sink == null || repeating ? EventSink.NONE : sink;
    }

    @Override
    public void event(int ue, long tti, int event, boolean refused) {
        sinkOf(ue).submit(tti, event);
    }

    @Override
    public void config(int ue, long tti, UeConfig config) {
        sinkOf(ue).configure(Math.min(tti, PhyEvents.MAX_TTI), config);
    }

    @Override
    public void decision(int ue, DecisionValue decision, long latencyNanos) {
        gaps.onDecision(ue, decision.tti());
        if (range.includesUe(ue) && range.contains(decision.tti())) {
            listener.onRecorded(ue, decision, latencyNanos);
        }
    }

    @Override
    public void removed(int ue) {
        gaps.onRemoved(ue);
        if (ues.remove(ue) != null) {
            delivery.removeUe(ue);
        }
    }

    @Override
    public void gap(long records) {
        interrupted();
        gaps.open(records);
    }

    @Override
    public void interrupted() {
        ues.keySet().forEach(delivery::removeUe);
        ues.clear();
        repeating = false;
    }

    @Override
    public void note(String text) {
        listener.onNote(text);
    }

    @Override
    public void damage(String text) {
        listener.onDamage(text);
    }
}
