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

    private static final int EVERY_SUBFRAME = (1 << 10) - 1;

    private final int own;
    private final int scheduler;
    private final int schedulingCell;
    private final int dlReference;
    private final int ulReference;
    private final int uplink;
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
        if (own == FDD) {
            dlReference = FDD;
            ulReference = FDD;
            uplink = EVERY_SUBFRAME;
            shortSpecial = 0;
        } else {
            dlReference =
                    TddTables.dlReference(config.cells().get(0).subframeAssignment(), own, schedulingCell != cell);
            ulReference = TddTables.ulReference(scheduler, own);
            uplink = subframesOf(own, 'U');
            boolean isShort = TddTables.isShort(settings.specialSubframePatterns(), config.cyclicPrefix());
            shortSpecial = isShort ? subframesOf(own, 'S') : 0;
        }
        control = scheduler == FDD ? EVERY_SUBFRAME : ~subframesOf(scheduler, 'U');
        for (int subframe = 0; subframe < 10; subframe++) {
            associate(subframe);
            puschDelays[subframe] = (byte) (own == FDD ? FDD_DELAY : TddTables.puschDelay(ulReference, subframe));
        }
        Arrays.setAll(answeringSets, subframe -> sets[(subframe + answerDelays[subframe]) % 10]);
    }

    private void associate(int subframe) {
        IntStream listed = own == FDD ? IntStream.of(FDD_DELAY) : TddTables.associationSet(dlReference, subframe);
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
        return IntStream.range(0, 10)
                .filter(subframe -> TddTables.direction(config, subframe) == direction)
                .map(subframe -> 1 << subframe)
                .sum();
    }

    public boolean isTdd() {
        return own != FDD;
    }

    public int schedulingCell() {
        return schedulingCell;
    }

    /** Returns the DL-reference configuration (10.2); -1 in FDD. */
    public int dlReference() {
        return dlReference;
    }

    /** Returns the UL-reference configuration (8.0); -1 in FDD. */
    public int ulReference() {
        return ulReference;
    }

    public boolean assignmentsHaveDai() {
        return dlReference > 0;
    }

    public boolean grantsHaveDai() {
        return ulReference > 0;
    }

    public boolean isUplink(int subframe) {
        return (uplink >>> subframe & 1) != 0;
    }

    /** Special subframes count as downlink. */
    public boolean isDownlink(int subframe) {
        return own == FDD || !isUplink(subframe);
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
            return FDD_DELAY;
        }
        return isUplink(subframe) ? TddTables.phichDelay(ulReference, subframe) : 0;
    }

    public boolean hasPhich(int subframe, int iPhich) {
        return scheduler == FDD || TddTables.phichFactor(scheduler, subframe) > iPhich;
    }

    public boolean hasTimingOf(CellTiming other) {
        return own == other.own && dlReference == other.dlReference && ulReference == other.ulReference;
    }
}
