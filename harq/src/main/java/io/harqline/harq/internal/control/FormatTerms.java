package io.harqline.harq.internal.control;

import static io.harqline.harq.internal.event.ControlEvent.STEPS_IN_DB;

import io.harqline.harq.AckMode;
import io.harqline.harq.PowerControlConfig;
import io.harqline.harq.PowerControlConfig.DeltaF;
import io.harqline.harq.PowerControlConfig.DeltaTxD;
import io.harqline.harq.internal.config.Plan;
import io.harqline.harq.internal.procedure.Outcome;
import io.harqline.harq.internal.window.Uplink;
import io.harqline.pucch.CyclicPrefix;
import io.harqline.pucch.PucchFormat;
import io.harqline.pucch.Uci;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The terms of PUCCH power that depend on what is sent (5.1.2.1). Each takes a decision that has a PUCCH. */
final class FormatTerms {
    /** h of format 2 for each number of bits, in steps: 10 log10(bits / 4), and never below 0. */
    private static final int[] FORMAT2_H = IntStream.range(0, 32)
            .map(bits -> (int) Math.round(STEPS_IN_DB * 10 * StrictMath.log10(Math.max(bits, 4) / 4.0)))
            .toArray();

    // For formats 1, 1a, 1b, 2, 2a, 2b and 3.
    private static final @Nullable DeltaF[] DELTA_F = {
        DeltaF.FORMAT1, null, DeltaF.FORMAT1B, DeltaF.FORMAT2, DeltaF.FORMAT2A, DeltaF.FORMAT2B, DeltaF.FORMAT3
    };
    private static final DeltaTxD[] DELTA_TX_D = {
        DeltaTxD.FORMAT1,
        DeltaTxD.FORMAT1A_1B,
        DeltaTxD.FORMAT1A_1B,
        DeltaTxD.FORMAT2_2A_2B,
        DeltaTxD.FORMAT2_2A_2B,
        DeltaTxD.FORMAT2_2A_2B,
        DeltaTxD.FORMAT3
    };

    private static final int MOST_BITS_OF_ONE_CODE = 11;

    private FormatTerms() {}

    /** The offsets of Release 10 go with the mode of Release 10, so multiplexing and the fallback of format 3 are plain 1b. */
    static boolean isSelection(Plan plan, Outcome out) {
        return plan.config().ackMode() == AckMode.CHANNEL_SELECTION && out.usedTable();
    }

    private static boolean hasTwoPorts(Uci pucch) {
        return pucch.resourceP1() != Uci.NO_RESOURCE;
    }

    /** Returns h(n_CQI, n_HARQ, n_SR) in steps. */
    static int h(Plan plan, Uplink uplink, Outcome out) {
        Uci pucch = out.pucch;
        if (pucch.format() == PucchFormat.F3) {
            return STEPS_IN_DB * (out.nHarq + nSr(uplink, pucch) + pucch.csiLength() - 1) / format3Divisor(pucch);
        }
        if (pucch.csiLength() > 0) {
            return FORMAT2_H[
                    pucch.csiLength() + (plan.config().cyclicPrefix() == CyclicPrefix.EXTENDED ? out.nHarq : 0)];
        }
        return isSelection(plan, out) && plan.cells() > 1 ? STEPS_IN_DB * (out.nHarq - 1) / 2 : 0;
    }

    static int nSr(Uplink uplink, Uci pucch) {
        return pucch.hasSrBit() && (!uplink.hasPusch() || uplink.isCsiOnly()) ? 1 : 0;
    }

    static int format3Divisor(Uci pucch) {
        int bits = pucch.ackLength() + (pucch.hasSrBit() ? 1 : 0) + pucch.csiLength();
        return hasTwoPorts(pucch) || bits > MOST_BITS_OF_ONE_CODE ? 3 : 2;
    }

    /** Returns delta_F_PUCCH in dB. */
    static int deltaF(Plan plan, PowerControlConfig settings, Outcome out) {
        DeltaF entry = DELTA_F[out.pucch.format().ordinal()];
        return entry == null ? 0 : settings.deltaF(isSelection(plan, out) ? DeltaF.FORMAT1B_CS : entry);
    }

    /** Returns delta_TxD in dB. */
    static int deltaTxD(Plan plan, PowerControlConfig settings, Outcome out) {
        DeltaTxD format = isSelection(plan, out)
                ? DeltaTxD.FORMAT1B_CS
                : DELTA_TX_D[out.pucch.format().ordinal()];
        return hasTwoPorts(out.pucch) ? settings.deltaTxD(format) : 0;
    }
}
