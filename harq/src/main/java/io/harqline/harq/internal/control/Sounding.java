package io.harqline.harq.internal.control;

import io.harqline.harq.SrsConfig;
import io.harqline.harq.internal.config.Plan;
import io.harqline.harq.internal.procedure.Outcome;
import io.harqline.harq.internal.reasons.SrsFate;
import io.harqline.harq.internal.window.Uplink;
import io.harqline.pucch.PucchFormat;
import io.harqline.pucch.Uci;

/** Whether PUCCH is shortened (TS 36.211 5.4.1, 5.4.2A), and whether a periodic SRS is sent (8.2). It never displaces PUCCH. */
final class Sounding {
    private Sounding() {}

    /** The eNB cannot know who sounds, so it holds in every SRS subframe of the cell. */
    static boolean isShortened(Plan plan, SrsConfig srs, long tti, Uci pucch) {
        return pucch.isSent()
                && !isFormat2(pucch.format())
                && srs.ackNackSrsSimultaneousTransmission()
                && plan.srsSubframes().isCellSubframe(tti);
    }

    private static boolean isFormat2(PucchFormat format) {
        return format == PucchFormat.F2 || format == PucchFormat.F2A || format == PucchFormat.F2B;
    }

    /** Looks at what is finally sent, in a subframe that is open. */
    static SrsFate fate(Uplink uplink, Outcome out, boolean shortened, boolean repeating) {
        if (repeating) {
            return SrsFate.REPETITION;
        }
        if (uplink.isRandomAccess()) {
            return SrsFate.MESSAGE_3;
        }
        if (out.pucch.isSent() && !shortened) {
            return SrsFate.PUCCH_NOT_SHORTENED;
        }
        // That PUSCH may use its last symbol, which depends on the other cell's SRS settings.
        return uplink.hasSecondaryPusch() && !out.puschForbidden() ? SrsFate.SECONDARY_PUSCH : SrsFate.SENT;
    }
}
