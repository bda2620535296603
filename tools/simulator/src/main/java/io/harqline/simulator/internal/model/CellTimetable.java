package io.harqline.simulator.internal.model;

import io.harqline.harq.CellConfig;
import io.harqline.harq.UeConfig;
import io.harqline.pucch.CyclicPrefix;

/** When one cell can be scheduled, and when each answer comes (8.0, 9.1.2, 10.2). */
public final class CellTimetable {
    /** The delay of every answer in FDD, and the shortest in TDD. */
    public static final int MIN_DELAY = 4;
    /** The longest delay from a PDSCH to its HARQ-ACK. */
    public static final int MAX_ACK_DELAY = 13;
    /** The longest delay from a grant to its PUSCH, or from a PUSCH to its PHICH. */
    public static final int MAX_UPLINK_DELAY = 7;

    /** The delay from a PUSCH of an FDD cell to its PHICH on a TDD cell (9.1.2). */
    private static final int PHICH_DELAY_ON_TDD = 6;

    /** Stands in for the UL/DL configuration of an FDD cell, and for a reference where FDD timing holds. */
    private static final int FDD = -1;

    private final int own;
    private final int schedulingCell;
    private final int scheduler;
    private final int dlReference;
    private final int ulReference;
    private final int maxBlocks;
    private final boolean shortSpecial;

    /** Whether this is a self-scheduled FDD cell under a TDD primary cell, all of whose subframes are answered. */
    private final boolean answeredThroughout;

    CellTimetable(UeConfig config, int index) {
        CellConfig cell = config.cells().get(index);
        own = cell.subframeAssignment();
        schedulingCell = cell.schedulingCell().orElse(index);
        scheduler = config.cells().get(schedulingCell).subframeAssignment();
        maxBlocks = cell.maxTransportBlocks();
        int primary = config.cells().get(0).subframeAssignment();
        // Sets 4 and 5 of Table 10.2-1 give a cross-carrier scheduled cell the primary cell's timing.
        dlReference = own == FDD || primary == FDD || schedulingCell != index
                ? primary
                : FrameTables.DL_REFERENCE[primary][own];
        ulReference = own == FDD || scheduler == FDD ? own : FrameTables.UL_REFERENCE[scheduler][own];
        answeredThroughout = own == FDD && primary != FDD && schedulingCell == index;
        int special = cell.specialSubframePatterns();
        shortSpecial = special == 0 || special == (config.cyclicPrefix() == CyclicPrefix.NORMAL ? 5 : 4);
    }

    public int schedulingCell() {
        return schedulingCell;
    }

    boolean hasTimingOf(CellTimetable other) {
        return own == other.own
                && dlReference == other.dlReference
                && ulReference == other.ulReference
                && answeredThroughout == other.answeredThroughout;
    }

    public int maxBlocks() {
        return maxBlocks;
    }

    /** Returns whether a window can hold more PDCCHs than the DAI can count (7.3.2, 7.3.4). */
    boolean daiWraps() {
        return dlReference == 5 || (answeredThroughout && dlReference >= 2 && dlReference <= 4);
    }

    public boolean assignmentHasDai() {
        return dlReference > 0 || isFddUnderTdd();
    }

    /** With DL-reference configuration 0, an FDD cell's DAI only places its bits (7.3.4, 10.1). */
    public boolean daiCountsLosses() {
        return dlReference > 0;
    }

    public boolean grantHasDai() {
        return (dlReference != FDD && ulReference > 0) || isFddUnderTdd();
    }

    public boolean grantHasUlIndex() {
        return ulReference == 0;
    }

    public boolean isUplink(long tti) {
        return own == FDD || direction(own, tti) == 'U';
    }

    public boolean isSpecial(long tti) {
        return direction(own, tti) == 'S';
    }

    public boolean canCarryPdsch(long tti) {
        return ackDelay(tti) > 0 && !isShortSpecial(tti) && canCarryPdcch(tti);
    }

    /** Returns the delay to the HARQ-ACK, or 0 if no window of this cell holds the subframe. */
    public int ackDelay(long tti) {
        if (direction(own, tti) == 'U') {
            return 0;
        }
        int[][] delays = answeredThroughout ? FrameTables.FDD_PDSCH_TO_ACK : FrameTables.PDSCH_TO_ACK;
        return dlReference == FDD ? MIN_DELAY : delays[dlReference][subframe(tti)];
    }

    /** Returns M_c: how many subframes of this cell are answered in an uplink subframe. */
    public int windowSize(long ackTti) {
        int size = 0;
        for (int k = MIN_DELAY; k <= MAX_ACK_DELAY; k++) {
            size += ackDelay(ackTti - k) == k ? 1 : 0;
        }
        return size;
    }

    /** Returns M_c without the special subframes that are too short for a PDSCH (7.3.2.1). */
    public int codebookSlots(long ackTti) {
        int slots = 0;
        for (int k = MIN_DELAY; k <= MAX_ACK_DELAY; k++) {
            slots += ackDelay(ackTti - k) == k && !isShortSpecial(ackTti - k) ? 1 : 0;
        }
        return slots;
    }

    /**
     * Returns m, the place of a subframe in the list K. Table 10.1.3.1-1 lists the subframes in time order, but
     * subframes 1 and 6, which have fewer CCEs, after the others. Configuration 3 alone keeps subframe 6 in its turn.
     * Table 10.1.3A-1 has plain time order.
     */
    public int position(long tti) {
        long ackTti = tti + ackDelay(tti);
        int position = 0;
        for (int k = MIN_DELAY; k <= MAX_ACK_DELAY; k++) {
            long other = ackTti - k;
            position += ackDelay(other) == k && listOrder(other) < listOrder(tti) ? 1 : 0;
        }
        return position;
    }

    /** Returns the delay of Table 8-2 from a grant or a PHICH, or 0 if no PUSCH can follow from this subframe. */
    public int puschDelay(long tti) {
        int delay = own == FDD ? MIN_DELAY : FrameTables.GRANT_TO_PUSCH[ulReference][subframe(tti)];
        return canCarryPdcch(tti) && isUplink(tti + delay) ? delay : 0;
    }

    public int phichDelay(long puschTti) {
        if (own == FDD) {
            return scheduler == FDD ? MIN_DELAY : PHICH_DELAY_ON_TDD;
        }
        return FrameTables.PUSCH_TO_PHICH[ulReference][subframe(puschTti)];
    }

    public int iPhich(long puschTti) {
        return ulReference == 0 && puschTti % 5 == 4 ? 1 : 0;
    }

    /** Returns whether the scheduling cell has the PHICH resource; TS 36.211 Table 6.9-1 follows Table 8-2. */
    public boolean hasPhich(long tti, int iPhich) {
        return (scheduler == FDD || FrameTables.GRANT_TO_PUSCH[scheduler][subframe(tti)] > 0)
                && (iPhich == 0 || scheduler == 0);
    }

    /** Returns the delay from a PHICH NACK to the retransmission, or 0 if there can be none (8.0). */
    public int retransmissionDelay(long phichTti, int iPhich) {
        return ulReference == 0 && (iPhich == 1 || phichTti % 5 == 1) ? MAX_UPLINK_DELAY : puschDelay(phichTti);
    }

    private boolean isFddUnderTdd() {
        return own == FDD && dlReference != FDD;
    }

    private long listOrder(long tti) {
        int subframe = subframe(tti);
        boolean last = !answeredThroughout && (subframe == 1 || (subframe == 6 && dlReference != 3));
        return last ? tti + MAX_ACK_DELAY : tti;
    }

    private boolean canCarryPdcch(long tti) {
        return direction(scheduler, tti) != 'U';
    }

    private boolean isShortSpecial(long tti) {
        return shortSpecial && isSpecial(tti);
    }

    /** Returns what the downlink is in a subframe, which on an FDD carrier is always 'D'. */
    private static char direction(int configuration, long tti) {
        return configuration == FDD ? 'D' : FrameTables.DIRECTIONS[configuration].charAt(subframe(tti));
    }

    private static int subframe(long tti) {
        return Math.floorMod(tti, 10);
    }
}
