package io.harqline.harq.internal;

import io.harqline.harq.Cause;
import io.harqline.harq.EventKind;
import io.harqline.harq.PuschKind;
import org.jspecify.annotations.Nullable;

/** What else one uplink subframe holds: an SR, a CSI report and PUSCHs. One object is loaded anew for each subframe. */
public final class Uplink {
    private static final int ANYTHING = Timeline.HAS_SR | Timeline.HAS_CSI | 31 * Timeline.HAS_PUSCH;

    private final Timeline timeline;
    private final LeftOutEvents leftOut;

    private boolean sr;
    private int csi;
    private int puschCount;
    private int carrier;
    private int dai;
    private boolean aperiodicCsi;
    private boolean csiOnly;
    private boolean randomAccess;

    Uplink(Timeline timeline, LeftOutEvents leftOut) {
        this.timeline = timeline;
        this.leftOut = leftOut;
    }

    void load(Plan plan, long tti, int subframe) {
        sr = false;
        csi = 0;
        puschCount = 0;
        int flags = timeline.flags(tti);
        if ((flags & ANYTHING) == 0) {
            return;
        }
        if ((flags & Timeline.HAS_SR) != 0) {
            sr = plan.isSrOpportunity(tti);
            if (!sr) {
                leftOut.report(tti, 0, EventKind.SR, Cause.NO_SR_OPPORTUNITY);
            }
        }
        if ((flags & Timeline.HAS_CSI) != 0) {
            loadCsi(plan, tti, subframe);
        }
        for (int cells = Timeline.cells(flags, Timeline.HAS_PUSCH); cells != 0; cells &= cells - 1) {
            loadPusch(plan, tti, subframe, Integer.numberOfTrailingZeros(cells));
        }
    }

    private void loadCsi(Plan plan, long tti, int subframe) {
        int entry = timeline.entry(tti, 0, Place.CSI);
        if (Place.isContradicted(entry)) {
            leftOut.report(tti, 0, EventKind.CSI, Cause.CONTRADICTION);
        } else if (!plan.resources().hasCsi()) {
            leftOut.report(tti, 0, EventKind.CSI, Cause.CSI_NOT_CONFIGURED);
        } else if (!plan.timing(0).isUplink(subframe)) {
            leftOut.report(tti, 0, EventKind.CSI, Cause.NOT_UPLINK);
        } else {
            csi = Place.CSI.event(entry, 0);
        }
    }

    private void loadPusch(Plan plan, long tti, int subframe, int cell) {
        int grantEntry = timeline.entry(tti, cell, Place.GRANTED_PUSCH);
        int grant = Place.GRANTED_PUSCH.event(grantEntry, cell);
        boolean granted = grantEntry != 0 && !Place.isContradicted(grantEntry);
        int statedEntry = timeline.entry(tti, cell, Place.STATED_PUSCH);
        if (statedEntry != 0) {
            int stated = Place.STATED_PUSCH.event(statedEntry, cell);
            Cause cause = Place.isContradicted(statedEntry)
                    ? Cause.CONTRADICTION
                    : checkStated(plan, subframe, stated, granted);
            if (cause == null) {
                PuschKind kind = Event.puschKind(stated);
                int statedDai = isGranted(kind) && plan.timing(cell).grantsHaveDai() ? Event.dai(stated) : 0;
                if (!granted || statedDai == 0 || statedDai == Event.dai(grant)) {
                    addPusch(cell, granted ? Event.dai(grant) : statedDai, granted && Event.csiRequest(grant), kind);
                    return;
                }
                cause = Cause.CONTRADICTION;
                granted = false;
            }
            leftOut.report(tti, cell, EventKind.PUSCH, cause);
        }
        if (granted) {
            addPusch(cell, Event.dai(grant), Event.csiRequest(grant), PuschKind.GRANTED);
        } else if (timeline.entry(tti, cell, Place.RETRANSMISSION) != 0) {
            addPusch(cell, 0, false, PuschKind.UNGRANTED);
        }
    }

    private static @Nullable Cause checkStated(Plan plan, int subframe, int stated, boolean grantIsKnown) {
        if (Event.cell(stated) >= plan.cells()) {
            return Cause.CELL_NOT_CONFIGURED;
        }
        CellTiming timing = plan.timing(Event.cell(stated));
        if (!timing.isUplink(subframe)) {
            return Cause.NOT_UPLINK;
        }
        boolean needsDai = isGranted(Event.puschKind(stated)) && timing.grantsHaveDai() && !grantIsKnown;
        return needsDai && Event.dai(stated) == 0 ? Cause.DAI_MISSING : null;
    }

    private static boolean isGranted(PuschKind kind) {
        return kind == PuschKind.GRANTED || kind == PuschKind.CSI_ONLY;
    }

    /** Cells come in rising order. The PUSCH with an aperiodic report carries the UCI, else the first (10.1). */
    private void addPusch(int cell, int dai, boolean csiRequest, PuschKind kind) {
        boolean aperiodic = csiRequest || kind == PuschKind.CSI_ONLY;
        if (puschCount++ == 0 || (aperiodic && !aperiodicCsi)) {
            this.carrier = cell;
            this.dai = dai;
            this.aperiodicCsi = aperiodic;
            this.csiOnly = kind == PuschKind.CSI_ONLY;
            this.randomAccess = kind == PuschKind.RANDOM_ACCESS && cell == 0;
        }
    }

    public boolean hasSr() {
        return sr;
    }

    public int csiBits() {
        return Event.csiBits(csi);
    }

    /** Returns 0 if no periodic report is due. */
    public int csiLength() {
        return Event.csiLength(csi);
    }

    public boolean hasPusch() {
        return puschCount != 0;
    }

    /** Returns the cell whose PUSCH would carry the UCI. This and what follows hold only if there is a PUSCH. */
    public int carrier() {
        return carrier;
    }

    /** Returns the DAI of the carrier's grant, or 0 if it has none. */
    public int dai() {
        return dai;
    }

    public boolean hasAperiodicCsi() {
        return aperiodicCsi;
    }

    /** Returns whether the only PUSCH holds an aperiodic report and no transport block. */
    boolean isCsiOnly() {
        return csiOnly && puschCount == 1;
    }

    boolean isRandomAccess() {
        return randomAccess;
    }
}
