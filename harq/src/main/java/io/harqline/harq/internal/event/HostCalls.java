package io.harqline.harq.internal.event;

import io.harqline.harq.PhyEvents;
import io.harqline.harq.internal.timing.Frames;
import io.harqline.pucch.internal.Epdcch;

/** Makes the public call that a host would make for a packed event. */
public final class HostCalls {
    private HostCalls() {}

    public static boolean publish(long tti, int event, PhyEvents ue) {
        int cell = Event.cell(event);
        return switch (Event.type(event)) {
            case Event.PDCCH -> publishDci(tti, event, ue);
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
            case ControlEvent.TPC -> ue.tpc(tti, ControlEvent.tpcFormat(event), ControlEvent.tpcField(event));
            case ControlEvent.SRS -> ue.srs(tti);
            case ControlEvent.PATH_LOSS ->
                ue.pathLoss(tti, ControlEvent.pathLossTenths(event) / 10.0, ControlEvent.pCmaxTenths(event) / 10.0);
            case ControlEvent.TIME_ALIGNMENT ->
                ControlEvent.isStated(event)
                        ? publishPacked(tti, event, ue)
                        : ue.timeAlignment(tti, ControlEvent.isRunning(event));
            case ControlEvent.RESPONSE ->
                ControlEvent.isStated(event)
                        ? publishPacked(tti, event, ue)
                        : ue.randomAccessResponse(tti, ControlEvent.tpcField(event), ControlEvent.rampUp(event));
            default -> publishPacked(tti, event, ue);
        };
    }

    private static boolean publishDci(long tti, int dci, PhyEvents ue) {
        int location = Event.location(dci);
        return Epdcch.isEpdcch(location)
                ? ue.epdcch(
                        tti,
                        Event.cell(dci),
                        Epdcch.set(location),
                        Epdcch.nEcce(location),
                        Epdcch.antennaPort(location),
                        Epdcch.aro(location),
                        Event.dai(dci),
                        Event.tpc(dci),
                        Event.pdcchKind(dci))
                : ue.pdcch(tti, Event.cell(dci), location, Event.dai(dci), Event.tpc(dci), Event.pdcchKind(dci));
    }

    /** No public call has these. An engine or a publisher takes them as they are, and others get the nearest call. */
    private static boolean publishPacked(long tti, int event, PhyEvents ue) {
        if (ue instanceof EventSink sink) {
            return sink.submit(tti, event);
        }
        return switch (Event.type(event)) {
            case Event.RESET -> ue.reset(tti);
            case ControlEvent.TIME_ALIGNMENT -> ue.timeAlignment(tti, ControlEvent.isRunning(event));
            case Event.COMPLETE, Event.FORCED_CLOSE -> ue.complete(tti);
            case Event.SYNCHRONIZE -> ue.synchronize((int) (tti % Frames.CYCLE / 10), Frames.subframe(tti)) >= 0;
            default -> true;
        };
    }
}
