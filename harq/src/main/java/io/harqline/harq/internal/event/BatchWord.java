package io.harqline.harq.internal.event;

/**
 * An {@link Event} of a batch, with the distance of its subframe from the batch's in bits 27 to 30. A word with bit 31 is no
 * event.
 */
public final class BatchWord {
    public static final int MOST_OFFSET = 15;

    private static final int OFFSET_SHIFT = 27;

    private BatchWord() {}

    /** Returns whether a word has room for an event's bits. Those of a path loss need a call of their own. */
    public static boolean fits(int event) {
        return event >>> OFFSET_SHIFT == 0;
    }

    public static int of(int event, int offset) {
        return event | offset << OFFSET_SHIFT;
    }

    public static int event(int word) {
        return word & ((1 << OFFSET_SHIFT) - 1);
    }

    public static int offset(int word) {
        return word >>> OFFSET_SHIFT;
    }
}
