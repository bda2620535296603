package io.harqline.harq.internal;

import io.harqline.harq.Cause;
import io.harqline.harq.DecisionListener;
import io.harqline.harq.Flag;
import io.harqline.harq.HarqEngine;
import io.harqline.harq.UeConfig;
import io.harqline.pucch.Uci;
import io.harqline.pucch.internal.SelectionTable;
import java.lang.invoke.MethodHandles;
import java.util.List;

/**
 * One UE's clock. Events wait in the timeline; when subframe t is complete it is read, and t+4 is decided. A
 * configuration or reset for n thus reaches the decisions four subframes before it reaches the reading.
 */
public final class Engine extends EventEncoder implements HarqEngine {
    /** Uplink subframe n is decided when n - LEAD is complete. */
    public static final int LEAD = 4;

    /** A mark that moves time further than this passes over the silent stretch. */
    public static final int LONGEST_STEPPED_JUMP = 1024;

    /** How many subframes, the last complete one included, an undecided window can reach back over. */
    private static final int HISTORY = Plan.LONGEST_DELAY - LEAD;

    /** After this many subframes all that was waiting is answered, repeated and cleared from the timeline. */
    private static final int SETTLING = 128;

    static {
        // Loading a class allocates and takes milliseconds, so it must not wait for the first event that needs it.
        for (Class<?> type : List.of(
                Event.class,
                Place.class,
                Reception.class,
                Frames.class,
                CellMap.class,
                Flag.class,
                Uci.class,
                SelectionTable.class)) {
            try {
                MethodHandles.lookup().ensureInitialized(type);
            } catch (IllegalAccessException e) {
                throw new LinkageError(type.getName(), e);
            }
        }
    }

    private final Timeline timeline = new Timeline();
    private final Losses losses = new Losses();
    private final EarlyConfigs earlyConfigs = new EarlyConfigs();
    private final DecisionListener listener;
    private final LeftOutEvents leftOut;
    private final Intake intake;
    private final UntimelyEvents untimely;
    private final Decider decider;

    /** The state before the oldest subframe that the timeline holds. */
    private final DownlinkState retired;

    private long firstTti;
    private long complete;

    /** A bit for each subframe that only the deadline has closed and that can hold an SPS PDSCH, the latest lowest. */
    private int pendingSps;

    private boolean muted;

    public Engine(long firstTti, UeConfig config, DecisionListener listener) {
        Plan plan = Plan.of(config);
        this.firstTti = Arguments.tti(firstTti);
        this.complete = firstTti - LEAD - 1;
        this.listener = listener;
        this.leftOut = new LeftOutEvents(listener);
        this.intake = new Intake(timeline, plan, losses, leftOut);
        this.untimely = new UntimelyEvents(intake, losses, leftOut);
        this.decider = new Decider(timeline, plan, losses);
        this.retired = new DownlinkState(plan);
    }

    public long lastComplete() {
        return complete;
    }

    @Override
    protected long lastClosed() {
        return Math.max(complete, firstTti - 1);
    }

    /** Returns the first subframe that is not decided yet. */
    public long undecided() {
        return complete + LEAD + 1;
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

    /** Takes any event but a configuration. Returns false if it was left out for coming too late or too early. */
    public boolean take(long tti, int event) {
        int type = Event.type(event);
        if (type >= Event.COMPLETE) {
            takeMark(tti, event);
            return true;
        }
        long earliest = type >= Event.PUSCH ? undecided() : Math.max(complete + 1, firstTti);
        if (tti >= earliest && tti <= complete + HORIZON) {
            timeline.store(tti, event);
            return true;
        }
        return tti >= earliest ? untimely.refuseEarly(tti, event, undecided()) : takeOverdue(tti, event);
    }

    private boolean takeOverdue(long tti, int event) {
        if (Event.type(event) == Event.RESET) {
            timeline.store(undecided(), event);
            return true;
        }
        return (tti >= firstTti && untimely.tryLate(tti, event, undecided()))
                || untimely.refuseLate(tti, event, undecided());
    }

    @Override
    public boolean configure(long tti, UeConfig config) {
        if (Arguments.tti(tti) <= complete + HORIZON) {
            timeline.setPlan(Math.max(tti, undecided()), Plan.of(config));
            return true;
        }
        long lost = earlyConfigs.add(tti, Plan.of(config));
        if (lost != EarlyConfigs.NONE) {
            losses.loseConfig(lost, lost, undecided());
        }
        untimely.refuse(tti, Event.CONFIG, Cause.TOO_EARLY);
        return true;
    }

    private void admitEarlyConfigs() {
        while (earlyConfigs.next() <= complete + HORIZON) {
            long tti = earlyConfigs.next();
            if (tti < undecided()) {
                // A long jump has passed it, so some subframes are read under the configuration before it.
                losses.lose(tti, undecided(), undecided());
            }
            timeline.setPlan(Math.max(tti, undecided()), earlyConfigs.takeNext());
        }
    }

    private void takeMark(long tti, int event) {
        switch (Event.type(event)) {
            case Event.COMPLETE -> {
                // The host has now reported all of these subframes, also those that the deadline had closed.
                pendingSps &= (1 << Math.max(0, Math.min(complete - tti, HISTORY + 1))) - 1;
                closeThrough(tti, false);
            }
            case Event.FORCED_CLOSE -> closeThrough(tti, true);
            case Event.SYNCHRONIZE -> restart(Math.max(tti, lastClosed() + 1));
            default -> untimely.takeLoss(tti, event, undecided());
        }
    }

    private void closeThrough(long tti, boolean forced) {
        if (tti - complete > LONGEST_STEPPED_JUMP) {
            long settled = complete + SETTLING;
            while (complete < settled) {
                // An early configuration that comes in on the way must settle too.
                settled = earlyConfigs.next() <= complete + 1 + HORIZON ? complete + 1 + SETTLING : settled;
                closeNext(forced);
            }
            complete = tti - 1;
            admitEarlyConfigs();
        }
        while (complete < tti) {
            closeNext(forced);
        }
    }

    private void closeNext(boolean forced) {
        // Before the rest, not after the listener: the listener may look at the window, and it may throw.
        retire(complete - HISTORY);
        timeline.tallies().clear(complete + LEAD);
        long tti = ++complete;
        if (earlyConfigs.next() <= tti + HORIZON) {
            timeline.setPlan(earlyConfigs.next(), earlyConfigs.takeNext());
        }
        pendingSps = pendingSps << 1 & ((2 << HISTORY) - 1);
        if (tti >= firstTti) {
            intake.readDownlink(tti);
            pendingSps |= forced && intake.mayHoldSps(tti) ? 1 : 0;
        }
        long uplink = tti + LEAD;
        if ((timeline.flags(uplink) & Timeline.HAS_CHANGE) != 0) {
            change(uplink);
        }
        intake.readUplink(uplink, decider.plan());
        Outcome outcome = decider.decide(uplink, pendingSps << LEAD);
        if (outcome != null && !muted) {
            outcome.flagIf(Flag.FORCED_CLOSE, forced);
            listener.onDecision(outcome);
        }
    }

    private void change(long tti) {
        int flags = timeline.flags(tti);
        Plan before = decider.plan();
        if ((flags & Timeline.HAS_CONFIG) != 0) {
            decider.setPlan(timeline.plan(tti));
            losses.onConfig(tti);
        }
        intake.onChange(tti, before, decider.plan());
        if ((flags & Timeline.HAS_RESET) != 0 || !decider.plan().keepsRepetitionOf(before)) {
            decider.repetition().end();
        }
    }

    private void retire(long tti) {
        int flags = timeline.flags(tti);
        if ((flags & (Timeline.HAS_CHANGE | Timeline.HAS_SPS_COMMAND)) != 0) {
            retired.enter(timeline, tti);
            if ((flags & Timeline.HAS_SPS_COMMAND) != 0) {
                retired.applySpsCommand(timeline, tti);
            }
        }
        timeline.clear(tti);
    }

    /** Starts anew in a subframe that is not closed. Only configurations and the knowledge of losses are kept. */
    private void restart(long first) {
        Plan plan = retired.plan;
        for (long tti = complete - HISTORY; tti <= complete + HORIZON; tti++) {
            Plan next = (timeline.flags(tti) & Timeline.HAS_CONFIG) != 0 ? timeline.plan(tti) : null;
            timeline.clear(tti);
            if (next != null && tti >= first) {
                timeline.setPlan(tti, next);
            } else if (next != null) {
                plan = next;
                losses.onConfig(tti);
            }
        }
        while (earlyConfigs.next() < first) {
            losses.onConfig(earlyConfigs.next());
            plan = earlyConfigs.takeNext();
        }
        if (first >= undecided()) {
            complete = first - LEAD - 1;
            decider.setPlan(plan);
        }
        firstTti = first;
        pendingSps = 0;
        timeline.tallies().clearAll();
        decider.repetition().end();
        losses.onSpsKnown(first - 1);
        retired.restart(plan, Event.NO_SPS, first);
        intake.restart(first, undecided() - 1, retired);
        admitEarlyConfigs();
    }

    /** Fills in a checkpoint and returns the configuration at its start. {@link #saveEvents} gives the rest. */
    public UeConfig save(Checkpoint checkpoint) {
        checkpoint.firstTti = oldestKept();
        checkpoint.complete = complete;
        checkpoint.spsIndex = retired.spsIndex;
        checkpoint.spsSince = retired.spsSince;
        checkpoint.pendingSps = pendingSps;
        checkpoint.repetition = decider.repetition().save();
        losses.save(checkpoint);
        return retired.plan.config();
    }

    private long oldestKept() {
        return Math.max(firstTti, complete - HISTORY);
    }

    /** Gives the events that belong to a checkpoint, in order of their subframes. */
    public void saveEvents(EventSink sink) {
        for (long tti = oldestKept(); tti <= complete + HORIZON; tti++) {
            timeline.republish(tti, sink);
        }
        earlyConfigs.republish(sink);
    }

    /** Starts to rebuild an engine from a checkpoint. */
    public static Restorer restore(Checkpoint checkpoint, UeConfig config, DecisionListener listener) {
        return new Engine(checkpoint.firstTti, config, listener).new Restorer(checkpoint.copy());
    }

    /** Takes a checkpoint's events, and runs the engine silently up to where the checkpoint was made. */
    public final class Restorer implements EventSink {
        private final Checkpoint checkpoint;

        private Restorer(Checkpoint checkpoint) {
            this.checkpoint = checkpoint;
            retired.restart(retired.plan, checkpoint.spsIndex, checkpoint.spsSince);
            intake.restart(firstTti, undecided() - 1, retired);
            losses.restore(checkpoint);
            mute(true);
        }

        @Override
        public boolean submit(long tti, int event) {
            closeThrough(Math.min(checkpoint.complete, tti - LEAD - 1), false);
            return take(tti, event);
        }

        @Override
        public boolean configure(long tti, UeConfig config) {
            closeThrough(Math.min(checkpoint.complete, tti - LEAD - 1), false);
            return Engine.this.configure(tti, config);
        }

        public Engine finish() {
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
