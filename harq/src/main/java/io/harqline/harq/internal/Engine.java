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

    /** How many subframes, the last complete one included, an undecided window can reach back over. */
    private static final int HISTORY = Plan.LONGEST_DELAY - LEAD;

    private static final int LONGEST_STEPPED_JUMP = 1024;

    /** After this many subframes all that was waiting is answered, repeated and cleared from the timeline. */
    private static final int SETTLING = 128;

    private static final int CHANGES = Timeline.HAS_CONFIG | Timeline.HAS_RESET;

    static {
        // Loading a class allocates and takes milliseconds, so it must not wait for the first event that needs it.
        for (Class<?> type : List.of(
                Event.class, Place.class, Reception.class, Frames.class, Flag.class, Uci.class, SelectionTable.class)) {
            try {
                MethodHandles.lookup().ensureInitialized(type);
            } catch (IllegalAccessException e) {
                throw new LinkageError(type.getName(), e);
            }
        }
    }

    private final Timeline timeline = new Timeline();
    private final Losses losses = new Losses();
    private final DecisionListener listener;
    private final LeftOutEvents leftOut;
    private final Intake intake;
    private final Decider decider;
    /** The state before the oldest subframe that the timeline holds. */
    private final DownlinkState retired;

    private final long firstTti;
    private long complete;
    private boolean muted;

    public Engine(long firstTti, UeConfig config, DecisionListener listener) {
        Plan plan = Plan.of(config);
        this.firstTti = Arguments.tti(firstTti);
        this.complete = firstTti - LEAD - 1;
        this.listener = listener;
        this.leftOut = new LeftOutEvents(listener);
        this.intake = new Intake(timeline, plan, losses, leftOut);
        this.decider = new Decider(timeline, plan, losses);
        this.retired = new DownlinkState(plan);
    }

    @Override
    public long lastComplete() {
        return complete;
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
        return tti >= earliest ? refuseEarly(tti, event) : takeOverdue(tti, event);
    }

    @Override
    public boolean configure(long tti, UeConfig config) {
        if (Arguments.tti(tti) > complete + HORIZON) {
            refuseEarly(tti, Event.CONFIG);
        } else {
            timeline.setPlan(Math.max(tti, undecided()), Plan.of(config));
        }
        return true;
    }

    private void takeMark(long tti, int event) {
        switch (Event.type(event)) {
            case Event.COMPLETE -> closeThrough(tti, false);
            case Event.FORCED_CLOSE -> closeThrough(tti, true);
            case Event.LOST ->
                losses.lose(
                        Event.payload(event) == Event.UNBOUNDED_SPAN ? 0 : tti - Event.payload(event),
                        tti,
                        undecided());
            case Event.LOST_SPS -> losses.loseSps(tti, undecided());
            default -> losses.loseConfig(tti, undecided());
        }
    }

    private boolean takeOverdue(long tti, int event) {
        if (Event.type(event) == Event.RESET) {
            timeline.store(undecided(), event);
            return true;
        }
        if (tti >= firstTti) {
            if (intake.takeOverdue(tti, event, undecided())) {
                return true;
            }
            if (intake.stillMatters(tti, event, undecided())) {
                losses.lose(tti, tti, undecided());
            }
        }
        if (changesSps(event)) {
            losses.loseSps(tti, undecided());
        }
        leftOut.report(tti, Event.cell(event), Event.kind(event), Cause.LATE);
        return false;
    }

    private boolean refuseEarly(long tti, int event) {
        losses.lose(tti, tti, undecided());
        if (changesSps(event)) {
            losses.loseSps(tti, undecided());
        } else if (Event.type(event) == Event.CONFIG) {
            losses.loseConfig(tti, undecided());
        }
        leftOut.report(tti, Event.cell(event), Event.kind(event), Cause.TOO_EARLY);
        return false;
    }

    /** Returns whether later SPS feedback is in doubt if this event is lost. */
    public static boolean changesSps(int event) {
        return Event.type(event) == Event.RESET || (Event.type(event) == Event.PDCCH && Event.isActivation(event));
    }

    private void closeThrough(long tti, boolean forced) {
        if (tti - complete > LONGEST_STEPPED_JUMP) {
            closeThrough(complete + SETTLING, forced);
            complete = tti - 1;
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
        if (tti >= firstTti) {
            intake.readDownlink(tti);
        }
        long uplink = tti + LEAD;
        if ((timeline.flags(uplink) & CHANGES) != 0) {
            change(uplink);
        }
        intake.readUplink(uplink, decider.plan());
        Outcome outcome = decider.decide(uplink, forced && intake.isSpsActive());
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
        for (int cell = 0; cell < Plan.MAX_CELLS; cell++) {
            if ((flags & Timeline.HAS_RESET) != 0 || !decider.plan().keepsCell(before, cell)) {
                intake.dropBefore(tti, cell);
            }
        }
        decider.repetition().end();
    }

    private void retire(long tti) {
        int flags = timeline.flags(tti);
        if ((flags & (CHANGES | Timeline.HAS_ACTIVATION)) != 0) {
            retired.enter(timeline, tti);
            if ((flags & Timeline.HAS_ACTIVATION) != 0) {
                retired.activate(timeline, tti);
            }
        }
        timeline.clear(tti);
    }

    /** Fills in a checkpoint and returns the configuration at its start. {@link #saveEvents} gives the rest. */
    public UeConfig save(Checkpoint checkpoint) {
        checkpoint.firstTti = oldestKept();
        checkpoint.complete = complete;
        checkpoint.spsIndex = retired.spsIndex;
        checkpoint.repetition = decider.repetition().save();
        losses.save(checkpoint.losses);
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
    }

    /** Starts to rebuild an engine from a checkpoint. */
    public static Restorer restore(Checkpoint checkpoint, UeConfig config, DecisionListener listener) {
        return new Engine(checkpoint.firstTti, config, listener).new Restorer(checkpoint);
    }

    /** Takes a checkpoint's events, and runs the engine silently up to where the checkpoint was made. */
    public final class Restorer implements EventSink {
        private final long target;
        private final int repetition;
        private final long[] lossState;

        private Restorer(Checkpoint checkpoint) {
            target = checkpoint.complete;
            repetition = checkpoint.repetition;
            lossState = checkpoint.losses.clone();
            retired.spsIndex = checkpoint.spsIndex;
            intake.setSpsIndex(checkpoint.spsIndex);
            losses.restore(lossState);
            mute(true);
        }

        @Override
        public boolean submit(long tti, int event) {
            closeThrough(Math.min(target, tti - LEAD - 1), false);
            return take(tti, event);
        }

        @Override
        public boolean configure(long tti, UeConfig config) {
            closeThrough(Math.min(target, tti - LEAD - 1), false);
            return Engine.this.configure(tti, config);
        }

        public Engine finish() {
            closeThrough(target, false);
            decider.repetition().restore(repetition);
            losses.restore(lossState);
            mute(false);
            return Engine.this;
        }

        private void mute(boolean mute) {
            muted = mute;
            leftOut.mute(mute);
        }
    }
}
