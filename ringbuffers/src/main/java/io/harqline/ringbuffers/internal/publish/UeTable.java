package io.harqline.ringbuffers.internal.publish;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * Something for each UE of a runtime, by handle. A handle is an index, and above it a count of how often that was used, so that a
 * message for a UE that has gone does not reach the next. The table grows by pages, so no reader meets a copy.
 */
public final class UeTable<T> {
    private static final int INDEX_BITS = 20;
    private static final int PAGE_BITS = 10;

    public static final int MOST_UES = 1 << INDEX_BITS;

    private final @Nullable Object[] @Nullable [] pages = new Object[MOST_UES >> PAGE_BITS][];
    private int end;

    public static int index(int handle) {
        return handle & (MOST_UES - 1);
    }

    /** Returns the handle for the next UE with this one's index. */
    public static int successor(int handle) {
        return (handle + MOST_UES) & Integer.MAX_VALUE;
    }

    /** Makes room for a handle. This allocates, so it is for the thread that adds the UE, before it tells others. */
    public void prepare(int handle) {
        int page = index(handle) >> PAGE_BITS;
        if (pages[page] == null) {
            pages[page] = new Object[1 << PAGE_BITS];
        }
    }

    public void set(int handle, @Nullable T value) {
        requireNonNull(pages[index(handle) >> PAGE_BITS])[handle & ((1 << PAGE_BITS) - 1)] = value;
        end = Math.max(end, index(handle) + 1);
    }

    /** Returns what is at a handle's index, which may belong to a later UE. */
    @SuppressWarnings("unchecked")
    public @Nullable T get(int handle) {
        @Nullable Object[] page = pages[index(handle) >> PAGE_BITS];
        return page == null ? null : (T) page[handle & ((1 << PAGE_BITS) - 1)];
    }

    /** Returns an index above all that are in use. */
    public int end() {
        return end;
    }
}
