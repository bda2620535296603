package io.harqline.harq.internal.procedure.tdd;

import io.harqline.harq.AckMode;
import io.harqline.harq.Flag;
import io.harqline.harq.Rule;
import io.harqline.harq.internal.config.Plan;
import io.harqline.harq.internal.procedure.Outcome;
import io.harqline.harq.internal.reasons.Layout;
import io.harqline.harq.internal.window.CellWindow;
import io.harqline.harq.internal.window.Reception;
import io.harqline.harq.internal.window.Window;
import io.harqline.pucch.internal.MultiplexingTables;
import io.harqline.pucch.internal.SelectionTable;

/** TDD HARQ-ACK multiplexing on one cell, with Tables 10.1.3-2 to -4 or -5 to -7 (7.3.2.1, 10.1.3.1). */
public final class TddMultiplexing extends TddProcedure {
    private final boolean selectionTables;
    /** For M = 2, 3 and 4. */
    private final SelectionTable[] tables;

    private final TddCodebook codebook;

    public TddMultiplexing(Plan plan) {
        super(plan);
        selectionTables = plan.config().ackMode() == AckMode.CHANNEL_SELECTION;
        tables = selectionTables
                ? new SelectionTable[] {
                    MultiplexingTables.SELECTION_M2, MultiplexingTables.SELECTION_M3, MultiplexingTables.SELECTION_M4
                }
                : new SelectionTable[] {
                    MultiplexingTables.MULTIPLEXING_M2,
                    MultiplexingTables.MULTIPLEXING_M3,
                    MultiplexingTables.MULTIPLEXING_M4
                };
        codebook = new TddCodebook(plan);
    }

    @Override
    public void onPucch(Window window, Outcome out) {
        CellWindow cell = window.tdd(0);
        if (cell.size() == 1) {
            out.rule(Rule.TDD_MULTIPLEXING_ONE_SUBFRAME);
            out.ackBlocks(out.pucch, cell.union());
            resources.sendFormat1OnOnePort(out, cell.union());
            return;
        }
        out.rule(Rule.TDD_MULTIPLEXING);
        out.flagIf(Flag.SPATIALLY_BUNDLED, plan.blocks(0) == 2);
        int entry = out.select(tables[cell.size() - 2], cell.responsesByPosition(), Layout.POSITIONS);
        if (SelectionTable.transmits(entry)) {
            resources.sendSelected(out, entry, resources.of(out, 0, cell.at(SelectionTable.resourceIndex(entry)), 0));
        }
    }

    @Override
    public void onPusch(Window window, int dai, Outcome out) {
        if (nothingToAnswer(window, dai)) {
            return;
        }
        CellWindow cell = window.tdd(0);
        boolean loss = showsLoss(window, dai);
        out.rule(Rule.TDD_MULTIPLEXING_PUSCH);
        out.flagIf(Flag.ASSIGNMENT_MISSED, loss);
        if (cell.size() == 1) {
            // Only Tables 10.1.3-5 to -7 come with the rule that pads to the mode's number of blocks (10.1.1).
            int length = selectionTables || cell.isEmpty() ? plan.blocks(0) : Reception.blocks(cell.union());
            out.ack(out.pusch, loss ? 0 : Reception.padded(cell.union(), length), length, Layout.BLOCKS);
        } else if (dai == 0) {
            out.flagIf(Flag.SPATIALLY_BUNDLED, plan.blocks(0) == 2);
            out.ack(out.pusch, ackBits(cell.responsesByPosition()), cell.size(), Layout.POSITIONS);
        } else {
            codebook.fill(window, dai, true, out.pusch, out);
        }
    }
}
