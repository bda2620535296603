package io.harqline.replay.internal.sim;

import io.harqline.harq.CellConfig;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Where each cell stands after a reconfiguration, as the eNB sees it. */
final class CellMoves {
    /** The position of a cell that is released, or that the eNB starts anew. */
    static final int GONE = -1;

    private final int[] positions;
    private final int cellsAfter;

    CellMoves(Setup before, Setup after) {
        positions = IntStream.range(0, before.timetable().cells())
                .map(cell -> keptPosition(before, after, cell))
                .toArray();
        cellsAfter = after.timetable().cells();
    }

    private static int keptPosition(Setup before, Setup after, int cell) {
        int position = find(before, after, cell);
        if (position == GONE) {
            return GONE;
        }
        CellTimetable earlier = before.timetable().cell(cell);
        CellTimetable later = after.timetable().cell(position);
        return earlier.hasTimingOf(later) && find(before, after, earlier.schedulingCell()) == later.schedulingCell()
                ? position
                : GONE;
    }

    private static int find(Setup before, Setup after, int cell) {
        OptionalInt index = before.config().cells().get(cell).sCellIndex();
        List<OptionalInt> indices =
                after.config().cells().stream().map(CellConfig::sCellIndex).toList();
        if (index.isPresent() && indices.stream().anyMatch(OptionalInt::isPresent)) {
            return indices.indexOf(index);
        }
        return cell == 0 || bandwidths(before).equals(bandwidths(after)) ? cell : GONE;
    }

    private static List<Integer> bandwidths(Setup setup) {
        return setup.config().cells().stream().map(CellConfig::prb).toList();
    }

    int position(int cell) {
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
    int move(int cells) {
        int moved = 0;
        for (int cell = 0; cell < positions.length; cell++) {
            moved |= positions[cell] == GONE ? 0 : (cells >> cell & 1) << positions[cell];
        }
        return moved;
    }

    /** Moves a list that has an item for each cell. */
    <T> List<T> move(List<T> items, Supplier<T> ofNewCell) {
        return IntStream.range(0, cellsAfter)
                .mapToObj(position -> origin(position) == GONE ? ofNewCell.get() : items.get(origin(position)))
                .toList();
    }
}
