package io.harqline.simulator.internal.model;

/**
 * The settings for a UE whose MAC is the host's own. Such a UE gets no downlink SPS and no EPDCCH, and stays time aligned.
 *
 * @param cqiPmiConfigIndex when its primary cell reports
 * @param csiLength the bits of each report
 */
public record HostMac(int cqiPmiConfigIndex, int csiLength) {
    /** Tables 7.2.2-1A and -1C. Index 317 is reserved, and has a row of one here. */
    Periodicity csi(boolean tdd) {
        return tdd
                ? Periodicity.ofIndex(cqiPmiConfigIndex, 1, 5, 10, 20, 40, 80, 160)
                : Periodicity.ofIndex(cqiPmiConfigIndex, 2, 5, 10, 20, 40, 80, 160, 1, 32, 64, 128);
    }
}
