package io.harqline.harq.internal.procedure.tdd;

import io.harqline.harq.Flag;
import io.harqline.harq.Rule;
import io.harqline.harq.internal.config.BlockPositions;
import io.harqline.harq.internal.config.Plan;
import io.harqline.harq.internal.procedure.Outcome;
import io.harqline.harq.internal.reasons.Layout;
import io.harqline.harq.internal.window.CellWindow;
import io.harqline.harq.internal.window.Reception;
import io.harqline.harq.internal.window.Window;
import io.harqline.pucch.internal.SelectionTable;
import io.harqline.pucch.internal.TddSelectionTables;

/** TDD with two cells and format 1b with channel selection (7.3.2, 10.1.3.2.1). */
public final class TddChannelSelection extends TddProcedure {
    private final BlockPositions positions;
    private final SelectionTable oneSubframeTable;
    private final TddCodebook codebook;
    private final boolean twoBlocks;
    private final boolean selfScheduled;

    public TddChannelSelection(Plan plan) {
        super(plan);
        positions = new BlockPositions(plan);
        oneSubframeTable = switch (positions.count()) {
            case 2 -> TddSelectionTables.A2;
            case 3 -> TddSelectionTables.A3;
            default -> TddSelectionTables.A4;
        };
        codebook = new TddCodebook(plan);
        twoBlocks = positions.count() > 2;
        selfScheduled = plan.timing(1).schedulingCell() != 0;
    }

    /** Returns M, the larger of the two windows. The shorter one is filled up with DTX. */
    private static int size(Window window) {
        return Math.max(window.tdd(0).size(), window.tdd(1).size());
    }

    @Override
    public void onPucch(Window window, Outcome out) {
        int size = size(window);
        out.rule(Rule.TDD_CHANNEL_SELECTION);
        out.flagIf(Flag.SPATIALLY_BUNDLED, twoBlocks && size > 1);
        int entry = switch (size) {
            case 1 -> out.select(oneSubframeTable, byBlock(window), Layout.BLOCKS_OF_CELLS);
            case 2 -> out.select(TddSelectionTables.A4, byPosition(window), Layout.POSITIONS);
            default -> selectByDai(window, size, out);
        };
        if (SelectionTable.transmits(entry)) {
            resources.sendSelected(out, entry, resource(window, size, SelectionTable.resourceIndex(entry), out));
        }
    }

    private int resource(Window window, int size, int j, Outcome out) {
        if (size == 1) {
            int cell = positions.cell(j);
            return resources.of(out, cell, window.tdd(cell).union(), positions.codeword(j));
        }
        int cell = j >>> 1;
        int position = j & 1;
        CellWindow of = window.tdd(cell);
        if (cell == 1 && selfScheduled) {
            // Any of the cell's PDCCHs gives both resources. If their indices differ, the latest decides.
            return resources.of(out, cell, of.latestPdcch(), position);
        }
        int reception = size == 2 ? of.at(position) : of.withDai(of.hasSps() ? position : position + 1);
        return resources.of(out, cell, reception, 0);
    }

    /** M = 1: a response for each block. Unlike FDD, a lone block leaves the second position DTX. */
    private int byBlock(Window window) {
        return positions.state(
                blockResponses(window.tdd(0).union(), plan.blocks(0)),
                blockResponses(window.tdd(1).union(), plan.blocks(1)));
    }

    static int blockResponses(int reception, int blocks) {
        return blocks == 1 ? Reception.response(reception) : Reception.responses(reception);
    }

    /** M = 2: a response for each subframe (Table 10.1.3.2-4). */
    private static int byPosition(Window window) {
        return window.tdd(0).responsesByPosition() | window.tdd(1).responsesByPosition() << 4;
    }

    /** M = 3 or 4: that many responses for each cell, in DAI order after any SPS. */
    private static int selectByDai(Window window, int size, Outcome out) {
        CellWindow primary = window.tdd(0);
        int first = primary.hasSps()
                ? primary.responsesByDai() << 2 | Reception.response(primary.sps())
                : primary.responsesByDai();
        int mask = (1 << (2 * size)) - 1;
        int state = (first & mask) | (window.tdd(1).responsesByDai() & mask) << (2 * size);
        return out.select(size == 3 ? TddSelectionTables.M3 : TddSelectionTables.M4, state, Layout.DAI_ORDER);
    }

    @Override
    public void onPusch(Window window, int dai, Outcome out) {
        if (size(window) == 0 || nothingToAnswer(window, dai)) {
            return;
        }
        int size = dai == 0 ? size(window) : dai;
        out.rule(Rule.TDD_CHANNEL_SELECTION_PUSCH);
        out.flagIf(Flag.SPATIALLY_BUNDLED, twoBlocks && size > 1);
        if (size > 2) {
            out.pusch.setAck(SelectionTable.puschBits(selectByDai(window, size, out)), 4);
        } else if (dai != 0) {
            codebook.fill(window, codebook.slots(window, dai), dai == 2, out.pusch, out);
        } else if (size == 1) {
            out.ack(out.pusch, ackBits(byBlock(window)), positions.count(), Layout.BLOCKS_OF_CELLS);
        } else {
            out.ack(out.pusch, ackBits(byPosition(window)), 4, Layout.POSITIONS);
        }
    }

    /** In DAI order SPS comes first, so without it each PDCCH's response moves up by one. */
    @Override
    public boolean impliesSpsAck(Window window, int dai) {
        return !window.tdd(0).isEmpty() && Math.max(size(window), dai) > 2;
    }

    /** Clause 10.1. */
    @Override
    public int nHarq(Window window, Outcome out) {
        int size = size(window);
        if (size > 2) {
            return 2 * Integer.bitCount(window.receivedCells());
        }
        if (size == 1 && plan.hasEqualConfigurations()) {
            return window.tdd(0).blockCount() + window.tdd(1).blockCount();
        }
        return countReceivedAndMissed(window, size == 2);
    }
}
