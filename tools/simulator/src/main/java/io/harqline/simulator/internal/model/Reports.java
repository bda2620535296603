package io.harqline.simulator.internal.model;

import io.harqline.harq.UeConfig;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** When the UE may send an SR, and must send periodic CSI and SRS. RRC sets this up, so both ends know it. */
public final class Reports {
    /** A rank indicator, then wideband CQI and PMI reports of the sizes in TS 36.212 5.2.3.3. */
    private static final int[] CSI_LENGTHS = {2, 4, 8, 11, 1, 6, 7};

    private static final int CSI_PERIOD = 20;

    private final CellTimetable primary;
    private final Alignment alignment;
    private final @Nullable Periodicity sr;
    private final Periodicity csi;
    private final int[] csiLengths;
    private final SrsPlan srs;

    /** The cells that report, each in its turn. */
    private final int[] csiCells;

    public Reports(
            UeConfig config, Timetable timetable, Alignment alignment, @Nullable HostMac host, RandomSource random) {
        primary = timetable.primary();
        this.alignment = alignment;
        // Table 10.1.5-1
        sr = config.srPucchResourceIndex().isPresent()
                ? Periodicity.ofIndex(config.srConfigIndex(), 5, 10, 20, 40, 80, 2, 1)
                : null;
        srs = new SrsPlan(config, timetable);

        csiCells = IntStream.range(0, host == null ? timetable.cells() : 1)
                .filter(cell -> PucchPlan.csiResource(config, cell).isPresent())
                .toArray();
        int offset;
        do {
            offset = random.below(CSI_PERIOD);
        } while (!primary.isUplink(offset));
        csi = host == null ? new Periodicity(CSI_PERIOD, offset) : host.csi(timetable.isTdd());
        csiLengths = host == null ? CSI_LENGTHS : new int[] {host.csiLength()};
    }

    public boolean isSrOpportunity(long tti) {
        return sr != null && sr.isDue(tti) && canReport(tti);
    }

    /** Returns the number of bits in the report that is due, or 0. */
    public int csiLength(long tti) {
        if (csiCells.length == 0 || !csi.isDue(tti) || !canReport(tti)) {
            return 0;
        }
        return csiLengths[(int) (tti / csi.period() % csiLengths.length)];
    }

    /** Returns the cell whose report is due, in a subframe that has one. */
    public int csiCell(long tti) {
        return csiCells[(int) (tti / csi.period() % csiCells.length)];
    }

    public boolean isSrsInstance(long tti) {
        return srs.isInstance(tti) && !alignment.isReleased(tti);
    }

    public SrsPlan srs() {
        return srs;
    }

    private boolean canReport(long tti) {
        return primary.isUplink(tti) && !alignment.isReleased(tti);
    }
}
