package io.harqline.harq.internal.reasons;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What time alignment, SRS and power control made of a subframe.
 *
 * @param released whether SR, CSI reporting and SRS are released
 * @param power null without power control
 */
public record Control(
        boolean timerRunning,
        boolean released,
        SrsFate srs,
        @Nullable Power power) {
    /**
     * The terms of 5.1.2.1, in dB and dBm. h and the two deltas are 0 if no PUCCH is sent.
     *
     * @param pathLoss NaN before the first, as is {@code pCmax}
     * @param gBefore g of the subframe before
     * @param commands those that this subframe adds up, the earliest first
     * @param setAnew whether a random access response or a new p0-UE-PUCCH has set g in this subframe
     */
    public record Power(
            int p0,
            double pathLoss,
            double pCmax,
            double h,
            int deltaF,
            int deltaTxD,
            double gBefore,
            double g,
            List<Command> commands,
            boolean setAnew) {}

    /**
     * A power command other than 0 dB.
     *
     * @param counted false if it was left out because the power had reached a limit
     */
    public record Command(long tti, int db, boolean fromDci3, boolean counted) {}
}
