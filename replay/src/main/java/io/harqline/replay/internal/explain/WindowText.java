package io.harqline.replay.internal.explain;

import io.harqline.harq.AckMode;
import io.harqline.harq.Flag;
import io.harqline.harq.internal.CellWindow;
import io.harqline.harq.internal.Frames;
import io.harqline.harq.internal.Outcome;
import io.harqline.harq.internal.Reception;
import io.harqline.harq.internal.Uplink;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The window as a table, and the DAI check. */
final class WindowText {

    private WindowText() {}

    static List<String> table(Outcome outcome) {
        List<String> lines = new ArrayList<>();
        for (int cell = 0; cell < outcome.plan().cells(); cell++) {
            CellView view = new CellView(outcome, cell);
            view.delays().stream()
                    .filter(delay -> delay <= outcome.tti())
                    .forEach(delay -> lines.add(row(view, delay)));
        }
        if (lines.isEmpty()) {
            return List.of("No downlink subframe is answered in this one.");
        }
        lines.add(0, format("cell", "subframe", "k", "m", "received", "DAI", "nCce", "tpc", "result"));
        return lines;
    }

    private static String row(CellView view, int delay) {
        long subframe = view.outcome().tti() - delay;
        int reception = view.reception(delay);
        int m = view.set().position(delay);
        if (reception == 0) {
            boolean tooShort = view.timing().isShortSpecial(Frames.subframe(subframe));
            return format(
                    view.cell(),
                    subframe,
                    delay,
                    m,
                    "nothing",
                    "",
                    "",
                    "",
                    tooShort ? "DTX (short special subframe)" : "DTX");
        }
        String result = CellView.results(reception) + (Reception.lacksCrc(reception) ? " (no CRC result came)" : "");
        if (Reception.isSps(reception)) {
            return format(view.cell(), subframe, delay, m, "SPS PDSCH", "", "", "", result);
        }
        Object dai = view.timing().assignmentsHaveDai() ? Reception.dai(reception) : "";
        return format(
                view.cell(),
                subframe,
                delay,
                m,
                Reception.isRelease(reception) ? "SPS release" : "assignment",
                dai,
                Reception.nCce(reception),
                Reception.tpc(reception),
                result);
    }

    private static String format(Object... columns) {
        return String.format(Locale.ROOT, "%-5s %-9s %-3s %-3s %-11s %-4s %-5s %-4s %s", columns);
    }

    static List<String> daiCheck(Outcome outcome) {
        List<String> lines = new ArrayList<>();
        for (int cell = 0; outcome.plan().isTdd() && cell < outcome.plan().cells(); cell++) {
            CellView view = new CellView(outcome, cell);
            CellWindow window = outcome.window().tdd(cell);
            if (!view.timing().assignmentsHaveDai()) {
                lines.add("cell " + cell + ": DL-reference configuration 0 has no DAI");
            } else if (window.pdcchCount() > 0) {
                lines.add("cell " + cell + ": U_DAI = " + window.pdcchCount() + " PDCCH received, last V_DAI = "
                        + Reception.dai(window.latestPdcch())
                        + (window.missedCount() == 0 ? ": they agree" : ": an assignment was missed"));
                view.gaps().forEach(gap -> lines.add("  " + describe(gap)));
            }
        }
        Uplink uplink = outcome.uplink();
        if (uplink.hasPusch() && uplink.dai() != 0) {
            lines.add(grantCheck(outcome, uplink.dai()));
        }
        return lines;
    }

    private static String grantCheck(Outcome outcome, int dai) {
        String grant = "the uplink grant has DAI " + dai;
        if (outcome.plan().config().simultaneousPucchPusch()) {
            return grant + ", which is not used since HARQ-ACK stays on PUCCH";
        }
        if (outcome.plan().cells() > 1 || outcome.plan().config().ackMode() == AckMode.FORMAT3) {
            return grant + ": W_DAI, which sizes the codebook";
        }
        return grant + ", and U_DAI + N_SPS = " + outcome.window().tdd(0).receptionCount()
                + (outcome.has(Flag.ASSIGNMENT_MISSED) ? ": an assignment was missed" : ": they agree, modulo 4");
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
