package io.harqline.ringbuffers.internal;

import io.harqline.harq.internal.Engine;
import io.harqline.harq.internal.Event;
import io.harqline.harq.internal.EventSink;
import java.util.concurrent.atomic.AtomicLongArray;

/**
 * Tells the stage what a UE's publishers lost to a full ring, without using the ring. The stage looks here before it
 * closes a subframe, so it knows of any loss that came before the mark.
 *
 * <p>A run of subframes is one word, its last subframe and the span back to its first, so that the stage never sees one
 * end without the other.
 */
public final class LossReport {
    private static final long EMPTY = -1;
    private static final int SPAN_BITS = 13;
    /** A span that does not fit, and stands for all earlier subframes. */
    private static final int UNBOUNDED = (1 << SPAN_BITS) - 1;

    private static final int EVENTS = 0;
    /** Apart, so that one event with a wild subframe does not stretch the run of the others up to it. */
    private static final int DISTANT_EVENTS = 1;

    private static final int SPS = 2;
    private static final int CONFIG = 3;

    private final AtomicLongArray runs = new AtomicLongArray(new long[] {EMPTY, EMPTY, EMPTY, EMPTY});

    public LossReport() {}

    /** Called by any publishing thread. */
    public void add(long tti, int event) {
        if (Event.type(event) == Event.CONFIG) {
            widen(CONFIG, tti);
        } else if (Engine.changesSps(event)) {
            widen(SPS, tti);
        }
        // Written last and read first, so that whoever sees it also sees the rest.
        widen(span(widened(runs.get(EVENTS), tti)) == UNBOUNDED ? DISTANT_EVENTS : EVENTS, tti);
    }

    private void widen(int index, long tti) {
        long run;
        do {
            run = runs.get(index);
        } while (!runs.compareAndSet(index, run, widened(run, tti)));
    }

    private static long widened(long run, long tti) {
        if (run == EMPTY) {
            return tti << SPAN_BITS;
        }
        long last = Math.max(last(run), tti);
        return last << SPAN_BITS | Math.min(last - Math.min(first(run), tti), UNBOUNDED);
    }

    private static long last(long run) {
        return run >>> SPAN_BITS;
    }

    private static long span(long run) {
        return run & UNBOUNDED;
    }

    private static long first(long run) {
        return span(run) == UNBOUNDED ? 0 : last(run) - span(run);
    }

    /** Called by the stage thread. Gives what was lost since the last call, as events. */
    public void handTo(EventSink sink) {
        if (runs.get(EVENTS) == EMPTY && runs.get(DISTANT_EVENTS) == EMPTY) {
            return;
        }
        for (int index = EVENTS; index <= DISTANT_EVENTS; index++) {
            long run = runs.getAndSet(index, EMPTY);
            if (run != EMPTY) {
                sink.submit(last(run), Event.lost(last(run) - first(run)));
            }
        }
        handEnds(SPS, Event.LOST_SPS, sink);
        handEnds(CONFIG, Event.LOST_CONFIG, sink);
    }

    /** The doubt begins with the first loss, and nothing before the last can end it. */
    private void handEnds(int index, int event, EventSink sink) {
        long run = runs.getAndSet(index, EMPTY);
        if (run != EMPTY) {
            sink.submit(first(run), event);
            if (span(run) != 0) {
                sink.submit(last(run), event);
            }
        }
    }
}
