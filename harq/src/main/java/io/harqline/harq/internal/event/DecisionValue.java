package io.harqline.harq.internal.event;

import io.harqline.harq.Decision;
import io.harqline.harq.Flag;
import io.harqline.harq.Rule;
import io.harqline.pucch.Uci;

/** A {@link Decision} as plain fields that can be set, copied and compared. */
public class DecisionValue implements Decision {
    private static final Rule[] RULES = Rule.values();
    private static final Flag[] FLAGS = Flag.values();

    public final Uci pucch = new Uci();
    public final Uci pusch = new Uci();
    private long tti;
    public int nHarq;
    // An ordinal, since storing a reference would cost a garbage collector barrier.
    protected int rule;
    protected int flags;

    public DecisionValue() {}

    /** Sets all but the two channels. */
    public final void set(long tti, int ruleOrdinal, int flagBits, int nHarq) {
        this.tti = tti;
        this.rule = ruleOrdinal;
        this.flags = flagBits;
        this.nHarq = nHarq;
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
    }

    /** Compares what the host acts on. The rule and the other flags only explain it. */
    public final boolean sendsSameAs(Decision other) {
        return pucch.equals(other.pucch())
                && pusch.equals(other.pusch())
                && nHarq == other.nHarq()
                && puschForbidden() == other.puschForbidden();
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
        return tti + ": " + (both ? pucch + ", " + pusch : pusch.isSent() ? pusch : pucch);
    }
}
