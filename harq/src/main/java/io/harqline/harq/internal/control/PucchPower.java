package io.harqline.harq.internal.control;

import static io.harqline.harq.internal.event.ControlEvent.STEPS_IN_DB;

import io.harqline.harq.PowerControlConfig;
import io.harqline.harq.internal.config.Plan;
import io.harqline.harq.internal.event.ControlEvent;
import io.harqline.harq.internal.event.Event;
import io.harqline.harq.internal.event.EventSink;
import io.harqline.harq.internal.procedure.Outcome;
import io.harqline.harq.internal.reasons.Power;
import io.harqline.harq.internal.timing.Frames;
import io.harqline.harq.internal.window.Contents;
import io.harqline.harq.internal.window.Place;
import io.harqline.harq.internal.window.Timeline;
import io.harqline.harq.internal.window.Uplink;

/** PUCCH power (5.1.2.1): the open loop, g(i) and the limits. Powers are in {@linkplain ControlEvent#STEPS_IN_DB steps}. */
final class PucchPower {
    private static final int STEPS_IN_TENTH = STEPS_IN_DB / 10;
    private static final int MAX_G = ControlEvent.MAX_G * STEPS_IN_DB;
    private static final int NO_PATH_LOSS = 0;

    private final Timeline timeline;
    private final PowerCommands commands;

    /** The latest event of its kind. */
    private int pathLoss = NO_PATH_LOSS;

    private int g;

    /** Commands that were received before this subframe are dropped. */
    private long commandsSince;

    // Of the last subframe.
    private int gBefore;
    private int h;
    private int deltaF;
    private int deltaTxD;
    private boolean atMaximum;
    private boolean atMinimum;
    private long newP0In = -1;
    private int rampUp;

    PucchPower(Timeline timeline) {
        this.timeline = timeline;
        this.commands = new PowerCommands(timeline);
    }

    /** Takes a subframe's configuration, reset and stated g, before {@link #apply}. */
    void onChange(long tti, Plan before, Plan plan) {
        takeStatedG(tti);
        if (changesP0(before, plan)) {
            g = 0;
            newP0In = tti;
        }
        forgetPathLossUnlessConfigured(plan);
        dropCommands(tti, before, plan);
    }

    /** A subframe's window was laid out by the earlier timing, so a change of that drops its commands too. */
    void dropCommands(long tti, Plan before, Plan plan) {
        if (changesP0(before, plan) || !plan.keepsPrimaryOf(before) || timeline.holds(tti, Place.RESET)) {
            commandsSince = tti;
        }
    }

    private static boolean changesP0(Plan before, Plan plan) {
        PowerControlConfig earlier = before.config().powerControl().orElse(null);
        PowerControlConfig later = plan.config().powerControl().orElse(null);
        if (earlier == null || later == null) {
            return earlier != null || later != null;
        }
        return earlier.p0UePucch() != later.p0UePucch();
    }

    private void takeStatedG(long tti) {
        if (timeline.holds(tti, Place.STATED_G)) {
            g = ControlEvent.g(timeline.event(tti, 0, Place.STATED_G));
        }
    }

    /** For a timeline that has lost its events. {@code plan} decides from here on. */
    void restart(Plan before, Plan plan) {
        g = changesP0(before, plan) ? 0 : g;
        commandsSince = 0;
        forgetPathLossUnlessConfigured(plan);
    }

    private void forgetPathLossUnlessConfigured(Plan plan) {
        pathLoss = plan.config().powerControl().isPresent() ? pathLoss : NO_PATH_LOSS;
    }

    /** Moves g on to a subframe of any direction, and sets the power of its PUCCH. */
    void apply(Plan plan, PowerControlConfig settings, Uplink uplink, Outcome out) {
        long tti = out.tti();
        int contents = timeline.contents(tti);
        if (!Contents.hasChange(contents)) {
            takeStatedG(tti);
        }
        if (timeline.holds(tti, Place.PATH_LOSS)) {
            pathLoss = timeline.event(tti, 0, Place.PATH_LOSS);
        }
        boolean sent = out.pucch.isSent();
        h = sent ? FormatTerms.h(plan, uplink, out) : 0;
        deltaF = sent ? FormatTerms.deltaF(plan, settings, out) : 0;
        deltaTxD = sent ? FormatTerms.deltaTxD(plan, settings, out) : 0;
        boolean known = pathLoss != NO_PATH_LOSS;
        int openLoop = STEPS_IN_DB * (p0(settings) + deltaF + deltaTxD)
                + h
                + STEPS_IN_TENTH * ControlEvent.pathLossTenths(pathLoss);
        int pCmax = STEPS_IN_TENTH * ControlEvent.pCmaxTenths(pathLoss);

        gBefore = g;
        if (Place.isSound(timeline.entry(tti, 0, Place.RESPONSE))) {
            respond(tti, timeline.event(tti, 0, Place.RESPONSE), known ? Math.max(0, pCmax - openLoop) : MAX_G);
        }
        // The standard names no subframe for "has reached": it is this one, before its commands.
        atMaximum = known && openLoop + g >= pCmax;
        atMinimum = known && openLoop + g <= STEPS_IN_DB * settings.pMin();
        commands.read(plan, tti, commandsSince);
        for (int i = 0; i < commands.size(); i++) {
            g += counts(commands.db(i)) ? STEPS_IN_DB * commands.db(i) : 0;
        }
        g = Math.max(-MAX_G, Math.min(MAX_G, g));
        if (sent && known) {
            out.setPower(Math.floorDiv(Math.min(pCmax, openLoop + g) + STEPS_IN_TENTH / 2, STEPS_IN_TENTH));
        }
    }

    private static int p0(PowerControlConfig settings) {
        return settings.p0NominalPucch() + settings.p0UePucch();
    }

    private void respond(long tti, int response, int headroom) {
        rampUp = Math.min(headroom, STEPS_IN_DB * ControlEvent.rampUp(response));
        g = rampUp + STEPS_IN_DB * deltaMsg2(response);
        commandsSince = tti;
    }

    /** Table 6.2-1. */
    private static int deltaMsg2(int response) {
        return 2 * ControlEvent.tpcField(response) - 6;
    }

    private boolean counts(int db) {
        return db > 0 ? !atMaximum : !atMinimum;
    }

    /** Gives the events with which another engine can go on from a subframe that is not decided. */
    void republish(long tti, EventSink sink) {
        sink.submit(tti, ControlEvent.statedG(g));
        if (pathLoss != NO_PATH_LOSS) {
            sink.submit(tti, ControlEvent.statedPathLoss(pathLoss));
        }
    }

    /** Takes one of those at once, so that a jump cannot drop it. */
    void restore(int stated) {
        if (Event.type(stated) == ControlEvent.PATH_LOSS) {
            pathLoss = stated;
        } else {
            g = ControlEvent.g(stated);
        }
    }

    /** Returns the terms of the last subframe. This allocates. */
    Power terms(Plan plan, PowerControlConfig settings, Uplink uplink, Outcome out) {
        long tti = out.tti();
        boolean known = pathLoss != NO_PATH_LOSS;
        int response = timeline.event(tti, 0, Place.RESPONSE);
        return new Power(
                p0(settings),
                known ? ControlEvent.pathLossTenths(pathLoss) / 10.0 : Double.NaN,
                known ? ControlEvent.pCmaxTenths(pathLoss) / 10.0 : Double.NaN,
                out.pucch.isSent()
                        ? new Power.Format(
                                db(h),
                                deltaF,
                                deltaTxD,
                                FormatTerms.isSelection(plan, out),
                                FormatTerms.nSr(uplink, out.pucch),
                                FormatTerms.format3Divisor(out.pucch))
                        : null,
                db(gBefore),
                db(g),
                newP0In == tti,
                Place.isSound(timeline.entry(tti, 0, Place.RESPONSE))
                        ? new Power.RandomAccess(ControlEvent.rampUp(response), db(rampUp), deltaMsg2(response))
                        : null,
                new TpcFields(timeline, commands, commandsSince, this::counts)
                        .of(tti, plan.timing(0).set(Frames.subframe(tti))));
    }

    private static double db(int steps) {
        return (double) steps / STEPS_IN_DB;
    }
}
