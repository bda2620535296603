package io.harqline.explain.internal.text;

import io.harqline.harq.AckMode;
import io.harqline.harq.Flag;
import io.harqline.harq.internal.reasons.CellReceptions;
import io.harqline.harq.internal.reasons.Reasons;
import io.harqline.harq.internal.reasons.Received;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The window as a table, and the DAI check. */
final class WindowText {

    private WindowText() {}

    static List<String> table(Reasons reasons, History history) {
        boolean anyEpdcch = reasons.cells().stream()
                .flatMap(cell -> cell.received().stream())
                .anyMatch(received -> received.epdcch() != null);
        List<String> lines = new ArrayList<>();
        for (CellReceptions cell : reasons.cells()) {
            cell.subframes().stream()
                    .filter(subframe -> subframe.tti() >= 0)
                    .forEach(subframe -> lines.add(columns(cell, subframe)
                            + (anyEpdcch ? epdcchColumns(subframe.received()) : "")
                            + result(subframe, GapText.wasInGap(subframe.tti(), reasons, history))));
        }
        if (lines.isEmpty()) {
            return List.of("No downlink subframe is answered in this one.");
        }
        lines.add(
                0,
                format("cell", "subframe", "k", "m", "received", "DAI", "nCce", "tpc")
                        + (anyEpdcch ? epdcchFormat("set", "nEcce", "port", "aro") : "") + "result");
        return lines;
    }

    private static String result(CellReceptions.Subframe subframe, boolean inGap) {
        Received received = subframe.received();
        if (received != null) {
            return CellView.results(received, " ") + (received.lacksCrc() ? " (no CRC result came)" : "");
        }
        return subframe.shortSpecial() ? "DTX (short special subframe)" : inGap ? "DTX (measurement gap)" : "DTX";
    }

    private static String columns(CellReceptions cell, CellReceptions.Subframe subframe) {
        Received received = subframe.received();
        String kind = "nothing";
        if (received != null) {
            kind = received.isSps() ? "SPS PDSCH" : received.isRelease() ? "SPS release" : "assignment";
        }
        Received pdcch = received == null || received.isSps() ? null : received;
        return format(
                cell.cell(),
                subframe.tti(),
                subframe.delay(),
                subframe.position(),
                kind,
                pdcch != null && cell.hasDai() ? pdcch.dai() : "",
                pdcch != null && pdcch.epdcch() == null ? pdcch.nCce() : "",
                pdcch != null ? pdcch.tpc() : "");
    }

    private static String epdcchColumns(@Nullable Received received) {
        Received.OnEpdcch epdcch = received == null ? null : received.epdcch();
        return epdcch == null
                ? epdcchFormat("", "", "", "")
                : epdcchFormat(
                        epdcch.set(),
                        epdcch.nEcce(),
                        epdcch.antennaPort() == 0 ? "" : epdcch.antennaPort(),
                        epdcch.aro());
    }

    private static String epdcchFormat(Object... columns) {
        return String.format(Locale.ROOT, "%-4s %-6s %-5s %-4s ", columns);
    }

    private static String format(Object... columns) {
        return String.format(Locale.ROOT, "%-5s %-9s %-3s %-3s %-11s %-4s %-5s %-4s ", columns);
    }

    static List<String> daiCheck(Reasons reasons) {
        List<String> lines = new ArrayList<>();
        if (!reasons.isTdd() || !reasons.isPrimaryUplink()) {
            return lines;
        }
        for (CellReceptions cell : reasons.cells()) {
            CellView view = new CellView(cell);
            List<Received> pdcchs = view.pdcchs();
            if (!cell.hasDai()) {
                lines.add("cell " + cell.cell() + ": DL-reference configuration 0 has no DAI");
            } else if (reasons.timing().dlReference(cell.cell()) == 0) {
                lines.add("cell " + cell.cell()
                        + ": with DL-reference configuration 0, an FDD cell's DAI only places its bits (7.3.4)");
                view.gaps().forEach(gap -> lines.add("  " + describe(gap)));
            } else if (!pdcchs.isEmpty()) {
                lines.add("cell " + cell.cell() + ": U_DAI = " + pdcchs.size() + " PDCCH received, last V_DAI = "
                        + pdcchs.get(pdcchs.size() - 1).dai()
                        + (cell.missedCount() == 0 ? ": they agree" : ": an assignment was missed"));
                view.gaps().forEach(gap -> lines.add("  " + describe(gap)));
                List<Long> tail = view.emptyAfterLastPdcch();
                if (!tail.isEmpty() && reasons.due().dai() == 0) {
                    lines.add("  the DAI cannot show a loss after the last PDCCH, in subframe "
                            + tail.stream().map(String::valueOf).collect(Collectors.joining(" or ")));
                }
            }
        }
        if (reasons.due().pusch() && reasons.due().dai() != 0) {
            lines.add(grantCheck(reasons));
        }
        return lines;
    }

    /** Returns the window's empty subframes in which a PDCCH would have given a resource. */
    static List<String> ownersOf(int resource, Reasons reasons) {
        return reasons.cell(0).subframes().stream()
                .filter(subframe -> subframe.received() == null
                        && subframe.tti() >= 0
                        && reasons.timing().cceOfResource(subframe.tti(), resource) >= 0)
                .map(subframe -> "resource " + resource + " is that of a PDCCH in subframe " + subframe.tti()
                        + " with first CCE " + reasons.timing().cceOfResource(subframe.tti(), resource)
                        + ", where nothing was received; that PDCCH may have been lost")
                .toList();
    }

    private static String grantCheck(Reasons reasons) {
        String grant = "the uplink grant has DAI " + reasons.due().dai();
        if (reasons.config().simultaneousPucchPusch()) {
            return grant + ", which is not used since HARQ-ACK stays on PUCCH";
        }
        if (reasons.cells().size() > 1 || reasons.config().ackMode() == AckMode.FORMAT3) {
            return grant + ": W_DAI, which sizes the codebook";
        }
        return grant + ", and U_DAI + N_SPS = " + reasons.cell(0).received().size()
                + (reasons.has(Flag.ASSIGNMENT_MISSED) ? ": an assignment was missed" : ": they agree, modulo 4");
    }

    private static String describe(CellView.Gap gap) {
        String jump = gap.daiBefore() == 0
                ? "the first DAI is " + gap.daiAfter()
                : "the DAI goes from " + gap.daiBefore() + " to " + gap.daiAfter();
        if (gap.subframes().size() < gap.count()) {
            return jump + ", though too few subframes lie before it for that; the DCI may be false";
        }
        String joint = gap.subframes().size() == gap.count() ? " and " : " or ";
        return jump + ": " + gap.count() + " PDCCH lost, in subframe "
                + gap.subframes().stream().map(String::valueOf).collect(Collectors.joining(joint));
    }
}
