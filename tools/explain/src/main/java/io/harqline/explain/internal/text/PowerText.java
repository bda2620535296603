package io.harqline.explain.internal.text;

import io.harqline.harq.EventKind;
import io.harqline.harq.PowerControlConfig;
import io.harqline.harq.internal.reasons.Power;
import io.harqline.harq.internal.reasons.Reasons;
import io.harqline.harq.internal.reasons.TpcField;
import io.harqline.pucch.CyclicPrefix;
import io.harqline.pucch.PucchFormat;
import io.harqline.pucch.Uci;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** The formula of PUCCH power with its numbers (5.1.2.1). */
final class PowerText {
    /** Half of the step to which a power is rounded, and a little more. */
    private static final double SAME_POWER = 0.051;

    private final Reasons reasons;
    private final Power power;
    private final PowerControlConfig settings;
    private final Uci pucch;

    private PowerText(Reasons reasons, Power power) {
        this.reasons = reasons;
        this.power = power;
        this.settings = reasons.config().powerControl().orElseThrow();
        this.pucch = reasons.decision().pucch();
    }

    static List<String> lines(Reasons reasons, History history) {
        Power power = reasons.control().power();
        if (power == null) {
            return List.of();
        }
        PowerText text = new PowerText(reasons, power);
        Power.Format format = power.format();
        List<String> lines = new ArrayList<>();
        if (format != null && !Double.isNaN(power.pathLoss())) {
            lines.addAll(text.total(format));
            lines.addAll(text.openLoop(format, history));
        } else {
            lines.add(
                    format == null
                            ? "no PUCCH is sent, so only g(i) goes on"
                            : "there is no power, as no path loss is known");
        }
        lines.addAll(text.closedLoop(history));
        return lines;
    }

    private List<String> total(Power.Format format) {
        double sum = power.openLoop() + power.g();
        return List.of(
                "P_0 + PL + h + delta_F + delta_TxD + g(i) = "
                        + Numbers.sum(
                                power.p0(), power.pathLoss(), format.h(), format.deltaF(), format.deltaTxD(), power.g())
                        + " = " + Numbers.of(sum) + " dBm",
                "P_PUCCH = min(P_CMAX, that) = min(" + Numbers.of(power.pCmax()) + ", " + Numbers.of(sum) + ") = "
                        + Numbers.dBm(reasons.decision().pucchPower())
                        + (power.isLimited() ? ", which is the limit" : ""));
    }

    private List<String> openLoop(Power.Format format, History history) {
        return List.of(
                "P_0 = p0NominalPucch + p0UePucch = " + Numbers.sum(settings.p0NominalPucch(), settings.p0UePucch())
                        + " = " + power.p0() + " dBm",
                "PL = " + Numbers.of(power.pathLoss()) + " dB"
                        + history.reportOf(power.pathLoss(), reasons.tti())
                                .map(event -> ", as reported in subframe " + event.tti())
                                .orElse(""),
                h(format),
                "delta_F = " + format.deltaF() + " dB, for format "
                        + pucch.format().label() + (format.selection() ? " with channel selection" : ""),
                "delta_TxD = " + format.deltaTxD() + " dB, on "
                        + (hasTwoPorts() ? "two antenna ports" : "one antenna port"));
    }

    private boolean hasTwoPorts() {
        return pucch.resourceP1() != Uci.NO_RESOURCE;
    }

    private String h(Power.Format format) {
        int nHarq = reasons.decision().nHarq();
        int nCqi = pucch.csiLength();
        String result = " = " + Numbers.of(format.h()) + " dB";
        if (pucch.format() == PucchFormat.F3) {
            return "h = (n_HARQ + n_SR + n_CQI - 1) / " + format.divisor() + " = ("
                    + Numbers.sum(nHarq, format.nSr(), nCqi, -1) + ") / " + format.divisor() + result
                    + (format.divisor() == 2
                            ? ""
                            : hasTwoPorts() ? ", on two antenna ports" : ", as more than 11 bits are sent")
                    + (pucch.hasSrBit() && format.nSr() == 0
                            ? "; n_SR is 0 beside a PUSCH with a transport block"
                            : "");
        }
        if (nCqi > 0) {
            boolean joint = reasons.config().cyclicPrefix() == CyclicPrefix.EXTENDED;
            String terms = joint ? "(n_CQI + n_HARQ)" : "n_CQI";
            String bits = joint ? "(" + Numbers.sum(nCqi, nHarq) + ")" : String.valueOf(nCqi);
            return nCqi + (joint ? nHarq : 0) < 4
                    ? "h" + result + ", as " + terms + " is " + bits + ", which is below 4"
                    : "h = 10 * log10(" + terms + " / 4) = 10 * log10(" + bits + " / 4)" + result;
        }
        return format.selection() && reasons.cells().size() > 1
                ? "h = (n_HARQ - 1) / 2 = (" + nHarq + " - 1) / 2" + result
                : "h" + result + ", for format " + pucch.format().label()
                        + (format.selection() ? " with one cell" : "");
    }

    private List<String> closedLoop(History history) {
        List<String> lines = new ArrayList<>(newG());
        List<Map.Entry<Long, String>> inputs = new ArrayList<>();
        // In TDD a response may take effect in a subframe that has no decision.
        EventText.bearingOn(reasons, history).stream()
                .filter(event -> event.kind() == EventKind.RANDOM_ACCESS_RESPONSE && event.tti() < reasons.tti())
                .forEach(event -> inputs.add(Map.entry(event.tti(), EventText.describe(event, reasons.timing()))));
        power.fields().forEach(field -> inputs.add(Map.entry(field.tti(), describe(field))));
        inputs.sort(Map.Entry.comparingByKey());
        inputs.forEach(input -> lines.add("  subframe " + input.getKey() + ": " + input.getValue()));
        if (reasons.cells().stream().skip(1).anyMatch(cell -> !cell.received().isEmpty())) {
            lines.add("  the tpc of a secondary cell's assignment is never a command");
        }
        return lines;
    }

    private List<String> newG() {
        String result = " = " + Numbers.of(power.g()) + " dB";
        Power.RandomAccess response = power.response();
        if (response != null) {
            return List.of(
                    "g(i) = delta_P_rampup + delta_msg2 = " + Numbers.sum(response.rampUp(), response.deltaMsg2())
                            + result + ", set anew by a random access response (Table 6.2-1)",
                    "  the preambles were ramped up by " + response.requestedRampUp() + " dB"
                            + (response.rampUp() < response.requestedRampUp()
                                    ? ", of which " + Numbers.of(response.rampUp()) + " dB fit below P_CMAX"
                                    : ""));
        }
        if (power.newP0()) {
            return List.of("g(i)" + result + ", set anew because p0UePucch is new");
        }
        double[] terms = DoubleStream.concat(
                        DoubleStream.of(power.gBefore()),
                        power.fields().stream()
                                .filter(field -> field.use() == TpcField.Use.COUNTED)
                                .mapToDouble(TpcField::db))
                .toArray();
        if (terms.length == 1) {
            return List.of("g(i) = g(i-1)" + result + ", as no command counts");
        }
        String sum = "g(i) = g(i-1) + the commands = " + Numbers.sum(terms);
        return List.of(
                Math.abs(DoubleStream.of(terms).sum() - power.g()) < SAME_POWER
                        ? sum + result
                        : sum + ", which is cut to " + Numbers.of(power.g()) + " dB, the bound of g");
    }

    private String describe(TpcField field) {
        String dci = switch (field.dci()) {
            case PDCCH, EPDCCH -> "the " + field.dci();
            case FORMAT_3 -> "DCI 3";
            case FORMAT_3A -> "DCI 3A";
        };
        String command = "is a command of " + Numbers.signed(field.db()) + " dB (Table 5.1.2.1-"
                + (field.dci() == TpcField.Dci.FORMAT_3A ? 2 : 1) + ")";
        return "tpc " + field.value() + " of " + dci + " "
                + switch (field.use()) {
                    case COUNTED -> command;
                    case AT_LIMIT ->
                        command + ", left out because the power before it, "
                                + Numbers.of(power.openLoop() + power.gBefore()) + " dBm, has reached "
                                + (field.db() > 0
                                        ? "P_CMAX of " + Numbers.of(power.pCmax())
                                        : "the minimum of " + settings.pMin())
                                + " dBm";
                    case DROPPED -> "is dropped: it came before g was set anew, a reset or a change of timing";
                    case ARI -> "is no command: it picks the format 3 resource (10.1.3.2.2)";
                    case SPS -> "is no command: an SPS activation or release counts as 0 dB";
                    case OVERRIDDEN -> "gives way to the primary cell's other DCI in that subframe";
                };
    }

    /** Returns how far another UE's power is from the decision's, and which single omission would give it. */
    static List<String> compare(double theirs, Reasons reasons) {
        Power power = reasons.control().power();
        Power.Format format = power == null ? null : power.format();
        double ours = reasons.decision().pucchPower();
        if (power == null || format == null || Double.isNaN(ours) || Math.abs(theirs - ours) < SAME_POWER) {
            return List.of();
        }
        double sum = power.openLoop() + power.g();
        Map<String, Double> without = new LinkedHashMap<>();
        without.put("h", Math.min(power.pCmax(), sum - format.h()));
        without.put("delta_F", Math.min(power.pCmax(), sum - format.deltaF()));
        without.put("delta_TxD", Math.min(power.pCmax(), sum - format.deltaTxD()));
        without.put("g(i)", Math.min(power.pCmax(), power.openLoop()));
        without.put("this subframe's change of g", Math.min(power.pCmax(), power.openLoop() + power.gBefore()));
        without.put("the limit of P_CMAX", sum);
        List<String> fitting = without.entrySet().stream()
                .filter(entry -> Math.abs(entry.getValue() - theirs) < SAME_POWER)
                .map(Map.Entry::getKey)
                .toList();
        return List.of("the UE's power is " + Numbers.of(Math.abs(theirs - ours)) + " dB too "
                + (theirs > ours ? "high" : "low")
                + (fitting.isEmpty()
                        ? ""
                        : "; it is what the formula gives without " + String.join(", or without ", fitting)));
    }
}
