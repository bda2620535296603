package io.harqline.explain.internal.text;

import io.harqline.harq.AckMode;
import io.harqline.harq.CellConfig;
import io.harqline.harq.Duplex;
import io.harqline.harq.Flag;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.reasons.CellReceptions;
import io.harqline.harq.internal.reasons.Layout;
import io.harqline.harq.internal.reasons.Reasons;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** With both FDD and TDD cells: which subframes of each cell are answered, and where its bits lie (7.3.3, 7.3.4). */
final class MixedText {
    private static final int MOST_BITS = 21;

    private MixedText() {}

    static boolean isMixed(UeConfig config) {
        return config.cells().stream().anyMatch(cell -> cell.duplex() != config.duplex());
    }

    static String title(Reasons reasons) {
        return "FDD with TDD (" + (reasons.isTdd() ? "7.3.4, 10.1.3A" : "7.3.3, 10.1.2A") + ")";
    }

    static List<String> lines(Reasons reasons) {
        if (!isMixed(reasons.config())) {
            return List.of();
        }
        if (!reasons.isPrimaryUplink()) {
            return List.of(
                    "this is an uplink subframe only on secondary cells, so it has no PUCCH and answers nothing");
        }
        List<String> lines = new ArrayList<>();
        for (CellReceptions cell : reasons.cells()) {
            CellConfig settings = reasons.config().cells().get(cell.cell());
            lines.add("cell " + cell.cell() + " (" + settings.duplex() + "): "
                    + (reasons.isTdd() ? underTdd(reasons, cell, settings) : underFdd(reasons, cell)));
        }
        if (reasons.layout() == Layout.CODEBOOK && ackLength(reasons) > 0) {
            lines.addAll(codebook(reasons));
        }
        return lines;
    }

    private static int ackLength(Reasons reasons) {
        return reasons.decision().pucch().ackLength()
                + reasons.decision().pusch().ackLength();
    }

    private static String underFdd(Reasons reasons, CellReceptions cell) {
        String subframe = "subframe " + (reasons.tti() - Reasons.LEAD);
        if (cell.subframes().isEmpty()) {
            return subframe + " is an uplink subframe there, so the cell has no HARQ-ACK";
        }
        return cell.subframes().get(0).shortSpecial()
                ? subframe + " is a special subframe too short for a PDSCH, so the cell has no HARQ-ACK"
                : subframe + " is answered, with the timing of FDD";
    }

    private static String underTdd(Reasons reasons, CellReceptions cell, CellConfig settings) {
        String list = cell.subframes().stream()
                .sorted(Comparator.comparingInt(CellReceptions.Subframe::position))
                .map(subframe -> String.valueOf(subframe.delay()))
                .collect(Collectors.joining(", ", "K = {", "}"));
        int reference = reasons.timing().dlReference(cell.cell());
        boolean fdd = settings.duplex() == Duplex.FDD;
        boolean selfScheduled = settings.schedulingCell().orElse(cell.cell()) == cell.cell();
        return list + ", by Table " + (fdd && selfScheduled ? "10.1.3A-1" : "10.1.3.1-1") + " for DL reference "
                + reference
                + (fdd && !selfScheduled ? ", as another cell schedules it" : "")
                + (!fdd && reference != settings.subframeAssignment() ? ", without its own uplink subframes" : "");
    }

    private static List<String> codebook(Reasons reasons) {
        boolean bundled = reasons.has(Flag.SPATIALLY_BUNDLED);
        List<String> parts = new ArrayList<>();
        int next = 0;
        int unbundled = 0;
        int mostSlots = 0;
        for (CellReceptions cell : reasons.cells()) {
            int width = bundled ? 1 : cell.maxBlocks();
            int length = cell.codebookSlots() * width;
            parts.add("cell " + cell.cell() + " has "
                    + (length == 0
                            ? "no bit"
                            : length == 1 ? "bit " + next : "bits " + next + " to " + (next + length - 1))
                    + (length > 0 && reasons.isTdd() ? " (B_c = " + cell.codebookSlots() + ")" : ""));
            next += length;
            unbundled += cell.codebookSlots() * cell.maxBlocks();
            mostSlots = Math.max(mostSlots, cell.codebookSlots());
        }
        List<String> lines = new ArrayList<>(List.of(String.join(", ", parts)));
        int w = reasons.decision().pusch().ackLength() > 0 ? reasons.due().dai() : 0;
        if (w > 0) {
            lines.add("B_c is the lesser of the cell's subframes and W_DAI, which is " + w
                    + (mostSlots > w
                            ? " and stands for " + (w + (mostSlots - w + 3) / 4 * 4)
                                    + ", as a cell received more than that"
                            : ""));
        }
        if (bundled && reasons.config().ackMode() == AckMode.FORMAT3) {
            lines.add("without spatial bundling there would be " + unbundled + " bits, "
                    + (unbundled > MOST_BITS ? "which is more than " + MOST_BITS : "which leave no room for the CSI"));
        }
        return lines;
    }
}
