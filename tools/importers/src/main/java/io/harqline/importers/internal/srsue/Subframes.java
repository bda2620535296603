package io.harqline.importers.internal.srsue;

import static io.harqline.importers.internal.srsue.LogLine.NONE;

import io.harqline.harq.internal.timing.Frames;
import io.harqline.importers.internal.rrc.RrcState;
import java.util.ArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The log's clock and its latest subframes. The workers' lines interleave, so a subframe stays open for a while. They
 * are closed in order, those without a line too.
 */
final class Subframes {
    /** srsUE has at most this many workers, so at most this many subframes are unfinished at any point of a log. */
    private static final int IN_FLIGHT = 4;

    private static final int OPEN = 32;

    /** Twice the longest period of CQI reports. A longer gap is skipped, since the UE may have been out of sync. */
    private static final int LONGEST_SILENCE = 320;

    private final @Nullable Subframe[] ring = new Subframe[128];
    private Consumer<Subframe> closer = subframe -> {};
    private long newest = NONE;
    private long first;
    private long closed;
    private boolean resynchronised;

    private @Nullable RrcState waitingChange;
    private int waitingStamp;
    private long lastChange;

    void onClose(Consumer<Subframe> action) {
        closer = action;
    }

    /** Returns the subframe of a worker's line, and closes those that are now old enough. */
    Subframe enter(int stamp) {
        if (newest == NONE) {
            // One cycle in, so that looking back never gives a negative number.
            newest = Frames.CYCLE + stamp - 1L;
            closed = newest - OPEN;
            first = newest + 1;
        }
        long earliest = resynchronised ? Math.max(newest, closed) + 1 : newest - OPEN + 1;
        long tti = firstFrom(earliest, stamp);
        resynchronised = false;
        if (waitingChange != null) {
            placeChange(tti);
        }
        advance(tti);
        return at(tti);
    }

    private static long firstFrom(long earliest, int stamp) {
        return earliest + Math.floorMod(stamp - earliest, Frames.CYCLE);
    }

    /** A configuration is first used by the worker after the subframe in which the PHY logs it. */
    private void placeChange(long nextLine) {
        long tti = firstFrom(newest - IN_FLIGHT, waitingStamp) + 1;
        if (newest < first) {
            tti = closed + 1;
        } else if (waitingStamp == NONE || tti > nextLine + IN_FLIGHT) {
            tti = newest + 1;
        }
        lastChange = Math.max(Math.max(tti, closed + 1), lastChange);
        advance(Math.min(lastChange, nextLine));
        at(lastChange).change = waitingChange;
        waitingChange = null;
    }

    private void advance(long tti) {
        if (tti > newest + LONGEST_SILENCE) {
            closeAll();
            closed = tti - OPEN;
        }
        newest = Math.max(newest, tti);
        closeThrough(newest - OPEN);
    }

    private void closeThrough(long tti) {
        while (closed < tti) {
            Subframe subframe = at(++closed);
            if (subframe.hasGrantOrPhich()) {
                subframe.puschsAround = new ArrayList<>();
                for (int delay = -Subframe.PUSCH_REACH; delay <= Subframe.PUSCH_REACH; delay++) {
                    subframe.puschsAround.add(at(closed + delay - 4).puschs);
                }
            }
            closer.accept(subframe);
        }
    }

    /** Closes everything, with a reset or a configuration that lies just ahead. */
    void closeAll() {
        if (newest != NONE) {
            markUnfinished(newest + IN_FLIGHT);
            closeThrough(newest + IN_FLIGHT);
        }
    }

    private void markUnfinished(long through) {
        for (long tti = newest - IN_FLIGHT + 1; tti <= through; tti++) {
            at(tti).unfinished = true;
        }
    }

    /** Notes a new configuration, which gets its subframe once the next worker's line shows what time it is. */
    void reconfigure(int stamp, RrcState change) {
        waitingStamp = stamp;
        waitingChange = change;
    }

    /** Returns whether the log may begin after some of the lines that bear on a subframe, {@code reach} before it. */
    boolean isNearStart(Subframe subframe, int reach) {
        return subframe.tti < first + IN_FLIGHT + reach;
    }

    /** The workers that are running at a MAC reset may or may not still send. */
    void resetMac() {
        if (newest != NONE) {
            interrupt().macReset = true;
        }
    }

    /** The same holds when the timeAlignmentTimer expires. */
    void onTimerExpiry() {
        if (newest != NONE) {
            Subframe next = interrupt();
            next.timerExpires = true;
            next.timerStarts = false;
        }
    }

    /** The MAC names no exact subframe, so the latest is taken. */
    void onTimingAdvance() {
        if (newest != NONE) {
            at(at(newest + 1).timerExpires ? newest + 1 : newest).timerStarts = true;
        }
    }

    private Subframe interrupt() {
        markUnfinished(newest);
        for (int i = 1; i <= IN_FLIGHT; i++) {
            at(newest + i).uncertain = true;
        }
        return at(newest + 1);
    }

    /** Notes that the UE has taken its frame number from a cell anew, so the next one may be any. */
    void resynchronise() {
        resynchronised = newest != NONE;
    }

    /** Takes an uplink subframe that is at most a few ahead, and in which a preamble displaces all else. */
    void onPreamble(int uplinkStamp) {
        long tti = firstFrom(newest - OPEN + 1, uplinkStamp - 4);
        if (newest != NONE && tti <= newest + OPEN) {
            at(tti).uncertain = true;
        }
    }

    private Subframe at(long tti) {
        Subframe subframe = ring[slot(tti)];
        if (subframe == null || subframe.tti != tti) {
            subframe = new Subframe(tti);
            ring[slot(tti)] = subframe;
        }
        return subframe;
    }

    private int slot(long tti) {
        return Math.floorMod(tti, ring.length);
    }
}
