package io.harqline.importers.internal.qualcomm;

import io.harqline.importers.internal.rrc.RrcNode;

/**
 * The RRC settings that a trace does not have, but that say when a UE is silent or has an SPS PDSCH.
 *
 * @param gapPeriod 0 without measurement gaps
 * @param spsInterval 0 without downlink SPS
 */
record MacSettings(boolean drx, int gapPeriod, int gapOffset, int spsInterval) {
    static final MacSettings DEFAULT = new MacSettings(false, 0, 0, 0);

    /** The six subframes of a gap, and the next, in which a UE need not transmit (TS 36.133 8.1.2.1). */
    private static final int GAP_SUBFRAMES = 7;

    MacSettings after(RrcNode message) {
        MacSettings before = message.find("fullConfig").isPresent() ? DEFAULT : this;
        RrcNode drxConfig = message.find("mac-MainConfig").find("drx-Config");
        RrcNode gaps = message.find("measGapConfig");
        RrcNode sps = message.find("sps-ConfigDL");
        RrcNode shortPeriod = gaps.find("gp0");
        return new MacSettings(
                drxConfig.isPresent() ? drxConfig.get("setup").isPresent() : before.drx,
                !gaps.isPresent()
                        ? before.gapPeriod
                        : shortPeriod.isPresent() ? 40 : gaps.find("gp1").isPresent() ? 80 : 0,
                !gaps.isPresent()
                        ? before.gapOffset
                        : shortPeriod.numberOr(gaps.find("gp1").numberOr(0)),
                sps.isPresent() ? sps.find("semiPersistSchedIntervalDL").numberOr(0) : before.spsInterval);
    }

    boolean isInGap(long tti) {
        return gapPeriod > 0 && Math.floorMod(tti - gapOffset, gapPeriod) < GAP_SUBFRAMES;
    }
}
