package io.harqline.harq.internal.timing;

import io.harqline.harq.UeConfig;
import java.util.Arrays;
import java.util.Comparator;

/** The subframes in which a scheduling request may be sent (10.1.5). */
public final class SrOpportunities {
    /** Table 10.1.5-1: the first sr-ConfigIndex of each row, which is also what the offset counts from, and the period. */
    private static final int[][] ROWS = {{0, 5}, {5, 10}, {15, 20}, {35, 40}, {75, 80}, {155, 2}, {157, 1}};

    /** Every period divides this one, which divides 10240, so the wrap of the frame number changes nothing. */
    private static final int LONGEST_PERIOD = 80;

    private final boolean[] opportunities = new boolean[LONGEST_PERIOD];

    public SrOpportunities(UeConfig config, CellTiming primary) {
        if (config.srPucchResourceIndex().isEmpty()) {
            return;
        }
        int[] row = ROWS[0];
        for (int[] candidate : ROWS) {
            row = candidate[0] <= config.srConfigIndex() ? candidate : row;
        }
        for (int tti = config.srConfigIndex() - row[0]; tti < LONGEST_PERIOD; tti += row[1]) {
            opportunities[tti] = primary.isUplink(tti % 10);
        }
    }

    /** Returns the sr-ConfigIndex with the longest period that divides {@code spacing} and has an opportunity in {@code tti}. */
    public static int configIndex(long spacing, long tti) {
        return Arrays.stream(ROWS)
                .filter(row -> spacing % row[1] == 0)
                .max(Comparator.comparingInt(row -> row[1]))
                .map(row -> row[0] + (int) (tti % row[1]))
                .orElseThrow();
    }

    public boolean includes(long tti) {
        return opportunities[(int) (tti % LONGEST_PERIOD)];
    }
}
