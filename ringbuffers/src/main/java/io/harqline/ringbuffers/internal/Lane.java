package io.harqline.ringbuffers.internal;

import io.harqline.harq.Cause;
import io.harqline.harq.Decision;
import io.harqline.harq.DecisionListener;
import io.harqline.harq.EventKind;
import io.harqline.harq.PhyEvents;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.DecisionValue;
import io.harqline.harq.internal.Engine;
import io.harqline.harq.internal.Event;
import io.harqline.harq.internal.EventSink;
import io.harqline.ringbuffers.Counter;
import org.jspecify.annotations.Nullable;

/** One UE on the stage thread: its engine, its budgets, and the way from its results to the listener and the tap. */
final class Lane implements DecisionListener, EventSink {
    final UeConfig firstConfig;
    private final int ue;
    private final StageSettings settings;
    private final Counters counters;
    private final @Nullable TapWriter tap;
    private final LossReport losses;
    private final UeEntry entry;
    private final Engine engine;
    private final Budgets budgets = new Budgets();
    private long lastCheckpoint = -1;
    private long lastJump = -1;

    // The stage's list of its UEs.
    @Nullable
    Lane next;

    @Nullable
    Lane previous;

    Lane(int ue, long firstTti, UeConfig config, LossReport losses, UeEntry entry, Stage stage) {
        this.entry = entry;
        this.firstConfig = config;
        this.ue = ue;
        this.settings = stage.settings();
        this.counters = stage.counters();
        this.tap = stage.tap();
        this.losses = losses;
        this.engine = new Engine(firstTti, config, this);
    }

    @Override
    public boolean submit(long tti, int event) {
        long effective = Event.type(event) == Event.RESET ? effective(tti) : tti;
        if (tap == null) {
            return engine.take(effective, event);
        }
        checkpointIfDue(tap);
        boolean taken = engine.take(effective, event);
        tap.event(ue, effective, event, !taken);
        return taken;
    }

    @Override
    public boolean configure(long tti, UeConfig config) {
        long effective = effective(tti);
        if (tap != null) {
            checkpointIfDue(tap);
            tap.config(ue, effective, config);
        }
        return engine.configure(effective, config);
    }

    /** The journal holds the subframe in which a change took effect, so that an export of it is true. */
    private long effective(long tti) {
        if (tti >= engine.undecided()) {
            return tti;
        }
        counters.add(Counter.DEFERRED_CHANGES, 1);
        return engine.undecided();
    }

    /** {@code mark} is {@link Event#COMPLETE} or {@link Event#FORCED_CLOSE}. */
    void close(long tti, int mark) {
        losses.handTo(this);
        if (tap != null) {
            checkpointIfDue(tap);
            tap.event(ue, tti, mark, false);
        }
        engine.take(tti, mark);
        budgets.closeThrough(tti);
    }

    void synchronize(long tti) {
        lastJump = tti;
        submit(tti, Event.SYNCHRONIZE);
        budgets.closeThrough(tti - 1);
    }

    void synchronizeOnce(long tti) {
        if (tti > lastJump) {
            synchronize(tti);
        }
    }

    void startBudget(long tti, long nanoTime, Alarm alarm) {
        if (tti > engine.lastComplete() && tti <= engine.lastComplete() + PhyEvents.HORIZON) {
            budgets.start(tti, nanoTime);
            alarm.watch(nanoTime);
        }
    }

    /** Closes the subframes whose budget started by a time, and tells the alarm of the others. */
    void closeExpired(long latestExpiredStart, Alarm alarm) {
        long tti = budgets.latestStartedBy(latestExpiredStart);
        if (tti != Long.MIN_VALUE) {
            counters.add(Counter.FORCED_CLOSES, 1);
            entry.closeThrough(tti);
            close(tti, Event.FORCED_CLOSE);
        }
        budgets.arm(alarm);
    }

    void onAdded() {
        if (tap != null) {
            checkpointIfDue(tap);
        }
    }

    void onRemoved() {
        entry.lane = null;
        if (tap != null) {
            tap.removed(ue);
        }
    }

    /** Each UE joins a checkpoint just before its own next record, so that idle UEs cost nothing. */
    private void checkpointIfDue(TapWriter writer) {
        if (lastCheckpoint != writer.checkpointNumber()) {
            lastCheckpoint = writer.checkpointNumber();
            writer.snapshot(ue, engine);
        }
    }

    @Override
    public void onDecision(Decision decision) {
        long downlink = decision.tti() - Engine.LEAD;
        boolean timed = budgets.has(downlink);
        long latency =
                timed ? Math.max(0, settings.clock().nanoTime() - budgets.startOf(downlink)) : RunSink.NO_LATENCY;
        // Before the listener, which could change the values.
        if (tap != null) {
            tap.decision(ue, (DecisionValue) decision, latency);
        }
        try {
            settings.listener().onDecision(ue, decision);
        } catch (Throwable error) {
            onListenerError(error);
        }
        counters.add(Counter.DECISIONS, 1);
        if (timed) {
            counters.addLatency(latency);
            counters.add(Counter.DEADLINE_MISSES, latency > settings.budget() ? 1 : 0);
        }
    }

    @Override
    public void onLeftOut(long tti, int cell, EventKind event, Cause cause) {
        counters.addLeftOut(cause);
        try {
            settings.listener().onLeftOut(ue, tti, cell, event, cause);
        } catch (Throwable error) {
            onListenerError(error);
        }
    }

    private void onListenerError(Throwable error) {
        counters.add(Counter.LISTENER_ERRORS, 1);
        settings.errorHandler().onError(error);
    }
}
