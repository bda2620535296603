package io.harqline.harq.internal;

/**
 * Reads a subframe once nothing more can come for it. Until then its events only lie in the timeline, which is why their
 * order does not matter.
 */
public final class Intake {
    private static final int UPLINK_EVENTS =
            Timeline.HAS_SR | Timeline.HAS_CSI | Timeline.ALL_CELLS * Timeline.HAS_PUSCH;

    private final Timeline timeline;
    private final DownlinkState state;
    private final Losses losses;
    private final ReceptionReader receptions;
    private final GrantReader grants;
    private final UplinkReader uplinks;

    /** For each cell, the subframe of the last reset or change of timing. What lies before it is dropped. */
    private final long[] keptFrom = new long[Plan.MAX_CELLS];

    private long stateSince;

    public Intake(Timeline timeline, Plan plan, Losses losses, LeftOutEvents leftOut) {
        this.timeline = timeline;
        this.state = new DownlinkState(plan);
        this.losses = losses;
        this.receptions = new ReceptionReader(timeline, state, losses, leftOut);
        this.uplinks = new UplinkReader(timeline, leftOut);
        this.grants = new GrantReader(timeline, state, leftOut);
    }

    /** Reads what is to be sent in a subframe, under the plan that decides it. */
    public void readUplink(long tti, Plan plan) {
        int flags = timeline.flags(tti);
        if ((flags & UPLINK_EVENTS) != 0) {
            timeline.setUplink(tti, uplinks.read(plan, tti, flags));
        }
    }

    /** Reads what was received in the next subframe, which is not negative. */
    public void readDownlink(long tti) {
        int flags = timeline.flags(tti);
        if ((flags & (Timeline.HAS_CONFIG | Timeline.HAS_RESET)) != 0) {
            state.enter(timeline, tti);
            stateSince = tti;
        }
        int subframe = Frames.subframe(tti);
        for (int cells = Timeline.cells(flags, Timeline.HAS_DOWNLINK); cells != 0; cells &= cells - 1) {
            int cell = Integer.numberOfTrailingZeros(cells);
            int reception = receptions.read(tti, subframe, cell);
            if (reception != 0 && tti >= keptFrom[cell]) {
                timeline.setReception(tti, cell, reception);
                tally(tti, subframe, cell, reception);
            }
            if (cell == 0
                    && reception != 0
                    && Event.isActivation(Place.PDCCH.event(timeline.entry(tti, 0, Place.PDCCH), 0))) {
                timeline.addFlag(tti, Timeline.HAS_ACTIVATION);
                state.activate(timeline, tti);
                losses.onActivation(tti);
            }
        }
        for (int cells = Timeline.cells(flags, Timeline.HAS_GRANT); cells != 0; cells &= cells - 1) {
            int cell = Integer.numberOfTrailingZeros(cells);
            grants.read(tti, subframe, cell, tti >= keptFrom[cell]);
        }
    }

    private void tally(long tti, int subframe, int cell, int reception) {
        if (state.plan.isTdd()) {
            timeline.tallies()
                    .add(
                            tti + Reception.delay(reception),
                            cell,
                            reception,
                            state.plan.timing(cell).answeringSet(subframe));
        }
    }

    /** Reads one place again. Its window is summed up anew, since a tally takes receptions in order of time. */
    private void readAgain(long tti, int subframe, int cell) {
        int reception = receptions.read(tti, subframe, cell);
        if (tti < keptFrom[cell]) {
            return;
        }
        timeline.setReception(tti, cell, reception);
        CellTiming timing = state.plan.timing(cell);
        long uplink = tti + timing.answerDelay(subframe);
        timeline.tallies().clear(uplink, cell);
        for (long rest = timing.answeringSet(subframe).inTimeOrder(); rest != 0; rest >>>= 4) {
            long earlier = uplink - (rest & 15);
            if (timeline.reception(earlier, cell) != 0) {
                tally(earlier, subframe, cell, timeline.reception(earlier, cell));
            }
        }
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
        boolean pdcchWasLeftOut = pdcch != 0 && timeline.reception(tti, cell) == 0;
        boolean plain = Event.type(event) == Event.PDSCH
                ? !Event.isSps(event) && !pdcchWasLeftOut
                : !Event.isActivation(event) && pdcch == 0 && !receptions.mayTurnLaterTpcIntoAri(event);
        if (!plain || Event.isSps(Place.PDSCH.event(timeline.entry(tti, cell, Place.PDSCH), cell))) {
            return false;
        }
        timeline.store(tti, event);
        readAgain(tti, subframe, cell);
        return true;
    }

    /** Returns whether an event of a subframe that is already read still bears on an undecided uplink subframe. */
    boolean stillMatters(long tti, int event, long undecided) {
        if (Event.type(event) > Event.UL_GRANT || Event.cell(event) >= state.plan.cells()) {
            return false;
        }
        CellTiming timing = state.plan.timing(Event.cell(event));
        int subframe = Frames.subframe(tti);
        return tti + (Event.type(event) == Event.UL_GRANT ? timing.puschDelay(subframe) : timing.answerDelay(subframe))
                >= undecided;
    }

    /** Drops a cell's results and grants from before {@code tti}, also those of the three subframes not yet read. */
    void dropBefore(long tti, int cell) {
        keptFrom[cell] = tti;
        for (int k = 4; k <= Plan.LONGEST_DELAY; k++) {
            timeline.setReception(tti - k, cell, 0);
            timeline.tallies().clear(tti + k - 4, cell);
        }
        for (long pusch = tti; pusch < tti + 4; pusch++) {
            timeline.remove(pusch, cell, Place.GRANTED_PUSCH);
            timeline.remove(pusch, cell, Place.RETRANSMISSION);
        }
    }

    boolean isSpsActive() {
        return state.spsIndex != Event.NO_SPS;
    }

    void setSpsIndex(int index) {
        state.spsIndex = index;
    }
}
