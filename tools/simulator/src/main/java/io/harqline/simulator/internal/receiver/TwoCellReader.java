package io.harqline.simulator.internal.receiver;

import io.harqline.pucch.Uci;
import io.harqline.simulator.internal.model.PucchPlan;
import io.harqline.simulator.internal.model.Timetable;
import io.harqline.simulator.internal.model.Transmission;
import io.harqline.simulator.internal.model.Window;

/** Channel selection with two cells (7.3, 10.1.2.2.1, 10.1.2A, 10.1.3.2.1, 10.1.3A). FDD is read much like TDD with M = 1. */
final class TwoCellReader implements ModeReader {
    private final Timetable timetable;
    private final PucchPlan plan;
    private final Responses responses;
    private final Codebook codebook;
    private final FddReader primaryAlone;

    TwoCellReader(Timetable timetable, PucchPlan plan) {
        this.timetable = timetable;
        this.plan = plan;
        responses = new Responses(plan);
        codebook = new Codebook(timetable);
        primaryAlone = new FddReader(plan);
    }

    @Override
    public long onOwnResource(Window window, Uci pucch, int csiLength) {
        if (isPrimaryAlone(window.ackTti())) {
            return primaryAlone.onOwnResource(window, pucch, csiLength);
        }
        int size = windowSize(window);
        if (size == 1) {
            int a = byBlock(window);
            return responses.readSelection(pucch, timetable.isTdd() ? SelectionCode.tdd(a) : SelectionCode.fdd(a));
        }
        bySubframe(window, size);
        if (size == 2) {
            return responses.readSelection(pucch, SelectionCode.tdd(4));
        }
        int counts = responses.select(pucch, SelectionCode.LEADING_ACKS, 0b1111);
        return counts == SelectionCode.UNUSED ? Window.NOT_HEARD : readLeadingAcks(window, counts);
    }

    @Override
    public long withSr(Window window, Uci pucch) {
        if (isPrimaryAlone(window.ackTti())) {
            return primaryAlone.withSr(window, pucch);
        }
        long primary = window.blocksOfCell(0);
        long secondary = window.blocksOfCell(1);
        if (timetable.isTdd()) {
            return AckCount.read(pucch, primary | secondary);
        }
        responses.clear(2);
        responses.set(0, primary, PucchPlan.NONE);
        responses.set(1, secondary, PucchPlan.NONE);
        return responses.readBits(pucch);
    }

    /** CSI is sent only if the UE saw nothing on the secondary cell. */
    @Override
    public long withCsi(Window window, Uci pucch) {
        return timetable.isTdd()
                ? AckCount.read(pucch, window.blocksOfCell(0))
                : window.readRaw(window.lastOfPrimary(), pucch);
    }

    @Override
    public long onPusch(Window window, Uci pusch, int dai) {
        if (!timetable.isTdd() || dai == 1 || dai == 2) {
            codebook.layOut(window, dai);
            return codebook.read(window, pusch, dai == 2);
        }
        int size = dai > 0 ? dai : windowSize(window);
        if (size > 2) {
            return pusch.ackLength() == 4 ? readLeadingAcks(window, pusch.ack()) : 0;
        }
        if (size == 1) {
            byBlock(window);
        } else {
            bySubframe(window, size);
        }
        return responses.readBits(pusch);
    }

    /** An FDD primary cell is answered as the only one when its TDD secondary cell had no room for a PDSCH (10.1.2A). */
    private boolean isPrimaryAlone(long ackTti) {
        return !timetable.isTdd() && timetable.cell(1).codebookSlots(ackTti) == 0;
    }

    private int windowSize(Window window) {
        return Math.max(
                timetable.primary().windowSize(window.ackTti()),
                timetable.cell(1).windowSize(window.ackTti()));
    }

    /** Lays out Table 10.1.2.2.1-1, in which a cell with two blocks comes before one with one, and returns A. */
    private int byBlock(Window window) {
        int primary = timetable.primary().maxBlocks();
        int secondary = timetable.cell(1).maxBlocks();
        int primaryStart = secondary > primary ? secondary : 0;
        int secondaryStart = secondary > primary ? 0 : primary;
        responses.clear(primary + secondary);
        for (int index = 0; index < window.size(); index++) {
            Transmission sent = window.get(index);
            for (int codeword = 0; codeword < timetable.cell(sent.cell).maxBlocks(); codeword++) {
                boolean copied = !timetable.isTdd() && sent.blocks == 1;
                int resource = sent.resource == PucchPlan.NONE
                        ? plan.secondaryCandidate(codeword, sent.tpc)
                        : sent.resource + codeword;
                responses.set(
                        (sent.cell == 0 ? primaryStart : secondaryStart) + codeword,
                        window.blocks(index, copied ? 1 : 1 << codeword),
                        resource);
            }
        }
        return primary + secondary;
    }

    /** Gives each cell two responses: its subframes for M = 2, and its first two transmissions for a greater M. */
    private void bySubframe(Window window, int size) {
        responses.clear(4);
        for (int index = 0; index < window.size(); index++) {
            Transmission sent = window.get(index);
            int place = size == 2 ? timetable.cell(sent.cell).position(sent.tti) : rank(window, sent);
            if (place < 2) {
                int resource =
                        sent.resource == PucchPlan.NONE ? plan.secondaryCandidate(place, sent.tpc) : sent.resource;
                responses.set(2 * sent.cell + place, window.blocks(index), resource);
            }
        }
    }

    /** Reads o(0) to o(3). Four ACKs are sent as one, so one is taken for four where four were scheduled. */
    private static long readLeadingAcks(Window window, int counts) {
        long acks = 0;
        for (int index = 0; index < window.size(); index++) {
            Transmission sent = window.get(index);
            int leading = SelectionCode.swap(counts >> (2 * sent.cell));
            if (rank(window, sent) < leading || (leading == 1 && window.sizeOf(sent.cell) == 4)) {
                acks |= window.blocks(index);
            }
        }
        return acks;
    }

    /** Returns the place of a transmission in its cell's responses: SPS first, then by DAI. */
    private static int rank(Window window, Transmission sent) {
        return sent.cell == 0 && window.sps() != Window.ABSENT ? sent.count : sent.count - 1;
    }
}
