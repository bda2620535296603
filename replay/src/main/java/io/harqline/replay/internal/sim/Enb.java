package io.harqline.replay.internal.sim;

import io.harqline.harq.Decision;
import io.harqline.harq.PhyEvents;
import io.harqline.harq.UeConfig;
import org.jspecify.annotations.Nullable;

/**
 * An eNB that serves one UE, with the radio path to it. Each subframe is a {@link #transmit} and then a {@link
 * #receive}; what the UE answers decides what is sent again. Only a reconfiguration allocates.
 */
final class Enb {
    private final Dice dice;
    private final Probe probe;
    private final Handset handset;
    private final DownlinkScheduler downlink;
    private final UplinkScheduler uplink;
    private final Feedback feedback;
    private Setup setup;
    private long tti;

    /** Set in the four subframes in which the uplink is under a new configuration, and the downlink is not yet. */
    private @Nullable CellMoves moves;

    private long changeTti;

    Enb(long firstTti, UeConfig config, Dice dice, Probe probe) {
        this.dice = dice;
        this.probe = probe;
        tti = firstTti;
        setup = Setup.of(config, dice);
        HarqProcesses processes = new HarqProcesses(setup.timetable().cells());
        SpsScheduler sps = new SpsScheduler(setup, dice);
        handset = new Handset(setup.reports(), sps.period(), dice);
        downlink = new DownlinkScheduler(setup, processes, sps, handset, dice);
        uplink = new UplinkScheduler(setup.timetable(), downlink, handset, dice);
        feedback = new Feedback(setup, processes, sps, probe);
    }

    /** Returns the downlink subframe whose turn it is. */
    long tti() {
        return tti;
    }

    /** Returns the configuration under which the next uplink subframe is received. */
    UeConfig config() {
        return setup.config();
    }

    /**
     * Changes the configuration from the fourth subframe after the next {@link #transmit} on. The primary cell's timing
     * and the SPS resource in use must stay, and the last change must have reached the downlink.
     */
    void reconfigure(UeConfig config) {
        Setup next = Setup.of(config, dice);
        CellMoves cellMoves = new CellMoves(setup, next);
        if (moves != null || cellMoves.position(0) != 0) {
            throw new IllegalStateException("subframe " + tti + " is too soon after a change, or this is a handover");
        }
        feedback.reconfigure(next);
        handset.setReports(next.reports());
        setup = next;
        moves = cellMoves;
        changeTti = tti + CellTimetable.MIN_DELAY;
    }

    /** Tells {@code ue} the downlink events of the next subframe, and the uplink events of the fourth after it. */
    void transmit(PhyEvents ue) {
        if (moves != null && tti == changeTti) {
            downlink.reconfigure(tti, setup, moves);
            uplink.reconfigure(tti, setup.timetable(), moves);
            handset.move(moves);
            moves = null;
        }
        handset.begin(tti, ue);
        downlink.schedule(tti);
        handset.endAssignments();
        uplink.schedule(tti);
        handset.report();
    }

    /** Takes what the UE sends four subframes after the last {@link #transmit}; null if it has no decision for it. */
    void receive(@Nullable Decision decision) {
        Air air = handset.send(decision, moves);
        probe.onAir(air);
        feedback.receive(air, uplink.receive(air, moves), moves);
        tti++;
    }
}
