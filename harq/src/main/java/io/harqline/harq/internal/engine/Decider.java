package io.harqline.harq.internal.engine;

import io.harqline.harq.AckMode;
import io.harqline.harq.Flag;
import io.harqline.harq.Rule;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.Plans;
import io.harqline.harq.internal.config.Plan;
import io.harqline.harq.internal.control.UplinkControl;
import io.harqline.harq.internal.intake.DownlinkState;
import io.harqline.harq.internal.intake.Epdcchs;
import io.harqline.harq.internal.intake.Losses;
import io.harqline.harq.internal.procedure.Outcome;
import io.harqline.harq.internal.procedure.Procedure;
import io.harqline.harq.internal.procedure.Repetition;
import io.harqline.harq.internal.timing.Frames;
import io.harqline.harq.internal.window.Contents;
import io.harqline.harq.internal.window.TimeAlignment;
import io.harqline.harq.internal.window.Timeline;
import io.harqline.harq.internal.window.Uplink;
import io.harqline.harq.internal.window.Window;
import io.harqline.pucch.Uci;
import org.jspecify.annotations.Nullable;

/** Decides one uplink subframe: which channel carries what when HARQ-ACK, SR, CSI and PUSCH meet (7.2, 7.3, 10.1). */
public final class Decider {

    private final Window window;
    private final Timeline timeline;
    private final Uplink uplink;
    private final UplinkControl control;
    private final Outcome out;
    private final Losses losses;
    private final Repetition repetition = new Repetition();
    private Plan plan;
    private UeConfig config;
    private Procedure procedure;

    // Copies from {@link #control}, so that a UE that has no use for it never touches it.
    private boolean controlled;
    private int alignment = TimeAlignment.ALIGNED;

    /** A bit for each subframe of a frame in which something can be sent, or the power can change. */
    private int workingSubframes;

    /** Up to here, a window may hold an EPDCCH that was read under other sets. */
    private long lastWithOldEpdcchs = -1;

    /** Deciders on one thread may share {@code out}, since nothing in it outlasts a decision. */
    public Decider(Timeline timeline, Plan plan, Losses losses, Outcome out) {
        this.timeline = timeline;
        this.out = out;
        this.window = out.window();
        this.uplink = out.uplink();
        this.control = new UplinkControl(timeline, plan);
        this.losses = losses;
        this.plan = plan;
        this.config = plan.config();
        this.procedure = Plans.procedureOf(config);
        copyFromControl();
    }

    boolean hasWorkIn(int subframe) {
        return (workingSubframes >>> subframe & 1) != 0;
    }

    Plan plan() {
        return plan;
    }

    /** Returns a {@link TimeAlignment}. */
    int alignment() {
        return alignment;
    }

    /** Takes the configuration, the reset and the events of time alignment of the next subframe to decide. */
    void onChange(long tti) {
        Plan before = plan;
        if (Contents.hasConfig(timeline.contents(tti))) {
            setPlan(timeline.plan(tti));

            lastWithOldEpdcchs = tti + Frames.LONGEST_DELAY;
        }
        if (timeline.dropsWaiting(tti) || !plan.keepsRepetitionOf(before)) {
            repetition.end();
        }
        control.onChange(tti, plan);
        copyFromControl();
    }

    /** Works time alignment out anew, from its state before {@code first}. */
    void realign(int before, long first, long undecided) {
        control.realign(before, first, undecided);
        copyFromControl();
    }

    /** Starts anew in subframe {@code first}, on a timeline that holds only configurations. */
    void restart(DownlinkState start, long first, long undecided) {
        if (first >= undecided) {
            setPlan(start.plan);
        }
        repetition.end();
        control.restart(start.plan, plan, first, undecided);
        realign(start.alignment, first, undecided);
    }

    private void copyFromControl() {
        controlled = control.isInUse();
        alignment = control.alignment();
        workingSubframes = controlled ? -1 : plan.uplinkSubframes();
    }

    void release() {
        out.release();
    }

    UplinkControl control() {
        return control;
    }

    private void setPlan(Plan next) {
        plan = next;
        config = next.config();
        procedure = Plans.procedureOf(config);
    }

    Repetition repetition() {
        return repetition;
    }

    /**
     * Returns the decision, which is valid until the next call, or null if nothing can be sent in the subframe.
     *
     * @param due an {@link Uplink} word
     * @param pendingSps bit k is set if an SPS PDSCH of subframe n-k may still be decoding
     */
    public @Nullable Outcome decide(long tti, int subframe, int due, int pendingSps) {
        if (!plan.isUplink(subframe)) {
            return controlled ? decideWithoutUplink(tti, subframe, due) : null;
        }
        out.useFor(timeline, plan, control);
        out.begin(tti);
        uplink.load(due);
        boolean daiMayHideDrops = tti <= lastWithOldEpdcchs && !Epdcchs.dropImpossible(timeline, plan, tti);
        window.load(plan, tti, subframe);
        if (daiMayHideDrops || ((losses.mayBearOn(tti) || pendingSps != 0) && mustWithhold(tti, pendingSps))) {
            out.flag(Flag.EVENTS_LOST);
            window.withhold(plan);
            repetition.end();
        }
        out.flagIf(Flag.ASSIGNMENT_MISSED, window.missedAssignment());
        boolean repeating = config.repetitionFactor() > 1 && repetition.decide(procedure, window, out);
        if (!repeating) {
            chooseChannels(tti);
        }
        finish();
        if (controlled) {
            control.apply(uplink, out, repeating);
        }
        return out;
    }

    /** Power control can have events in any subframe, and UpPTS an SRS. */
    private @Nullable Outcome decideWithoutUplink(long tti, int subframe, int due) {
        out.useFor(timeline, plan, control);
        out.begin(tti);
        uplink.load(due);
        window.load(plan, tti, subframe);
        control.apply(uplink, out, false);
        return uplink.hasSrs() ? out : null;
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
        boolean srBit = plan.isSrOpportunity(tti) && !TimeAlignment.isReleased(alignment);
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
