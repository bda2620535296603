package io.harqline.importers.internal.qualcomm;

import io.harqline.harq.internal.timing.Frames;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Gives records their count of subframes. A record knows only its SFN, and a timestamp only when a packet was written,
 * up to 600 ms later. So timestamps count the cycles, from anchors: packets that are written as soon as they are received.
 */
final class ModemClock {
    /** An anchor holds for the packets that are stamped up to this long before it. */
    static final int LEAD_MILLIS = 20;

    /** No record is further ahead of the estimate from its timestamp. */
    private static final int SLACK = 100;

    /** A record that is older than this was left in a buffer from long before. */
    private static final int OLDEST = 2100;

    /** How long records of the cell before a jump may still come. */
    private static final int LONGEST_WAIT = 700;

    private final Deque<Inventory.Anchor> coming = new ArrayDeque<>();
    private long anchorMillis;
    private long anchorTti;
    private long now;
    private long jump;
    private long jumpMillis;

    ModemClock(Inventory.Anchor first) {
        anchorMillis = first.millis();
        anchorTti = first.time();
        now = first.millis();
    }

    void announce(Inventory.Anchor anchor) {
        coming.add(anchor);
    }

    /** Moves to the time of the next packet. */
    void advance(long millis) {
        now = millis;
        while (!coming.isEmpty() && coming.getFirst().millis() <= millis + LEAD_MILLIS) {
            set(coming.removeFirst(), SLACK);
        }
    }

    /** Another cell has another SFN. The count then jumps forward, to the first that fits from {@code back} before. */
    private void set(Inventory.Anchor anchor, int back) {
        long estimate = anchorTti + anchor.millis() - anchorMillis;
        anchorTti = estimate - back + Math.floorMod(anchor.time() - (estimate - back), Frames.CYCLE);
        anchorMillis = anchor.millis();
        if (anchorTti - estimate > SLACK) {
            jump = anchorTti - estimate;
            jumpMillis = now;
        }
    }

    /** Takes the newest record of a packet that is at most {@code wait} old, as an anchor if the clock disagrees with it. */
    void check(int time, int wait) {
        long age = latest() - SLACK - place(time);
        if (age > wait) {
            set(new Inventory.Anchor(now, time), 0);
        }
    }

    /** Takes a record of another cell whose SFN is so near that {@link #check} saw no jump. */
    void jumpTo(int time) {
        set(new Inventory.Anchor(now, time), -SLACK - 1);
    }

    private long latest() {
        return anchorTti + now - anchorMillis + SLACK;
    }

    long place(int time) {
        return latest() - Math.floorMod(latest() - time, Frames.CYCLE);
    }

    /** Returns the count that a record has if it is from before a jump that was just made; else as {@link #place}. */
    long placeBeforeJump(int time) {
        long latest = latest() - recentJump();
        return latest - Math.floorMod(latest - time, Frames.CYCLE);
    }

    private long recentJump() {
        return now - jumpMillis < LONGEST_WAIT ? jump : 0;
    }

    /** Returns the subframe before which no more records are taken. */
    long oldest() {
        return latest() - OLDEST - recentJump();
    }
}
