package io.harqline.ringbuffers.internal.stage;

import io.harqline.harq.Cause;
import io.harqline.harq.Decision;
import io.harqline.harq.DecisionListener;
import io.harqline.harq.EventKind;
import io.harqline.harq.PhyEvents;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.event.BatchWord;
import io.harqline.harq.internal.event.ControlEvent;
import io.harqline.harq.internal.event.DecisionValue;
import io.harqline.harq.internal.event.Event;
import io.harqline.harq.internal.event.EventSink;
import io.harqline.harq.internal.event.Limits;
import io.harqline.harq.internal.event.PackedEngine;
import io.harqline.ringbuffers.Counter;
import io.harqline.ringbuffers.internal.feed.FeedWriter;
import io.harqline.ringbuffers.internal.feed.RunSink;
import io.harqline.ringbuffers.internal.publish.LastClosed;
import io.harqline.ringbuffers.internal.publish.LossReport;
import io.harqline.ringbuffers.internal.publish.Message;
import io.harqline.ringbuffers.internal.publish.UeTable;
import org.jspecify.annotations.Nullable;

/** One UE on the stage thread: its engine, its budgets, and the way from its results to the listener and the feed. */
public final class UeContext implements DecisionListener, EventSink {
    private static final long NEVER = Long.MIN_VALUE;

    final int handle;
    private final UeConfig firstConfig;
    private final Stage stage;
    private final int ue;
    private final StageSettings settings;
    private final Counters counters;
    private final @Nullable FeedWriter feed;
    private final LossReport losses;
    private final LastClosed lastClosed;
    private final PackedEngine engine;
    private final Budgets budgets = new Budgets();
    private final HeldMarks held = new HeldMarks();
    private long lastCheckpoint = -1;
    private long lastJump = -1;

    /** The subframe of the last mark that was for it alone. */
    private long lastMarked = NEVER;

    /** The latest subframe, within the horizon, of which the ring lost something. */
    private long lastLost = NEVER;

    public UeContext(
            int ue, int handle, long firstTti, UeConfig config, LossReport losses, LastClosed lastClosed, Stage stage) {
        this.handle = handle;
        this.lastClosed = lastClosed;
        this.stage = stage;
        this.firstConfig = config;
        this.ue = ue;
        this.settings = stage.settings();
        this.counters = stage.counters();
        this.feed = stage.feed();
        this.losses = losses;
        this.engine = stage.engines().create(UeTable.index(handle), firstTti, config, this);
    }

    /** Takes a single call that carries no object and no time. */
    void take(long tti, int event) {
        switch (event) {
            case Event.COMPLETE, Event.FORCED_CLOSE -> closeThrough(tti, event);
            case Event.COMPLETE_ALONE -> markAlone(tti);
            case Event.SYNCHRONIZE -> synchronize(tti);
            case Message.REPEATED_SYNCHRONIZE -> {
                if (tti > lastJump) {
                    synchronize(tti);
                }
            }
            default -> submit(tti, event);
        }
    }

    /** Takes a batch's words from an index up to the next UE's name, and returns the index of that. */
    int takeBatch(long tti, int[] words, int from, int end) {
        int at = from;
        while (at < end && !Message.isUe(words[at])) {
            int word = words[at];
            if (word == Event.COMPLETE_ALONE) {
                markAlone(tti);
                at++;
                continue;
            }
            int next = takeInTime(tti, words, at, end);
            if (next == at) {
                submit(tti + BatchWord.offset(word), BatchWord.event(word));
                next++;
            }
            at = next;
        }
        return at;
    }

    private int takeInTime(long tti, int[] words, int from, int end) {
        if (feed == null) {
            return engine.takeInTime(tti, words, from, end);
        }
        checkpointIfDue(feed);
        int to = engine.takeInTime(tti, words, from, end);
        if (to > from) {
            feed.events(ue, tti, words, from, to);
        }
        return to;
    }

    @Override
    public boolean submit(long tti, int event) {
        if (Event.type(event) == Event.RESET || event == ControlEvent.TIMER_STOPS) {
            countIfDeferred(tti);
        } else if (Event.type(event) == Event.LOST && tti <= engine.lastComplete() + PhyEvents.HORIZON) {
            lastLost = Math.max(lastLost, tti);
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

    /** Takes the mark of a batch that is for all UEs, whether or not it named this one. */
    void markWithAll(long tti) {
        if (tti != lastMarked) {
            markAlone(tti);
        }
    }

    void markAlone(long tti) {
        lastMarked = tti;
        losses.handTo(this);
        long open = engine.firstOpen();
        if (tti > open && tti < open + HeldMarks.LONGEST_WAIT && lastLost < open) {
            held.hold(tti);
            if (stage.batchBudget().has(tti)) {
                startBudget(tti, stage.batchBudget().start());
            }
            return;
        }
        if (tti > open) {
            // Workers that are not that far behind still get their time.
            giveUpThrough(lastLost >= open ? Math.min(lastLost, tti - 1) : tti - HeldMarks.LONGEST_WAIT);
            markAlone(tti);
            return;
        }
        close(tti, Event.COMPLETE_ALONE);
        if (!held.isEmpty()) {
            releaseHeld();
        }
    }
    /** Closes what is open up to a subframe: by its mark if that is held, and else by force. */
    private void giveUpThrough(long tti) {
        while (engine.firstOpen() <= tti) {
            long last = held.isEmpty() ? tti : Math.min(tti, held.first(engine.firstOpen()) - 1);
            force(last);
            releaseHeld();
        }
    }

    private void force(long tti) {
        counters.add(Counter.FORCED_CLOSES, 1);
        lastClosed.raiseTo(tti);
        close(tti, Event.FORCED_CLOSE);
    }

    private void releaseHeld() {
        while (!held.isEmpty() && held.take(engine.firstOpen())) {
            close(engine.firstOpen(), Event.COMPLETE_ALONE);
        }
    }

    /** {@code mark} is {@link Event#COMPLETE} or {@link Event#FORCED_CLOSE}. */
    private void closeThrough(long tti, int mark) {
        losses.handTo(this);
        while (!held.isEmpty() && held.first(engine.firstOpen()) <= tti) {
            held.take(held.first(engine.firstOpen()));
        }
        close(tti, mark);
        releaseHeld();
    }

    private void close(long tti, int mark) {
        if (feed != null) {
            checkpointIfDue(feed);
            feed.mark(ue, tti, mark);
        }
        engine.take(tti, mark);
        budgets.closeThrough(tti);
    }

    private void synchronize(long tti) {
        // Before the jump, after which a lost configuration would look late.
        losses.handTo(this);
        lastJump = tti;
        held.clear();
        submit(tti, Event.SYNCHRONIZE);
        budgets.closeThrough(tti - 1);
    }

    private boolean isInHorizon(long tti) {
        return tti > engine.lastComplete() && tti <= engine.lastComplete() + PhyEvents.HORIZON;
    }

    void startBudget(long tti, long nanoTime) {
        if (isInHorizon(tti)) {
            budgets.start(tti, nanoTime);
            stage.earliestBudget().include(nanoTime);
        }
    }

    /** Closes the subframes whose budget started by a time, and tells the stage of the others. {@code ofAll} is the latest with a budget for all UEs. */
    void closeExpired(long latestExpiredStart, long ofAll) {
        long tti = Math.max(
                budgets.latestStartedBy(latestExpiredStart),
                isInHorizon(ofAll) && ofAll >= engine.firstOpen() ? ofAll : NEVER);
        if (tti != NEVER) {
            losses.handTo(this);
            if (tti < engine.firstOpen()) {
                // Before the UE's first subframe.
                force(tti);
            }
            giveUpThrough(tti);
        }
        budgets.includeIn(stage.earliestBudget());
    }

    void onAdded() {
        stage.setLatestConfig(firstConfig);
        if (feed != null) {
            checkpointIfDue(feed);
        }
    }

    void onRemoved() {
        engine.release();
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
        long latency = latencyOf(decision.tti() - Limits.LEAD);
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
        if (latency != RunSink.NO_LATENCY) {
            counters.addLatency(latency);
            counters.add(Counter.DEADLINE_MISSES, latency > settings.budget() ? 1 : 0);
        }
    }

    private long latencyOf(long downlink) {
        long start;
        if (budgets.has(downlink)) {
            start = budgets.startOf(downlink);
        } else if (stage.batchBudget().has(downlink)) {
            start = stage.batchBudget().start();
        } else if (stage.budgetsOfAll().has(downlink)) {
            start = stage.budgetsOfAll().startOf(downlink);
        } else {
            return RunSink.NO_LATENCY;
        }
        return Math.max(0, settings.clock().nanoTime() - start);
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
