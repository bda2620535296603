package io.harqline.replay.internal.run;

import io.harqline.harq.Cause;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.event.Event;
import io.harqline.harq.internal.event.EventSink;
import io.harqline.harq.internal.event.HostCalls;
import io.harqline.replay.InputException;
import io.harqline.replay.Journal;
import io.harqline.replay.internal.io.Failures;
import io.harqline.replay.internal.journal.ChronicleJournal;
import io.harqline.replay.internal.parse.TraceFeeder;
import io.harqline.replay.internal.parse.TraceLine;
import io.harqline.replay.internal.parse.TraceReader;
import io.harqline.replay.internal.trace.LineType;
import io.harqline.ringbuffers.Counter;
import io.harqline.ringbuffers.HarqRuntime;
import io.harqline.ringbuffers.UePublisher;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.agrona.concurrent.BackoffIdleStrategy;
import org.jspecify.annotations.Nullable;

/** Runs a trace through a {@link HarqRuntime}, by the calls that a host makes. One object serves one run. */
public final class RingRun implements TraceFeeder.Target {
    private static final long SUBFRAME_NANOS = 1_000_000;
    /** A sleep can overrun by this much, so the rest of the wait is a spin. */
    private static final long SLEEP_SLACK_NANOS = 300_000;

    private static final int MOST_WARNINGS = 1000;

    private final TraceReader reader;
    private final RunOutput output;
    private final Consumer<String> warnings;
    private final @Nullable Journal journal;
    private final boolean realtime;
    private final Results results = new Results();
    private final Consumer<Results.Result> deliver = this::deliver;
    private final LineLog lineLog = new LineLog();
    private final HarqRuntime runtime;

    private int room;
    private long published;
    private boolean paceIsSet;
    private long paceOrigin;
    private long due;
    private long events;
    private long transmissions;
    private long warningCount;
    private volatile boolean stopped;
    private volatile @Nullable Throwable stageFailure;

    /** Starts the runtime, which takes over the journal. With {@code realtime} there is a deadline, and a warm-up. */
    public RingRun(
            TraceReader reader,
            RunOutput output,
            Consumer<String> warnings,
            @Nullable Journal journal,
            boolean realtime) {
        this.reader = reader;
        this.output = output;
        this.warnings = warnings;
        this.journal = journal;
        this.realtime = realtime;
        HarqRuntime.Builder builder =
                HarqRuntime.builder(results).warmUp(realtime).errorHandler(error -> stageFailure = error);
        if (!realtime) {
            builder.idleStrategy(new BackoffIdleStrategy(10, 0, 50_000, 1_000_000));
        }
        runtime = (journal == null ? builder : builder.recorder(journal)).start();
    }

    /** Runs to the end and closes the runtime. What came before a bad line is still delivered and journaled. */
    public void run() {
        reader.input().beforeWaiting(this::catchUp);
        try {
            try {
                new TraceFeeder(reader, this).feed();
            } catch (InputException e) {
                catchUp();
                throw e;
            }
            catchUp();
        } catch (IllegalStateException e) {
            if (!stopped) {
                throw e;
            }
            output.flush();
        } finally {
            stop();
        }
        checkJournal();
    }

    /** Closes the runtime and the journal. Any thread may call this, such as a shutdown hook. */
    public void stop() {
        stopped = true;
        results.abandon();
        runtime.close();
    }

    /** Returns the runtime, for its counters. */
    public HarqRuntime runtime() {
        return runtime;
    }

    public long events() {
        return events;
    }

    /** Returns the number of uplink subframes in which something was sent. */
    public long transmissions() {
        return transmissions;
    }

    @Override
    public EventSink addUe(int ue, long tti, UeConfig config) {
        awaitRoom();
        UePublisher publisher = runtime.addUe(ue, tti, config);
        return new EventSink() {
            @Override
            public boolean submit(long at, int event) {
                awaitRoom();
                if (realtime && Event.type(event) == Event.COMPLETE) {
                    // The budget is stated after the events, so that a stall of this thread makes the answer late, not
                    // wrong.
                    awaitRoom();
                    publisher.startBudget(at, due);
                }
                return HostCalls.publish(at, event, publisher);
            }

            @Override
            public boolean configure(long at, UeConfig next) {
                awaitRoom();
                return publisher.configure(at, next);
            }
        };
    }

    @Override
    public void onLine(TraceLine line) {
        if (line.type == LineType.EXPECT) {
            output.onExpectation(line);
        } else {
            lineLog.add(line);
            events += line.type == LineType.CONFIG ? 0 : 1;
        }
    }

    @Override
    public boolean isPaced() {
        return realtime;
    }

    @Override
    public void beforeMarks(long tti) {
        if (reader.hasWrapped() && journal instanceof ChronicleJournal chronicle) {
            chronicle.noteTtiWraps();
        }
        if (realtime) {
            pace(tti);
        }
    }

    private void pace(long tti) {
        if (!paceIsSet) {
            paceIsSet = true;
            paceOrigin = System.nanoTime() + SUBFRAME_NANOS - tti * SUBFRAME_NANOS;
        }
        due = paceOrigin + tti * SUBFRAME_NANOS;
        results.drainTo(deliver);
        output.flush();
        for (long left = due - System.nanoTime(); left > 0; left = due - System.nanoTime()) {
            if (left > SLEEP_SLACK_NANOS) {
                LockSupport.parkNanos(left - SLEEP_SLACK_NANOS);
            }
        }
    }

    /** This is the only publisher, so the room that it has seen can only grow. */
    private void awaitRoom() {
        while (room == 0) {
            int delivered = results.drainTo(deliver);
            checkJournal();
            // One less, for a caller that asks twice before it publishes.
            room = Math.max(0, Math.min(1024, runtime.remainingCapacity() - 1));
            if (room == 0 && delivered == 0) {
                pause();
            }
        }
        room--;
        published++;
    }

    /** Delivers all that follows from what was published. */
    private void catchUp() {
        while (runtime.count(Counter.EVENTS) < published) {
            if (results.drainTo(deliver) == 0) {
                pause();
            }
        }
        results.drainTo(deliver);
        output.flush();
    }

    private void pause() {
        if (stopped) {
            throw new IllegalStateException("the run was stopped");
        }
        if (stageFailure != null) {
            throw new IllegalStateException("the stage thread has failed", stageFailure);
        }
        LockSupport.parkNanos(20_000);
    }

    private void checkJournal() {
        if (!realtime && journal != null && journal.failure().isPresent()) {
            output.flush();
            throw Failures.of("cannot write the journal", journal.failure().get());
        }
    }

    private void deliver(Results.Result result) {
        if (result.cause == null) {
            transmissions +=
                    result.decision.pucch().isSent() || result.decision.pusch().isSent() ? 1 : 0;
            output.onDecision(result.ue, result.decision);
            return;
        }
        output.onLeftOut(result.ue, result.tti, result.cell, result.event, result.cause);
        if (++warningCount <= MOST_WARNINGS) {
            warnings.accept(describe(result, result.cause));
        } else if (warningCount == MOST_WARNINGS + 1) {
            warnings.accept(reader.input().name() + ": further events that are left out are only counted");
        }
    }

    private String describe(Results.Result result, Cause cause) {
        List<Long> lines = lineLog.find(result.ue, result.tti, result.cell, result.event).stream()
                .filter(line -> line > 0)
                .toList();
        String others = lines.stream().skip(1).map(line -> ", and line " + line).collect(Collectors.joining());
        return reader.input().name() + (lines.isEmpty() ? "" : ":" + lines.get(0)) + ": "
                + LineType.of(result.event).word() + " at tti " + result.tti
                + (result.ue == 0 ? "" : " of UE " + result.ue) + others + (others.isEmpty() ? "" : ",")
                + " is left out: " + cause.description();
    }
}
