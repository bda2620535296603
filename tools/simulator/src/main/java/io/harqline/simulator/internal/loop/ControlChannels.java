package io.harqline.simulator.internal.loop;

import io.harqline.simulator.internal.model.CellTimetable;
import io.harqline.simulator.internal.model.DciLocation;
import io.harqline.simulator.internal.model.RandomSource;
import io.harqline.simulator.internal.model.Timetable;
import java.util.Arrays;

/** Finds each downlink DCI a place on the PDCCH or the EPDCCH of its scheduling cell. */
final class ControlChannels {
    /** With EPDCCH sets. The rest go on the PDCCH, so that a window can hold both kinds. */
    private static final double ON_EPDCCH = 0.8;

    private final Timetable timetable;
    private final RandomSource random;
    private final WindowResources resources;
    private final ControlRegion[] regions;
    private final EpdcchRegion epdcch;
    private final boolean usesEpdcch;

    ControlChannels(Setup setup, HarqProcesses processes, int rnti, RandomSource random) {
        timetable = setup.timetable();
        this.random = random;
        resources = new WindowResources(processes, setup.pucch());
        regions = new ControlRegion[timetable.cells()];
        Arrays.setAll(
                regions,
                cell -> new ControlRegion(
                        setup.config().cells().get(cell), rnti, cell == 0 ? setup.pucch() : null, resources));
        epdcch = new EpdcchRegion(setup.pucch(), resources, rnti, random);
        usesEpdcch = setup.host() == null && setup.pucch().epdcch().sets() > 0;
    }

    void begin(long tti) {
        for (ControlRegion region : regions) {
            region.begin(tti);
        }
        epdcch.begin(tti);
    }

    /**
     * Fills in the place of a DCI for a cell, or returns false if there is none.
     *
     * @param aro what an EPDCCH's resource offset field must be, or {@link EpdcchRegion#ANY_ARO}
     */
    boolean allocate(int cell, long ackTti, int aro, DciLocation dci) {
        CellTimetable timing = timetable.cell(cell);
        int level = Math.min(random.below(4), random.below(4));
        dci.onPrimary = timing.schedulingCell() == 0;
        resources.select(ackTti);
        if (usesEpdcch && random.chance(ON_EPDCCH)) {
            if (!dci.onPrimary) {
                epdcch.allocateOnSecondary(aro, dci);
                return true;
            }
            if (epdcch.allocate(level, aro, dci)) {
                return true;
            }
        }
        dci.set = DciLocation.PDCCH;
        // Two blocks may need the PUCCH resource of the second CCE as well.
        dci.first = regions[timing.schedulingCell()].allocate(
                timing.schedulingCell() == cell ? 0 : cell, Math.max(timing.maxBlocks() - 1, level));
        return dci.first != ControlRegion.FULL;
    }
}
