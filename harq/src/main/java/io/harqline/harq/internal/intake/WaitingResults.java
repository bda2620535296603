package io.harqline.harq.internal.intake;

import io.harqline.harq.internal.config.CellMap;
import io.harqline.harq.internal.config.Plan;
import io.harqline.harq.internal.timing.CellTiming;
import io.harqline.harq.internal.timing.Frames;
import io.harqline.harq.internal.window.Contents;
import io.harqline.harq.internal.window.Place;
import io.harqline.harq.internal.window.Reception;
import io.harqline.harq.internal.window.TimeAlignment;
import io.harqline.harq.internal.window.Timeline;

/**
 * Keeps receptions and granted PUSCHs under the position that their cell has when they are answered. A configuration
 * reaches the decisions four subframes before it reaches the reading, so in between the two count cells differently.
 */
final class WaitingResults {
    private final Timeline timeline;
    private final DownlinkState state;
    private final int[] moving = new int[Plan.MAX_CELLS];

    /** The {@link CellMap} from the configuration that is being read to the one that decides. */
    private int positions = CellMap.UNCHANGED;

    WaitingResults(Timeline timeline, DownlinkState state) {
        this.timeline = timeline;
        this.state = state;
    }

    /** Returns where a cell of the configuration being read stands in the decisions, or {@link CellMap#DROPPED}. */
    int position(int cell) {
        return CellMap.position(positions, cell);
    }

    /** Returns whether every cell stands in the decisions where it is read. */
    boolean keepsPositions() {
        return positions == CellMap.UNCHANGED;
    }

    /** Works the positions out anew from the changes that are decided and not yet read, those of these subframes. */
    void follow(long first, long last) {
        // What is received while the timer is stopped is never answered (TS 36.321 5.3.2.2).
        positions = TimeAlignment.isStopped(state.alignment) ? CellMap.ALL_DROPPED : CellMap.UNCHANGED;
        Plan plan = state.plan;
        for (long tti = first; tti <= last; tti++) {
            if (Contents.hasChange(timeline.contents(tti))) {
                positions = CellMap.then(positions, changeIn(tti, plan));
                plan = Contents.hasConfig(timeline.contents(tti)) ? timeline.plan(tti) : plan;
            }
        }
    }

    private int changeIn(long tti, Plan before) {
        if (timeline.dropsWaiting(tti)) {
            return CellMap.ALL_DROPPED;
        }
        return Contents.hasConfig(timeline.contents(tti))
                ? CellMap.between(before, timeline.plan(tti))
                : CellMap.UNCHANGED;
    }

    int reception(long tti, int cell) {
        return position(cell) == CellMap.DROPPED ? 0 : timeline.reception(tti, position(cell));
    }

    /** Keeps a cell's reception, or changes it. */
    void set(long tti, int cell, int reception) {
        int position = position(cell);
        if (position != CellMap.DROPPED) {
            timeline.setReception(tti, position, reception);
        }
    }

    /** Moves or drops what waits, for the configuration or reset that takes effect in uplink subframe {@code tti}. */
    void onChange(long tti, Plan before) {
        int map = changeIn(tti, before);
        positions = CellMap.then(positions, map);
        for (long pusch = tti; pusch < tti + CellTiming.FDD_DELAY; pusch++) {
            timeline.move(pusch, Place.GRANTED_PUSCH, map);
            timeline.move(pusch, Place.RETRANSMISSION, map);
        }

        for (long earlier = tti - Frames.LONGEST_DELAY; earlier <= tti - CellTiming.FDD_DELAY; earlier++) {
            moveReceptions(earlier, tti, map);
        }
    }

    private void moveReceptions(long tti, long undecided, int map) {
        for (int cell = 0; cell < Plan.MAX_CELLS; cell++) {
            moving[cell] = timeline.reception(tti, cell);
            timeline.setReception(tti, cell, 0);
        }
        for (int cell = 0; cell < Plan.MAX_CELLS; cell++) {
            int position = CellMap.position(map, cell);
            int reception = moving[cell];
            if (reception != 0 && position != CellMap.DROPPED && tti + Reception.delay(reception) >= undecided) {
                timeline.setReception(tti, position, reception);
            }
        }
    }
}
