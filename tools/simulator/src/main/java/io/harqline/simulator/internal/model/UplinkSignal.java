package io.harqline.simulator.internal.model;

import io.harqline.pucch.Uci;

/** What the UE sends in one subframe: all that the eNB can learn from it. */
public final class UplinkSignal {
    public final Uci pucch = new Uci();
    public final Uci pusch = new Uci();
    public long tti;
    /** A bit for each cell on which a PUSCH is sent, with or without control information. */
    public int puschCells;

    public boolean srs;

    /** The power of the PUCCH in dBm, or NaN. */
    public double power;

    /** Whether the UE decoded an SPS occasion of this window, as it may in error. This is for checking the power only. */
    public boolean spsReceived;

    public boolean isSilent() {
        return !pucch.isSent() && !pusch.isSent() && puschCells == 0 && !srs;
    }
}
