package io.harqline.harq.internal.engine;

import io.harqline.harq.Cause;
import io.harqline.harq.DecisionListener;
import io.harqline.harq.Flag;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.Plans;
import io.harqline.harq.internal.config.CellMap;
import io.harqline.harq.internal.config.Plan;
import io.harqline.harq.internal.event.Arguments;
import io.harqline.harq.internal.event.BatchWord;
import io.harqline.harq.internal.event.Checkpoint;
import io.harqline.harq.internal.event.Classes;
import io.harqline.harq.internal.event.ControlEvent;
import io.harqline.harq.internal.event.Event;
import io.harqline.harq.internal.event.EventSink;
import io.harqline.harq.internal.event.Limits;
import io.harqline.harq.internal.event.PackedEngine;
import io.harqline.harq.internal.intake.DownlinkState;
import io.harqline.harq.internal.intake.EarlyConfigs;
import io.harqline.harq.internal.intake.Epdcchs;
import io.harqline.harq.internal.intake.Intake;
import io.harqline.harq.internal.intake.LeftOutEvents;
import io.harqline.harq.internal.intake.Losses;
import io.harqline.harq.internal.intake.UntimelyEvents;
import io.harqline.harq.internal.procedure.Outcome;
import io.harqline.harq.internal.timing.Frames;
import io.harqline.harq.internal.window.Contents;
import io.harqline.harq.internal.window.DownlinkWord;
import io.harqline.harq.internal.window.GrantWord;
import io.harqline.harq.internal.window.Place;
import io.harqline.harq.internal.window.Reception;
import io.harqline.harq.internal.window.StoredEvents;
import io.harqline.harq.internal.window.TimeAlignment;
import io.harqline.harq.internal.window.Timeline;
import io.harqline.pucch.Uci;
import io.harqline.pucch.internal.Epdcch;
import io.harqline.pucch.internal.SelectionTable;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/**
 * One UE's clock. Events wait in the timeline; when subframe t is complete it is read, and t+4 is decided. A
 * configuration or reset for n thus reaches the decisions four subframes before it reaches the reading.
 */
public final class Engine extends OpenSubframes {

    /** How many subframes, the last complete one included, an undecided window can reach back over. */
    private static final int HISTORY = Frames.LONGEST_DELAY - LEAD;

    /** After this many subframes all that was waiting is answered, repeated and cleared from the timeline. */
    private static final int SETTLING = 128;

    static {
        Classes.load(
                MethodHandles.lookup(),
                Event.class,
                ControlEvent.class,
                BatchWord.class,
                Epdcch.class,
                Epdcchs.class,
                Place.class,
                Reception.class,
                Frames.class,
                CellMap.class,
                Contents.class,
                TimeAlignment.class,
                StoredEvents.class,
                DownlinkWord.class,
                GrantWord.class,
                Flag.class,
                Uci.class,
                SelectionTable.class);
    }

    private final Losses losses = new Losses();
    private final EarlyConfigs earlyConfigs = new EarlyConfigs();
    private final DecisionListener listener;
    private final LeftOutEvents leftOut;
    private final Intake intake;
    private final UntimelyEvents untimely;
    private final Decider decider;

    /** The state before the oldest subframe that the timeline holds. */
    private final DownlinkState oldest;

    /** A bit for each subframe that only the deadline has closed and that can hold an SPS PDSCH, the latest lowest. */
    private int pendingSps;

    private boolean muted;

    /** Nearly no UE ever has one, and then need not look at {@link #earlyConfigs}. */
    private boolean hadEarlyConfig;

    public Engine(long firstTti, UeConfig config, DecisionListener listener) {
        this(new Timeline(), null, firstTti, config, listener);
    }

    /** {@code shared} is where the engines of a group make their decisions, or null for one that is alone. */
    Engine(Timeline timeline, @Nullable Outcome shared, long firstTti, UeConfig config, DecisionListener listener) {
        super(timeline, firstTti);
        Plan plan = Plans.of(config);
        this.listener = listener;
        this.leftOut = new LeftOutEvents(listener);
        this.intake = new Intake(timeline, plan, losses, leftOut, Plans::ordinaryEventsOf);
        this.untimely = new UntimelyEvents(intake, losses, leftOut);
        this.decider = new Decider(timeline, plan, losses, shared == null ? new Outcome(timeline, plan) : shared);
        this.oldest = new DownlinkState(plan);
    }

    @Override
    public long leftOut(Cause cause) {
        return leftOut.count(cause);
    }

    @Override
    public boolean submit(long tti, int event) {
        take(tti, event);
        return true;
    }

    @Override
    protected boolean submitMark(long tti) {
        if (isPlainMark(tti)) {
            closeNext(false);
        } else {
            takeMark(tti, Event.COMPLETE);
        }
        return true;
    }

    /** Returns whether a mark only has to close the next subframe. */
    private boolean isPlainMark(long tti) {
        return tti == lastComplete() + 1 && pendingSps == 0;
    }

    @Override
    public boolean take(long tti, int event) {
        if (Event.type(event) == Event.COMPLETE && isPlainMark(tti)) {
            closeNext(false);
            return true;
        }
        return takeOther(tti, event);
    }

    private boolean takeOther(long tti, int event) {
        if (!Event.hasKind(event)) {
            takeMark(tti, event);
            return true;
        }
        long earliest = Event.isForUplink(event) ? undecided() : firstOpen();
        if (tti >= earliest && tti <= lastComplete() + HORIZON) {
            timeline.store(tti, event);
            return true;
        }
        return tti >= earliest ? untimely.refuseEarly(tti, event, undecided()) : takeOverdue(tti, event);
    }

    private boolean takeOverdue(long tti, int event) {
        if (event == ControlEvent.TIMER_STARTS) {
            startTimerAfterDecision(tti);
            return true;
        }
        if (Event.type(event) == Event.RESET || event == ControlEvent.TIMER_STOPS) {
            timeline.store(undecided(), event);
            // It may drop an activation that came after its own subframe.
            losses.loseSps(undecided(), undecided(), undecided());
            return true;
        }
        return (tti >= firstTti() && untimely.tryLate(tti, event, undecided()))
                || untimely.refuseLate(tti, event, undecided());
    }

    /** The subframes that are decided stay silent, but what is received from the first open one on is answered. */
    private void startTimerAfterDecision(long tti) {
        if (tti < firstOpen() && tti >= firstTti() && intake.isStopped()) {
            // The eNB expects answers to what was dropped meanwhile.
            losses.lose(tti, lastComplete(), undecided());
        }
        timeline.store(Math.max(tti, firstOpen()), ControlEvent.TIMER_STARTS);
        decider.realign(oldest.alignment, oldestKept(), undecided());
    }

    @Override
    public boolean configure(long tti, UeConfig config) {
        if (Arguments.tti(tti) <= lastComplete() + HORIZON) {
            setPlan(tti, Plans.of(config));
            return true;
        }
        hadEarlyConfig = true;
        long lost = earlyConfigs.add(tti, Plans.of(config));
        if (lost != EarlyConfigs.NONE) {
            losses.loseConfig(lost, lost, undecided());
        }
        untimely.refuse(tti, Event.CONFIG, Cause.TOO_EARLY);
        return true;
    }

    private void admitEarlyConfigs() {
        while (earlyConfigs.next() <= lastComplete() + HORIZON) {
            setPlan(earlyConfigs.next(), earlyConfigs.takeNext());
        }
    }

    private void setPlan(long tti, Plan plan) {
        if (tti < undecided()) {
            untimely.takeLateConfig(tti, plan, decider.plan(), undecided());
        }
        timeline.setPlan(Math.max(tti, undecided()), plan);
    }

    private void takeMark(long tti, int event) {
        switch (Event.type(event)) {
            case Event.COMPLETE -> {
                // The host has now reported these subframes, also if the deadline had closed them.
                int age = (int) Math.max(-1, Math.min(lastComplete() - tti, HISTORY + 1));
                int throughTti = age < 0 ? -1 : -1 << age;
                int ttiAlone = age < 0 ? 0 : 1 << age;
                pendingSps &= ~(event == Event.COMPLETE_ALONE ? ttiAlone : throughTti);
                closeThrough(tti, false);
            }
            case Event.FORCED_CLOSE -> closeThrough(tti, true);
            case Event.SYNCHRONIZE -> restart(Math.max(tti, lastClosed() + 1));
            default -> untimely.takeLoss(tti, event, undecided());
        }
    }

    private void closeThrough(long tti, boolean forced) {
        if (tti - lastComplete() > Limits.LONGEST_STEPPED_JUMP) {
            long settled = lastComplete() + SETTLING;
            while (lastComplete() < settled) {
                // An early configuration that comes in on the way must settle too.
                settled = earlyConfigs.next() <= lastComplete() + 1 + HORIZON ? lastComplete() + 1 + SETTLING : settled;
                closeNext(forced);
            }
            startAt(firstTti(), tti - 1);
            admitEarlyConfigs();
        }
        while (lastComplete() < tti) {
            closeNext(forced);
        }
    }

    private void closeNext(boolean forced) {
        // Before the rest, not after the listener: the listener may look at the window, and it may throw.
        dropOldest(lastComplete() - HISTORY);
        int subframe = advance();
        long tti = lastComplete();
        if (hadEarlyConfig && earlyConfigs.next() <= tti + HORIZON) {
            timeline.setPlan(earlyConfigs.next(), earlyConfigs.takeNext());
        }
        if (tti >= firstTti()) {
            intake.readDownlink(tti, subframe);
        }
        if (forced || pendingSps != 0) {
            pendingSps = pendingSps << 1 & ((2 << HISTORY) - 1);
            pendingSps |= forced && tti >= firstTti() && intake.mayHoldSps(tti) ? 1 : 0;
        }
        int contents = timeline.contents(tti + LEAD);
        int uplinkSubframe = Frames.after(subframe, LEAD);
        if (decider.hasWorkIn(uplinkSubframe) || Contents.hasUplink(contents) || Contents.hasChange(contents)) {
            decide(tti + LEAD, uplinkSubframe, contents, forced);
        }
    }

    private void decide(long uplink, int subframe, int contents, boolean forced) {
        if (Contents.hasChange(contents)) {
            change(uplink);
            contents = timeline.contents(uplink);
        }
        int due = Contents.hasUplink(contents)
                ? intake.readUplink(uplink, subframe, contents, decider.plan(), decider.alignment())
                : 0;
        Outcome outcome = decider.decide(uplink, subframe, due, pendingSps << LEAD);
        if (outcome != null && !muted) {
            outcome.flagIf(Flag.FORCED_CLOSE, forced);
            listener.onDecision(outcome);
        }
    }

    private void change(long tti) {
        Plan before = decider.plan();
        decider.onChange(tti);
        if (Contents.hasConfig(timeline.contents(tti))) {
            losses.onConfig(tti);
        }
        intake.onChange(tti, before);
    }

    private void dropOldest(long tti) {
        int contents = timeline.contents(tti);
        if (Contents.hasChange(contents)) {
            oldest.enter(timeline, tti);
        }
        if (Contents.hasSpsCommand(contents)) {
            oldest.applySpsCommand(timeline, tti);
        }
        timeline.clear(tti);
    }

    /** Starts anew in a subframe that is not closed. Configurations, time alignment, power and the knowledge of losses are kept. */
    private void restart(long first) {
        Plan plan = oldest.plan;
        int alignment = decider.alignment();
        for (long tti = lastComplete() - HISTORY; tti <= lastComplete() + HORIZON; tti++) {
            Plan next = Contents.hasConfig(timeline.contents(tti)) ? timeline.plan(tti) : null;
            timeline.clear(tti);
            if (next != null && tti >= first) {
                timeline.setPlan(tti, next);
            } else if (next != null) {
                plan = next;
                losses.onConfig(tti);
                alignment = tti < undecided() ? alignment : TimeAlignment.configured(alignment);
            }
        }
        while (earlyConfigs.next() < first) {
            losses.onConfig(earlyConfigs.next());
            plan = earlyConfigs.takeNext();
            alignment = TimeAlignment.configured(alignment);
        }
        startAt(first, Math.max(lastComplete(), first - LEAD - 1));
        pendingSps = 0;

        losses.onSpsKnown(first - 1);
        oldest.restart(plan, Event.NO_SPS, first);
        oldest.alignment = alignment;
        decider.restart(oldest, first, undecided());
        intake.restart(first, undecided() - 1, oldest);
        admitEarlyConfigs();
    }

    @Override
    public void release() {
        timeline.clearAll();
        decider.release();
    }

    @Override
    public UeConfig save(Checkpoint checkpoint) {
        checkpoint.firstTti = oldestKept();
        checkpoint.complete = lastComplete();
        checkpoint.spsIndex = oldest.spsIndex;
        checkpoint.spsSince = oldest.spsSince;
        checkpoint.pendingSps = pendingSps;
        checkpoint.repetition = decider.repetition().save();
        losses.save(checkpoint);
        return oldest.plan.config();
    }

    private long oldestKept() {
        return Math.max(firstTti(), lastComplete() - HISTORY);
    }

    @Override
    public void saveEvents(EventSink sink) {
        TimeAlignment.republish(oldest.alignment, timeline, oldestKept(), sink);
        for (long tti = oldestKept(); tti <= lastComplete() + HORIZON; tti++) {
            if (tti == undecided()) {
                decider.control().republish(tti, sink);
            }
            StoredEvents.republish(timeline, tti, sink);
        }
        earlyConfigs.republish(sink);
    }

    @Override
    public Restorer restore(Checkpoint checkpoint) {
        return new Restoration(checkpoint.copy());
    }

    private final class Restoration implements Restorer {
        private final Checkpoint checkpoint;

        Restoration(Checkpoint checkpoint) {
            this.checkpoint = checkpoint;
            oldest.restart(oldest.plan, checkpoint.spsIndex, checkpoint.spsSince);
            intake.restart(firstTti(), undecided() - 1, oldest);
            losses.restore(checkpoint);
            mute(true);
        }

        @Override
        public boolean submit(long tti, int event) {
            closeThrough(Math.min(checkpoint.complete, tti - LEAD - 1), false);
            if (tti == undecided() && lastComplete() == checkpoint.complete && ControlEvent.isStatedPower(event)) {
                decider.control().restorePower(event);
                return true;
            }
            return take(tti, event);
        }

        @Override
        public boolean configure(long tti, UeConfig config) {
            closeThrough(Math.min(checkpoint.complete, tti - LEAD - 1), false);
            return Engine.this.configure(tti, config);
        }

        @Override
        public PackedEngine finish() {
            closeThrough(checkpoint.complete, false);
            pendingSps = checkpoint.pendingSps;
            decider.repetition().restore(checkpoint.repetition);
            losses.restore(checkpoint);
            mute(false);
            return Engine.this;
        }

        private void mute(boolean mute) {
            muted = mute;
            leftOut.mute(mute);
        }
    }
}
