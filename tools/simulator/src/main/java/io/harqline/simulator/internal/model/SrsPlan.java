package io.harqline.simulator.internal.model;

import io.harqline.harq.SrsConfig;
import io.harqline.harq.UeConfig;
import io.harqline.pucch.CyclicPrefix;

/** When the primary cell keeps its last symbol for SRS, and when the eNB listens for this UE's (8.2; TS 36.211 5.5.3.3). */
public final class SrsPlan {
    /** TS 36.211 Table 5.5.3.3-1, as the subframes of a frame. */
    private static final String[] FDD_SUBFRAMES =
            "0123456789 02468 13579 05 16 27 38 0156 2378 0 1 2 3 0123468 01234568".split(" ", -1);

    /** TS 36.211 Table 5.5.3.3-2. */
    private static final String[] TDD_SUBFRAMES =
            "16 1267 1368 1469 123678 124679 134689 12346789 126 136 167 1268 1369 1467".split(" ", -1);

    /** The first ten rows of Table 8.2-2, which sound twice in each half frame. */
    private static final int[][] TDD_PAIRS = {
        {0, 1}, {0, 2}, {1, 2}, {0, 3}, {1, 3}, {0, 4}, {1, 4}, {2, 3}, {2, 4}, {3, 4}
    };

    private final CellTimetable primary;
    private final String cellSubframes;
    private final boolean shortens;
    private final Periodicity[] instances;
    private final boolean twoUpPtsSymbols;

    SrsPlan(UeConfig config, Timetable timetable) {
        primary = timetable.primary();
        SrsConfig srs = config.srs().orElse(null);
        cellSubframes = srs == null ? "" : (timetable.isTdd() ? TDD_SUBFRAMES : FDD_SUBFRAMES)[srs.subframeConfig()];
        shortens = srs != null && srs.ackNackSrsSimultaneousTransmission();
        instances = srs == null || srs.configIndex().isEmpty()
                ? new Periodicity[0]
                : instances(srs.configIndex().getAsInt(), timetable.isTdd());
        // TS 36.211 Table 4.2-1
        twoUpPtsSymbols = config.cells().get(0).specialSubframePatterns()
                >= (config.cyclicPrefix() == CyclicPrefix.NORMAL ? 5 : 4);
    }

    /** Tables 8.2-1 and 8.2-2. */
    private static Periodicity[] instances(int index, boolean tdd) {
        if (!tdd) {
            return new Periodicity[] {Periodicity.ofIndex(index, 2, 5, 10, 20, 40, 80, 160, 320)};
        }
        return index < TDD_PAIRS.length
                ? new Periodicity[] {new Periodicity(5, TDD_PAIRS[index][0]), new Periodicity(5, TDD_PAIRS[index][1])}
                : new Periodicity[] {Periodicity.ofIndex(index - TDD_PAIRS.length, 5, 10, 20, 40, 80, 160, 320)};
    }

    /** Returns whether formats 1, 1a, 1b and 3 give up their last symbol. */
    public boolean shortens(long tti) {
        return shortens && isCellSubframe(tti);
    }

    /** The first of two UpPTS symbols has the number of the subframe before (Table 8.2-3). */
    boolean isInstance(long tti) {
        boolean due = false;
        for (Periodicity instance : instances) {
            due |= instance.isDue(tti) || (twoUpPtsSymbols && primary.isSpecial(tti) && instance.isDue(tti - 1));
        }
        return due && isCellSubframe(tti);
    }

    private boolean isCellSubframe(long tti) {
        return cellSubframes.indexOf('0' + (int) (tti % 10)) >= 0 && (primary.isUplink(tti) || primary.isSpecial(tti));
    }
}
