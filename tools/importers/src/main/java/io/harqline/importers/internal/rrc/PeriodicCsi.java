package io.harqline.importers.internal.rrc;

import static io.harqline.importers.internal.rrc.RrcNode.NONE;

import org.jspecify.annotations.Nullable;

/** One cell's CQI-ReportPeriodic, and the subframes in which it asks for a report (TS 36.213 7.2.2). */
public record PeriodicCsi(int resource, int resourceP1, int cqiIndex, int riIndex, boolean simultaneousWithAck) {
    /** The periods of Tables 7.2.2-1A and -1C. Each has an index for every offset; 0 stands for a reserved index. */
    private static final int[] FDD_PERIODS = {2, 5, 10, 20, 40, 80, 160, 0, 32, 64, 128};

    private static final int[] TDD_PERIODS = {1, 5, 10, 20, 40, 80, 160};

    /** Table 7.2.2-1B has this many offsets for each of its six multiples. */
    private static final int RI_OFFSETS = 161;

    /** Returns what holds after a field that may set it up, release it or be absent. */
    public static @Nullable PeriodicCsi after(RrcNode field, @Nullable PeriodicCsi before) {
        RrcNode setup = field.get("setup");
        if (!setup.isPresent()) {
            return field.isPresent() ? null : before;
        }
        return new PeriodicCsi(
                setup.get("cqi-PUCCH-ResourceIndex").number(),
                setup.get("cqi-PUCCH-ResourceIndexP1").numberOr(NONE),
                setup.get("cqi-pmi-ConfigIndex").number(),
                setup.get("ri-ConfigIndex").numberOr(NONE),
                setup.get("simultaneousAckNackAndCQI").isTrue());
    }

    /** Returns the cqi-pmi-ConfigIndex with the longest period that divides {@code spacing} and has a report in {@code tti}. */
    public static int configIndex(long spacing, long tti, boolean tdd) {
        int index = NONE;
        int longest = 0;
        int first = 0;
        for (int period : tdd ? TDD_PERIODS : FDD_PERIODS) {
            if (period > longest && spacing % period == 0) {
                longest = period;
                index = first + (int) (tti % period);
            }
            first += Math.max(1, period);
        }
        return index;
    }

    /** Returns how many bits stand in for the report that is due: 1 for an RI, 4 for a CQI, or 0 if none is. */
    public int bitsDue(long tti, boolean tdd) {
        if (cqiIndex == NONE) {
            return 0;
        }
        int offset = cqiIndex;
        for (int period : tdd ? TDD_PERIODS : FDD_PERIODS) {
            if (offset < period) {
                return isRiDue(tti - offset, period) ? 1 : (tti - offset) % period == 0 ? 4 : 0;
            }
            offset -= Math.max(1, period);
            if (offset < 0) {
                break;
            }
        }
        return 0;
    }

    private boolean isRiDue(long sinceOffset, int cqiPeriod) {
        return riIndex != NONE
                && riIndex < 6 * RI_OFFSETS
                && (sinceOffset + riIndex % RI_OFFSETS) % (cqiPeriod << (riIndex / RI_OFFSETS)) == 0;
    }
}
