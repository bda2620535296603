package io.harqline.harq.internal.config;

import io.harqline.harq.CellConfig;
import io.harqline.harq.internal.timing.CellTiming;

/**
 * Where each cell of one configuration stands in a later one, packed into an {@code int}: four bits for each earlier
 * position, which hold the later position plus 1, or 0 for a cell whose waiting results are dropped.
 */
public final class CellMap {
    public static final int UNCHANGED = 0x54321;
    public static final int ALL_DROPPED = 0;

    /** The position of a cell that is dropped. */
    public static final int DROPPED = -1;

    private CellMap() {}

    public static int position(int map, int cell) {
        return (map >>> (4 * cell) & 15) - 1;
    }

    /** Returns the map of a reconfiguration. A cell is kept if it is still there, with its timing and its scheduler. */
    public static int between(Plan earlier, Plan later) {
        int map = ALL_DROPPED;
        for (int cell = 0; cell < earlier.cells(); cell++) {
            int position = find(earlier, later, cell);
            CellTiming timing = earlier.timing(cell);
            if (position != DROPPED
                    && timing.hasTimingOf(later.timing(position))
                    && find(earlier, later, timing.schedulingCell())
                            == later.timing(position).schedulingCell()) {
                map |= (position + 1) << (4 * cell);
            }
        }
        return map;
    }

    /** Returns whether a cell that is kept gets another position. */
    public static boolean movesACell(int map) {
        for (int cell = 0; cell < Plan.MAX_CELLS; cell++) {
            if (position(map, cell) != DROPPED && position(map, cell) != cell) {
                return true;
            }
        }
        return false;
    }

    /** Returns the map of one change followed by another. */
    public static int then(int first, int second) {
        int map = ALL_DROPPED;
        for (int cell = 0; cell < Plan.MAX_CELLS; cell++) {
            if (position(first, cell) != DROPPED) {
                map |= (position(second, position(first, cell)) + 1) << (4 * cell);
            }
        }
        return map;
    }

    private static int find(Plan earlier, Plan later, int cell) {
        if (cell == 0) {
            return 0;
        }
        if (!hasIndices(earlier) || !hasIndices(later)) {
            return haveSameBandwidths(earlier, later) ? cell : DROPPED;
        }
        for (int position = 1; position < later.cells(); position++) {
            if (settings(later, position)
                    .sCellIndex()
                    .equals(settings(earlier, cell).sCellIndex())) {
                return position;
            }
        }
        return DROPPED;
    }

    private static boolean hasIndices(Plan plan) {
        return settings(plan, plan.cells() - 1).sCellIndex().isPresent();
    }

    /** Without indices, this is the only sign that the same cells are still in the same places. */
    private static boolean haveSameBandwidths(Plan earlier, Plan later) {
        boolean same = earlier.cells() == later.cells();
        for (int cell = 0; same && cell < earlier.cells(); cell++) {
            same = settings(earlier, cell).prb() == settings(later, cell).prb();
        }
        return same;
    }

    private static CellConfig settings(Plan plan, int cell) {
        return plan.config().cells().get(cell);
    }
}
