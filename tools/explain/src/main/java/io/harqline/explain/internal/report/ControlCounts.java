package io.harqline.explain.internal.report;

import io.harqline.harq.Decision;
import io.harqline.harq.Flag;
import io.harqline.harq.Rule;
import io.harqline.harq.internal.reasons.Power;
import io.harqline.harq.internal.reasons.Reasons;
import java.util.DoubleSummaryStatistics;
import java.util.Map;

/** The part of {@link Counts} on gaps, time alignment, SRS and power. */
final class ControlCounts {
    private final DoubleSummaryStatistics powers = new DoubleSummaryStatistics();
    private long limited;
    private long closedByGap;
    private long notAligned;
    private long srsSent;
    private long srsDropped;

    void add(Reasons reasons) {
        Decision decision = reasons.decision();
        Power power = reasons.control().power();
        if (power != null && !Double.isNaN(decision.pucchPower())) {
            powers.accept(decision.pucchPower());
            limited += power.isLimited() ? 1 : 0;
        }
        closedByGap += decision.rule() == Rule.MEASUREMENT_GAP ? 1 : 0;
        notAligned += decision.rule() == Rule.NOT_TIME_ALIGNED ? 1 : 0;
        srsSent += decision.sendsSrs() ? 1 : 0;
        srsDropped += decision.has(Flag.SRS_DROPPED) ? 1 : 0;
    }

    void merge(ControlCounts other) {
        powers.combine(other.powers);
        limited += other.limited;
        closedByGap += other.closedByGap;
        notAligned += other.notAligned;
        srsSent += other.srsSent;
        srsDropped += other.srsDropped;
    }

    /** Adds only what there is any of. */
    Map<String, Object> addTo(Map<String, Object> data) {
        Map<String, Object> counts = JsonTree.of(
                "closedByGap",
                closedByGap,
                "notAligned",
                notAligned,
                "srsSent",
                srsSent,
                "srsDropped",
                srsDropped,
                "limited",
                limited);
        counts.values().removeIf(count -> count.equals(0L));
        data.putAll(counts);
        if (powers.getCount() > 0) {
            data.put(
                    "power",
                    JsonTree.of(
                            "lowest",
                            powers.getMin(),
                            "mean",
                            JsonTree.hundredths(powers.getAverage()),
                            "highest",
                            powers.getMax()));
        }
        return data;
    }
}
