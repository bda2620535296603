package io.harqline.explain.internal.report;

import io.harqline.explain.internal.text.DropText;
import io.harqline.explain.internal.text.GapText;
import io.harqline.explain.internal.text.History;
import io.harqline.harq.Decision;
import io.harqline.harq.Flag;
import io.harqline.harq.internal.reasons.Power;
import io.harqline.harq.internal.reasons.Reasons;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/** The part of a {@link Row} on gaps, time alignment, SRS and power. */
final class ControlMarks {
    private ControlMarks() {}

    /** Returns only the fields that the subframe has. */
    static Map<String, Object> of(Reasons reasons, History history) {
        Decision decision = reasons.decision();
        Map<String, Object> data = JsonTree.of();
        List<Long> inGap = LongStream.rangeClosed(Math.max(0, reasons.tti() - Reasons.LONGEST_DELAY), reasons.tti())
                .filter(tti -> GapText.wasInGap(tti, reasons, history))
                .boxed()
                .toList();
        if (!inGap.isEmpty()) {
            data.put("inGap", inGap);
        }
        if (DropText.isSilenced(decision)) {
            data.put("closed", decision.rule());
        }
        if (decision.sendsSrs() || decision.has(Flag.SRS_DROPPED)) {
            data.put("srs", decision.sendsSrs() ? "sent" : "dropped");
        }
        Power power = reasons.control().power();
        if (power != null && !Double.isNaN(power.pathLoss())) {
            Map<String, Object> terms = JsonTree.of(
                    "withoutFormat", JsonTree.hundredths(power.p0() + power.pathLoss() + power.g()),
                    "g", JsonTree.hundredths(power.g()),
                    "pCmax", power.pCmax(),
                    "limited", power.isLimited());
            if (decision.pucch().isSent()) {
                terms.put("pucch", decision.pucchPower());
            }
            data.put("power", terms);
        }
        return data;
    }
}
