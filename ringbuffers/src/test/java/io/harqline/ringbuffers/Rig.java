package io.harqline.ringbuffers;

import io.harqline.harq.AckMode;
import io.harqline.harq.CellConfig;
import io.harqline.harq.Crc;
import io.harqline.harq.Decision;
import io.harqline.harq.PdcchKind;
import io.harqline.harq.PhyEvents;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.event.DecisionValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.UnaryOperator;
import org.agrona.concurrent.IdleStrategy;
import org.agrona.concurrent.SleepingIdleStrategy;

/** A runtime with a clock that the test sets, a stage that it can hold still, and a record of the decisions. */
public final class Rig implements AutoCloseable, IdleStrategy {
    public static final UeConfig FDD = fdd(10);
    /** Configuration 2: subframe 12 answers 4, 5, 6 and 8 (Table 10.1.3.1-1). */
    public static final UeConfig TDD = UeConfig.builder(CellConfig.tdd(2, 25, 2, 7))
            .ackMode(AckMode.BUNDLING)
            .n1PucchAn(10)
            .n1PucchAnPersistentList(100, 101, 102, 103)
            .build();
    /** The default budget less the default margin. */
    public static final long PATIENCE = 900_000;

    public final AtomicLong clock = new AtomicLong();
    public final HarqRuntime runtime;
    private final Map<Integer, List<DecisionValue>> decisions = new HashMap<>();
    private volatile boolean holdAsked;
    private final AtomicLong cycles = new AtomicLong();
    private volatile boolean held;

    public Rig(UnaryOperator<HarqRuntime.Builder> settings) {
        runtime = start(this::keep, settings);
    }

    /** Keeps no decisions. */
    public Rig(UciListener listener, UnaryOperator<HarqRuntime.Builder> settings) {
        runtime = start(listener, settings);
    }

    public Rig() {
        this(builder -> builder);
    }

    private HarqRuntime start(UciListener listener, UnaryOperator<HarqRuntime.Builder> settings) {
        return settings.apply(builder(listener).clock(clock::get).idleStrategy(this))
                .start();
    }

    private void keep(int ue, Decision decision) {
        decisions.computeIfAbsent(ue, key -> new ArrayList<>()).add(copy(decision));
    }

    public static HarqRuntime.Builder builder(UciListener listener) {
        return HarqRuntime.builder(listener).warmUp(false).idleStrategy(new SleepingIdleStrategy(20_000));
    }

    public static UeConfig fdd(int n1PucchAn) {
        return UeConfig.builder(CellConfig.fdd(2, 25))
                .ackMode(AckMode.SINGLE)
                .n1PucchAn(n1PucchAn)
                .n1PucchAnPersistentList(100, 101, 102, 103)
                .build();
    }

    public static DecisionValue copy(Decision decision) {
        DecisionValue copy = new DecisionValue();
        copy.copyFrom(decision);
        return copy;
    }

    public static boolean acks(Decision decision) {
        return decision.pucch().ack() != 0 || decision.pusch().ack() != 0;
    }

    public static String describe(DecisionValue decision) {
        return decision + " " + decision.rule() + " " + decision.flagBits() + " " + decision.nHarq();
    }

    public static boolean assign(PhyEvents ue, long tti) {
        return ue.pdcch(tti, 0, 3, 1, 0, PdcchKind.ASSIGNMENT);
    }

    /** Publishes a subframe with one decoded block, and its mark. */
    public static void decode(PhyEvents ue, long tti) {
        assign(ue, tti);
        ue.pdsch(tti, 0, Crc.ACK);
        ue.complete(tti);
    }

    public List<DecisionValue> decisions(int ue) {
        runtime.drain();
        return decisions.getOrDefault(ue, List.of());
    }

    public DecisionValue decision(int ue, long tti) {
        return decisions(ue).stream()
                .filter(decision -> decision.tti() == tti)
                .findFirst()
                .orElseThrow();
    }

    public void advance(long nanos) {
        clock.addAndGet(nanos);
        runtime.drain();
    }

    /** Stops the stage between two cycles, with the ring empty. */
    public void hold() {
        runtime.drain();
        holdAsked = true;
        while (!held) {
            idle();
        }
    }

    /** Holds the stage, and fills the ring with marks that say nothing. */
    public void jam(UePublisher ue) {
        hold();
        while (runtime.remainingCapacity() > 0) {
            ue.complete(-4);
        }
    }

    public void release() {
        holdAsked = false;
        runtime.drain();
    }

    public void runCycles(int count) {
        holdAsked = false;
        long end = cycles.get() + count + 1;
        while (cycles.get() < end) {
            idle();
        }
    }

    @Override
    public void idle(int workCount) {
        cycles.incrementAndGet();
        while (holdAsked) {
            held = true;
            idle();
        }
        held = false;
        if (workCount == 0) {
            idle();
        }
    }

    @Override
    public void idle() {
        LockSupport.parkNanos(20_000);
    }

    @Override
    public void reset() {}

    @Override
    public void close() {
        holdAsked = false;
        runtime.close();
    }
}
