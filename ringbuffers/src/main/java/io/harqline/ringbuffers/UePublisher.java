package io.harqline.ringbuffers;

import io.harqline.harq.PhyEvents;

/**
 * Publishes one UE's events. Any number of threads may call it at once; the thread that marks a subframe {@linkplain
 * #complete complete} must do so after the calls for that subframe have returned. Hosts do not implement it.
 *
 * <p>A call that finds the ring full returns false at once. The stage then acknowledges nothing that the lost event
 * could bear on: for up to 13 subframes, for SPS until the next activation if an activation, release or reset was lost, and
 * until the next configuration if one was lost. Repeat a lost configuration for a later subframe: for the same one it
 * counts only if none was accepted for that subframe or a later one.
 *
 * <p>Every call throws {@link IllegalStateException} once the UE is removed or the runtime is closed.
 */
public interface UePublisher extends PhyEvents {
    /** Returns the number that the UE was added with. */
    int ue();

    /**
     * Says when the budget for downlink subframe {@code tti} starts, which is usually when its samples are in. If the
     * subframe is not complete as the budget runs out, the stage closes it and decides {@code tti + 4} with what it
     * has. A subframe without a budget waits for its mark, and has no latency figure.
     *
     * @param nanoTime a reading of the runtime's {@linkplain HarqRuntime.Builder#clock clock}, which may lie ahead
     * @return false if the ring was full
     */
    boolean startBudget(long tti, long nanoTime);

    /**
     * Removes the UE once the stage has taken what was published before; undecided subframes are dropped. Unlike the
     * other calls this waits if the ring is full, so it is not for a PHY thread or the listener.
     */
    void remove();
}
