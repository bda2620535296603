package io.harqline.harq.internal.event;

import io.harqline.harq.Duplex;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.config.Plan;
import io.harqline.harq.internal.timing.CellTiming;
import io.harqline.harq.internal.timing.Frames;

/** The fixed numbers of the engine that the runtime and the journal need too. */
public final class Limits {
    /** Uplink subframe n is decided when n - LEAD is complete. */
    public static final int LEAD = Frames.SHORTEST_DELAY;

    /** The most subframes from a downlink event to the uplink subframe that answers it. */
    public static final int LONGEST_DELAY = Frames.LONGEST_DELAY;

    /** The subframes after which the system frame number wraps. */
    public static final int CYCLE = Frames.CYCLE;

    /** A mark that moves time further than this passes over the silent stretch. */
    public static final int LONGEST_STEPPED_JUMP = 1024;

    public static final int MAX_CELLS = Plan.MAX_CELLS;

    private Limits() {}

    /** Returns the most subframes that can pass between an event and the last transmission that it causes. */
    public static int longestWait(UeConfig config) {
        int repeats = config.repetitionFactor() - 1;
        if (config.duplex() == Duplex.TDD) {
            return LONGEST_DELAY + 10 * repeats;
        }
        // A TDD secondary cell keeps its own PUSCH timing (8.0).
        boolean hasTdd = config.cells().stream().anyMatch(cell -> cell.duplex() == Duplex.TDD);
        return (hasTdd ? CellTiming.SECOND_PUSCH_DELAY : LEAD) + repeats;
    }
}
