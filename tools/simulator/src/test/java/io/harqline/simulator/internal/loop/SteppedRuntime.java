package io.harqline.simulator.internal.loop;

import io.harqline.harq.Decision;
import io.harqline.harq.internal.event.DecisionValue;
import io.harqline.replay.Journal;
import io.harqline.ringbuffers.HarqRuntime;
import io.harqline.ringbuffers.UePublisher;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.agrona.concurrent.IdleStrategy;

/** A runtime with a journal, a clock that the test moves, and a stage that the test can wait for or hold still. */
@SuppressWarnings("ThreadPriorityCheck") // Yielding lets the test and the stage share one core.
final class SteppedRuntime implements AutoCloseable, IdleStrategy {
    private static final int RING_SIZE = 256;

    final HarqRuntime runtime;

    private final AtomicLong clock = new AtomicLong();
    private final AtomicLong cycles = new AtomicLong();
    private final Map<Long, DecisionValue> decisions = new ConcurrentHashMap<>();
    private volatile boolean holdAsked;
    private volatile boolean held;

    SteppedRuntime(Path journal) {
        runtime = HarqRuntime.builder(this::keep)
                .warmUp(false)
                .ringSize(RING_SIZE)
                .clock(clock::get)
                .idleStrategy(this)
                .recorder(
                        Journal.builder(journal).offline(true).rollSize(1 << 20).open())
                .start();
    }

    private void keep(int ue, Decision decision) {
        DecisionValue copy = new DecisionValue();
        copy.copyFrom(decision);
        decisions.put(decision.tti(), copy);
    }

    /** Returns the decision for a subframe, or null if there is none by now. A late answer is no answer. */
    Decision take(long tti) {
        settle();
        Decision decision = decisions.get(tti);
        decisions.clear();
        return decision;
    }

    long now() {
        return clock.get();
    }

    /** Lets a millisecond pass, in which every budget that was started runs out. */
    void tick() {
        settle();
        clock.addAndGet(1_000_000);
    }

    /** Like {@link HarqRuntime#drain}, which sleeps and so would take most of the test's time. */
    private void settle() {
        if (!holdAsked) {
            while (runtime.remainingCapacity() < RING_SIZE) {
                Thread.yield();
            }
            for (long end = cycles.get() + 2; cycles.get() < end; ) {
                Thread.yield();
            }
        }
    }

    /** Stops the stage, and fills the ring up to some slots with marks that say nothing. */
    void holdAndFill(UePublisher ue, int room) {
        settle();
        holdAsked = true;
        while (!held) {
            Thread.yield();
        }
        while (runtime.remainingCapacity() > room) {
            ue.complete(-4);
        }
    }

    void release() {
        holdAsked = false;
        settle();
    }

    @Override
    public void idle(int workCount) {
        cycles.incrementAndGet();
        do {
            held = holdAsked;
            idle();
        } while (held);
    }

    @Override
    public void idle() {
        Thread.yield();
    }

    @Override
    public void reset() {}

    @Override
    public void close() {
        holdAsked = false;
        runtime.close();
    }
}
