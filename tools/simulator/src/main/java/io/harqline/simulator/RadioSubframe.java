package io.harqline.simulator;

import io.harqline.harq.PhyEvents;
import io.harqline.harq.internal.event.Event;
import io.harqline.harq.internal.event.HostCalls;
import io.harqline.harq.internal.event.Limits;
import java.util.List;

/** What a PHY finds in one subframe of a {@link SimulatedRadio}. Immutable, so it can be handed to a worker. */
public final class RadioSubframe {
    /**
     * A downlink DCI for the C-RNTI that was detected. The first four fields are those of {@link PhyEvents#pdcch}.
     *
     * @param process the HARQ process number
     * @param blocks the enabled transport blocks; the codewords are never swapped
     */
    public record Assignment(int cell, int nCce, int dai, int tpc, int process, List<Block> blocks) {}

    /**
     * A transport block. The first three fields are those of {@link io.harqline.harq.HarqProcess#receive}.
     *
     * @param passesCrc what decoding it now gives
     */
    public record Block(int index, boolean ndi, int size, boolean passesCrc) {}

    private final long tti;
    private final List<Assignment> assignments;
    private final List<Integer> controlEvents;

    RadioSubframe(long tti, List<Assignment> assignments, List<Integer> controlEvents) {
        this.tti = tti;
        this.assignments = List.copyOf(assignments);
        this.controlEvents = List.copyOf(controlEvents);
    }

    /** Returns the subframe. */
    public long tti() {
        return tti;
    }

    /** Returns the assignments, at most one for each cell. */
    public List<Assignment> assignments() {
        return assignments;
    }

    /**
     * Makes the calls for what a host passes on as it is: grants, PHICH and DCI 3 and 3A, and for the fourth subframe from
     * this one uplink SPS, the path loss and random access responses.
     */
    public void reportControl(PhyEvents ue) {
        for (int event : controlEvents) {
            HostCalls.publish(Event.isForUplink(event) ? tti + Limits.LEAD : tti, event, ue);
        }
    }
}
