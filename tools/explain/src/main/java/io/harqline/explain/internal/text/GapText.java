package io.harqline.explain.internal.text;

import io.harqline.harq.MeasGapConfig;
import io.harqline.harq.Rule;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.reasons.Reasons;
import io.harqline.harq.internal.timing.MeasurementGaps;
import java.util.ArrayList;
import java.util.List;

/** Where a subframe lies in a measurement gap (TS 36.331 5.5.2.9). */
public final class GapText {
    static final String TITLE = "Measurement gap (TS 36.331 5.5.2.9)";

    private GapText() {}

    /** Returns whether a subframe up to that of a decision lay in a gap, by the configuration of its own time. */
    public static boolean wasInGap(long tti, Reasons reasons, History history) {
        UeConfig config = history.reconfigurations.stream()
                .filter(change -> change.tti() > tti && change.tti() <= reasons.tti())
                .map(History.Reconfiguration::before)
                .findFirst()
                .orElse(reasons.config());
        return config.measGap().map(gaps -> gaps.isInGap(tti)).orElse(false);
    }

    static List<String> lines(Reasons reasons) {
        List<String> lines = new ArrayList<>(inGap(reasons.tti(), reasons.config()));
        if (reasons.decision().rule() != Rule.MEASUREMENT_GAP) {
            return lines;
        }
        if (lines.isEmpty()) {
            lines.add(position(reasons.tti(), reasons.config().measGap().orElseThrow()) + " has just ended");
            lines.add(
                    "by the timing advance this subframe would start inside it, so it is closed too (TS 36.133 8.1.2.1)");
        }
        if (!reasons.decision().puschForbidden()) {
            lines.add("message 3 of random access is sent all the same");
        }
        return lines;
    }

    /** Returns nothing for a subframe outside the gaps. */
    static List<String> inGap(long tti, UeConfig config) {
        return config.measGap().filter(gaps -> gaps.isInGap(tti)).stream()
                .map(gaps -> position(tti, gaps) + " holds this subframe")
                .toList();
    }

    private static String position(long tti, MeasGapConfig gaps) {
        int period = MeasurementGaps.period(gaps);
        int position = MeasurementGaps.position(gaps, tti);
        return "(subframe - gapOffset) mod MGRP = (" + tti + " - " + gaps.gapOffset() + ") mod " + period + " = "
                + position + ", so the gap from " + Math.max(0, tti - position) + " to "
                + (tti - position + MeasurementGaps.LENGTH - 1);
    }
}
