package io.harqline.importers.internal.qualcomm;

import io.harqline.importers.internal.rrc.RrcNode;

/**
 * The RRC settings that a trace does not have, but that say when a UE is silent or has an SPS PDSCH.
 *
 * @param spsInterval 0 without downlink SPS
 * @param timeAlignmentTimer in subframes; 0 if it is infinite or not known
 */
record MacSettings(boolean drx, int spsInterval, int timeAlignmentTimer) {
    static final MacSettings DEFAULT = new MacSettings(false, 0, 0);

    MacSettings after(RrcNode message) {
        MacSettings before = message.find("fullConfig").isPresent() ? DEFAULT : this;
        RrcNode main = message.find("mac-MainConfig");
        RrcNode drxConfig = main.find("drx-Config");
        RrcNode sps = message.find("sps-ConfigDL");
        RrcNode timer = main.find("timeAlignmentTimerDedicated");
        return new MacSettings(
                drxConfig.isPresent() ? drxConfig.get("setup").isPresent() : before.drx,
                sps.isPresent() ? sps.find("semiPersistSchedIntervalDL").numberOr(0) : before.spsInterval,
                !main.isPresent() ? before.timeAlignmentTimer : timer.is("infinity") ? 0 : timer.numberOr(0));
    }
}
