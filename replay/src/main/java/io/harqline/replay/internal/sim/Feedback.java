package io.harqline.replay.internal.sim;

import io.harqline.pucch.Uci;

/** Matches each uplink subframe with the window that it answers, and hands the verdict to the schedulers. */
final class Feedback {
    private final Timetable timetable;
    private final Receiver receiver;
    private final HarqProcesses processes;
    private final SpsScheduler sps;
    private final Probe probe;
    private final Window window = new Window();
    private final Uci firstAnswer = new Uci();
    private long verdictTti = -1;
    private long acks;

    Feedback(Timetable timetable, Receiver receiver, HarqProcesses processes, SpsScheduler sps, Probe probe) {
        this.timetable = timetable;
        this.receiver = receiver;
        this.processes = processes;
        this.sps = sps;
        this.probe = probe;
    }

    void receive(Air air, UplinkSubframe subframe) {
        if (!timetable.primary().isUplink(air.tti)) {
            return;
        }
        if (air.tti <= verdictTti) {
            acks = receiver.isRepeat(window, firstAnswer, air.pucch) ? acks : 0;
        } else {
            processes.collect(air.tti, window);
            if (window.size() == 0) {
                return;
            }
            acks = receiver.read(window, air, subframe);
            firstAnswer.copyFrom(air.pucch);
            verdictTti = timetable.lastRepeat(air.tti);
        }
        if (air.tti == verdictTti) {
            settle();
        }
    }

    private void settle() {
        probe.onVerdict(window, acks);
        for (int index = 0; index < window.size(); index++) {
            int failed = Long.bitCount(window.blocks(index) & ~acks);
            if (failed == 0) {
                sps.acknowledged(window.get(index), window.size());
            }
            processes.settle(window.get(index), failed, verdictTti + CellTimetable.MIN_DELAY);
        }
    }
}
