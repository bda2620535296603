package io.harqline.harq.internal.config;

import io.harqline.harq.AckMode;
import io.harqline.harq.internal.timing.CellTiming;

/**
 * Which assignments one cell can have in one subframe without any further check, as one word. Nearly all do.
 *
 * <pre>
 *   bits 0-3  k, the delay of the answer    bits 5-6  the most transport blocks
 *   bit  4    the DCI has a DAI             bits 7-9  the number of TPC values
 *                                           bits 10-  the number of first CCEs; 0 if there is no PDSCH
 * </pre>
 */
public final class AssignmentRule {
    private static final int DAI_SHIFT = 4;
    private static final int BLOCKS_SHIFT = 5;
    private static final int TPC_SHIFT = 7;
    private static final int CCE_SHIFT = 10;
    private static final int ANY_CCE = 1 << 11;

    private AssignmentRule() {}

    static int of(Plan plan, int cell, int subframe) {
        CellTiming timing = plan.timing(cell);
        if (!timing.isDownlink(subframe)
                || !timing.hasControl(subframe)
                || timing.answerDelay(subframe) == 0
                || timing.isShortSpecial(subframe)) {
            return 0;
        }
        // The TPC field may be a resource index (10.1.2.2, 10.1.3.2), and the TDD formula has only so many CCEs
        // (10.1.3.1).
        boolean mayBeAri = cell != 0 || (plan.config().ackMode() == AckMode.FORMAT3 && timing.assignmentsHaveDai());
        int cces = plan.isTdd() && timing.schedulingCell() == 0
                ? plan.implicitResource().blockStart(4)
                : ANY_CCE;
        return timing.answerDelay(subframe)
                | (timing.assignmentsHaveDai() ? 1 : 0) << DAI_SHIFT
                | plan.blocks(cell) << BLOCKS_SHIFT
                | (mayBeAri ? plan.ariEntries() : 4) << TPC_SHIFT
                | cces << CCE_SHIFT;
    }

    public static boolean allows(int rule, int nCce, int dai, int tpc, int blocks) {
        return nCce < rule >>> CCE_SHIFT
                && dai >= (rule >>> DAI_SHIFT & 1)
                && tpc < (rule >>> TPC_SHIFT & 7)
                && blocks <= (rule >>> BLOCKS_SHIFT & 3);
    }

    /** Returns whether a PDCCH that one rule leaves out can be right under the next. */
    static boolean allowsMorePdcchs(int next, int before) {
        return next >>> CCE_SHIFT > before >>> CCE_SHIFT || (next >>> TPC_SHIFT & 7) > (before >>> TPC_SHIFT & 7);
    }

    public static boolean hasDai(int rule) {
        return (rule & 1 << DAI_SHIFT) != 0;
    }

    public static int delay(int rule) {
        return rule & 15;
    }
}
