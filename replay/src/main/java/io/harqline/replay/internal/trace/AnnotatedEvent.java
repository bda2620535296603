package io.harqline.replay.internal.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.harqline.harq.EventKind;
import io.harqline.harq.PhyEvents;
import io.harqline.harq.PuschKind;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.event.Event;
import io.harqline.harq.internal.event.HostCalls;
import io.harqline.replay.RecordedEvent;
import java.io.ByteArrayOutputStream;
import org.jspecify.annotations.Nullable;

/** A recording's event, with what the explanation needs to know of it. {@code event} is packed. */
public record AnnotatedEvent(
        int ue, long tti, int event, @Nullable UeConfig config, Annotation annotation) implements RecordedEvent {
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

    /** Returns a PHICH's value. */
    public boolean isAck() {
        return Event.isAck(event);
    }

    public int iPhich() {
        return Event.iPhich(event);
    }

    /** Returns a grant's UL index, or 0. */
    public int ulIndex() {
        return Event.ulIndex(event);
    }

    public boolean requestsCsi() {
        return Event.csiRequest(event);
    }

    public PuschKind puschKind() {
        return Event.puschKind(event);
    }

    /** Returns the number of a PDSCH's blocks that failed. */
    public int failedBlocks() {
        return Event.blocks(event) - Integer.bitCount(Event.acks(event));
    }

    @Override
    public String toString() {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        LineWriter line = new LineWriter(text);
        if (config != null) {
            line.config(ue, tti, config);
        } else {
            line.event(ue, tti, event, null, kind() == EventKind.PDSCH && Event.isSps(event), annotation);
        }
        line.flush();
        return text.toString(UTF_8).strip();
    }
}
