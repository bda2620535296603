package io.harqline.harq.internal.config;

import io.harqline.harq.AckMode;
import io.harqline.harq.internal.timing.CellTiming;

/**
 * Which assignments one cell can have in one subframe without any further check. Nearly all do.
 *
 * @param cces the number of first CCEs; 0 if there is no PDSCH
 * @param tpcValues the number of values of the TPC field
 */
public record AssignmentRule(int cces, int tpcValues) {
    static final AssignmentRule NONE = new AssignmentRule(0, 0);

    private static final int ANY_CCE = 1 << 11;

    static AssignmentRule of(Plan plan, int cell, int subframe) {
        CellTiming timing = plan.timing(cell);
        if (!timing.isDownlink(subframe)
                || !timing.hasControl(subframe)
                || timing.answerDelay(subframe) == 0
                || timing.isShortSpecial(subframe)) {
            return NONE;
        }
        // The TDD formula has only so many CCEs (10.1.3.1).
        boolean hasFewCces = plan.isTdd() && timing.schedulingCell() == 0;
        // The TPC field may be a resource index (10.1.2.2, 10.1.3.2).
        boolean mayBeAri = cell != 0 || (plan.config().ackMode() == AckMode.FORMAT3 && timing.assignmentsHaveDai());
        return new AssignmentRule(
                hasFewCces ? plan.implicitResource().blockStart(4) : ANY_CCE, mayBeAri ? plan.ariEntries() : 4);
    }

    /** Returns whether a PDCCH that an earlier rule leaves out can be right under this one. */
    boolean allowsMoreThan(AssignmentRule before) {
        return cces > before.cces || tpcValues > before.tpcValues;
    }
}
