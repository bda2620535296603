package io.harqline.ringbuffers;

import io.harqline.harq.PhyEvents;

/**
 * Gathers one subframe's events, of one UE or many, and publishes them with the subframe's budget and mark. That moves
 * far less memory between cores than single calls do. A batch belongs to one thread, is used again for each subframe,
 * takes no lock and allocates nothing. Hosts do not implement this interface.
 *
 * <pre>{@code
 * batch.begin(tti, samplesArrived);
 * PhyEvents events = batch.ue(publisher);
 * events.pdcch(tti, 0, nCce, dai, tpc, PdcchKind.ASSIGNMENT);
 * events.pdsch(tti, 0, Crc.ACK);
 * batch.publish();
 * }</pre>
 *
 * <p>The mark is for this subframe alone, so workers need not wait for each other: the stage holds it until the UE's
 * earlier subframes are closed. It closes a missing one by force when a budget runs out, when the ring has lost something of
 * it, or when a mark comes for 16 subframes later.
 */
public interface SubframeBatch {
    /**
     * Starts downlink subframe {@code tti}.
     *
     * @throws IllegalStateException if the last subframe was not published
     */
    void begin(long tti);

    /**
     * Starts a subframe whose budget began at a reading of the runtime's clock. The stage learns of this budget with the events. To have
     * the subframe closed even if this thread stalls, call {@link HarqRuntime#startBudget} or {@link UePublisher#startBudget} first.
     */
    void begin(long tti, long budgetStart);

    /**
     * Names the UE whose events come next, and returns what takes them, until the next call of this batch. The UE before is
     * thereby complete, and may be published at once; so name each UE once. An event for a subframe from {@code tti} to {@code tti + 15} is
     * gathered, and its call returns true. Any other call is published by itself, after what was gathered.
     *
     * @throws IllegalArgumentException if the UE belongs to another runtime
     * @throws IllegalStateException if the UE is removed, the runtime is closed or no subframe has begun
     */
    PhyEvents ue(UePublisher ue);

    /**
     * Publishes the subframe, and marks it complete for the UEs that were named.
     *
     * @return false if anything since {@link #begin} found the ring full; {@link UePublisher} says what follows from that
     */
    boolean publish();

    /**
     * As {@link #publish}, but the budget and the mark hold for every UE of the runtime, so idle ones need not be named. The UEs must
     * share one count of subframes, and no other thread may still have events for this subframe.
     */
    boolean publishForAll();
}
