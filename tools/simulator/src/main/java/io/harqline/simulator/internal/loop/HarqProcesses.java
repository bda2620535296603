package io.harqline.simulator.internal.loop;

import static java.util.Objects.requireNonNull;

import io.harqline.simulator.internal.model.CellMoves;
import io.harqline.simulator.internal.model.Transmission;
import io.harqline.simulator.internal.model.Window;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The eNB's downlink HARQ processes: what waits for an answer, and what must be sent again. */
final class HarqProcesses {
    /** One more than the 15 of configuration 5 (Table 7-1), since a release also waits here. */
    private static final int PER_CELL = 16;

    private static final int MAX_TRANSMISSIONS = 4;

    private List<HarqProcess[]> processes;

    HarqProcesses(int cells) {
        processes = Stream.generate(HarqProcesses::ofOneCell).limit(cells).toList();
    }

    private static HarqProcess[] ofOneCell() {
        return IntStream.range(0, PER_CELL).mapToObj(HarqProcess::new).toArray(HarqProcess[]::new);
    }

    void move(CellMoves moves) {
        processes = moves.move(processes, HarqProcesses::ofOneCell);
    }

    /** Returns false if every process of a cell waits for its answer, as it can during a long run of repeats. */
    boolean hasRoom(int cell) {
        for (HarqProcess process : processes.get(cell)) {
            if (!process.waiting) {
                return true;
            }
        }
        return false;
    }

    /** Starts the retransmission that has waited longest, of its failed blocks only, or else new data. */
    Transmission retransmitOrStart(int cell, long tti, int newBlocks) {
        HarqProcess oldest = oldestFailed(cell);
        if (oldest == null || oldest.readyAt > tti) {
            return start(cell, newBlocks);
        }
        return oldest.send(oldest.failedBlocks, oldest.transmissions + 1);
    }

    /** Starts a first transmission. If no process is free, the oldest failed block is given up. */
    Transmission start(int cell, int blocks) {
        for (HarqProcess process : processes.get(cell)) {
            if (!process.waiting && process.failedBlocks == 0) {
                return process.send(blocks, 1);
            }
        }
        return requireNonNull(oldestFailed(cell)).send(blocks, 1);
    }

    /** Fills a window with all that is to be answered in an uplink subframe, in which the cells may have moved. */
    void collect(long ackTti, @Nullable CellMoves moves, Window window) {
        window.clear(ackTti);
        for (int cell = 0; cell < processes.size(); cell++) {
            int position = moves == null ? cell : moves.position(cell);
            for (HarqProcess process : processes.get(cell)) {
                if (process.waiting && process.sent.ackTti == ackTti && position != CellMoves.GONE) {
                    process.sent.cell = position;
                    window.add(process.sent);
                } else if (process.waiting && process.sent.ackTti < ackTti) {
                    // A reconfiguration has put its answer into a run of repeats, where it is dropped.
                    settle(process.sent, (1 << process.sent.blocks) - 1, ackTti);
                }
            }
        }
    }

    /** Fills a window with what was sent so far for an uplink subframe, and changes nothing. */
    void findWaiting(long ackTti, Window window) {
        window.clear(ackTti);
        for (int cell = 0; cell < processes.size(); cell++) {
            for (HarqProcess process : processes.get(cell)) {
                if (process.waiting && process.sent.ackTti == ackTti) {
                    window.add(process.sent);
                }
            }
        }
    }

    @Nullable
    Transmission sentIn(int cell, long tti) {
        for (HarqProcess process : processes.get(cell)) {
            if (process.waiting && process.sent.tti == tti) {
                return process.sent;
            }
        }
        return null;
    }

    /** Frees the process of a transmission, or keeps it to send the codewords with a bit in {@code failed} again. */
    void settle(Transmission sent, int failed, long readyAt) {
        for (int cell = 0; cell < processes.size(); cell++) {
            for (HarqProcess process : processes.get(cell)) {
                if (process.sent == sent) {
                    boolean again = sent.kind != Transmission.Kind.RELEASE && process.transmissions < MAX_TRANSMISSIONS;
                    process.waiting = false;
                    process.failedBlocks = again ? Integer.bitCount(failed) : 0;
                    sent.firstBlock += failed == 0b10 ? 1 : 0;
                    process.readyAt = readyAt;
                    return;
                }
            }
        }
    }

    private @Nullable HarqProcess oldestFailed(int cell) {
        HarqProcess oldest = null;
        for (HarqProcess process : processes.get(cell)) {
            if (process.failedBlocks > 0 && (oldest == null || process.sent.tti < oldest.sent.tti)) {
                oldest = process;
            }
        }
        return oldest;
    }

    private static final class HarqProcess {
        final Transmission sent = new Transmission();
        boolean waiting;
        int failedBlocks;
        int transmissions;
        long readyAt;

        HarqProcess(int number) {
            sent.process = number;
        }

        Transmission send(int blocks, int transmission) {
            sent.newData = transmission == 1;
            sent.firstBlock = sent.newData ? 0 : sent.firstBlock;
            waiting = true;
            failedBlocks = 0;
            transmissions = transmission;
            sent.blocks = blocks;
            return sent;
        }
    }
}
