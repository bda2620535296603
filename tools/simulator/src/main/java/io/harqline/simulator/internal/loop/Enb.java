package io.harqline.simulator.internal.loop;

import io.harqline.harq.Decision;
import io.harqline.harq.PhyEvents;
import io.harqline.harq.PowerControlConfig;
import io.harqline.harq.UeConfig;
import io.harqline.simulator.internal.model.Alignment;
import io.harqline.simulator.internal.model.CellMoves;
import io.harqline.simulator.internal.model.CellTimetable;
import io.harqline.simulator.internal.model.HostMac;
import io.harqline.simulator.internal.model.RandomSource;
import io.harqline.simulator.internal.model.Transmission;
import io.harqline.simulator.internal.model.UplinkSignal;
import io.harqline.simulator.internal.receiver.ControlFault;
import io.harqline.simulator.internal.receiver.PowerMonitor;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An eNB that serves one UE, with the radio path to it. Each subframe is a {@link #transmit} and then a {@link
 * #receive}; what the UE answers decides what is sent again. Only a reconfiguration allocates.
 */
public final class Enb {
    private final RandomSource random;
    private final LoopListener listener;
    private final HarqProcesses processes;
    private final SimulatedUe ue;
    private final DownlinkScheduler downlink;
    private final UplinkScheduler uplink;
    private final Feedback feedback;
    private final Alignment alignment = new Alignment();
    private final PowerMonitor powerMonitor = new PowerMonitor();
    private final PowerControl power;
    private final RandomAccess randomAccess;
    private Setup setup;
    private long tti;

    /** Set in the four subframes in which the uplink is under a new configuration, and the downlink is not yet. */
    private @Nullable CellMoves moves;

    private long changeTti;

    public Enb(long firstTti, UeConfig config, RandomSource random, LoopListener listener) {
        this(firstTti, config, null, random, listener);
    }

    public Enb(long firstTti, UeConfig config, @Nullable HostMac host, RandomSource random, LoopListener listener) {
        this.random = random;
        this.listener = listener;
        tti = firstTti;
        setup = Setup.of(config, host, alignment, random);
        processes = new HarqProcesses(setup.timetable().cells());
        SpsScheduler sps = new SpsScheduler(setup, random);
        ue = new SimulatedUe(setup.reports(), sps.period(), powerMonitor, random);
        power = new PowerControl(ue, random);
        randomAccess = new RandomAccess(alignment, power, ue, random);
        downlink = new DownlinkScheduler(setup, processes, sps, power, alignment, ue, random);
        uplink = new UplinkScheduler(setup.timetable(), downlink, alignment, ue, random);
        feedback = new Feedback(setup, processes, sps, listener);
    }

    /** Returns the downlink subframe whose turn it is. */
    public long tti() {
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
    public void reconfigure(UeConfig config) {
        CellMoves cellMoves = new CellMoves(setup.config(), config);
        if (moves != null) {
            throw new IllegalStateException(
                    "the last change takes until subframe " + changeTti + ", and this is " + tti);
        }
        if (cellMoves.position(0) != 0) {
            throw new IllegalArgumentException(
                    "another timing of the primary cell is a handover; simulate a new eNB for it");
        }
        Setup next = Setup.of(config, setup.host(), alignment, random);
        feedback.reconfigure(next);
        ue.setReports(next.reports());
        changeTti = tti + CellTimetable.MIN_DELAY;
        alignment.configured(changeTti);
        if (!p0Ue(config).equals(p0Ue(setup.config()))) {
            powerMonitor.reset(changeTti);
        }
        setup = next;
        moves = cellMoves;
    }

    private static Optional<Integer> p0Ue(UeConfig config) {
        return config.powerControl().map(PowerControlConfig::p0UePucch);
    }

    /** Tells {@code host} the downlink events of the next subframe, and the uplink events of the fourth after it. */
    public void transmit(PhyEvents host) {
        if (moves != null && tti == changeTti) {
            downlink.reconfigure(tti, setup, moves);
            uplink.reconfigure(tti, setup.timetable(), moves);
            ue.move(moves);
            moves = null;
        }
        ue.begin(tti, host);
        randomAccess.schedule(tti + CellTimetable.MIN_DELAY, setup);
        downlink.schedule(tti);
        uplink.schedule(tti);
        ue.report();
    }

    /** Takes what the UE sends four subframes after the last {@link #transmit}; null if it has no decision for it. */
    public void receive(@Nullable Decision decision) {
        read(tti + CellTimetable.MIN_DELAY, decision);
        advance();
    }

    /** Returns what the last {@link #transmit} sent on a cell, or null. */
    public @Nullable Transmission sentOn(int cell) {
        return processes.sentIn(cell, tti);
    }

    /** Goes on to the next downlink subframe. Without a reconfiguration, {@link #read} may be up to four behind. */
    public void advance() {
        tti++;
    }

    /** Takes what the UE sends in the next uplink subframe. */
    public void read(long uplinkTti, @Nullable Decision decision) {
        UplinkSignal signal = ue.send(uplinkTti, decision, moves);
        listener.onSignal(signal);
        feedback.receive(signal, uplink.receive(signal, moves), moves);
        ControlFault fault = setup.monitor().check(signal);
        if (fault != null) {
            listener.onFault(fault, signal);
        }
        if (!powerMonitor.check(
                signal, feedback.window(), setup.config(), setup.timetable().primary(), setup.powerOffsets())) {
            listener.onFault(ControlFault.POWER, signal);
        }
        power.measure(signal);
    }
}
