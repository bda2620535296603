package io.harqline.replay.internal.sim;

import io.harqline.harq.PhyEvents;
import io.harqline.harq.UeConfig;

/**
 * One UE and the eNB that serves it, in a closed loop: what the UE answers decides what is sent again. The same
 * arguments give the same events on any JDK. One thread at a time may use it, and {@link #step} does not allocate.
 */
public final class Simulation {
    private final Handset handset;
    private final DownlinkScheduler downlink;
    private final UplinkScheduler uplink;
    private final Feedback feedback;
    private final Probe probe;
    private long nextTti;

    /**
     * Creates a simulation in which {@code config} is in force from subframe 0.
     *
     * @param bler the probability, 0..1, that a transport block fails its CRC, in either direction
     * @param pdcchMiss the probability, 0..1, that the UE does not detect a PDCCH
     */
    public Simulation(UeConfig config, long seed, double bler, double pdcchMiss) {
        this(config, seed, bler, pdcchMiss, new Probe() {});
    }

    Simulation(UeConfig config, long seed, double bler, double pdcchMiss, Probe probe) {
        Dice dice = new Dice(seed, bler, pdcchMiss);
        Timetable timetable = new Timetable(config);
        Reports reports = new Reports(config, timetable, dice);
        PucchPlan pucch = new PucchPlan(config, timetable);
        HarqProcesses processes = new HarqProcesses(timetable.cells());
        SpsScheduler sps = new SpsScheduler(config, timetable, pucch, dice);
        this.probe = probe;
        handset = new Handset(config, reports, sps.period(), dice);
        downlink = new DownlinkScheduler(config, timetable, pucch, processes, sps, handset, dice);
        uplink = new UplinkScheduler(timetable, downlink, handset, dice);
        feedback = new Feedback(timetable, new Receiver(config, timetable, pucch, reports), processes, sps, probe);
    }

    /**
     * Tells {@code ue} the downlink events of subframe {@code tti}, then the uplink events of {@code tti + 4}. It is
     * left to the caller to configure {@code ue} and to mark the subframe complete.
     *
     * @param tti 0 in the first call, and one more in each that follows
     */
    public void step(long tti, PhyEvents ue) {
        if (tti != nextTti) {
            throw new IllegalArgumentException("the next subframe of this simulation is " + nextTti + ", not " + tti);
        }
        nextTti++;
        handset.begin(tti, ue);
        downlink.schedule(tti);
        handset.endAssignments();
        uplink.schedule(tti);

        Air air = handset.transmit();
        probe.onAir(air);
        feedback.receive(air, uplink.receive(air));
    }
}
