package io.harqline.ringbuffers.internal;

import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * What the ring's slots and a UE's publishers know of it. Slots keep their references until they are used again, so
 * this lets go of the UE's state when the UE is removed.
 */
final class UeEntry {
    private final AtomicLong lastClosed;

    /** For the stage thread only. Null once the UE is removed. */
    @Nullable
    Lane lane;

    UeEntry(long firstTti) {
        lastClosed = new AtomicLong(firstTti - 1);
    }

    /** Returns the latest subframe that a mark or the deadline has closed, or that a jump has passed. */
    long lastClosed() {
        return lastClosed.get();
    }

    void closeThrough(long tti) {
        for (long known = lastClosed.get(); known < tti && !lastClosed.compareAndSet(known, tti); ) {
            known = lastClosed.get();
        }
    }
}
