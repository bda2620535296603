package io.harqline.simulator.internal.receiver;

import io.harqline.pucch.Uci;
import io.harqline.simulator.internal.model.PucchPlan;
import io.harqline.simulator.internal.model.Timetable;
import io.harqline.simulator.internal.model.Window;

/** TDD bundling: a bit for each codeword of the whole window (7.3.2.1, 10.1.3.1). */
final class BundlingReader extends OneTddCellReader {
    BundlingReader(Timetable timetable, PucchPlan plan) {
        super(timetable, plan);
    }

    /** A UE that missed the last assignment answers on another resource, where the eNB does not listen. */
    @Override
    public long onOwnResource(Window window, Uci pucch, int csiLength) {
        if (!plan.answers(pucch, window.get(window.lastOfPrimary()))) {
            return Window.NOT_HEARD;
        }
        int codewords = 1;
        for (int index = 0; index < window.size(); index++) {
            codewords = Math.max(codewords, window.get(index).blocks);
        }
        return pucch.ackLength() == codewords ? spread(window, pucch.ack()) : 0;
    }

    /** The four scrambling sequences are orthogonal, so a wrong one leaves nothing (TS 36.212 Table 5.2.2.6-A). */
    @Override
    public long onPusch(Window window, Uci pusch, int dai) {
        boolean descrambles = pusch.nBundled() > 0 && (pusch.nBundled() - window.size()) % 4 == 0;
        return descrambles && pusch.ackLength() == cell.maxBlocks() ? spread(window, pusch.ack()) : 0;
    }

    private static long spread(Window window, int codewords) {
        long acks = 0;
        for (int index = 0; index < window.size(); index++) {
            acks |= window.blocks(index, codewords);
        }
        return acks;
    }
}
