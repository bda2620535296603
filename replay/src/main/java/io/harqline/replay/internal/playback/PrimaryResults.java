package io.harqline.replay.internal.playback;

import io.harqline.harq.internal.Event;
import io.harqline.replay.internal.trace.TraceWriter;

/**
 * Watches one UE for an SPS and a dynamic result in the same subframe. The stage leaves out both, but a trace has one
 * kind of line for the two, so its reader would see no contradiction and might send an ACK.
 */
final class PrimaryResults {
    /** More than the subframes that can be open at once. */
    private static final int SUBFRAMES = 128;

    private static final int SPS = 1;
    private static final int DYNAMIC = 2;
    private static final int BOTH = SPS | DYNAMIC;

    /** A subframe, and in the two lowest bits the kinds that it has. */
    private final long[] seen = new long[SUBFRAMES];

    /** Takes an event that was written, and writes what else is needed to keep a contradiction. */
    void keepContradiction(int ue, long tti, int event, TraceWriter out) {
        if (Event.type(event) != Event.PDSCH || Event.cell(event) != 0) {
            return;
        }
        int slot = (int) (tti % SUBFRAMES);
        long before = seen[slot] >> 2 == tti ? seen[slot] : tti << 2;
        seen[slot] = before | (Event.isSps(event) ? SPS : DYNAMIC);
        if (seen[slot] != before && (seen[slot] & BOTH) == BOTH) {
            out.comment(tti, "the next two lines stand for an SPS and a dynamic result that contradict each other");
            out.event(ue, tti, Event.pdsch(0, 0, 2, false));
            out.event(ue, tti, Event.pdsch(0, 1, 2, false));
        }
    }
}
