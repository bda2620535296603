package io.harqline.harq.internal.procedure.tdd;

import io.harqline.harq.Flag;
import io.harqline.harq.Rule;
import io.harqline.harq.internal.config.Plan;
import io.harqline.harq.internal.procedure.Outcome;
import io.harqline.harq.internal.reasons.Layout;
import io.harqline.harq.internal.window.CellWindow;
import io.harqline.harq.internal.window.Reception;
import io.harqline.harq.internal.window.Window;
import io.harqline.pucch.PucchFormat;
import io.harqline.pucch.internal.SelectionTable;
import io.harqline.pucch.internal.TddSelectionTables;

/** TDD with one to five cells and PUCCH format 3 (7.3.2, 10.1.3.2.2). */
public final class TddFormat3 extends TddProcedure {

    private final TddCodebook codebook;
    private final SelectionTable fallbackTable;

    public TddFormat3(Plan plan) {
        super(plan);
        codebook = new TddCodebook(plan);
        fallbackTable = plan.blocks(0) == 1 ? TddSelectionTables.A2 : TddSelectionTables.A3;
    }

    @Override
    public boolean onFormat3(Window window, int otherBits, int csiLength, Outcome out) {
        CellWindow primary = window.tdd(0);
        boolean primaryHasAri = hasAri(primary);
        if (window.onlyPrimaryReceived() && !primaryHasAri) {
            return false;
        }
        int slots = codebook.slots(window, 0);
        int room = FORMAT3_BITS - otherBits - csiLength;
        // Bundling may make room for the CSI (TS 36.212 5.2.3.1). If even that is not enough, the CSI is dropped.
        boolean csiFits = csiLength > 0 && TddCodebook.bundledLength(slots) <= room;
        out.rule(Rule.TDD_FORMAT3);
        codebook.fill(
                window, slots, codebook.fullLength(slots) > (csiFits ? room : plan.mostAckBits()), out.pucch, out);
        sendOnIndicatedResource(window, primaryHasAri ? primaryAri(primary) : 0, out);
        return true;
    }

    private static boolean hasAri(CellWindow primary) {
        return primary.pdcchCount() > 1 || Reception.dai(primary.latestPdcch()) > 1;
    }

    /** The fallback for DAI 1 alone shares its resource with rows of Tables 10.1.3.2-1 and -2 in which SPS is ACK. */
    @Override
    public boolean impliesSpsAck(Window window, int dai) {
        return window.receivedCells() == 1 && !hasAri(window.tdd(0));
    }

    /** Returns the primary cell's latest PDCCH whose TPC field is the ARI: any but the first with DAI 1. */
    private static int primaryAri(CellWindow primary) {
        int latest = primary.latestPdcch();
        return Reception.dai(latest) > 1 ? latest : primary.latestPdcchExceptFirstDai1();
    }

    /** Every ARI is meant to be the same. If they differ, the latest decides, and within a subframe the lowest cell. */
    private void sendOnIndicatedResource(Window window, int fromPrimary, Outcome out) {
        int best = rank(fromPrimary, 0);
        for (int cell = 1; cell < plan.cells(); cell++) {
            best = Math.min(best, rank(window.tdd(cell).latestPdcch(), cell));
        }
        int cell = best & 7;
        resources.sendFormat3(
                out, cell, cell == 0 ? fromPrimary : window.tdd(cell).latestPdcch());
    }

    /** No reception has delay 0, which wraps round to the worst rank. */
    private static int rank(int reception, int cell) {
        return ((Reception.delay(reception) - 1) & 15) << 3 | cell;
    }

    /** The fallbacks: the primary cell has SPS, a PDCCH with DAI 1, or both, and nothing else was received. */
    @Override
    public void onPucch(Window window, Outcome out) {
        CellWindow primary = window.tdd(0);
        if (primary.receptionCount() == 1) {
            out.rule(Rule.TDD_FORMAT3_FALLBACK);
            out.ackBlocks(out.pucch, primary.union());
            resources.sendFormat1(out, primary.union());
            return;
        }
        int sps = primary.sps();
        int dynamic = primary.latestPdcch();
        int state = Reception.response(sps) | TddChannelSelection.blockResponses(dynamic, plan.blocks(0)) << 2;
        out.rule(Rule.TDD_FORMAT3_FALLBACK_SELECTION);
        int entry = out.select(fallbackTable, state, Layout.SPS_THEN_BLOCKS);
        // HARQ-ACK(0) is never DTX here, so every row that can match transmits.
        int j = SelectionTable.resourceIndex(entry);
        resources.sendSelected(
                out, entry, j == 0 ? resources.of(out, 0, sps, 0) : resources.of(out, 0, dynamic, j - 1));
    }

    @Override
    public boolean withCsi(Window window, Outcome out) {
        CellWindow primary = window.tdd(0);
        if (primary.receptionCount() != 1) {
            return false;
        }
        out.rule(Rule.TDD_ACK_WITH_CSI);
        out.ackBlocks(out.pucch, primary.union());
        return true;
    }

    @Override
    public void onPusch(Window window, int dai, Outcome out) {
        if (!nothingToAnswer(window, dai)) {
            int slots = codebook.slots(window, dai);
            out.rule(Rule.TDD_FORMAT3_PUSCH);
            codebook.fill(window, slots, codebook.fullLength(slots) > plan.mostAckBits(), out.pusch, out);
        }
    }

    @Override
    public int nHarq(Window window, Outcome out) {
        if (plan.cells() == 1 && out.pucch.format() != PucchFormat.F3) {
            return out.pucch.ackLength();
        }
        return countReceivedAndMissed(window, out.has(Flag.SPATIALLY_BUNDLED));
    }
}
