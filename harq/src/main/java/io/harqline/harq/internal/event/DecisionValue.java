package io.harqline.harq.internal.event;

import io.harqline.harq.Decision;
import io.harqline.harq.Flag;
import io.harqline.harq.Rule;
import io.harqline.pucch.Uci;

/** A {@link Decision} as plain fields that can be set, copied and compared. */
public class DecisionValue implements Decision {
    private static final Rule[] RULES = Rule.values();
    private static final Flag[] FLAGS = Flag.values();

    // The bits of the control word. Journals store it.
    private static final int HAS_SRS_CONFIG = 1;
    private static final int SENDS_SRS = 2;
    private static final int SHORTENED = 4;
    private static final int HAS_POWER = 8;
    /** From here, the power in tenths of a dBm, signed. */
    private static final int POWER_SHIFT = 16;

    public final Uci pucch = new Uci();
    public final Uci pusch = new Uci();
    private long tti;
    public int nHarq;
    // An ordinal, since storing a reference would cost a garbage collector barrier.
    protected int rule;
    protected int flags;
    private int control;

    public DecisionValue() {}

    /** Sets all but the two channels, with no SRS and no power. */
    public final void set(long tti, int ruleOrdinal, int flagBits, int nHarq) {
        this.tti = tti;
        this.rule = ruleOrdinal;
        this.flags = flagBits;
        this.nHarq = nHarq;
        this.control = 0;
    }

    /** For a configuration with SRS, once the PUCCH is set. */
    public final void setSrs(boolean sent, boolean shortened) {
        control |= HAS_SRS_CONFIG | (sent ? SENDS_SRS : 0) | (shortened ? SHORTENED : 0);
        pucch.setShortened(shortened);
    }

    public final void setPower(int tenths) {
        control |= HAS_POWER | tenths << POWER_SHIFT;
    }

    /** Returns all that concerns SRS and power; 0 if neither is configured. */
    public final int controlWord() {
        return control;
    }

    /** Takes a {@link #controlWord}, once the PUCCH is set. */
    public final void setControlWord(int word) {
        control = word;
        pucch.setShortened((word & SHORTENED) != 0);
    }

    /** Returns whether a decision was made under a configuration with SRS. */
    public static boolean hasSrsConfig(Decision decision) {
        return decision instanceof DecisionValue value
                ? (value.control & HAS_SRS_CONFIG) != 0
                : decision.sendsSrs() || decision.pucch().isShortened();
    }

    public final void copyFrom(Decision decision) {
        int flagBits = 0;
        if (decision instanceof DecisionValue other) {
            flagBits = other.flags;
        } else {
            for (Flag flag : FLAGS) {
                flagBits |= decision.has(flag) ? 1 << flag.ordinal() : 0;
            }
        }
        set(decision.tti(), decision.rule().ordinal(), flagBits, decision.nHarq());
        pucch.copyFrom(decision.pucch());
        pusch.copyFrom(decision.pusch());
        if (hasSrsConfig(decision)) {
            setSrs(decision.sendsSrs(), pucch.isShortened());
        }
        if (!Double.isNaN(decision.pucchPower())) {
            setPower((int) Math.round(10 * decision.pucchPower()));
        }
    }

    /** Compares what the host acts on. The rule and the other flags only explain it. */
    public final boolean sendsSameAs(Decision other) {
        return pucch.equals(other.pucch())
                && pusch.equals(other.pusch())
                && nHarq == other.nHarq()
                && puschForbidden() == other.puschForbidden()
                && sendsSrs() == other.sendsSrs()
                && Double.compare(pucchPower(), other.pucchPower()) == 0;
    }

    public final int ruleOrdinal() {
        return rule;
    }

    /** Returns a bit for each {@link Flag}, by ordinal. */
    public final int flagBits() {
        return flags;
    }

    @Override
    public final long tti() {
        return tti;
    }

    @Override
    public final Uci pucch() {
        return pucch;
    }

    @Override
    public final Uci pusch() {
        return pusch;
    }

    @Override
    public final int nHarq() {
        return nHarq;
    }

    @Override
    public final boolean sendsSrs() {
        return (control & SENDS_SRS) != 0;
    }

    @Override
    public final double pucchPower() {
        return (control & HAS_POWER) != 0 ? (control >> POWER_SHIFT) / 10.0 : Double.NaN;
    }

    @Override
    public final Rule rule() {
        return RULES[rule];
    }

    @Override
    public final boolean has(Flag flag) {
        return (flags >>> flag.ordinal() & 1) != 0;
    }

    @Override
    public final String toString() {
        boolean both = pucch.isSent() && pusch.isSent();
        return tti + ": " + (both ? pucch + ", " + pusch : pusch.isSent() ? pusch : pucch) + (sendsSrs() ? ", SRS" : "")
                + (Double.isNaN(pucchPower()) ? "" : ", " + pucchPower() + " dBm");
    }
}
