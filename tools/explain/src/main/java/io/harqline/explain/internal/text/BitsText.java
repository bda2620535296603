package io.harqline.explain.internal.text;

import io.harqline.harq.Decision;
import io.harqline.harq.Flag;
import io.harqline.harq.internal.reasons.CellReceptions;
import io.harqline.harq.internal.reasons.Layout;
import io.harqline.harq.internal.reasons.Reasons;
import io.harqline.harq.internal.reasons.Received;
import io.harqline.harq.internal.reasons.Response;
import io.harqline.harq.internal.reasons.TableRow;
import io.harqline.pucch.Uci;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The HARQ-ACK bit by bit, with the block that each bit or table input stands for. */
final class BitsText {
    private final Reasons reasons;
    private final Uci channel;
    private final CellView primary;

    BitsText(Reasons reasons) {
        Decision decision = reasons.decision();
        this.reasons = reasons;
        this.channel = decision.pusch().ackLength() > 0 ? decision.pusch() : decision.pucch();
        this.primary = CellView.of(reasons, 0);
    }

    List<String> lines() {
        TableRow row = reasons.row();
        if (row != null) {
            return selection(row);
        }
        if (channel.ackLength() == 0 || reasons.layout() == Layout.NONE) {
            return List.of();
        }
        if (reasons.layout() == Layout.ACK_COUNT) {
            return List.of(count());
        }
        List<String> meanings = meanings(channel.ackLength());
        List<String> lines = new ArrayList<>();
        for (int bit = 0; bit < channel.ackLength(); bit++) {
            lines.add(String.format(Locale.ROOT, "bit %-2d = %d  %s", bit, bit(bit), meanings.get(bit)));
        }
        boolean oneBundle = reasons.layout() == Layout.CODEWORDS || reasons.layout() == Layout.BLOCKS;
        if (oneBundle && !channel.isPucch() && reasons.has(Flag.ASSIGNMENT_MISSED)) {
            lines.add("Every bit is NACK because an assignment was missed.");
        }
        return lines;
    }

    private int bit(int index) {
        return channel.ack() >>> index & 1;
    }

    private String count() {
        long acks = reasons.cells().stream()
                .flatMap(cell -> cell.received().stream())
                .filter(received -> !received.blocks().contains(Response.NACK))
                .count();
        String reason = reasons.has(Flag.ASSIGNMENT_MISSED)
                ? "an assignment was missed"
                : acks + " of the receptions are ACK in every block";
        return "Table 7.3-1: " + reason + ", so b(0)b(1) = " + bit(0) + bit(1);
    }

    private List<String> selection(TableRow row) {
        int count = row.responses().size();
        List<String> meanings = meanings(count);
        List<String> lines = new ArrayList<>();
        for (int j = 0; j < count; j++) {
            int index = reasons.layout() == Layout.DAI_ORDER ? j % (count / 2) : j;
            lines.add(String.format(
                    Locale.ROOT,
                    "HARQ-ACK(%d) = %-4s  %s",
                    index,
                    row.responses().get(j),
                    meanings.get(j)));
        }
        String result;
        if (reasons.decision().pusch().ackLength() > 0) {
            result = "o(0)..o(3) = " + row.puschBits();
        } else if (row.resourceIndex() >= 0) {
            result = "resource n(1)PUCCH," + row.resourceIndex() + " with b(0)b(1) = " + row.bits();
        } else {
            result = "no transmission";
        }
        lines.add("Table " + row.table() + ", row " + row.number() + " (" + row.pattern() + "): " + result);
        return lines;
    }

    private List<String> meanings(int count) {
        return reasons.layout() == Layout.CODEBOOK
                ? codebook()
                : IntStream.range(0, count)
                        .mapToObj(index -> meaning(index, count))
                        .toList();
    }

    private String meaning(int index, int count) {
        int perCell = count / reasons.cells().size();
        return switch (reasons.layout()) {
            case BLOCKS -> block(primary, primary.only(), index);
            case CODEWORDS -> codeword(index);
            case CELLS ->
                whole(CellView.of(reasons, index), CellView.of(reasons, index).only());
            case BLOCKS_OF_CELLS -> blockOfCell(reasons.blocks().get(index));
            case POSITIONS -> atPosition(CellView.of(reasons, index / perCell), index % perCell);
            case DAI_ORDER -> inDaiOrder(CellView.of(reasons, index / perCell), index % perCell);
            case SPS_THEN_BLOCKS ->
                index == 0 ? whole(primary, primary.sps()) : block(primary, primary.inSlot(1), index - 1);
            case NONE, ACK_COUNT, CODEBOOK -> "";
        };
    }

    private String codeword(int codeword) {
        String parts = primary.window().received().stream()
                .filter(received -> received.blocks().size() > codeword)
                .map(received -> received.blocks().get(codeword) + " in " + received.tti())
                .collect(Collectors.joining(", "));
        return "codeword " + codeword + (parts.isEmpty() ? ": never received" : ", the AND of " + parts);
    }

    private String blockOfCell(Reasons.Block block) {
        CellView view = CellView.of(reasons, block.cell());
        Received only = view.only();
        boolean copied = !reasons.isTdd()
                && block.codeword() == 1
                && only != null
                && only.blocks().size() == 1;
        return copied
                ? block(view, only, 0) + " (a lone block answers in both places)"
                : block(view, only, block.codeword());
    }

    private static String atPosition(CellView view, int m) {
        return view.window().subframes().stream()
                .filter(subframe -> subframe.position() == m)
                .map(subframe -> subframe.received() != null
                        ? whole(view, subframe.received())
                        : "cell " + view.cell() + ", subframe " + subframe.tti() + ": nothing received")
                .findFirst()
                .orElse("cell " + view.cell() + " has no subframe at m = " + m);
    }

    private static String inDaiOrder(CellView view, int position) {
        int dai = view.sps() == null ? position + 1 : position;
        return dai == 0 ? whole(view, view.sps()) : slot(view, dai, -1);
    }

    private List<String> codebook() {
        List<String> meanings = new ArrayList<>();
        for (CellReceptions cell : reasons.cells()) {
            CellView view = new CellView(cell);
            int width = reasons.has(Flag.SPATIALLY_BUNDLED) ? 1 : cell.maxBlocks();
            int length = cell.codebookSlots() * width;
            for (int bit = 0; bit < length; bit++) {
                int codeword = width == 1 ? -1 : bit % 2;
                if (!cell.hasDai()) {
                    Received received = bit < width ? view.only() : null;
                    meanings.add(codeword < 0 ? whole(view, received) : block(view, received, codeword));
                } else {
                    meanings.add(
                            view.sps() != null && bit == length - 1
                                    ? whole(view, view.sps())
                                    : slot(view, 1 + bit / width, codeword));
                }
            }
        }
        return meanings;
    }

    /** {@code codeword} is -1 for the reception as a whole. */
    private static String slot(CellView view, int dai, int codeword) {
        Received received = view.inSlot(dai);
        if (received == null) {
            return "cell " + view.cell() + ", DAI " + dai + ": nothing received";
        }
        return place(view, received, ", DAI " + dai)
                + (codeword < 0 ? wholeResult(received) : blockResult(received, codeword));
    }

    private static String whole(CellView view, @Nullable Received received) {
        return received == null ? nothing(view) : place(view, received, "") + wholeResult(received);
    }

    private static String block(CellView view, @Nullable Received received, int codeword) {
        return received == null ? nothing(view) : place(view, received, "") + blockResult(received, codeword);
    }

    private static String nothing(CellView view) {
        return "cell " + view.cell() + ": nothing received";
    }

    private static String place(CellView view, Received received, String dai) {
        String kind = received.isSps() ? " (SPS)" : received.isRelease() ? " (SPS release)" : "";
        return "cell " + view.cell() + dai + ", subframe " + received.tti() + kind;
    }

    private static String wholeResult(Received received) {
        return ": " + (received.blocks().size() == 2 ? "the AND of " : "") + CellView.results(received, " and ");
    }

    private static String blockResult(Received received, int codeword) {
        return ", codeword " + codeword + ": "
                + (codeword < received.blocks().size() ? received.blocks().get(codeword) : "no such block");
    }
}
