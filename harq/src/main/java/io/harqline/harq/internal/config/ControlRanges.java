package io.harqline.harq.internal.config;

import static io.harqline.harq.internal.config.ConfigRanges.range;

import io.harqline.harq.Duplex;
import io.harqline.harq.MeasGapConfig;
import io.harqline.harq.PowerControlConfig;
import io.harqline.harq.PowerControlConfig.DeltaF;
import io.harqline.harq.PowerControlConfig.DeltaTxD;
import io.harqline.harq.SrsConfig;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.timing.MeasurementGaps;

/** Checks the settings of measurement gaps, SRS and power control. */
final class ControlRanges {
    /** The names that a trace has for {@link DeltaF} and {@link DeltaTxD}. */
    private static final String[] DELTA_F = {
        "format1", "format1b", "format1bCS", "format2", "format2a", "format2b", "format3"
    };

    private static final String[] DELTA_TX_D = {"format1", "format1a1b", "format1bCS", "format22a2b", "format3"};

    private ControlRanges() {}

    static void check(UeConfig config) {
        config.measGap().ifPresent(ControlRanges::checkGaps);
        config.srs().ifPresent(srs -> checkSrs(srs, config.duplex() == Duplex.TDD));
        config.powerControl().ifPresent(ControlRanges::checkPower);
    }

    private static void checkGaps(MeasGapConfig gaps) {
        String clause = "TS 36.331 MeasGapConfig";
        range("measGap.gapPattern", gaps.gapPattern(), 0, 1, clause);
        range("measGap.gapOffset", gaps.gapOffset(), 0, MeasurementGaps.period(gaps) - 1, clause);
    }

    private static void checkSrs(SrsConfig srs, boolean tdd) {
        String table = tdd ? "2" : "1";
        range("srs.subframeConfig", srs.subframeConfig(), 0, tdd ? 13 : 14, "TS 36.211 Table 5.5.3.3-" + table);
        range("srs.configIndex", srs.configIndex().orElse(0), 0, tdd ? 644 : 636, "TS 36.213 Table 8.2-" + table);
    }

    private static void checkPower(PowerControlConfig power) {
        range("powerControl.p0NominalPucch", power.p0NominalPucch(), -127, -96, "TS 36.331 p0-NominalPUCCH");
        range("powerControl.p0UePucch", power.p0UePucch(), -8, 7, "TS 36.331 p0-UE-PUCCH");
        range("powerControl.pMin", power.pMin(), -100, 33, "TS 36.101 6.3.2");
        for (DeltaF format : DeltaF.values()) {
            range(
                    "powerControl.deltaF." + DELTA_F[format.ordinal()],
                    power.deltaF(format),
                    -2,
                    6,
                    "TS 36.331 DeltaFList-PUCCH");
        }
        for (DeltaTxD format : DeltaTxD.values()) {
            range(
                    "powerControl.deltaTxD." + DELTA_TX_D[format.ordinal()],
                    power.deltaTxD(format),
                    -2,
                    0,
                    "TS 36.331 DeltaTxD-OffsetListPUCCH");
        }
    }
}
