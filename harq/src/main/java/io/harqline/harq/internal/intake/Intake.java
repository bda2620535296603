package io.harqline.harq.internal.intake;

import io.harqline.harq.Cause;
import io.harqline.harq.EventKind;
import io.harqline.harq.internal.config.Plan;
import io.harqline.harq.internal.event.Event;
import io.harqline.harq.internal.timing.CellTiming;
import io.harqline.harq.internal.timing.Frames;
import io.harqline.harq.internal.window.Contents;
import io.harqline.harq.internal.window.Place;
import io.harqline.harq.internal.window.Reception;
import io.harqline.harq.internal.window.TimeAlignment;
import io.harqline.harq.internal.window.Timeline;
import io.harqline.harq.internal.window.Uplink;
import java.util.function.Function;

/**
 * Reads a subframe once nothing more can come for it. Until then its events only lie in the timeline, which is why their
 * order does not matter.
 */
public final class Intake {

    private final Timeline timeline;
    private final DownlinkState state;
    private final Losses losses;
    private final LeftOutEvents leftOut;
    private final WaitingResults waiting;
    private final ReceptionReader receptions;
    private final GrantReader grants;
    private final UplinkReader uplinks;

    private final Function<Plan, OrdinaryEvents[]> ordinaryEventsOf;

    private OrdinaryEvents[] ordinary;

    /** The subframe of the last change that was read. */
    private long stateSince;

    public Intake(
            Timeline timeline,
            Plan plan,
            Losses losses,
            LeftOutEvents leftOut,
            Function<Plan, OrdinaryEvents[]> ordinaryEventsOf) {
        this.timeline = timeline;
        this.ordinaryEventsOf = ordinaryEventsOf;
        this.ordinary = ordinaryEventsOf.apply(plan);
        this.state = new DownlinkState(plan);
        this.losses = losses;
        this.leftOut = leftOut;
        this.waiting = new WaitingResults(timeline, state);
        this.receptions = new ReceptionReader(timeline, state, waiting, losses, leftOut);
        this.uplinks = new UplinkReader(timeline, leftOut);
        this.grants = new GrantReader(timeline, state, leftOut);
    }

    /** Returns what is to be sent in a subframe as an {@link Uplink} word, under the plan and the {@link TimeAlignment} that decide it. */
    public int readUplink(long tti, int subframe, int contents, Plan plan, int alignment) {
        return uplinks.read(plan, TimeAlignment.isReleased(alignment), tti, subframe, contents);
    }

    /** Reads what was received in the next subframe, which is not negative. */
    public void readDownlink(long tti, int subframe) {
        int contents = timeline.contents(tti);
        if (Contents.hasChange(contents)) {
            enter(tti, contents);
        }
        // The primary cell stands apart, so that the compiler knows where its words are.
        if ((Contents.downlinkCells(contents) & 1) != 0) {
            readReception(tti, subframe, 0);
        }
        for (int cells = Contents.downlinkCells(contents) & ~1; cells != 0; cells &= cells - 1) {
            readReception(tti, subframe, Integer.numberOfTrailingZeros(cells));
        }
        if ((Contents.grantCells(contents) & 1) != 0) {
            readGrants(tti, subframe, 0);
        }
        for (int cells = Contents.grantCells(contents) & ~1; cells != 0; cells &= cells - 1) {
            readGrants(tti, subframe, Integer.numberOfTrailingZeros(cells));
        }
        if (Contents.hasTpc(contents)) {
            checkTpc(tti, subframe);
        }
    }

    private void readReception(long tti, int subframe, int cell) {
        if (!ordinary[OrdinaryEvents.index(cell, subframe)].readDownlink(timeline, tti, cell)) {
            readUnusual(tti, subframe, cell);
        }
    }

    private void readGrants(long tti, int subframe, int cell) {
        if (!ordinary[OrdinaryEvents.index(cell, subframe)].readGrants(timeline, tti, cell)) {
            grants.read(tti, subframe, cell, waiting.position(cell));
        }
    }

    /** For each change of the plan or of the cells' positions. */
    private void chooseOrdinaryEvents() {
        ordinary = waiting.keepsPositions() ? ordinaryEventsOf.apply(state.plan) : OrdinaryEvents.NEVER;
    }

    /** The command stays where it is until an uplink subframe adds it up. */
    private void checkTpc(long tti, int subframe) {
        if (Place.isContradicted(timeline.entry(tti, 0, Place.TPC))) {
            leftOut.report(tti, 0, EventKind.TPC, Cause.CONTRADICTION);
        } else if (state.plan.config().powerControl().isEmpty()) {
            leftOut.report(tti, 0, EventKind.TPC, Cause.POWER_CONTROL_NOT_CONFIGURED);
        } else if (!state.plan.timing(0).isDownlink(subframe)) {
            leftOut.report(tti, 0, EventKind.TPC, Cause.NOT_DOWNLINK);
        }
    }

    private void readUnusual(long tti, int subframe, int cell) {
        int reception = receptions.read(tti, subframe, cell);
        if (reception != 0) {
            waiting.set(tti, cell, reception);
            if (!Reception.isSps(reception) && Event.isSpsCommand(timeline.event(tti, cell, Place.PDCCH))) {
                applySpsCommand(tti);
            }
        }
    }

    private void enter(long tti, int contents) {
        boolean wasStopped = TimeAlignment.isStopped(state.alignment);
        state.enter(timeline, tti);
        // A host may report each restart of a timer that is running anyway.
        if (wasStopped || Contents.hasConfig(contents) || timeline.dropsWaiting(tti)) {
            stateSince = tti;
        }
        waiting.follow(tti + 1, tti + CellTiming.FDD_DELAY - 1);
        chooseOrdinaryEvents();
        if (timeline.dropsWaiting(tti)) {
            losses.onSpsKnown(tti - 1);
        }
    }

    private void applySpsCommand(long tti) {
        timeline.markSpsCommand(tti);
        state.applySpsCommand(timeline, tti);
        // An activation makes up for a loss in its own subframe too, which was its double.
        losses.onSpsKnown(state.spsIndex == Event.NO_SPS ? tti - 1 : tti);
    }

    /** Moves or drops what waits, for the configuration or reset that takes effect in uplink subframe {@code tti}. */
    public void onChange(long tti, Plan before) {
        waiting.onChange(tti, before);
        chooseOrdinaryEvents();
    }

    /** Starts anew in a subframe, on a timeline that holds no earlier one. Those through {@code decided} are decided. */
    public void restart(long tti, long decided, DownlinkState start) {
        state.restart(start.plan, start.spsIndex, start.spsSince);
        state.alignment = start.alignment;
        waiting.follow(tti, decided);
        chooseOrdinaryEvents();
    }

    /**
     * Takes a result for a subframe that is already read, if its uplink subframe is still to come, as it often is in
     * TDD. Anything to do with SPS is refused: later subframes were read without it.
     *
     * @return whether it was taken
     */
    boolean takeOverdue(long tti, int event, long undecided) {
        int cell = Event.cell(event);
        if (Event.type(event) > Event.PDSCH || tti < stateSince || cell >= state.plan.cells()) {
            return false;
        }
        int subframe = Frames.subframe(tti);
        if (tti + state.plan.timing(cell).answerDelay(subframe) < undecided) {
            return false;
        }
        int pdcch = timeline.entry(tti, cell, Place.PDCCH);
        if (Event.type(event) == Event.PDCCH && pdcch == Place.PDCCH.entryOf(event)) {
            return true;
        }
        boolean pdcchWasLeftOut = pdcch != 0 && waiting.reception(tti, cell) == 0;
        boolean plain = Event.type(event) == Event.PDSCH
                ? !Event.isSps(event) && !pdcchWasLeftOut
                : !Event.isSpsCommand(event) && pdcch == 0 && !receptions.mayTurnLaterTpcIntoAri(event);
        if (!plain || timeline.entry(tti, cell, Place.SPS_PDSCH) != 0) {
            return false;
        }
        timeline.store(tti, event);
        waiting.set(tti, cell, receptions.read(tti, subframe, cell));
        return true;
    }

    /** Returns whether an event of a subframe that is already read still bears on an undecided uplink subframe. */
    boolean stillMatters(long tti, int event, long undecided) {
        if (Event.type(event) > Event.UL_GRANT) {
            return false;
        }
        if (tti < stateSince) {
            // Its cell is a position in a configuration that is gone.
            return state.plan.isTdd() && tti + Frames.LONGEST_DELAY >= undecided;
        }
        if (Event.cell(event) >= state.plan.cells()) {
            return false;
        }
        CellTiming timing = state.plan.timing(Event.cell(event));
        int subframe = Frames.subframe(tti);
        return tti + (Event.type(event) == Event.UL_GRANT ? timing.puschDelay(subframe) : timing.answerDelay(subframe))
                >= undecided;
    }

    /** Returns whether the subframe that was just read can hold an SPS PDSCH, whether or not one was reported. */
    public boolean mayHoldSps(long tti) {
        return (state.spsIndex != Event.NO_SPS || losses.hideSpsIndex(tti))
                && !state.plan.timing(0).isShortSpecial(Frames.subframe(tti));
    }

    /** Returns the plan that the downlink is being read under. */
    Plan plan() {
        return state.plan;
    }

    /** Returns whether the timer is stopped in the last subframe that was read. */
    public boolean isStopped() {
        return TimeAlignment.isStopped(state.alignment);
    }

    int spsIndex() {
        return state.spsIndex;
    }

    /** Returns the subframe of the last activation, release or reset that was read. */
    long spsSince() {
        return state.spsSince;
    }
}
