package io.harqline.replay.internal.playback;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.harqline.harq.EventKind;
import io.harqline.harq.PhyEvents;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.event.Checkpoint;
import io.harqline.harq.internal.event.Event;
import io.harqline.harq.internal.event.HostCalls;
import io.harqline.replay.RecordedEvent;
import io.harqline.replay.RecordingListener;
import io.harqline.replay.internal.trace.LineWriter;
import java.io.ByteArrayOutputStream;
import org.jspecify.annotations.Nullable;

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
                return !Event.hasKind(event) || deliver(new Packed(ue, tti, event, null));
            }

            @Override
            public boolean configure(long tti, UeConfig next) {
                return deliver(new Packed(ue, tti, Event.CONFIG, next));
            }

            @Override
            public void endSnapshot() {}
        };
        sink.configure(firstTti, config);
        return sink;
    }

    private boolean deliver(Packed event) {
        if (range.includesUe(event.ue) && range.contains(event.tti)) {
            listener.onEvent(event.ue, event);
        }
        return true;
    }

    @Override
    public void removeUe(int ue) {}

    private record Packed(
            int ue, long tti, int event, @Nullable UeConfig config) implements RecordedEvent {
        @Override
        public EventKind kind() {
            return Event.kind(event);
        }

        @Override
        public int cell() {
            return Event.cell(event);
        }

        @Override
        public boolean publishTo(PhyEvents target) {
            return config != null ? target.configure(tti, config) : HostCalls.publish(tti, event, target);
        }

        @Override
        public String toString() {
            ByteArrayOutputStream text = new ByteArrayOutputStream();
            LineWriter line = new LineWriter(text);
            if (config != null) {
                line.config(ue, tti, config);
            } else {
                line.event(ue, tti, event, null, kind() == EventKind.PDSCH && Event.isSps(event));
            }
            line.flush();
            return text.toString(UTF_8).strip();
        }
    }
}
