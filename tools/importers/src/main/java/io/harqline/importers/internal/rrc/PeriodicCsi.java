package io.harqline.importers.internal.rrc;

import static io.harqline.importers.internal.rrc.RrcNode.NONE;

import io.harqline.harq.CqiReportPeriodic;
import org.jspecify.annotations.Nullable;

/** One cell's CQI-ReportPeriodic. A field that is absent or not known, as {@code k} without subbands, is NONE. */
public record PeriodicCsi(int resource, int resourceP1, int cqiIndex, int riIndex, int k, boolean simultaneousWithAck) {
    /** Returns what holds after a field that may set it up, release it or be absent. */
    public static @Nullable PeriodicCsi after(RrcNode field, @Nullable PeriodicCsi before) {
        RrcNode setup = field.get("setup");
        if (!setup.isPresent()) {
            return field.isPresent() ? null : before;
        }
        return new PeriodicCsi(
                setup.get("cqi-PUCCH-ResourceIndex").number(),
                setup.get("cqi-PUCCH-ResourceIndexP1").numberOr(NONE),
                setup.get("cqi-pmi-ConfigIndex").number(),
                setup.get("ri-ConfigIndex").numberOr(NONE),
                setup.find("subbandCQI").get("k").numberOr(NONE),
                setup.get("simultaneousAckNackAndCQI").isTrue());
    }

    /** Returns wideband reporting on one port, which is all that a log shows without its RRC messages. */
    public static PeriodicCsi wideband(int resource, int cqiIndex) {
        return new PeriodicCsi(resource, NONE, cqiIndex, NONE, NONE, false);
    }

    public PeriodicCsi withSimultaneousAck(boolean allowed) {
        return new PeriodicCsi(resource, resourceP1, cqiIndex, riIndex, k, allowed);
    }

    CqiReportPeriodic timing() {
        CqiReportPeriodic cqi =
                k == NONE ? CqiReportPeriodic.widebandCqi(cqiIndex) : CqiReportPeriodic.subbandCqi(cqiIndex, k);
        return riIndex == NONE ? cqi : cqi.withRiConfigIndex(riIndex);
    }
}
