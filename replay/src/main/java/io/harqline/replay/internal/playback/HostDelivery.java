package io.harqline.replay.internal.playback;

import io.harqline.harq.PhyEvents;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.event.Checkpoint;
import io.harqline.harq.internal.event.Event;
import io.harqline.harq.internal.event.EventSink;
import io.harqline.harq.internal.event.HostCalls;
import io.harqline.harq.internal.event.Limits;
import io.harqline.harq.internal.event.PackedEngine;
import io.harqline.replay.Recording;
import io.harqline.ringbuffers.UePublisher;
import org.agrona.collections.Int2ObjectHashMap;
import org.jspecify.annotations.Nullable;

/** Plays a recording's events into UEs that the caller makes, as their host would. */
public final class HostDelivery implements Delivery {
    private final Range range;
    private final Recording.UeFactory factory;
    private final Runnable beforeCall;
    private final Int2ObjectHashMap<PhyEvents> ues = new Int2ObjectHashMap<>();

    public HostDelivery(Range range, Recording.UeFactory factory, Runnable beforeCall) {
        this.range = range;
        this.factory = factory;
        this.beforeCall = beforeCall;
    }

    @Override
    public EventSink addUe(int ue, long firstTti, UeConfig config) {
        return range.includesUe(ue) ? new Calls(create(ue, firstTti, config), null) : EventSink.NONE;
    }

    @Override
    public FromSnapshot addUe(int ue, Checkpoint state, UeConfig config) {
        return new Calls(create(ue, state.firstTti, config), state.copy());
    }

    private PhyEvents create(int ue, long firstTti, UeConfig config) {
        PhyEvents created = factory.create(ue, firstTti, config);
        ues.put(ue, created);
        return created;
    }

    @Override
    public void removeUe(int ue) {
        if (ues.remove(ue) instanceof UePublisher publisher) {
            publisher.remove();
        }
    }

    private final class Calls implements FromSnapshot {
        private final PhyEvents ue;

        /** The snapshot in progress, which an engine restores exactly and any other UE runs through. */
        private @Nullable Checkpoint snapshot;

        private PackedEngine.@Nullable Restorer restorer;

        Calls(PhyEvents ue, @Nullable Checkpoint snapshot) {
            this.ue = ue;
            this.snapshot = snapshot;
            if (snapshot != null && ue instanceof PackedEngine engine) {
                restorer = engine.restore(snapshot);
            } else if (snapshot != null && snapshot.spsIndex != Event.NO_SPS) {
                call(snapshot.firstTti, Event.reset(snapshot.spsIndex));
            }
        }

        @Override
        public boolean submit(long tti, int event) {
            if (restorer != null) {
                return restorer.submit(tti, event);
            }
            catchUp(tti - Limits.LEAD - 1);
            if (Event.isClose(event)) {
                return call(Math.min(tti, range.to() - Limits.LEAD), event);
            }
            return (tti > range.to() && Event.hasKind(event)) || call(tti, event);
        }

        @Override
        public boolean configure(long tti, UeConfig config) {
            if (restorer != null) {
                return restorer.configure(tti, config);
            }
            catchUp(tti - Limits.LEAD - 1);
            beforeCall.run();
            return tti > range.to() || ue.configure(tti, config);
        }

        @Override
        public void endSnapshot() {
            if (restorer != null) {
                restorer.finish();
            } else {
                catchUp(Long.MAX_VALUE);
            }
            restorer = null;
            snapshot = null;
        }

        /** A snapshot has no marks of its own, and may reach further than the horizon from its start. */
        private void catchUp(long tti) {
            if (snapshot != null && Math.min(tti, snapshot.complete) >= snapshot.firstTti - Limits.LEAD) {
                call(Math.min(tti, snapshot.complete), Event.COMPLETE);
            }
        }

        private boolean call(long tti, int event) {
            beforeCall.run();
            return HostCalls.publish(tti, event, ue);
        }
    }
}
