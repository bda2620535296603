package io.harqline.harq.internal.timing;

import io.harqline.harq.MeasGapConfig;

/** The subframes that a measurement gap takes (TS 36.331 5.5.2.9; TS 36.133 8.1.2.1). */
public final class MeasurementGaps {
    public static final int LENGTH = 6;

    private MeasurementGaps() {}

    /** Returns MGRP. */
    public static int period(MeasGapConfig gaps) {
        return gaps.gapPattern() == 0 ? 40 : 80;
    }

    /** Returns how many subframes ago the last gap began. */
    public static int position(MeasGapConfig gaps, long tti) {
        return Math.floorMod(tti - gaps.gapOffset(), period(gaps));
    }

    public static boolean isInGap(MeasGapConfig gaps, long tti) {
        return position(gaps, tti) < LENGTH;
    }

    /**
     * Returns whether nothing may be sent. An uplink subframe right after the gap would have to start inside it, by the timing
     * advance. In TDD the standard demands that silence only after a downlink subframe, and allows it always.
     */
    public static boolean closes(MeasGapConfig gaps, long tti, boolean isUplink) {
        return position(gaps, tti) < LENGTH + (isUplink ? 1 : 0);
    }
}
