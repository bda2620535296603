package io.harqline.harq;

import io.harqline.pucch.Uci;
import io.harqline.pucch.internal.Bits;
import java.util.EnumSet;
import java.util.Set;

/** A copy of a decision that outlives the listener's call. */
record Sent(long tti, Uci pucch, Uci pusch, int nHarq, Rule rule, Set<Flag> flags, boolean srs, double power) {
    private static final Flag[] FLAGS = Flag.values();

    static Sent of(Decision decision) {
        Set<Flag> flags = EnumSet.noneOf(Flag.class);
        for (Flag flag : FLAGS) {
            if (flag == Flag.PUSCH_FORBIDDEN ? decision.puschForbidden() : decision.has(flag)) {
                flags.add(flag);
            }
        }
        return new Sent(
                decision.tti(),
                new Uci().copyFrom(decision.pucch()),
                new Uci().copyFrom(decision.pusch()),
                decision.nHarq(),
                decision.rule(),
                flags,
                decision.sendsSrs(),
                decision.pucchPower());
    }

    /** A subframe that a gap or the timer closes is idle if nothing was due in it. */
    boolean isIdle() {
        boolean closed = (rule == Rule.MEASUREMENT_GAP || rule == Rule.NOT_TIME_ALIGNED)
                && flags.equals(Set.of(Flag.PUSCH_FORBIDDEN));
        return closed
                || (!pucch.isSent()
                        && !pusch.isSent()
                        && !srs
                        && rule == Rule.NOTHING
                        && !flags.contains(Flag.SRS_DROPPED));
    }

    /** Returns {@link #air}, and then whether PUCCH is shortened, its power, and whether an SRS is sent. */
    String whole() {
        return air()
                + (pucch.isShortened() ? " shortened" : "")
                + (Double.isNaN(power) ? "" : " " + power + "dBm")
                + (srs ? " srs" : "");
    }

    /** Returns what goes on the air, such as {@code 1b@108/109 ack=10 pusch0 csi=101}, or {@code nothing}. */
    String air() {
        String both = (text(pucch) + " " + text(pusch)).strip();
        return both.isEmpty() ? "nothing" : both;
    }

    /** {@code sr} is the SR resource; {@code sr=0} and {@code sr=1} are the SR bit of format 3. */
    private static String text(Uci uci) {
        if (!uci.isSent()) {
            return "";
        }
        return (uci.isPucch() ? uci.format().label() + "@" + uci.resource() : "pusch" + uci.cell())
                + (uci.resourceP1() == Uci.NO_RESOURCE ? "" : "/" + uci.resourceP1())
                + (uci.ackLength() == 0 ? "" : " ack=" + Bits.text(uci.ack(), uci.ackLength()))
                + (uci.hasSrBit() ? " sr=" + (uci.sr() ? 1 : 0) : uci.sr() ? " sr" : "")
                + (uci.csiLength() == 0 ? "" : " csi=" + Bits.text(uci.csi(), uci.csiLength()))
                + (uci.nBundled() == 0 ? "" : " nBundled=" + uci.nBundled());
    }
}
