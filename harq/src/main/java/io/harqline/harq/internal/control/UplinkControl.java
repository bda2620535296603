package io.harqline.harq.internal.control;

import io.harqline.harq.Flag;
import io.harqline.harq.MeasGapConfig;
import io.harqline.harq.PowerControlConfig;
import io.harqline.harq.Rule;
import io.harqline.harq.SrsConfig;
import io.harqline.harq.TpcFormat;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.config.Plan;
import io.harqline.harq.internal.event.Classes;
import io.harqline.harq.internal.event.EventSink;
import io.harqline.harq.internal.procedure.Outcome;
import io.harqline.harq.internal.reasons.Control;
import io.harqline.harq.internal.reasons.SrsFate;
import io.harqline.harq.internal.timing.Frames;
import io.harqline.harq.internal.timing.MeasurementGaps;
import io.harqline.harq.internal.window.Contents;
import io.harqline.harq.internal.window.TimeAlignment;
import io.harqline.harq.internal.window.Timeline;
import io.harqline.harq.internal.window.Uplink;
import java.lang.invoke.MethodHandles;

/** Takes each decision through what surrounds it, in the order in which the parts depend on each other: silence, SRS, power. */
public final class UplinkControl implements Outcome.ControlSource {
    static {
        Classes.load(
                MethodHandles.lookup(),
                FormatTerms.class,
                Sounding.class,
                SrsFate.class,
                MeasurementGaps.class,
                TpcFormat.class);
    }

    private final Timeline timeline;
    private final PucchPower power;
    private Plan plan;
    private int alignment = TimeAlignment.ALIGNED;
    private SrsFate srsFate = SrsFate.NONE;

    public UplinkControl(Timeline timeline, Plan plan) {
        this.timeline = timeline;
        this.power = new PucchPower(timeline);
        this.plan = plan;
    }

    /** Returns the {@link TimeAlignment} of the last subframe that was entered. */
    public int alignment() {
        return alignment;
    }

    /** Returns whether {@link #apply} has anything to do. */
    public boolean isInUse() {
        UeConfig config = plan.config();
        return TimeAlignment.isStopped(alignment)
                || config.measGap().isPresent()
                || config.srs().isPresent()
                || config.powerControl().isPresent();
    }

    /** Enters a subframe that has a change, and is decided under {@code next}. */
    public void onChange(long tti, Plan next) {
        power.onChange(tti, plan, next);
        plan = next;
        alignment = TimeAlignment.enter(alignment, timeline, tti);
    }

    /** Works time alignment out anew, from its state before {@code first} and the subframes up to {@code undecided}. */
    public void realign(int before, long first, long undecided) {
        alignment = before;
        for (long tti = first; tti < undecided; tti++) {
            alignment = TimeAlignment.enter(alignment, timeline, tti);
        }
    }

    /** Starts anew on a timeline that holds only configurations. {@code start} is the plan before {@code first}. */
    public void restart(Plan start, Plan deciding, long first, long undecided) {
        power.restart(plan, deciding);
        plan = start;
        for (long tti = first; tti < undecided; tti++) {
            if (Contents.hasConfig(timeline.contents(tti))) {
                power.dropCommands(tti, plan, timeline.plan(tti));
                plan = timeline.plan(tti);
            }
        }
        plan = deciding;
    }

    /** {@code repeating} says that the subframe belongs to a run of HARQ-ACK repetition. */
    public void apply(Uplink uplink, Outcome out, boolean repeating) {
        UeConfig config = plan.config();
        boolean silent = silence(uplink, out);
        SrsConfig srs = config.srs().orElse(null);
        if (srs != null) {
            boolean shortened = Sounding.isShortened(plan, srs, out.tti(), out.pucch);
            srsFate = !uplink.hasSrs()
                    ? SrsFate.NONE
                    : silent ? SrsFate.SILENCE : Sounding.fate(uplink, out, shortened, repeating);
            out.setSrs(srsFate == SrsFate.SENT, shortened);
            out.flagIf(Flag.SRS_DROPPED, uplink.hasSrs() && srsFate != SrsFate.SENT);
        }
        PowerControlConfig settings = config.powerControl().orElse(null);
        if (settings != null) {
            power.apply(plan, settings, uplink, out);
        }
    }

    private boolean silence(Uplink uplink, Outcome out) {
        if (TimeAlignment.isStopped(alignment)) {
            out.silence(Rule.NOT_TIME_ALIGNED, true);
            return true;
        }
        MeasGapConfig gaps = plan.config().measGap().orElse(null);
        if (gaps != null && MeasurementGaps.closes(gaps, out.tti(), plan.isUplink(Frames.subframe(out.tti())))) {
            out.silence(Rule.MEASUREMENT_GAP, !uplink.isRandomAccess());
            return true;
        }
        return false;
    }

    /** Gives the events with which another engine can go on from the first subframe that is not decided. */
    public void republish(long undecided, EventSink sink) {
        if (plan.config().powerControl().isPresent()) {
            power.republish(undecided, sink);
        }
    }

    public void restorePower(int stated) {
        power.restore(stated);
    }

    @Override
    public Control control(Uplink uplink, Outcome out) {
        return new Control(
                !TimeAlignment.isStopped(alignment),
                TimeAlignment.isReleased(alignment),
                plan.config().srs().isPresent() ? srsFate : SrsFate.NONE,
                plan.config()
                        .powerControl()
                        .map(settings -> power.terms(plan, settings, uplink, out))
                        .orElse(null));
    }
}
