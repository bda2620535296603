package io.harqline.ringbuffers.internal;

import io.harqline.harq.internal.Engine;
import io.harqline.harq.internal.Event;
import io.harqline.harq.internal.EventSink;
import java.util.concurrent.atomic.AtomicLongArray;

/**
 * Tells the stage what a UE's publishers lost to a full ring, without using the ring. The stage looks here before it
 * closes a subframe, so it knows of any loss that came before the mark.
 */
public final class LossReport {
    private static final long NO_FIRST = Long.MAX_VALUE;
    private static final long NONE = -1;

    private static final int FIRST = 0;
    private static final int LAST = 1;
    private static final int SPS = 2;
    private static final int CONFIG = 3;

    private final AtomicLongArray subframes = new AtomicLongArray(new long[] {NO_FIRST, NONE, NONE, NONE});

    public LossReport() {}

    /** Called by any publishing thread. */
    public void add(long tti, int event) {
        if (Event.type(event) == Event.CONFIG) {
            raise(CONFIG, tti);
        } else if (Engine.changesSps(event)) {
            raise(SPS, tti);
        }
        raise(LAST, tti);
        // Written last and read first, so that whoever sees it also sees the rest. It is written even when it stays
        // the same, since the stage may have taken the value that was read.
        long first;
        do {
            first = subframes.get(FIRST);
        } while (!subframes.compareAndSet(FIRST, first, Math.min(first, tti)));
    }

    private void raise(int index, long tti) {
        long held;
        do {
            held = subframes.get(index);
        } while (held < tti && !subframes.compareAndSet(index, held, tti));
    }

    /** Called by the stage thread. Gives what was lost since the last call, as events. */
    public void handTo(EventSink sink) {
        if (subframes.get(FIRST) == NO_FIRST) {
            return;
        }
        long first = subframes.getAndSet(FIRST, NO_FIRST);
        long last = subframes.get(LAST);
        sink.submit(last, Event.lost(last - first));
        long sps = subframes.getAndSet(SPS, NONE);
        if (sps != NONE) {
            sink.submit(sps, Event.LOST_SPS);
        }
        long config = subframes.getAndSet(CONFIG, NONE);
        if (config != NONE) {
            sink.submit(config, Event.LOST_CONFIG);
        }
    }
}
