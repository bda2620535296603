package io.harqline.harq.internal.event;

import io.harqline.harq.PhyEvents;
import io.harqline.harq.internal.timing.Frames;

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
            case Event.RESET -> Event.spsIndex(event) == Event.NO_SPS ? ue.reset(tti) : publishPacked(tti, event, ue);
            case Event.COMPLETE -> event == Event.COMPLETE ? ue.complete(tti) : publishPacked(tti, event, ue);
            default -> publishPacked(tti, event, ue);
        };
    }

    /** No public call has these. An engine or a publisher takes them as they are, and others get the nearest call. */
    private static boolean publishPacked(long tti, int event, PhyEvents ue) {
        if (ue instanceof EventSink sink) {
            return sink.submit(tti, event);
        }
        return switch (Event.type(event)) {
            case Event.RESET -> ue.reset(tti);
            case Event.COMPLETE, Event.FORCED_CLOSE -> ue.complete(tti);
            case Event.SYNCHRONIZE -> ue.synchronize((int) (tti % Frames.CYCLE / 10), Frames.subframe(tti)) >= 0;
            default -> true;
        };
    }
}
