package io.harqline.harq.internal;

import io.harqline.harq.Cause;
import io.harqline.harq.EventKind;
import io.harqline.harq.PuschKind;
import org.jspecify.annotations.Nullable;

/** Sums up the SR, the CSI report and the PUSCHs of one subframe as an {@link Uplink} word, leaving out what cannot be. */
final class UplinkReader {
    private final Timeline timeline;
    private final LeftOutEvents leftOut;

    UplinkReader(Timeline timeline, LeftOutEvents leftOut) {
        this.timeline = timeline;
        this.leftOut = leftOut;
    }

    int read(Plan plan, long tti, int flags) {
        int subframe = Frames.subframe(tti);
        int sr = (flags & Timeline.HAS_SR) == 0 ? 0 : readSr(plan, tti);
        int csi = 0;
        for (int cells = Timeline.cells(flags, Timeline.HAS_CSI); cells != 0; cells &= cells - 1) {
            csi = Uplink.firstCsi(csi, readCsi(plan, tti, subframe, Integer.numberOfTrailingZeros(cells)));
        }
        int carrier = 0;
        for (int cells = Timeline.cells(flags, Timeline.HAS_PUSCH); cells != 0; cells &= cells - 1) {
            carrier = choose(carrier, readPusch(plan, tti, subframe, Integer.numberOfTrailingZeros(cells)));
        }
        return sr | csi | carrier;
    }

    /** The PUSCH with an aperiodic report carries the UCI, else that of the lowest cell (10.1). */
    private static int choose(int lower, int higher) {
        if (lower == 0 || higher == 0) {
            return lower | higher;
        }
        return ((higher & ~lower & Uplink.APERIODIC_CSI) != 0 ? higher : lower) & ~Uplink.CSI_ONLY;
    }

    private int readSr(Plan plan, long tti) {
        if (plan.isSrOpportunity(tti)) {
            return Uplink.SR;
        }
        leftOut.report(tti, 0, EventKind.SR, Cause.NO_SR_OPPORTUNITY);
        return 0;
    }

    private int readCsi(Plan plan, long tti, int subframe, int cell) {
        int entry = timeline.entry(tti, cell, Place.CSI);
        Cause cause;
        if (Place.isContradicted(entry)) {
            cause = Cause.CONTRADICTION;
        } else if (cell >= plan.cells()) {
            cause = Cause.CELL_NOT_CONFIGURED;
        } else if (!plan.resources().hasCsi(cell)) {
            cause = Cause.CSI_NOT_CONFIGURED;
        } else if (!plan.timing(0).isUplink(subframe)) {
            cause = Cause.NOT_UPLINK;
        } else {
            int csi = Place.CSI.event(entry, cell);
            return Uplink.csi(cell, Event.csiBits(csi), Event.csiLength(csi));
        }
        leftOut.report(tti, cell, EventKind.CSI, cause);
        return 0;
    }

    private int readPusch(Plan plan, long tti, int subframe, int cell) {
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
                    return (granted ? grantedPusch(grant) : Uplink.pusch(cell, statedDai)) | marks(kind, cell);
                }
                cause = Cause.CONTRADICTION;
                granted = false;
            }
            leftOut.report(tti, cell, EventKind.PUSCH, cause);
        }
        if (granted) {
            return grantedPusch(grant);
        }
        return timeline.entry(tti, cell, Place.RETRANSMISSION) == 0 ? 0 : Uplink.pusch(cell, 0);
    }

    private static int grantedPusch(int grant) {
        return Uplink.pusch(Event.cell(grant), Event.dai(grant)) | (Event.csiRequest(grant) ? Uplink.APERIODIC_CSI : 0);
    }

    /** Clause 10.1 makes its exception for random access on the primary cell only. */
    private static int marks(PuschKind kind, int cell) {
        if (kind == PuschKind.CSI_ONLY) {
            return Uplink.CSI_ONLY | Uplink.APERIODIC_CSI;
        }
        return kind == PuschKind.RANDOM_ACCESS && cell == 0 ? Uplink.RANDOM_ACCESS : 0;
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
}
