package io.harqline.harq.internal.event;

import io.harqline.harq.Crc;
import io.harqline.harq.PdcchKind;
import io.harqline.harq.PhyEvents;
import io.harqline.harq.PuschKind;
import io.harqline.harq.TpcFormat;
import io.harqline.harq.internal.config.Plan;
import io.harqline.harq.internal.timing.Frames;
import io.harqline.pucch.internal.Epdcch;

/** Checks the arguments of each {@link PhyEvents} call and packs them into an {@link Event}. */
public abstract class EventEncoder implements PhyEvents, EventSink {
    protected EventEncoder() {}

    /** Returns the subframe before the first that is still open. */
    protected abstract long lastClosed();

    @Override
    public final long tti(int sfn, int subframe) {
        return Frames.nearest(lastClosed(), wrapped(sfn, subframe));
    }

    @Override
    public final long synchronize(int sfn, int subframe) {
        long tti = Frames.next(lastClosed(), wrapped(sfn, subframe));
        if (tti > MAX_TTI) {
            throw new IllegalStateException("a mark has taken the count of subframes to its end, " + MAX_TTI
                    + "; start this UE anew with a lower one");
        }
        submit(tti, Event.SYNCHRONIZE);
        return tti;
    }

    private static int wrapped(int sfn, int subframe) {
        return 10 * Arguments.range("sfn", sfn, 0, 1023) + Arguments.range("subframe", subframe, 0, 9);
    }

    @Override
    public final boolean pdcch(long tti, int cell, int nCce, int dai, int tpc, PdcchKind kind) {
        Arguments.range("nCce", nCce, 0, Event.MAX_CCE);
        Arguments.range("tpc", tpc, 0, 3);
        return submitPdcch(tti, cell, Event.pdcch(cell(cell), nCce, dai(dai), tpc, kind));
    }

    @Override
    public final boolean epdcch(
            long tti, int cell, int set, int nEcce, int antennaPort, int aro, int dai, int tpc, PdcchKind kind) {
        if (antennaPort != Epdcch.NO_PORT) {
            Arguments.range("antennaPort", antennaPort, Epdcch.FIRST_PORT, Epdcch.LAST_PORT);
        }
        int location = Epdcch.of(
                Arguments.range("set", set, 0, 1),
                Arguments.range("nEcce", nEcce, 0, Epdcch.MAX_ECCE),
                antennaPort,
                Arguments.range("aro", aro, 0, 3));
        return submitPdcch(
                tti, cell, Event.pdcch(cell(cell), location, dai(dai), Arguments.range("tpc", tpc, 0, 3), kind));
    }

    @Override
    public final boolean pdsch(long tti, int cell, Crc crc) {
        return submitPdsch(tti, cell, Event.pdsch(cell(cell), crc.acks(), crc.blocks(), false));
    }

    @Override
    public final boolean spsPdsch(long tti, boolean decoded) {
        return checked(tti, Event.pdsch(0, decoded ? 1 : 0, 1, true));
    }

    @Override
    public final boolean ulGrant(long tti, int cell, int dai, int ulIndex, boolean csiRequest) {
        return submitGrant(
                tti, cell, Event.ulGrant(cell(cell), dai(dai), Arguments.range("ulIndex", ulIndex, 0, 3), csiRequest));
    }

    @Override
    public final boolean phich(long tti, int cell, boolean ack, int iPhich) {
        return submitPhich(tti, cell, Event.phich(cell(cell), ack, Arguments.range("iPhich", iPhich, 0, 1)));
    }

    @Override
    public final boolean pusch(long tti, int cell, PuschKind kind, int dai) {
        return checked(tti, Event.pusch(cell(cell), kind, dai(dai)));
    }

    @Override
    public final boolean sr(long tti) {
        return checked(tti, Event.SR);
    }

    @Override
    public final boolean csi(long tti, int bits, int length) {
        return csi(tti, 0, bits, length);
    }

    @Override
    public final boolean csi(long tti, int cell, int bits, int length) {
        Arguments.range("length", length, 1, Event.MAX_CSI_BITS);
        return checked(tti, Event.csi(cell(cell), Arguments.range("bits", bits, 0, (1 << length) - 1), length));
    }

    @Override
    public final boolean srs(long tti) {
        return checked(tti, ControlEvent.SRS);
    }

    @Override
    public final boolean tpc(long tti, TpcFormat format, int field) {
        return checked(
                tti,
                ControlEvent.tpc(format, Arguments.range("field", field, 0, format == TpcFormat.FORMAT_3 ? 3 : 1)));
    }

    @Override
    public final boolean pathLoss(long tti, double db, double pCmax) {
        return checked(
                tti,
                ControlEvent.pathLoss(
                        Arguments.tenths("db", db, 0, ControlEvent.MAX_PATH_LOSS),
                        Arguments.tenths("pCmax", pCmax, -ControlEvent.MAX_P_CMAX, ControlEvent.MAX_P_CMAX)));
    }

    @Override
    public final boolean randomAccessResponse(long tti, int tpc, int rampUp) {
        return checked(
                tti,
                ControlEvent.response(
                        Arguments.range("tpc", tpc, 0, 7),
                        Arguments.range("rampUp", rampUp, 0, ControlEvent.MAX_RAMP_UP)));
    }

    @Override
    public final boolean timeAlignment(long tti, boolean running) {
        return checked(tti, running ? ControlEvent.TIMER_STARTS : ControlEvent.TIMER_STOPS);
    }

    @Override
    public final boolean reset(long tti) {
        return checked(tti, Event.reset(Event.NO_SPS));
    }

    @Override
    public final boolean complete(long tti) {
        // The marks that decide subframes 0 to 3 are for subframes -4 to -1.
        return submitMark(Arguments.tti(tti, -Limits.LEAD));
    }

    protected final boolean checked(long tti, int event) {
        return submit(Arguments.tti(tti), event);
    }

    // The frequent calls each have a way of their own, so that an engine need not unpack them again.
    // The subframe is not yet checked.

    protected boolean submitPdcch(long tti, int cell, int event) {
        return checked(tti, event);
    }

    /** Not for SPS. */
    protected boolean submitPdsch(long tti, int cell, int event) {
        return checked(tti, event);
    }

    protected boolean submitGrant(long tti, int cell, int event) {
        return checked(tti, event);
    }

    protected boolean submitPhich(long tti, int cell, int event) {
        return checked(tti, event);
    }

    protected boolean submitMark(long tti) {
        return submit(tti, Event.COMPLETE);
    }

    private static int cell(int cell) {
        return Arguments.range("cell", cell, 0, Plan.MAX_CELLS - 1);
    }

    private static int dai(int dai) {
        return Arguments.range("dai", dai, 0, 4);
    }
}
