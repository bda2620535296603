package io.harqline.harq.internal.intake;

import io.harqline.harq.internal.timing.Frames;

/**
 * A few runs of subframes, in rising order. Runs that lie close together are joined, and others never are, so one
 * subframe far ahead cannot stretch a run up to itself.
 */
final class SubframeRuns {
    static final long NONE = -1;

    /** A loss bears on the 13 subframes after it, so joining across this gap costs nothing. */
    private static final int LONGEST_GAP = Frames.LONGEST_DELAY + 1;

    private final long[] firsts;
    private final long[] lasts;
    private int size;

    SubframeRuns(int capacity) {
        firsts = new long[capacity + 1];
        lasts = new long[capacity + 1];
    }

    /** Adds a run. If there are then too many, two that began by {@code now} are joined, or else the farthest goes. */
    void add(long first, long last, long now) {
        int at = 0;
        while (at < size && lasts[at] + LONGEST_GAP < first) {
            at++;
        }
        int end = at;
        while (end < size && firsts[end] - LONGEST_GAP <= last) {
            end++;
        }
        long joinedFirst = end > at ? Math.min(first, firsts[at]) : first;
        long joinedLast = end > at ? Math.max(last, lasts[end - 1]) : last;
        shift(end, at + 1);
        firsts[at] = joinedFirst;
        lasts[at] = joinedLast;
        if (size == firsts.length && firsts[1] <= now) {
            firsts[1] = firsts[0];
            shift(1, 0);
        } else if (size == firsts.length) {
            size--;
        }
    }

    /** Removes the runs that end by a subframe, and returns where the first of them began, or {@link #NONE}. */
    long removeThrough(long tti) {
        int count = 0;
        while (count < size && lasts[count] <= tti) {
            count++;
        }
        long first = count == 0 ? NONE : Math.max(0, firsts[0]);
        shift(count, 0);
        return first;
    }

    private void shift(int from, int to) {
        System.arraycopy(firsts, from, firsts, to, size - from);
        System.arraycopy(lasts, from, lasts, to, size - from);
        size += to - from;
    }

    /** Returns whether a subframe lies in a run, or at most {@code tail} subframes after one. */
    boolean cover(long tti, int tail) {
        for (int run = 0; run < size && firsts[run] <= tti; run++) {
            if (tti <= lasts[run] + tail) {
                return true;
            }
        }
        return false;
    }

    boolean beginBy(long tti) {
        return size > 0 && firsts[0] <= tti;
    }

    int size() {
        return size;
    }

    long first(int run) {
        return firsts[run];
    }

    long last(int run) {
        return lasts[run];
    }

    void clear() {
        size = 0;
    }
}
