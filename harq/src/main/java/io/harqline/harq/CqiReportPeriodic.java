package io.harqline.harq;

import java.util.OptionalInt;

/**
 * The timing fields of one cell's CQI-ReportPeriodic (TS 36.331). Immutable; its values are checked when it is added to
 * a {@link CsiSchedule}. Its PUCCH resource is part of the {@link UeConfig}.
 */
public final class CqiReportPeriodic {
    final int cqiPmiConfigIndex;
    final OptionalInt k;
    final OptionalInt riConfigIndex;

    private CqiReportPeriodic(int cqiPmiConfigIndex, OptionalInt k, OptionalInt riConfigIndex) {
        this.cqiPmiConfigIndex = cqiPmiConfigIndex;
        this.k = k;
        this.riConfigIndex = riConfigIndex;
    }

    /** Returns wideband reporting, modes 1-0 and 1-1. */
    public static CqiReportPeriodic widebandCqi(int cqiPmiConfigIndex) {
        return new CqiReportPeriodic(cqiPmiConfigIndex, OptionalInt.empty(), OptionalInt.empty());
    }

    /** Returns modes 2-0 and 2-1, with {@code k} (1..4) rounds of the bandwidth parts between two wideband reports. */
    public static CqiReportPeriodic subbandCqi(int cqiPmiConfigIndex, int k) {
        return new CqiReportPeriodic(cqiPmiConfigIndex, OptionalInt.of(k), OptionalInt.empty());
    }

    /** Returns this reporting with RI reports too. */
    public CqiReportPeriodic withRiConfigIndex(int index) {
        return new CqiReportPeriodic(cqiPmiConfigIndex, k, OptionalInt.of(index));
    }
}
