package io.harqline.replay.internal.explain;

import io.harqline.harq.Flag;
import io.harqline.harq.internal.BlockPositions;
import io.harqline.harq.internal.Layout;
import io.harqline.harq.internal.Outcome;
import io.harqline.harq.internal.Plan;
import io.harqline.harq.internal.Reception;
import io.harqline.pucch.Uci;
import io.harqline.pucch.internal.Bits;
import io.harqline.pucch.internal.SelectionTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The HARQ-ACK bit by bit, with the block that each bit or table input stands for. */
final class BitsText {
    private final Outcome outcome;
    private final Plan plan;
    private final Uci channel;
    private final CellView primary;

    BitsText(Outcome outcome) {
        this.outcome = outcome;
        this.plan = outcome.plan();
        this.channel = outcome.pusch().ackLength() > 0 ? outcome.pusch() : outcome.pucch();
        this.primary = new CellView(outcome, 0);
    }

    List<String> lines() {
        SelectionTable table = outcome.table();
        if (table != null) {
            return selection(table);
        }
        if (channel.ackLength() == 0 || outcome.layout() == Layout.NONE) {
            return List.of();
        }
        if (outcome.layout() == Layout.ACK_COUNT) {
            return List.of(count());
        }
        List<String> meanings = meanings(channel.ackLength());
        List<String> lines = new ArrayList<>();
        for (int bit = 0; bit < channel.ackLength(); bit++) {
            lines.add(
                    String.format(Locale.ROOT, "bit %-2d = %d  %s", bit, channel.ack() >>> bit & 1, meanings.get(bit)));
        }
        boolean oneBundle = outcome.layout() == Layout.CODEWORDS || outcome.layout() == Layout.BLOCKS;
        if (oneBundle && !channel.isPucch() && outcome.has(Flag.ASSIGNMENT_MISSED)) {
            lines.add("Every bit is NACK because an assignment was missed.");
        }
        return lines;
    }

    private String count() {
        int acks = IntStream.range(0, plan.cells())
                .map(cell -> outcome.window().tdd(cell).ackCount())
                .sum();
        String reason = outcome.has(Flag.ASSIGNMENT_MISSED)
                ? "an assignment was missed"
                : acks + " of the receptions are ACK in every block";
        return "Table 7.3-1: " + reason + ", so b(0)b(1) = " + Bits.text(channel.ack(), 2);
    }

    private List<String> selection(SelectionTable table) {
        List<String> meanings = meanings(table.responses());
        List<String> lines = new ArrayList<>();
        for (int j = 0; j < table.responses(); j++) {
            int index = outcome.layout() == Layout.DAI_ORDER ? j % (table.responses() / 2) : j;
            lines.add(String.format(
                    Locale.ROOT,
                    "HARQ-ACK(%d) = %-4s  %s",
                    index,
                    CellView.response(outcome.tableState() >>> (2 * j) & 3),
                    meanings.get(j)));
        }
        int entry = outcome.tableEntry();
        String result;
        if (outcome.pusch().ackLength() > 0) {
            result = "o(0)..o(3) = " + Bits.text(SelectionTable.puschBits(entry), 4);
        } else if (SelectionTable.transmits(entry)) {
            result = "resource n(1)PUCCH," + SelectionTable.resourceIndex(entry) + " with b(0)b(1) = "
                    + Bits.text(SelectionTable.bits(entry), 2);
        } else {
            result = "no transmission";
        }
        lines.add("Table " + table.name() + ", row " + SelectionTable.row(entry) + " ("
                + table.pattern(SelectionTable.row(entry)) + "): " + result);
        return lines;
    }

    private List<String> meanings(int count) {
        return outcome.layout() == Layout.CODEBOOK
                ? codebook()
                : IntStream.range(0, count)
                        .mapToObj(index -> meaning(index, count))
                        .toList();
    }

    private String meaning(int index, int count) {
        int perCell = count / plan.cells();
        return switch (outcome.layout()) {
            case BLOCKS -> block(primary, primary.only(), index);
            case CODEWORDS -> codeword(index);
            case CELLS -> whole(new CellView(outcome, index), new CellView(outcome, index).only());
            case BLOCKS_OF_CELLS -> blockOfCell(index);
            case POSITIONS -> atPosition(new CellView(outcome, index / perCell), index % perCell);
            case DAI_ORDER -> inDaiOrder(new CellView(outcome, index / perCell), index % perCell);
            case SPS_THEN_BLOCKS ->
                index == 0 ? whole(primary, primary.sps()) : block(primary, primary.inSlot(1), index - 1);
            case NONE, ACK_COUNT, CODEBOOK -> "";
        };
    }

    private String codeword(int codeword) {
        String parts = primary.receptions().stream()
                .filter(reception -> Reception.blocks(reception) > codeword)
                .map(reception -> CellView.response(Reception.response(reception, codeword)) + " in "
                        + primary.subframeOf(reception))
                .collect(Collectors.joining(", "));
        return "codeword " + codeword + (parts.isEmpty() ? ": never received" : ", the AND of " + parts);
    }

    private String blockOfCell(int j) {
        BlockPositions positions = new BlockPositions(plan);
        CellView view = new CellView(outcome, positions.cell(j));
        boolean copied = !plan.isTdd() && positions.codeword(j) == 1 && Reception.blocks(view.only()) == 1;
        return copied
                ? block(view, view.only(), 0) + " (a lone block answers in both places)"
                : block(view, view.only(), positions.codeword(j));
    }

    private static String atPosition(CellView view, int m) {
        if (m >= view.set().size()) {
            return "cell " + view.cell() + " has no subframe at m = " + m;
        }
        int reception = view.reception(view.set().delay(m));
        return reception != 0
                ? whole(view, reception)
                : "cell " + view.cell() + ", subframe "
                        + (view.outcome().tti() - view.set().delay(m)) + ": nothing received";
    }

    private static String inDaiOrder(CellView view, int position) {
        int dai = view.sps() == 0 ? position + 1 : position;
        return dai == 0 ? whole(view, view.sps()) : slot(view, dai, -1);
    }

    private List<String> codebook() {
        List<String> meanings = new ArrayList<>();
        for (int cell = 0; cell < plan.cells(); cell++) {
            CellView view = new CellView(outcome, cell);
            int width = outcome.has(Flag.SPATIALLY_BUNDLED) ? 1 : plan.blocks(cell);
            int length = outcome.slots(cell) * width;
            for (int bit = 0; bit < length; bit++) {
                int codeword = width == 1 ? -1 : bit % 2;
                if (!view.timing().assignmentsHaveDai()) {
                    int reception = bit < width ? view.only() : 0;
                    meanings.add(codeword < 0 ? whole(view, reception) : block(view, reception, codeword));
                } else {
                    meanings.add(
                            view.sps() != 0 && bit == length - 1
                                    ? whole(view, view.sps())
                                    : slot(view, 1 + bit / width, codeword));
                }
            }
        }
        return meanings;
    }

    /** {@code codeword} is -1 for the reception as a whole. */
    private static String slot(CellView view, int dai, int codeword) {
        int reception = view.inSlot(dai);
        if (reception == 0) {
            return "cell " + view.cell() + ", DAI " + dai + ": nothing received";
        }
        return place(view, reception, ", DAI " + dai)
                + (codeword < 0 ? wholeResult(reception) : blockResult(reception, codeword));
    }

    private static String whole(CellView view, int reception) {
        return place(view, reception, "") + (reception == 0 ? "" : wholeResult(reception));
    }

    private static String block(CellView view, int reception, int codeword) {
        return place(view, reception, "") + (reception == 0 ? "" : blockResult(reception, codeword));
    }

    private static String place(CellView view, int reception, String dai) {
        String kind = Reception.isSps(reception) ? " (SPS)" : Reception.isRelease(reception) ? " (SPS release)" : "";
        return "cell " + view.cell() + dai
                + (reception == 0 ? ": nothing received" : ", subframe " + view.subframeOf(reception) + kind);
    }

    private static String wholeResult(int reception) {
        return ": " + (Reception.blocks(reception) == 2 ? "the AND of " : "")
                + CellView.results(reception).replace(" ", " and ");
    }

    private static String blockResult(int reception, int codeword) {
        return ", codeword " + codeword + ": "
                + (codeword < Reception.blocks(reception)
                        ? CellView.response(Reception.response(reception, codeword))
                        : "no such block");
    }
}
