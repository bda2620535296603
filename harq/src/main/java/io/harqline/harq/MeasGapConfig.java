package io.harqline.harq;

import io.harqline.harq.internal.timing.MeasurementGaps;

/**
 * MeasGapConfig of TS 36.331. Its values are checked when a {@link UeConfig} is built.
 *
 * @param gapPattern 0 for a gap every 40 subframes, 1 for one every 80
 * @param gapOffset the first subframe of a gap, modulo that period
 */
public record MeasGapConfig(int gapPattern, int gapOffset) {
    /** Returns whether a subframe is one of the six of a gap, in which nothing is received (TS 36.331 5.5.2.9). */
    public boolean isInGap(long tti) {
        return MeasurementGaps.isInGap(this, tti);
    }
}
