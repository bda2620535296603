package io.harqline.ringbuffers.internal.publish;

import io.harqline.harq.internal.event.Event;

/**
 * The layout of a message in the {@link EventRing}: one call, or part of a batch. It takes whole slots.
 *
 * <pre>
 *   word 0     0-3 the kinds below, 8-31 the number of words
 *   1, 2       the subframe
 *   3, 4       when its budget starts
 *   a call     5 the UE's handle, 6 an {@link Event} or one of the calls below
 *   a batch    from 5: a UE's handle with bit 31 set, or a {@link BatchWord} of that UE
 * </pre>
 */
public final class Message {
    public static final int CALL = 0;
    public static final int BATCH = 1;
    /** With {@link #BATCH}: it has a budget. */
    public static final int TIMED = 2;
    /** With {@link #BATCH}: it ends with a mark for every UE. */
    public static final int FOR_ALL = 4;
    /** The stage has handled this message ahead of its turn. */
    public static final int TAKEN = 8;

    // Calls beside the types of Event, which are not negative.
    public static final int START_BUDGET = -1;
    public static final int START_ALL_BUDGETS = -2;
    public static final int ADD_UE = -3;
    public static final int REMOVE_UE = -4;
    /** A jump that had found the ring full. Several publishing threads may repeat it. */
    public static final int REPEATED_SYNCHRONIZE = -5;

    public static final int HEAD = 0;
    public static final int TTI = 1;
    public static final int BUDGET_START = 3;
    public static final int BODY = 5;
    public static final int HANDLE = BODY;
    public static final int EVENT = BODY + 1;

    static final int CALL_WORDS = EVENT + 1;
    /** The most words of any message. */
    public static final int MOST_WORDS = 256;

    private Message() {}

    static int head(int kinds, int words) {
        return kinds | words << 8;
    }

    public static int words(int head) {
        return head >>> 8;
    }

    static int ueWord(int handle) {
        return handle | Integer.MIN_VALUE;
    }

    public static boolean isUe(int word) {
        return word < 0;
    }

    public static int handle(int ueWord) {
        return ueWord & Integer.MAX_VALUE;
    }
}
