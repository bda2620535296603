package io.harqline.replay.internal.sim;

import io.harqline.harq.UeConfig;
import io.harqline.pucch.Uci;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Matches each uplink subframe with the window that it answers, and hands the verdict to the schedulers. */
final class Feedback {

    private final HarqProcesses processes;
    private final SpsScheduler sps;
    private final Probe probe;
    private final Window window = new Window();
    private final Uci firstAnswer = new Uci();
    private Setup setup;
    private long verdictTti = -1;
    private long acks;

    Feedback(Setup setup, HarqProcesses processes, SpsScheduler sps, Probe probe) {
        this.setup = setup;
        this.processes = processes;
        this.sps = sps;
        this.probe = probe;
    }

    /** A run of repeats ends with other settings for it (10.1.4), and its blocks then count as failed. */
    void reconfigure(Setup next) {
        if (!repetition(next.config()).equals(repetition(setup.config()))) {
            verdictTti = -1;
        }
        setup = next;
    }

    private static List<Object> repetition(UeConfig config) {
        return List.of(config.repetitionFactor(), config.n1PucchAnRep(), config.n1PucchAnRepP1());
    }

    void receive(Air air, UplinkSubframe subframe, @Nullable CellMoves moves) {
        Timetable timetable = setup.timetable();
        Receiver receiver = setup.receiver();
        if (!timetable.primary().isUplink(air.tti)) {
            return;
        }
        if (air.tti <= verdictTti) {
            acks = receiver.isRepeat(window, firstAnswer, air.pucch) ? acks : 0;
        } else {
            processes.collect(air.tti, moves, window);
            if (window.size() == 0) {
                return;
            }
            for (int index = 0; index < window.size(); index++) {
                window.get(index).resource = setup.pucch().resource(window.get(index));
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
