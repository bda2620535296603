package io.harqline.importers.internal.rrc;

import static io.harqline.importers.internal.rrc.RrcNode.NONE;

import org.jspecify.annotations.Nullable;

/** What RRC has configured for one serving cell. */
public final class ServingCell {
    public CommonConfig common = CommonConfig.UNKNOWN;
    public int transmissionMode = NONE;

    /** The ServCellIndex of another cell that schedules this one. */
    public int scheduledBy = NONE;

    public @Nullable PeriodicCsi csi;

    /** srsUE takes a while to tune to a secondary cell, and never does if it was started with too few carriers. */
    public boolean tuned;

    boolean hasEpdcch;

    ServingCell copy() {
        ServingCell copy = new ServingCell();
        copy.common = common;
        copy.transmissionMode = transmissionMode;
        copy.scheduledBy = scheduledBy;
        copy.csi = csi;
        copy.tuned = tuned;
        copy.hasEpdcch = hasEpdcch;
        return copy;
    }

    /** Takes the primary cell's PhysicalConfigDedicated. */
    public void applyPrimary(RrcNode physical) {
        RrcNode antennas = physical.get("antennaInfo");
        if (antennas.isPresent()) {
            transmissionMode = antennas.find("transmissionMode").numberOr(NONE);
        }
        csi = PeriodicCsi.after(physical.get("cqi-ReportConfig").get("cqi-ReportPeriodic"), csi);
        applyEpdcch(physical);
    }

    /** Takes an SCellToAddMod. */
    public void applySecondary(RrcNode change) {
        RrcNode broadcast = change.get("radioResourceConfigCommonSCell");
        if (broadcast.isPresent()) {
            common = common.withFrameStructure(broadcast)
                    .withCarrier(
                            broadcast.find("dl-Bandwidth").number(),
                            broadcast.find("antennaPortsCount").numberOr(1));
        }
        RrcNode dedicated = change.get("radioResourceConfigDedicatedSCell");
        transmissionMode = dedicated.find("transmissionMode").numberOr(transmissionMode);
        RrcNode scheduling = dedicated.find("schedulingCellInfo");
        if (scheduling.isPresent()) {
            scheduledBy = scheduling.find("schedulingCellId").numberOr(NONE);
        }
        csi = PeriodicCsi.after(dedicated.find("cqi-ReportPeriodicSCell"), csi);
        applyEpdcch(dedicated);
    }

    private void applyEpdcch(RrcNode dedicated) {
        RrcNode choice = dedicated.find("epdcch-Config").get("config");
        hasEpdcch = choice.isPresent() ? choice.get("setup").isPresent() : hasEpdcch;
    }
}
