package io.harqline.harq.internal.engine;

import io.harqline.harq.internal.event.Arguments;
import io.harqline.harq.internal.event.BatchWord;
import io.harqline.harq.internal.event.EventEncoder;
import io.harqline.harq.internal.event.Limits;
import io.harqline.harq.internal.event.PackedEngine;
import io.harqline.harq.internal.timing.Frames;
import io.harqline.harq.internal.window.Timeline;

/** Which of a UE's subframes are open, and the direct way of their frequent events into the timeline. */
abstract class OpenSubframes extends EventEncoder implements PackedEngine {
    static final int LEAD = Limits.LEAD;

    final Timeline timeline;

    private long firstTti;
    private long complete;

    // These follow from the two above.
    private long firstOpen;
    private long lastOpen;
    private int nextSubframe;

    OpenSubframes(Timeline timeline, long firstTti) {
        this.timeline = timeline;
        startAt(Arguments.tti(firstTti), firstTti - LEAD - 1);
    }

    /** Starts the count anew. The subframes between the last complete one and the first are closed without being read. */
    final void startAt(long first, long lastComplete) {
        firstTti = first;
        setComplete(lastComplete);
        nextSubframe = Math.floorMod(lastComplete + 1, 10);
    }

    /** Makes the next subframe complete, and returns its number in its frame. */
    final int advance() {
        int subframe = nextSubframe;
        nextSubframe = Frames.after(subframe, 1);
        setComplete(complete + 1);
        return subframe;
    }

    private void setComplete(long tti) {
        complete = tti;
        firstOpen = tti < firstTti ? firstTti : tti + 1;
        lastOpen = tti < MAX_TTI - HORIZON ? tti + HORIZON : MAX_TTI;
    }

    final long firstTti() {
        return firstTti;
    }

    @Override
    public final long lastComplete() {
        return complete;
    }

    @Override
    protected final long lastClosed() {
        return firstOpen - 1;
    }

    @Override
    public final long firstOpen() {
        return firstOpen;
    }

    @Override
    public final long undecided() {
        return complete + LEAD + 1;
    }

    private boolean isOpen(long tti) {
        return tti >= firstOpen && tti <= lastOpen;
    }

    @Override
    public final int takeInTime(long tti, int[] words, int from, int end) {
        return isOpen(tti) && isOpen(tti + BatchWord.MOST_OFFSET) ? timeline.storeBatch(tti, words, from, end) : from;
    }

    @Override
    protected final boolean submitPdcch(long tti, int cell, int event) {
        if (!isOpen(tti)) {
            return checked(tti, event);
        }
        timeline.storePdcch(tti, cell, event);
        return true;
    }

    @Override
    protected final boolean submitPdsch(long tti, int cell, int event) {
        if (!isOpen(tti)) {
            return checked(tti, event);
        }
        timeline.storePdsch(tti, cell, event);
        return true;
    }

    @Override
    protected final boolean submitGrant(long tti, int cell, int event) {
        if (!isOpen(tti)) {
            return checked(tti, event);
        }
        timeline.storeGrant(tti, cell, event);
        return true;
    }

    @Override
    protected final boolean submitPhich(long tti, int cell, int event) {
        if (!isOpen(tti)) {
            return checked(tti, event);
        }
        timeline.storePhich(tti, cell, event);
        return true;
    }
}
