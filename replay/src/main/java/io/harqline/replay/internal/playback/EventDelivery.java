package io.harqline.replay.internal.playback;

import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.event.Checkpoint;
import io.harqline.harq.internal.event.Event;
import io.harqline.replay.RecordingListener;
import io.harqline.replay.internal.trace.AnnotatedEvent;
import io.harqline.replay.internal.trace.Annotation;

/** Gives a recording's events to a listener. */
public final class EventDelivery implements Delivery {
    private final Range range;
    private final RecordingListener listener;

    public EventDelivery(Range range, RecordingListener listener) {
        this.range = range;
        this.listener = listener;
    }

    @Override
    public FromSnapshot addUe(int ue, Checkpoint state, UeConfig config) {
        return addUe(ue, state.firstTti, config);
    }

    @Override
    public FromSnapshot addUe(int ue, long firstTti, UeConfig config) {
        FromSnapshot sink = new FromSnapshot() {
            @Override
            public boolean submit(long tti, int event) {
                return !Event.hasKind(event) || deliver(new AnnotatedEvent(ue, tti, event, null, Annotation.NONE));
            }

            @Override
            public boolean configure(long tti, UeConfig next) {
                return deliver(new AnnotatedEvent(ue, tti, Event.CONFIG, next, Annotation.NONE));
            }

            @Override
            public void endSnapshot() {}
        };
        sink.configure(firstTti, config);
        return sink;
    }

    private boolean deliver(AnnotatedEvent event) {
        if (range.includesUe(event.ue()) && range.contains(event.tti())) {
            listener.onEvent(event.ue(), event);
        }
        return true;
    }

    @Override
    public void removeUe(int ue) {}
}
