package io.harqline.simulator.internal.loop;

import io.harqline.harq.UeConfig;
import io.harqline.pucch.Uci;
import io.harqline.simulator.internal.model.CellMoves;
import io.harqline.simulator.internal.model.CellTimetable;
import io.harqline.simulator.internal.model.Timetable;
import io.harqline.simulator.internal.model.UplinkSignal;
import io.harqline.simulator.internal.model.UplinkSubframe;
import io.harqline.simulator.internal.model.Window;
import io.harqline.simulator.internal.receiver.Receiver;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Matches each uplink subframe with the window that it answers, and hands the verdict to the schedulers. */
final class Feedback {

    private final HarqProcesses processes;
    private final SpsScheduler sps;
    private final LoopListener listener;
    private final Window window = new Window();
    private final Uci firstAnswer = new Uci();
    private Setup setup;
    private long verdictTti = -1;
    private long acks;

    Feedback(Setup setup, HarqProcesses processes, SpsScheduler sps, LoopListener listener) {
        this.setup = setup;
        this.processes = processes;
        this.sps = sps;
        this.listener = listener;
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

    void receive(UplinkSignal signal, UplinkSubframe subframe, @Nullable CellMoves moves) {
        Timetable timetable = setup.timetable();
        Receiver receiver = setup.receiver();
        if (!timetable.primary().isUplink(signal.tti)) {
            return;
        }
        boolean closed = timetable.isClosed(signal.tti);
        boolean unaligned = setup.monitor().isUnaligned(signal.tti);
        if (signal.tti <= verdictTti) {
            acks = closed || receiver.isRepeat(window, firstAnswer, signal.pucch) ? acks : 0;
        } else {
            processes.collect(signal.tti, moves, window);
            if (window.size() == 0) {
                return;
            }
            for (int index = 0; index < window.size(); index++) {
                window.get(index).resource = setup.pucch().resource(window.get(index));
            }
            acks = receiver.read(window, signal, subframe);
            firstAnswer.copyFrom(signal.pucch);
            verdictTti = timetable.lastRepeat(signal.tti);
            if (closed) {
                // Repeats are no use without the first answer, whose resource shows a missed assignment.
                window.silence();
            }
        }
        if (unaligned) {
            window.silence();
            verdictTti = signal.tti;
        }
        if (signal.tti == verdictTti) {
            settle();
        }
    }

    /** Returns the window that the last uplink subframe answered. */
    Window window() {
        return window;
    }

    private void settle() {
        acks = window.isSilenced() ? 0 : acks;
        listener.onVerdict(window, acks);
        for (int index = 0; index < window.size(); index++) {
            int failed = Window.codewords(window.blocks(index) & ~acks, index);
            if (failed == 0) {
                sps.acknowledged(window.get(index), window.size());
            }
            processes.settle(window.get(index), failed, verdictTti + CellTimetable.MIN_DELAY);
        }
    }
}
