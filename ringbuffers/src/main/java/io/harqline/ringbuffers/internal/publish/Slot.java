package io.harqline.ringbuffers.internal.publish;

import io.harqline.harq.UeConfig;
import org.jspecify.annotations.Nullable;

/** One entry of the ring. It is reused, and only the fields of its kind of event mean anything. */
public final class Slot {
    // Beside the types of Event, which are not negative.
    public static final int START_BUDGET = -1;
    public static final int ADD_UE = -2;
    public static final int REMOVE_UE = -3;
    /** A jump that had found the ring full. Several publishing threads may repeat it. */
    public static final int REPEATED_SYNCHRONIZE = -5;

    /** The stage has handled this slot ahead of its turn. */
    public static final int TAKEN = -4;

    public long tti;
    public int event;
    public long nanoTime;

    @Nullable
    public UeEntry ue;

    @Nullable
    public UeConfig config;

    public Slot() {}
}
