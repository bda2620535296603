package io.harqline.harq.internal.procedure.fdd;

import io.harqline.harq.Rule;
import io.harqline.harq.internal.config.BlockPositions;
import io.harqline.harq.internal.config.Plan;
import io.harqline.harq.internal.procedure.Outcome;
import io.harqline.harq.internal.reasons.Layout;
import io.harqline.harq.internal.window.Reception;
import io.harqline.harq.internal.window.Window;
import io.harqline.pucch.internal.FddSelectionTables;
import io.harqline.pucch.internal.SelectionTable;

/** Two cells under an FDD primary cell, and format 1b with channel selection (10.1.2.2.1, 10.1.2A). */
public final class FddChannelSelection extends FddAggregation {
    private final BlockPositions positions;
    private final SelectionTable table;

    public FddChannelSelection(Plan plan) {
        super(plan);
        positions = new BlockPositions(plan);
        table = switch (positions.count()) {
            case 2 -> FddSelectionTables.A2;
            case 3 -> FddSelectionTables.A3;
            default -> FddSelectionTables.A4;
        };
    }

    @Override
    public void onPucch(Window window, Outcome out) {
        if (onlyPrimaryCounts(window)) {
            out.rule(Rule.FDD_CHANNEL_SELECTION_FALLBACK);
            out.ackBlocks(out.pucch, window.fdd(0));
            resources.sendFormat1(out, window.fdd(0));
            return;
        }
        out.rule(Rule.FDD_CHANNEL_SELECTION);
        int entry =
                out.select(table, positions.state(responses(window, 0), responses(window, 1)), Layout.BLOCKS_OF_CELLS);
        if (SelectionTable.transmits(entry)) {
            int j = SelectionTable.resourceIndex(entry);
            int cell = positions.cell(j);
            resources.sendSelected(out, entry, resources.of(out, cell, window.fdd(cell), positions.codeword(j)));
        }
    }

    /** On a cell with two positions, a lone block, an SPS PDSCH or a release answers in both. */
    private int responses(Window window, int cell) {
        int reception = window.fdd(cell);
        if (plan.blocks(cell) == 1) {
            return Reception.response(reception);
        }
        int loneBlock = -(Reception.blocks(reception) & 1);
        return Reception.responses(reception) | (Reception.response(reception) << 2 & loneBlock);
    }

    /** One spatially bundled bit for each cell (7.3.1). */
    @Override
    public void withSr(Window window, Outcome out) {
        out.rule(Rule.FDD_ACK_WITH_SR);
        if (onlyPrimaryCounts(window)) {
            out.ackBlocks(out.pucch, window.fdd(0));
            return;
        }
        out.ack(
                out.pucch,
                Reception.bundledBit(window.fdd(0)) | Reception.bundledBit(window.fdd(1)) << 1,
                2,
                Layout.CELLS);
    }
}
