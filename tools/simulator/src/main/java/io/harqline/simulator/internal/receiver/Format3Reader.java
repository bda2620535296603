package io.harqline.simulator.internal.receiver;

import io.harqline.pucch.Uci;
import io.harqline.simulator.internal.model.PucchPlan;
import io.harqline.simulator.internal.model.Reports;
import io.harqline.simulator.internal.model.Timetable;
import io.harqline.simulator.internal.model.Transmission;
import io.harqline.simulator.internal.model.Window;

/** Format 3, and the formats to which a UE falls back when it saw no ARI (10.1.2.2.2, 10.1.3.2.2). */
final class Format3Reader implements ModeReader {
    private static final int MAX_PAYLOAD = 22;

    private final Timetable timetable;
    private final PucchPlan plan;
    private final Reports reports;
    private final boolean carriesCsi;
    private final Codebook codebook;
    private final Responses responses;

    Format3Reader(Timetable timetable, PucchPlan plan, Reports reports, boolean carriesCsi) {
        this.timetable = timetable;
        this.plan = plan;
        this.reports = reports;
        this.carriesCsi = carriesCsi;
        codebook = new Codebook(timetable);
        responses = new Responses(plan);
    }

    @Override
    public long onOwnResource(Window window, Uci pucch, int csiLength) {
        for (int index = 0; index < window.size(); index++) {
            Transmission sent = window.get(index);
            if ((sent.cell > 0 || sent.count > 1) && plan.isFormat3(pucch, sent.ari())) {
                return readFormat3(window, pucch, carriesCsi ? csiLength : 0);
            }
        }
        int alone = alone(window);
        long acks = alone != Window.ABSENT && plan.answers(pucch, window.get(alone))
                ? window.readRaw(alone, pucch)
                : Window.NOT_HEARD;
        int first = window.find(0, 1);
        // On the SPS resource, the two ways of sending are told apart here by their number of bits.
        return window.sps() == Window.ABSENT || first == Window.ABSENT || pucch.ackLength() == 1
                ? acks
                : readSpsAndFirst(window, pucch, first);
    }

    @Override
    public long withSr(Window window, Uci pucch) {
        return timetable.isTdd()
                ? AckCount.read(pucch, window.blocks(window.sps()) | window.blocks(window.find(0, 1)))
                : window.readRaw(alone(window), pucch);
    }

    @Override
    public long withCsi(Window window, Uci pucch) {
        return window.readRaw(alone(window), pucch);
    }

    @Override
    public long onPusch(Window window, Uci pusch, int dai) {
        codebook.layOut(window, dai);
        return codebook.read(window, pusch, codebook.length(false) > codebook.maxUnbundled());
    }

    /** Returns what a UE that saw one transmission and no ARI must have seen. An SPS PDSCH cannot be missed. */
    private static int alone(Window window) {
        return window.sps() != Window.ABSENT ? window.sps() : window.find(0, 1);
    }

    private long readFormat3(Window window, Uci pucch, int csiLength) {
        codebook.layOut(window, 0);
        boolean srBit = reports.isSrOpportunity(window.ackTti());
        int room = MAX_PAYLOAD - csiLength - (srBit ? 1 : 0);
        boolean withCsi = csiLength > 0 && codebook.length(true) <= room;
        if (pucch.hasSrBit() != srBit || pucch.csiLength() != (withCsi ? csiLength : 0)) {
            return 0;
        }
        return codebook.read(window, pucch, codebook.length(false) > (withCsi ? room : codebook.maxUnbundled()));
    }

    private long readSpsAndFirst(Window window, Uci pucch, int first) {
        int size = 1 + timetable.primary().maxBlocks();
        responses.clear(size);
        responses.set(0, window.blocks(window.sps()), window.get(window.sps()).resource);
        for (int j = 1; j < size; j++) {
            responses.set(j, window.blocks(first, 1 << (j - 1)), window.get(first).resource + j - 1);
        }
        return responses.readSelection(pucch, SelectionCode.tdd(size));
    }
}
