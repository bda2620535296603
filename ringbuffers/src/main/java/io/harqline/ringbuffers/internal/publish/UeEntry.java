package io.harqline.ringbuffers.internal.publish;

import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * What a UE's publishers and the stage share. Slots keep their references until they are used again, so this lets go of
 * the UE's state when the UE is removed.
 */
public final class UeEntry {
    /** The stage's end of a UE. */
    public interface SlotHandler {
        void take(Slot slot);
    }

    private final AtomicLong lastClosed;

    /** Set before the UE is announced, and from then on for the stage thread only. Null once the UE is removed. */
    public @Nullable SlotHandler handler;

    public UeEntry(long firstTti) {
        lastClosed = new AtomicLong(firstTti - 1);
    }

    /** Returns the latest subframe that a mark or the deadline has closed, or that a jump has passed. */
    long lastClosed() {
        return lastClosed.get();
    }

    public void closeThrough(long tti) {
        for (long known = lastClosed.get(); known < tti && !lastClosed.compareAndSet(known, tti); ) {
            known = lastClosed.get();
        }
    }
}
