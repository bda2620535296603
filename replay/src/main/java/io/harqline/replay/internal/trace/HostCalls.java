package io.harqline.replay.internal.trace;

import io.harqline.harq.PhyEvents;
import io.harqline.harq.internal.Event;
import io.harqline.harq.internal.EventSink;

/** Makes the public call that a host would make for a packed event. */
public final class HostCalls {
    private HostCalls() {}

    public static boolean publish(long tti, int event, PhyEvents ue) {
        int cell = Event.cell(event);
        return switch (Event.type(event)) {
            case Event.PDCCH ->
                ue.pdcch(tti, cell, Event.nCce(event), Event.dai(event), Event.tpc(event), Event.pdcchKind(event));
            case Event.PDSCH ->
                Event.isSps(event) ? ue.spsPdsch(tti, Event.acks(event) != 0) : ue.pdsch(tti, cell, Event.crc(event));
            case Event.UL_GRANT ->
                ue.ulGrant(tti, cell, Event.dai(event), Event.ulIndex(event), Event.csiRequest(event));
            case Event.PHICH -> ue.phich(tti, cell, Event.isAck(event), Event.iPhich(event));
            case Event.PUSCH -> ue.pusch(tti, cell, Event.puschKind(event), Event.dai(event));
            case Event.SR -> ue.sr(tti);
            case Event.CSI -> ue.csi(tti, cell, Event.csiBits(event), Event.csiLength(event));
            // A reset that sets the SPS index is only for traces that start in mid-run, so no public call has it.
            case Event.RESET ->
                Event.spsIndex(event) == Event.NO_SPS ? ue.reset(tti) : ((EventSink) ue).submit(tti, event);
            case Event.COMPLETE -> ue.complete(tti);
            default -> throw new IllegalArgumentException("a host has no call for event type " + Event.type(event));
        };
    }
}
