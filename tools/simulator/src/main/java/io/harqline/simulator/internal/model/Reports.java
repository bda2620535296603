package io.harqline.simulator.internal.model;

import io.harqline.harq.UeConfig;
import java.util.stream.IntStream;

/** When the UE may send an SR and must send periodic CSI. RRC sets this up, so both ends know it. */
public final class Reports {
    private static final int[] SR_PERIODS = {5, 10, 20, 40, 80, 2, 1};
    /** A rank indicator, then wideband CQI and PMI reports of the sizes in TS 36.212 5.2.3.3. */
    private static final int[] CSI_LENGTHS = {2, 4, 8, 11, 1, 6, 7};

    private static final int CSI_PERIOD = 20;

    private final CellTimetable primary;
    private final int srPeriod;
    private final int srOffset;
    private final int csiPeriod;
    private final int csiOffset;

    /** The cells that report, each in its turn. */
    private final int[] csiCells;

    public Reports(UeConfig config, Timetable timetable, RandomSource random) {
        primary = timetable.primary();
        // Table 10.1.5-1 gives each period as many indices as it has offsets.
        int row = 0;
        int offset = config.srConfigIndex();
        while (offset >= SR_PERIODS[row]) {
            offset -= SR_PERIODS[row++];
        }
        srPeriod = config.srPucchResourceIndex().isPresent() ? SR_PERIODS[row] : 0;
        srOffset = offset;
        csiCells = IntStream.range(0, timetable.cells())
                .filter(cell -> PucchPlan.csiResource(config, cell).isPresent())
                .toArray();
        csiPeriod = csiCells.length > 0 ? CSI_PERIOD : 0;
        do {
            offset = random.below(CSI_PERIOD);
        } while (!primary.isUplink(offset));
        csiOffset = offset;
    }

    public boolean isSrOpportunity(long tti) {
        return srPeriod > 0 && tti % srPeriod == srOffset && primary.isUplink(tti);
    }

    /** Returns the number of bits in the report that is due, or 0. */
    public int csiLength(long tti) {
        if (csiPeriod == 0 || tti % csiPeriod != csiOffset || !primary.isUplink(tti)) {
            return 0;
        }
        return CSI_LENGTHS[(int) (tti / csiPeriod % CSI_LENGTHS.length)];
    }

    /** Returns the cell whose report is due, in a subframe that has one. */
    public int csiCell(long tti) {
        return csiCells[(int) (tti / csiPeriod % csiCells.length)];
    }
}
