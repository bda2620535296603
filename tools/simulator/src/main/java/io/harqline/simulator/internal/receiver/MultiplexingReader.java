package io.harqline.simulator.internal.receiver;

import io.harqline.pucch.Uci;
import io.harqline.simulator.internal.model.PucchPlan;
import io.harqline.simulator.internal.model.Timetable;
import io.harqline.simulator.internal.model.Transmission;
import io.harqline.simulator.internal.model.Window;

/** One TDD cell with a response for each subframe (7.3.2.1, 10.1.3.1). */
final class MultiplexingReader extends OneTddCellReader {
    private final Responses responses;
    private final boolean release10Tables;

    /** {@code release10Tables} picks Tables 10.1.3-5 to -7 over Tables 10.1.3-2 to -4. */
    MultiplexingReader(Timetable timetable, PucchPlan plan, boolean release10Tables) {
        super(timetable, plan);
        responses = new Responses(plan);
        this.release10Tables = release10Tables;
    }

    @Override
    public long onOwnResource(Window window, Uci pucch, int csiLength) {
        int size = cell.windowSize(window.ackTti());
        if (size == 1) {
            return PucchPlan.isFormat1(pucch, window.get(0).resource, PucchPlan.NONE)
                    ? window.readRaw(0, pucch)
                    : Window.NOT_HEARD;
        }
        bySubframe(window, size);
        return responses.readSelection(pucch, release10Tables ? SelectionCode.tdd(size) : SelectionCode.release8(size));
    }

    @Override
    public long onPusch(Window window, Uci pusch, int dai) {
        int size = cell.windowSize(window.ackTti());
        if (size == 1) {
            int length = release10Tables ? cell.maxBlocks() : window.get(0).blocks;
            return pusch.ackLength() == length ? window.blocks(0, pusch.ack()) : 0;
        }
        if (dai == 0) {
            bySubframe(window, size);
        } else {
            responses.clear(dai);
            for (int index = 0; index < window.size(); index++) {
                Transmission sent = window.get(index);
                responses.set(sent.isSps() ? dai - 1 : sent.count - 1, window.blocks(index), PucchPlan.NONE);
            }
        }
        return responses.readBits(pusch);
    }

    private void bySubframe(Window window, int size) {
        responses.clear(size);
        for (int index = 0; index < window.size(); index++) {
            Transmission sent = window.get(index);
            responses.set(cell.position(sent.tti), window.blocks(index), sent.resource);
        }
    }
}
