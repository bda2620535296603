package io.harqline.simulator.internal.model;

import io.harqline.harq.CellConfig;
import io.harqline.harq.UeConfig;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Where each cell stands after a reconfiguration, as the eNB sees it. */
public final class CellMoves {
    /** The position of a cell that is released, or that the eNB starts anew. */
    public static final int GONE = -1;

    private final int[] positions;
    private final int cellsAfter;

    public CellMoves(UeConfig before, UeConfig after) {
        positions = IntStream.range(0, before.cells().size())
                .map(cell -> keptPosition(before, after, cell))
                .toArray();
        cellsAfter = after.cells().size();
    }

    private static int keptPosition(UeConfig before, UeConfig after, int cell) {
        int position = find(before, after, cell);
        if (position == GONE) {
            return GONE;
        }
        CellTimetable earlier = new CellTimetable(before, cell);
        CellTimetable later = new CellTimetable(after, position);
        return earlier.hasTimingOf(later) && find(before, after, earlier.schedulingCell()) == later.schedulingCell()
                ? position
                : GONE;
    }

    private static int find(UeConfig before, UeConfig after, int cell) {
        OptionalInt index = before.cells().get(cell).sCellIndex();
        List<OptionalInt> indices =
                after.cells().stream().map(CellConfig::sCellIndex).toList();
        if (index.isPresent() && indices.stream().anyMatch(OptionalInt::isPresent)) {
            return indices.indexOf(index);
        }
        return cell == 0 || bandwidths(before).equals(bandwidths(after)) ? cell : GONE;
    }

    private static List<Integer> bandwidths(UeConfig config) {
        return config.cells().stream().map(CellConfig::prb).toList();
    }

    public int position(int cell) {
        return cell < positions.length ? positions[cell] : GONE;
    }

    /** Returns the earlier position of a cell, or {@link #GONE} for a new one. */
    int origin(int position) {
        return IntStream.range(0, positions.length)
                .filter(cell -> positions[cell] == position)
                .findFirst()
                .orElse(GONE);
    }

    /** Moves a set that has a bit for each cell. */
    public int move(int cells) {
        int moved = 0;
        for (int cell = 0; cell < positions.length; cell++) {
            moved |= positions[cell] == GONE ? 0 : (cells >> cell & 1) << positions[cell];
        }
        return moved;
    }

    /** Moves a list that has an item for each cell. */
    public <T> List<T> move(List<T> items, Supplier<T> ofNewCell) {
        return IntStream.range(0, cellsAfter)
                .mapToObj(position -> origin(position) == GONE ? ofNewCell.get() : items.get(origin(position)))
                .toList();
    }
}
