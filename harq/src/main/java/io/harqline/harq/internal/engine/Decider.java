package io.harqline.harq.internal.engine;

import io.harqline.harq.AckMode;
import io.harqline.harq.Flag;
import io.harqline.harq.Rule;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.Plans;
import io.harqline.harq.internal.config.Plan;
import io.harqline.harq.internal.intake.Losses;
import io.harqline.harq.internal.procedure.Outcome;
import io.harqline.harq.internal.procedure.Procedure;
import io.harqline.harq.internal.procedure.Repetition;
import io.harqline.harq.internal.timing.Frames;
import io.harqline.harq.internal.window.Timeline;
import io.harqline.harq.internal.window.Uplink;
import io.harqline.harq.internal.window.Window;
import io.harqline.pucch.Uci;
import org.jspecify.annotations.Nullable;

/** Decides one uplink subframe: which channel carries what when HARQ-ACK, SR, CSI and PUSCH meet (7.2, 7.3, 10.1). */
public final class Decider {

    private final Window window;
    private final Timeline timeline;
    private final Uplink uplink = new Uplink();
    private final Outcome out;
    private final Losses losses;
    private final Repetition repetition = new Repetition();
    private Plan plan;
    private UeConfig config;
    private Procedure procedure;

    public Decider(Timeline timeline, Plan plan, Losses losses) {
        this.timeline = timeline;
        this.window = new Window(timeline, plan);

        this.out = new Outcome(window, uplink, plan);
        this.losses = losses;
        this.plan = plan;
        this.config = plan.config();
        this.procedure = Plans.procedureOf(config);
    }

    Plan plan() {
        return plan;
    }

    void setPlan(Plan next) {
        plan = next;
        config = next.config();
        procedure = Plans.procedureOf(config);
        window.setPlan(next);
        out.setPlan(next);
    }

    Repetition repetition() {
        return repetition;
    }

    /**
     * Returns the decision, which is valid until the next call, or null if no cell is uplink in the subframe.
     *
     * @param pendingSps bit k is set if an SPS PDSCH of subframe n-k may still be decoding
     */
    public @Nullable Outcome decide(long tti, int pendingSps) {
        int subframe = Frames.subframe(tti);

        if (!plan.isUplink(subframe)) {
            return null;
        }
        out.begin(tti);
        uplink.load(timeline.uplink(tti));
        window.load(plan, tti, subframe);
        if ((losses.mayBearOn(tti) || pendingSps != 0) && mustWithhold(tti, pendingSps)) {
            out.flag(Flag.EVENTS_LOST);
            window.withhold(plan);
            repetition.end();
        }
        out.flagIf(Flag.ASSIGNMENT_MISSED, window.missedAssignment());
        if (config.repetitionFactor() == 1 || !repetition.decide(procedure, window, out)) {
            chooseChannels(tti);
        }
        finish();
        return out;
    }

    private boolean mustWithhold(long tti, int pendingSps) {
        if (losses.bearOn(tti)) {
            return true;
        }
        if (window.hasSps(plan)) {
            return losses.bearOnSps(tti);
        }
        return plan.isTdd()
                && window.tdd(0).hasEmptySubframeAmong(pendingSps)
                && procedure.impliesSpsAck(window, uplink.dai());
    }

    private void chooseChannels(long tti) {
        if (!uplink.hasPusch()) {
            onPucch(tti, uplink.csiLength());
            return;
        }
        // An aperiodic report takes the place of the periodic one (7.2).
        int csiLength = uplink.hasAperiodicCsi() ? 0 : uplink.csiLength();
        if (config.simultaneousPucchPusch()) {
            boolean pucchIsTaken = !window.isEmpty() || uplink.hasSr();
            onPucch(tti, pucchIsTaken ? 0 : csiLength);
            if (pucchIsTaken && csiLength > 0 && !uplink.isRandomAccess()) {
                out.pusch.setCsi(uplink.csiBits(), csiLength).onPusch(uplink.carrier());
            }
        } else if (uplink.isCsiOnly() && uplink.hasSr()) {
            out.flag(Flag.PUSCH_FORBIDDEN);
            onPucch(tti, 0);
        } else if (uplink.isRandomAccess()) {
            out.rule(Rule.RANDOM_ACCESS);
            out.flagIf(Flag.ACK_DROPPED, !window.isEmpty());
        } else {
            onPusch(csiLength);
        }
    }

    private void onPusch(int csiLength) {
        procedure.onPusch(window, uplink.dai(), out);
        if (out.pusch.ackLength() == 0) {
            out.rule(csiLength == 0 ? Rule.NOTHING : Rule.CSI_ON_PUSCH);
            if (csiLength == 0) {
                return;
            }
        }
        out.pusch.setCsi(csiLength == 0 ? 0 : uplink.csiBits(), csiLength).onPusch(uplink.carrier());
    }

    private void onPucch(long tti, int csiLength) {
        if (window.isEmpty()) {
            withoutAck(csiLength);
        } else if (config.ackMode() == AckMode.FORMAT3 && onFormat3(tti, csiLength)) {
            return;
        } else if (uplink.hasSr()) {
            procedure.withSr(window, out);
            procedure.resources.sendOnSr(out);
        } else if (csiLength > 0 && config.simultaneousAckNackAndCqi() && procedure.withCsi(window, out)) {
            sendCsi(csiLength);
        } else {
            procedure.onPucch(window, out);
        }
    }

    private void withoutAck(int csiLength) {
        if (uplink.hasSr()) {
            out.rule(Rule.SR_ALONE);
            procedure.resources.sendOnSr(out);
        } else if (csiLength > 0) {
            out.rule(Rule.CSI_ALONE);
            sendCsi(csiLength);
        }
    }

    private boolean onFormat3(long tti, int dueCsiLength) {
        boolean srBit = plan.isSrOpportunity(tti);
        int otherBits = srBit ? 1 : 0;
        int csiLength = config.simultaneousAckNackAndCqiFormat3() ? dueCsiLength : 0;
        if (!procedure.onFormat3(window, otherBits, csiLength, out)) {
            return false;
        }
        if (out.pucch.ackLength() == 0) {
            // A reconfiguration has made the window's one special subframe too short for a slot (7.3.2).
            out.pucch.clear();
            out.rule(Rule.RESOURCE_GONE);
            out.flag(Flag.ACK_DROPPED);
            return true;
        }
        out.pucch.setSr(uplink.hasSr(), srBit);
        if (csiLength > 0 && out.pucch.ackLength() + otherBits + csiLength <= Procedure.FORMAT3_BITS) {
            out.pucch.setCsi(uplink.csiBits(), csiLength);
        }
        return true;
    }

    private void sendCsi(int csiLength) {
        out.pucch.setCsi(uplink.csiBits(), csiLength);
        procedure.resources.sendOnCsi(out, uplink.csiCell());
    }

    private void finish() {
        Uci pucch = out.pucch;
        if (pucch.ackLength() > 0) {
            if (pucch.resource() >= 0) {
                out.nHarq = procedure.nHarq(window, out);
            } else {
                pucch.clear();
                out.rule(Rule.RESOURCE_GONE);
                out.flag(Flag.ACK_DROPPED);
            }
        }
        if (uplink.hasSrOrCsi()) {
            out.flagIf(Flag.SR_DROPPED, uplink.hasSr() && !pucch.sr());
            out.flagIf(
                    Flag.CSI_DROPPED,
                    uplink.csiLength() > pucch.csiLength() + out.pusch.csiLength() || uplink.hasMoreCsi());
        }
    }
}
