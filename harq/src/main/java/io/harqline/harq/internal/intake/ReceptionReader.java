package io.harqline.harq.internal.intake;

import io.harqline.harq.AckMode;
import io.harqline.harq.Cause;
import io.harqline.harq.EventKind;
import io.harqline.harq.internal.config.Plan;
import io.harqline.harq.internal.event.Event;
import io.harqline.harq.internal.timing.AssociationSet;
import io.harqline.harq.internal.timing.CellTiming;
import io.harqline.harq.internal.window.Place;
import io.harqline.harq.internal.window.Reception;
import io.harqline.harq.internal.window.Timeline;
import io.harqline.pucch.internal.Epdcch;
import org.jspecify.annotations.Nullable;

/** Joins the PDCCH and the PDSCH of one cell and subframe into a {@link Reception}, leaving out what cannot be. */
final class ReceptionReader {
    private final Timeline timeline;
    private final DownlinkState state;
    private final Losses losses;
    private final LeftOutEvents leftOut;
    private final WaitingResults waiting;

    ReceptionReader(
            Timeline timeline, DownlinkState state, WaitingResults waiting, Losses losses, LeftOutEvents leftOut) {
        this.timeline = timeline;
        this.state = state;
        this.waiting = waiting;
        this.losses = losses;
        this.leftOut = leftOut;
    }

    /** Returns the reception, or 0. */
    int read(long tti, int subframe, int cell) {
        int pdcchEntry = timeline.entry(tti, cell, Place.PDCCH);
        int pdschEntry = timeline.entry(tti, cell, Place.PDSCH);
        int spsEntry = timeline.entry(tti, cell, Place.SPS_PDSCH);
        boolean contradicted = Place.isContradicted(pdschEntry | spsEntry) || (pdschEntry != 0 && spsEntry != 0);
        if (contradicted) {
            leftOut.report(tti, cell, EventKind.PDSCH, Cause.CONTRADICTION);
        }
        int pdsch = spsEntry != 0 ? Place.SPS_PDSCH.event(spsEntry, cell) : Place.PDSCH.event(pdschEntry, cell);
        boolean hasResult = (pdschEntry | spsEntry) != 0 && !contradicted;
        if (pdcchEntry != 0) {
            int pdcch = Place.PDCCH.event(pdcchEntry, cell);
            Cause cause = Place.isContradicted(pdcchEntry) ? Cause.CONTRADICTION : checkPdcch(tti, subframe, pdcch);
            if (cause == null) {
                return readDynamic(tti, subframe, pdcch, hasResult, pdsch);
            }
            leftOut.report(tti, cell, EventKind.PDCCH, cause);
            if (cell == 0) {
                timeline.put(tti, 0, Place.PDCCH_LEFT_OUT, 0);
            }
            if (cause == Cause.CONTRADICTION
                    && cell == 0
                    && state.spsIndex == Event.NO_SPS
                    && timeline.holds(tti, Place.ANY_ACTIVATION)) {
                // The PHY may follow the activation, and its SPS results must then not be left out.
                losses.loseSps(tti, tti, tti);
            }
        }
        if (spsEntry != 0) {
            return readSps(tti, subframe, hasResult && Event.acks(pdsch) != 0, contradicted);
        }
        if (hasResult) {
            Cause cause = pdcchEntry == 0 ? checkDirection(subframe, cell) : null;
            leftOut.report(tti, cell, EventKind.PDSCH, cause == null ? Cause.PDSCH_WITHOUT_ASSIGNMENT : cause);
        }
        return 0;
    }

    private int readDynamic(long tti, int subframe, int pdcch, boolean hasResult, int pdsch) {
        int cell = Event.cell(pdcch);
        CellTiming timing = state.plan.timing(cell);
        int reception = Reception.ofPdcch(
                pdcch, timing.assignmentsHaveDai() ? Event.dai(pdcch) : 1, timing.answerDelay(subframe));
        if (hasResult) {
            if (Event.isRelease(pdcch) || Event.isSps(pdsch)) {
                leftOut.report(tti, cell, EventKind.PDSCH, Cause.PDSCH_WITHOUT_ASSIGNMENT);
            } else if (Event.blocks(pdsch) > state.plan.blocks(cell)) {
                leftOut.report(tti, cell, EventKind.PDSCH, Cause.TOO_MANY_BLOCKS);
            } else {
                return Reception.withResults(reception, Event.acks(pdsch), Event.blocks(pdsch));
            }
        }
        return Event.isRelease(pdcch)
                ? Reception.asRelease(reception)
                : Reception.withoutCrc(reception, state.plan.blocks(cell));
    }

    /**
     * No downlink DAI counts an SPS PDSCH, so the eNB may take an answer that lacks it for its ACK. Results that
     * disagree, in one subframe or in one window, therefore leave a NACK.
     */
    private int readSps(long tti, int subframe, boolean decoded, boolean isReported) {
        Cause cause = checkSps(tti, subframe);
        int first = cause == null ? earlierInWindow(tti, subframe, 0) : 0;
        int delay = state.plan.timing(0).answerDelay(subframe);
        if (first != 0) {
            cause = Cause.SECOND_SPS_IN_WINDOW;
            if (!decoded) {
                long firstTti = tti + delay - Reception.delay(first);
                int failed = Reception.ofSps(Reception.tpc(first), Reception.delay(first));
                waiting.set(firstTti, 0, Reception.withResults(failed, 0, 1));
            }
        }
        if (cause == null) {
            return Reception.withResults(Reception.ofSps(Math.max(0, state.spsIndex), delay), decoded ? 1 : 0, 1);
        }
        if (cause == Cause.TPC_OUTSIDE_LIST
                && !decoded
                && state.plan.spsEntries() > 0
                && state.plan
                        .isTdd()) { // SPS goes on, and only its resource is gone. A bundle without this NACK would read
            // as its ACK.
            losses.lose(tti, tti, tti);
        }
        if (!isReported) {
            leftOut.report(tti, 0, EventKind.PDSCH, cause);
        }
        return 0;
    }

    private @Nullable Cause checkPdcch(long tti, int subframe, int pdcch) {
        Plan plan = state.plan;
        int cell = Event.cell(pdcch);
        if (cell >= plan.cells()) {
            return Cause.CELL_NOT_CONFIGURED;
        }
        Cause cause = checkTiming(tti, subframe, pdcch);
        if (cause != null) {
            return cause;
        }
        if (cell != 0 && (Event.isActivation(pdcch) || Event.isRelease(pdcch))) {
            return Cause.SPS_ON_SECONDARY_CELL;
        }

        if (Event.isActivation(pdcch) && Event.tpc(pdcch) >= plan.spsEntries()) {
            return Cause.TPC_OUTSIDE_LIST;
        }
        int location = Event.location(pdcch);
        boolean ariIsAro = cell == 0 && Epdcch.isEpdcch(location);
        if ((ariIsAro ? Epdcch.aro(location) : Event.tpc(pdcch)) >= plan.ariEntries()
                && carriesAri(tti, subframe, pdcch)) {
            return ariIsAro ? Cause.ARO_OUTSIDE_LIST : Cause.TPC_OUTSIDE_LIST;
        }
        return null;
    }

    private @Nullable Cause checkTiming(long tti, int subframe, int pdcch) {
        Plan plan = state.plan;
        CellTiming timing = plan.timing(Event.cell(pdcch));
        if (!timing.isDownlink(subframe) || !timing.hasControl(subframe)) {
            return Cause.NOT_DOWNLINK;
        }
        if (timing.answerDelay(subframe) == 0) {
            return Cause.NO_FEEDBACK_TIMING;
        }
        if (timing.isShortSpecial(subframe)
                && (!Event.isRelease(pdcch) || plan.config().ackMode() == AckMode.FORMAT3)) {
            return Cause.SHORT_SPECIAL_SUBFRAME;
        }
        if (timing.assignmentsHaveDai() && Event.dai(pdcch) == 0) {
            return Cause.DAI_MISSING;
        }
        int location = Event.location(pdcch);
        if (Epdcch.isEpdcch(location)) {
            int dai = timing.assignmentsHaveDai() ? Event.dai(pdcch) : 1;
            return Epdcchs.check(plan, Event.cell(pdcch), location, dai, followsDai1(tti, subframe, pdcch), subframe);
        }
        boolean beyond = plan.isTdd()
                && timing.schedulingCell() == 0
                && location >= plan.implicitResource().blockStart(4);
        return beyond ? Cause.CCE_OUT_OF_RANGE : null;
    }

    /** Returns whether a later PDCCH with DAI 1 might have been judged otherwise, had this one been read before it. */
    boolean mayTurnLaterTpcIntoAri(int pdcch) {
        return Event.cell(pdcch) == 0
                && Event.dai(pdcch) == 1
                && state.plan.config().ackMode() == AckMode.FORMAT3
                && (state.plan.ariEntries() < 4 || state.plan.epdcchResources().hasSets());
    }

    /** Returns whether the DCI has a resource index (10.1.2.2, 10.1.3.2). */
    private boolean carriesAri(long tti, int subframe, int pdcch) {
        if (Event.cell(pdcch) != 0) {
            return true;
        }
        if (state.plan.config().ackMode() != AckMode.FORMAT3
                || !state.plan.timing(0).assignmentsHaveDai()) {
            return false;
        }
        return Event.dai(pdcch) > 1 || followsDai1(tti, subframe, pdcch);
    }

    /** An SPS command outlives its window, so it is not judged by subframes that a checkpoint no longer has. */
    private boolean followsDai1(long tti, int subframe, int pdcch) {
        return Event.cell(pdcch) == 0 && !Event.isSpsCommand(pdcch) && earlierInWindow(tti, subframe, 1) != 0;
    }

    private @Nullable Cause checkDirection(int subframe, int cell) {
        if (cell >= state.plan.cells()) {
            return Cause.CELL_NOT_CONFIGURED;
        }
        return state.plan.timing(cell).isDownlink(subframe) ? null : Cause.NOT_DOWNLINK;
    }

    private @Nullable Cause checkSps(long tti, int subframe) {
        CellTiming timing = state.plan.timing(0);
        if (!timing.isDownlink(subframe)) {
            return Cause.NOT_DOWNLINK;
        }
        if (timing.isShortSpecial(subframe)) {
            return Cause.SHORT_SPECIAL_SUBFRAME;
        }
        // If the activation was lost, the reception must stay, so that its window is withheld.
        boolean hasResource = state.spsIndex != Event.NO_SPS && state.spsIndex < state.plan.spsEntries();
        if (!hasResource && !losses.hideSpsIndex(tti)) {
            return state.spsIndex == Event.NO_SPS ? Cause.SPS_NOT_ACTIVATED : Cause.TPC_OUTSIDE_LIST;
        }
        return null;
    }

    /** Returns an earlier reception of the primary cell with a DAI value, where 0 stands for SPS; or 0. */
    private int earlierInWindow(long tti, int subframe, int dai) {
        CellTiming timing = state.plan.timing(0);
        int delay = timing.answerDelay(subframe);
        AssociationSet set = timing.answeringSet(subframe);
        for (int i = 0; i < set.size() && set.delayInTimeOrder(i) > delay; i++) {
            int earlier = timeline.reception(tti + delay - set.delayInTimeOrder(i), 0);
            if (earlier != 0 && Reception.dai(earlier) == dai) {
                return earlier;
            }
        }
        return 0;
    }
}
