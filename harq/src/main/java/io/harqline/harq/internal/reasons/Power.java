package io.harqline.harq.internal.reasons;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The terms of 5.1.2.1, in dB and dBm.
 *
 * @param pathLoss NaN before the first, as is {@code pCmax}
 * @param format null if no PUCCH is sent
 * @param gBefore g of the subframe before; 0 if {@code newP0}
 * @param newP0 whether a new p0-UE-PUCCH has set g to 0 in this subframe
 * @param response the random access response that has set g in this subframe, if any
 * @param fields the primary cell's TPC fields in the subframes that this one answers, the earliest first
 */
public record Power(
        int p0,
        double pathLoss,
        double pCmax,
        @Nullable Format format,
        double gBefore,
        double g,
        boolean newP0,
        @Nullable RandomAccess response,
        List<TpcField> fields) {
    /**
     * The terms that depend on what is sent.
     *
     * @param selection whether it counts as format 1b with channel selection
     * @param nSr n_SR, which like {@code divisor} is a term of h for format 3 only
     */
    public record Format(double h, int deltaF, int deltaTxD, boolean selection, int nSr, int divisor) {}

    /** g is the sum of the last two. {@code rampUp} is as much of the requested one as P_CMAX leaves room for. */
    public record RandomAccess(int requestedRampUp, double rampUp, int deltaMsg2) {}

    /** Returns the sum of all terms but g; NaN without a path loss. */
    public double openLoop() {
        return p0 + pathLoss + (format == null ? 0 : format.h + format.deltaF + format.deltaTxD);
    }

    /** Returns whether P_CMAX holds a PUCCH's power down. The margin is below any step of a power. */
    public boolean isLimited() {
        return format != null && openLoop() + g > pCmax + 1e-6;
    }
}
