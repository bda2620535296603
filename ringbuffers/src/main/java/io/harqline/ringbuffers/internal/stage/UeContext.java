package io.harqline.ringbuffers.internal.stage;

import static java.util.Objects.requireNonNull;

import io.harqline.harq.Cause;
import io.harqline.harq.Decision;
import io.harqline.harq.DecisionListener;
import io.harqline.harq.EventKind;
import io.harqline.harq.PhyEvents;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.event.DecisionValue;
import io.harqline.harq.internal.event.Event;
import io.harqline.harq.internal.event.EventSink;
import io.harqline.harq.internal.event.Limits;
import io.harqline.harq.internal.event.PackedEngine;
import io.harqline.ringbuffers.Counter;
import io.harqline.ringbuffers.internal.feed.FeedWriter;
import io.harqline.ringbuffers.internal.feed.RunSink;
import io.harqline.ringbuffers.internal.publish.LossReport;
import io.harqline.ringbuffers.internal.publish.Slot;
import io.harqline.ringbuffers.internal.publish.UeEntry;
import org.jspecify.annotations.Nullable;

/** One UE on the stage thread: its engine, its budgets, and the way from its results to the listener and the feed. */
public final class UeContext implements UeEntry.SlotHandler, DecisionListener, EventSink {
    private final UeConfig firstConfig;
    private final Stage stage;
    private final int ue;
    private final StageSettings settings;
    private final Counters counters;
    private final @Nullable FeedWriter feed;
    private final LossReport losses;
    private final UeEntry entry;
    private final PackedEngine engine;
    private final Budgets budgets = new Budgets();
    private long lastCheckpoint = -1;
    private long lastJump = -1;

    // The stage's list of its UEs.
    @Nullable
    UeContext next;

    @Nullable
    UeContext previous;

    public UeContext(int ue, long firstTti, UeConfig config, LossReport losses, UeEntry entry, Stage stage) {
        this.entry = entry;
        this.stage = stage;
        this.firstConfig = config;
        this.ue = ue;
        this.settings = stage.settings();
        this.counters = stage.counters();
        this.feed = stage.feed();
        this.losses = losses;
        this.engine = PackedEngine.create(firstTti, config, this);
    }

    @Override
    public void take(Slot slot) {
        switch (slot.event) {
            case Event.COMPLETE, Event.FORCED_CLOSE -> close(slot.tti, slot.event);
            case Event.CONFIG -> {
                UeConfig config = requireNonNull(slot.config);
                slot.config = null;
                configure(slot.tti, config);
            }
            case Event.SYNCHRONIZE -> synchronize(slot.tti);
            case Slot.REPEATED_SYNCHRONIZE -> {
                if (slot.tti > lastJump) {
                    synchronize(slot.tti);
                }
            }
            case Slot.START_BUDGET -> startBudget(slot.tti, slot.nanoTime);
            case Slot.ADD_UE -> add();
            case Slot.REMOVE_UE -> remove();
            default -> submit(slot.tti, slot.event);
        }
    }

    @Override
    public boolean submit(long tti, int event) {
        if (Event.type(event) == Event.RESET) {
            countIfDeferred(tti);
        }
        if (feed == null) {
            return engine.take(tti, event);
        }
        checkpointIfDue(feed);
        boolean taken = engine.take(tti, event);
        feed.event(ue, tti, event, !taken);
        return taken;
    }

    @Override
    public boolean configure(long tti, UeConfig config) {
        countIfDeferred(tti);
        stage.setLatestConfig(config);
        if (feed != null) {
            checkpointIfDue(feed);
            feed.config(ue, tti, config);
        }
        return engine.configure(tti, config);
    }

    private void countIfDeferred(long tti) {
        counters.add(Counter.DEFERRED_CHANGES, tti < engine.undecided() ? 1 : 0);
    }

    /** {@code mark} is {@link Event#COMPLETE} or {@link Event#FORCED_CLOSE}. */
    private void close(long tti, int mark) {
        losses.handTo(this);
        if (feed != null) {
            checkpointIfDue(feed);
            feed.event(ue, tti, mark, false);
        }
        engine.take(tti, mark);
        budgets.closeThrough(tti);
    }

    private void synchronize(long tti) {
        // Before the jump, after which a lost configuration would look late.
        losses.handTo(this);
        lastJump = tti;
        submit(tti, Event.SYNCHRONIZE);
        budgets.closeThrough(tti - 1);
    }

    private void startBudget(long tti, long nanoTime) {
        if (tti > engine.lastComplete() && tti <= engine.lastComplete() + PhyEvents.HORIZON) {
            budgets.start(tti, nanoTime);
            stage.earliestBudget().include(nanoTime);
        }
    }

    /** Closes the subframes whose budget started by a time, and tells the stage of the others. */
    void closeExpired(long latestExpiredStart) {
        long tti = budgets.latestStartedBy(latestExpiredStart);
        if (tti != Long.MIN_VALUE) {
            counters.add(Counter.FORCED_CLOSES, 1);
            entry.closeThrough(tti);
            close(tti, Event.FORCED_CLOSE);
        }
        budgets.includeIn(stage.earliestBudget());
    }

    private void add() {
        stage.add(this);
        stage.setLatestConfig(firstConfig);
        if (feed != null) {
            checkpointIfDue(feed);
        }
    }

    private void remove() {
        stage.remove(this);
        entry.handler = null;
        if (feed != null) {
            feed.removed(ue);
        }
    }

    /** Each UE joins a checkpoint just before its own next record, so that idle UEs cost nothing. */
    private void checkpointIfDue(FeedWriter writer) {
        if (lastCheckpoint != writer.checkpointNumber()) {
            lastCheckpoint = writer.checkpointNumber();
            writer.snapshot(ue, engine);
        }
    }

    @Override
    public void onDecision(Decision decision) {
        long downlink = decision.tti() - Limits.LEAD;
        boolean timed = budgets.has(downlink);
        long latency =
                timed ? Math.max(0, settings.clock().nanoTime() - budgets.startOf(downlink)) : RunSink.NO_LATENCY;
        // Before the listener, which could change the values.
        if (feed != null) {
            feed.decision(ue, (DecisionValue) decision, latency);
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
