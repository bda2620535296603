package io.harqline.harq.internal.timing;

import io.harqline.harq.CellConfig;
import io.harqline.harq.UeConfig;
import java.util.Arrays;
import java.util.stream.IntStream;

/** One cell's timing under one configuration, worked out for each of the ten subframes (8.0, 9.1.2, 10.2). */
public final class CellTiming {
    /** Stands for the UL/DL configuration of an FDD cell. */
    private static final int FDD = -1;

    public static final int FDD_DELAY = Frames.SHORTEST_DELAY;

    /** In UL-reference configuration 0, the delay of the PUSCH that Table 8-2 does not give. */
    public static final int SECOND_PUSCH_DELAY = 7;

    /** k_PHICH of an FDD cell that a TDD cell schedules (9.1.2). */
    private static final int PHICH_DELAY_ON_TDD = 6;

    private static final int EVERY_SUBFRAME = (1 << 10) - 1;

    private final int own;
    private final int scheduler;
    private final int schedulingCell;
    private final int dlReference;
    private final int ulReference;
    private final int uplink;
    private final int special;
    private final int shortSpecial;
    private final int control;
    private final byte[] puschDelays = new byte[10];
    private final AssociationSet[] sets = new AssociationSet[10];
    private final AssociationSet[] answeringSets = new AssociationSet[10];
    private final byte[] answerDelays = new byte[10];

    public CellTiming(UeConfig config, int cell) {
        CellConfig settings = config.cells().get(cell);
        schedulingCell = settings.schedulingCell().orElse(cell);
        own = settings.subframeAssignment();
        scheduler = config.cells().get(schedulingCell).subframeAssignment();
        int primary = config.cells().get(0).subframeAssignment();
        if (primary == FDD || own == FDD) {
            dlReference = primary;
        } else {
            dlReference = TddTables.dlReference(primary, own, schedulingCell != cell);
        }
        ulReference = own == FDD || scheduler == FDD ? own : TddTables.ulReference(scheduler, own);
        uplink = own == FDD ? EVERY_SUBFRAME : subframesOf(own, 'U');
        special = own == FDD ? 0 : subframesOf(own, 'S');
        shortSpecial = TddTables.isShort(settings.specialSubframePatterns(), config.cyclicPrefix()) ? special : 0;
        control = scheduler == FDD ? EVERY_SUBFRAME : ~subframesOf(scheduler, 'U');
        for (int subframe = 0; subframe < 10; subframe++) {
            associate(subframe, listedDelays(subframe, schedulingCell == cell));
            puschDelays[subframe] = (byte) (own == FDD ? FDD_DELAY : TddTables.puschDelay(ulReference, subframe));
        }
        Arrays.setAll(answeringSets, subframe -> sets[(subframe + answerDelays[subframe]) % 10]);
    }

    private IntStream listedDelays(int subframe, boolean selfScheduled) {
        if (dlReference == FDD) {
            return IntStream.of(FDD_DELAY);
        }
        return own == FDD && selfScheduled
                ? TddTables.associationSetOfFddCell(dlReference, subframe)
                : TddTables.associationSet(dlReference, subframe);
    }

    private void associate(int subframe, IntStream listed) {
        int[] delays =
                listed.filter(k -> isDownlink(Math.floorMod(subframe - k, 10))).toArray();
        int tooShort = 0;
        for (int k : delays) {
            int answered = Math.floorMod(subframe - k, 10);
            answerDelays[answered] = (byte) k;
            tooShort += isShortSpecial(answered) ? 1 : 0;
        }
        sets[subframe] = new AssociationSet(delays, tooShort);
    }

    private static int subframesOf(int config, char direction) {
        return Frames.subframesWhere(subframe -> TddTables.direction(config, subframe) == direction);
    }

    public boolean isTdd() {
        return own != FDD;
    }

    public int schedulingCell() {
        return schedulingCell;
    }

    /** Returns the DL-reference configuration (10.2); -1 under an FDD primary cell. */
    public int dlReference() {
        return dlReference;
    }

    /** Returns the UL-reference configuration (8.0); -1 for an FDD cell. */
    public int ulReference() {
        return ulReference;
    }

    /** An FDD cell under a TDD primary cell has one even with DL-reference configuration 0 (7.3.4). */
    public boolean assignmentsHaveDai() {
        return dlReference > 0 || (dlReference == 0 && own == FDD);
    }

    /** Returns whether the downlink DAI tells of missed assignments, and not only where their bits go (7.3.4, 10.1). */
    public boolean daiShowsMisses() {
        return dlReference > 0;
    }

    public boolean grantsHaveDai() {
        return dlReference != FDD && ulReference != 0;
    }

    public boolean isUplink(int subframe) {
        return (uplink >>> subframe & 1) != 0;
    }

    /** Special subframes count as downlink. */
    public boolean isDownlink(int subframe) {
        return own == FDD || !isUplink(subframe);
    }

    public boolean isSpecial(int subframe) {
        return (special >>> subframe & 1) != 0;
    }

    public boolean isShortSpecial(int subframe) {
        return (shortSpecial >>> subframe & 1) != 0;
    }

    /** Returns whether the cell that schedules this one sends a PDCCH in a subframe. */
    public boolean hasControl(int subframe) {
        return (control >>> subframe & 1) != 0;
    }

    public AssociationSet set(int subframe) {
        return sets[subframe];
    }

    /** Returns the list K that holds a downlink subframe. */
    public AssociationSet answeringSet(int subframe) {
        return answeringSets[subframe];
    }

    /** Returns the k after which a downlink subframe is answered, or 0 if it never is. */
    public int answerDelay(int subframe) {
        return answerDelays[subframe];
    }

    /** Returns the k of Table 8-2 for a grant or PHICH, or 0 if none can come in the subframe. */
    public int puschDelay(int subframe) {
        return puschDelays[subframe];
    }

    /** Returns the delay of a grant's PUSCH. With UL index 3 a second one follows at {@link #SECOND_PUSCH_DELAY}. */
    public int grantDelay(int subframe, int ulIndex) {
        return ulReference == 0 && ulIndex < 2 ? SECOND_PUSCH_DELAY : puschDelay(subframe);
    }

    /** Returns the delay of the retransmission that a NACK on PHICH asks for. */
    public int retransmissionDelay(int subframe, int iPhich) {
        return ulReference == 0 && (subframe % 5 != 0 || iPhich != 0) ? SECOND_PUSCH_DELAY : puschDelay(subframe);
    }

    /** Returns k_PHICH for a PUSCH, or 0 if none can be sent in the subframe. */
    public int phichDelay(int subframe) {
        if (own == FDD) {
            return scheduler == FDD ? FDD_DELAY : PHICH_DELAY_ON_TDD;
        }
        return isUplink(subframe) ? TddTables.phichDelay(ulReference, subframe) : 0;
    }

    /** Returns whether the scheduling cell has that PHICH (TS 36.211 6.9). I_PHICH is 0 except with UL-reference configuration 0. */
    public boolean hasPhich(int subframe, int iPhich) {
        return (scheduler == FDD ? 1 : TddTables.phichFactor(scheduler, subframe)) > (ulReference == 0 ? iPhich : 0);
    }

    /** Returns whether the cell that schedules this one has the other frame structure. */
    public boolean isScheduledByOtherDuplex() {
        return (own == FDD) != (scheduler == FDD);
    }

    public boolean hasTimingOf(CellTiming other) {
        return own == other.own && dlReference == other.dlReference && ulReference == other.ulReference;
    }
}
