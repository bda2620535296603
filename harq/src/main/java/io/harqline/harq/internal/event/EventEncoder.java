package io.harqline.harq.internal.event;

import io.harqline.harq.Crc;
import io.harqline.harq.PdcchKind;
import io.harqline.harq.PhyEvents;
import io.harqline.harq.PuschKind;
import io.harqline.harq.internal.config.Plan;
import io.harqline.harq.internal.timing.Frames;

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
        return checked(Event.PDCCH, tti, Event.pdcch(cell(cell), nCce, dai(dai), tpc, kind));
    }

    @Override
    public final boolean pdsch(long tti, int cell, Crc crc) {
        return checked(Event.PDSCH, tti, Event.pdsch(cell(cell), crc.acks(), crc.blocks(), false));
    }

    @Override
    public final boolean spsPdsch(long tti, boolean decoded) {
        return checked(Event.PDSCH, tti, Event.pdsch(0, decoded ? 1 : 0, 1, true));
    }

    @Override
    public final boolean ulGrant(long tti, int cell, int dai, int ulIndex, boolean csiRequest) {
        return checked(
                Event.UL_GRANT,
                tti,
                Event.ulGrant(cell(cell), dai(dai), Arguments.range("ulIndex", ulIndex, 0, 3), csiRequest));
    }

    @Override
    public final boolean phich(long tti, int cell, boolean ack, int iPhich) {
        return checked(Event.PHICH, tti, Event.phich(cell(cell), ack, Arguments.range("iPhich", iPhich, 0, 1)));
    }

    @Override
    public final boolean pusch(long tti, int cell, PuschKind kind, int dai) {
        return checked(Event.PUSCH, tti, Event.pusch(cell(cell), kind, dai(dai)));
    }

    @Override
    public final boolean sr(long tti) {
        return checked(Event.SR, tti, Event.SR);
    }

    @Override
    public final boolean csi(long tti, int bits, int length) {
        return csi(tti, 0, bits, length);
    }

    @Override
    public final boolean csi(long tti, int cell, int bits, int length) {
        Arguments.range("length", length, 1, Event.MAX_CSI_BITS);
        return checked(
                Event.CSI, tti, Event.csi(cell(cell), Arguments.range("bits", bits, 0, (1 << length) - 1), length));
    }

    @Override
    public final boolean reset(long tti) {
        return checked(Event.RESET, tti, Event.reset(Event.NO_SPS));
    }

    @Override
    public final boolean complete(long tti) {
        // The marks that decide subframes 0 to 3 are for subframes -4 to -1.
        return submit(Event.COMPLETE, Arguments.tti(tti, -Limits.LEAD), Event.COMPLETE);
    }

    private boolean checked(int type, long tti, int event) {
        return submit(type, Arguments.tti(tti), event);
    }

    /** The event's type comes beside it as a constant, so that the compiler can leave out any switch on it. */
    protected boolean submit(int type, long tti, int event) {
        return submit(tti, event);
    }

    private static int cell(int cell) {
        return Arguments.range("cell", cell, 0, Plan.MAX_CELLS - 1);
    }

    private static int dai(int dai) {
        return Arguments.range("dai", dai, 0, 4);
    }
}
