package io.harqline.simulator.internal.loop;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqline.harq.Decision;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.event.ControlEvent;
import io.harqline.harq.internal.event.Event;
import io.harqline.harq.internal.event.EventEncoder;
import io.harqline.harq.internal.event.HostCalls;
import io.harqline.harq.internal.event.Limits;
import io.harqline.ringbuffers.SubframeBatch;
import io.harqline.ringbuffers.UePublisher;
import io.harqline.simulator.internal.model.RandomSource;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;

/**
 * The host of one UE, between the simulated eNB and a runtime. For part of each period it has every mishap that a real host has. It
 * tells no lie that the stage could not notice: a false event always comes beside the true one, or far from its time.
 */
final class TroubledHost {
    /** What can happen in a subframe. */
    enum Mishap {
        RECONFIGURATION,
        EARLY_RECONFIGURATION,
        LATE_RECONFIGURATION,
        RESET,
        JUMP,
        WILD_MARK,
        STALL,
        DOUBLE,
        CONTRADICTION,
        WILD_EVENT,
        FULL_RING,
        STALLED_STAGE,

        /** A stall or a contradiction that meets an SPS result. */
        SPS_TROUBLE
    }

    private record Call(long tti, int event) {
        boolean isSpsResult() {
            return Event.type(event) == Event.PDSCH && Event.isSps(event);
        }
    }

    private record Planned(long tti, UeConfig config) {}

    private static final int PERIOD = 220;
    private static final int TROUBLED_SUBFRAMES = 140;
    private static final Mishap[] MISHAPS = Mishap.values();

    final MishapJudge judge;
    final Map<Mishap, Integer> mishaps = new EnumMap<>(Mishap.class);

    private final SteppedRuntime stage;
    private final Random random;
    private final RandomConfigs configs;
    private final RandomSource chance;
    private final UePublisher ue;
    private final NavigableMap<Long, List<Call>> delayed = new TreeMap<>();
    private final List<Call> held = new ArrayList<>();
    private final HostTimer timer = new HostTimer();
    private final boolean voiceCall;

    /** Null for a host that makes single calls only. */
    private final SubframeBatch batch;

    private final List<Call> gathered = new ArrayList<>();
    private long lastMarked;

    /** A jump may be waiting for room then, and a batch would not be all or nothing. */
    private long jumpedTo = -1;

    private List<Mishap> kinds = List.of();
    private boolean troubled;
    private Enb enb;
    private boolean mayRepeat;

    /** The configuration that the host was last told to use, and whether the ring has taken it. */
    private UeConfig wanted;

    private boolean configIsLost;
    private Planned planned;

    /** A change that the eNB has made, and the subframe in which the host will hear of it. It sends nothing until then. */
    private Planned overdue;

    private long overdueUntil;
    private long nextChangeFrom;
    private long stalledThrough = -1;
    private long unmarkedThrough = -1;
    private boolean stallsOnlyResults;
    private long stageHeldThrough = -1;
    private long lostTrackThrough = -1;

    /** A host with any configuration and any mishaps. */
    static TroubledHost any(SteppedRuntime stage, long seed) {
        return new TroubledHost(stage, seed, null);
    }

    /** A host whose SPS results are always in trouble, and often fail. Chance alone seldom brings the two together. */
    static TroubledHost inVoiceCall(SteppedRuntime stage, long seed, UeConfig config) {
        return new TroubledHost(stage, seed, config);
    }

    private TroubledHost(SteppedRuntime stage, long seed, UeConfig voiceConfig) {
        this.stage = stage;
        voiceCall = voiceConfig != null;
        random = new Random(new SplittableRandom(seed).nextLong());
        configs = new RandomConfigs(random.nextLong(), false);
        chance = new RandomSource(seed, voiceCall ? 0.3 : 0.2 * random.nextInt(3), random.nextInt(3) == 0 ? 0.1 : 0);
        wanted = voiceCall ? voiceConfig : configs.next();
        judge = new MishapJudge(wanted);
        long firstTti = random.nextInt(30_000);
        ue = stage.runtime.addUe(0, firstTti, wanted);
        lastMarked = firstTti - 1;
        batch = seed / 4 % 2 == 0 ? null : stage.runtime.newBatch();
        connect(firstTti);
    }

    String calls() {
        return batch == null ? "single calls: " : "batches: ";
    }

    void run(int subframes) {
        for (int step = 0; step < subframes; step++) {
            if (step % PERIOD == 0) {
                // A few kinds at a time, or handovers would end every SPS and window before another mishap met it.
                kinds = random.ints(1 + random.nextInt(4), 0, MISHAPS.length)
                        .mapToObj(kind -> MISHAPS[kind])
                        .toList();
            }
            troubled = step % PERIOD < TROUBLED_SUBFRAMES;
            Mishap mishap = kinds.get(random.nextInt(kinds.size()));
            subframe(troubled && !voiceCall && mishap != Mishap.SPS_TROUBLE && random.nextInt(6) == 0 ? mishap : null);
        }
        stage.release();
        ue.remove();
    }

    private void connect(long tti) {
        enb = new Enb(tti, wanted, chance, judge);
        judge.config = wanted;
        judge.handoverTti = Long.MAX_VALUE;
        if (timer.onHandover()) {
            ue.timeAlignment(tti, true);
        }
        mayRepeat = wanted.repetitionFactor() > 1;
        nextChangeFrom = tti + 5;
    }

    private void subframe(Mishap mishap) {
        if (enb.tti() == judge.handoverTti) {
            connect(enb.tti());
        }
        if (mishap != null) {
            mishaps.merge(mishap, 1, Integer::sum);
            judge.onMishap(enb.tti());
            begin(mishap, enb.tti());
        }
        if (enb.tti() == lostTrackThrough) {
            jump();
        }
        long tti = enb.tti();
        if (tti <= Math.max(Math.max(unmarkedThrough, stageHeldThrough), lostTrackThrough) + 1) {
            judge.onMishap(tti);
        }
        reconfigureIfDue(tti, mishap);
        if (batch != null && tti % 2 == 0) {
            stage.runtime.startBudget(tti, stage.now());
        } else {
            ue.startBudget(tti, stage.now());
        }
        publishSubframe(tti, mishap);
        if (mishap == Mishap.FULL_RING ? tti >= stageHeldThrough : tti == stageHeldThrough) {
            stage.release();
        }
        if (tti > unmarkedThrough) {
            held.forEach(this::publish);
            held.clear();
            assertThat(tti < lostTrackThrough || ue.tti((int) (tti / 10 % 1024), (int) (tti % 10)) == tti)
                    .isTrue();
            mark(tti);
        }
        stage.tick();
        Decision decision = stage.take(tti + Limits.LEAD);
        enb.receive(overdue == null ? decision : null);
    }

    /** With batches, the worker of this subframe finishes before those of any that were stalled. */
    private void mark(long tti) {
        if (batch == null) {
            ue.complete(tti);
            return;
        }
        batch.begin(tti, stage.now());
        gathered.forEach(call -> HostCalls.publish(call.tti, call.event, batch.ue(ue)));
        if (tti % 3 != 0) {
            batch.ue(ue);
        }
        boolean taken = tti % 3 == 0 ? batch.publishForAll() : batch.publish();
        for (Call call : gathered) {
            if (noteState(call, taken)) {
                note(judge.known, call);
            }
        }
        gathered.clear();
        for (long stalled = tti - 1; stalled > lastMarked; stalled--) {
            batch.begin(stalled);
            batch.ue(ue);
            batch.publish();
        }
        lastMarked = tti;
    }

    private void begin(Mishap mishap, long tti) {
        switch (mishap) {
            case STALL -> {
                stalledThrough = Math.max(stalledThrough, tti + random.nextInt(random.nextBoolean() ? 2 : 14));
                unmarkedThrough = Math.max(unmarkedThrough, stalledThrough);
                stallsOnlyResults = random.nextBoolean();
            }
            case FULL_RING -> stage.holdAndFill(ue, random.nextInt(6));
            case STALLED_STAGE -> {
                stage.holdAndFill(ue, random.nextInt(40));
                stageHeldThrough =
                        Math.max(stageHeldThrough, tti + 1 + random.nextInt(random.nextInt(8) == 0 ? 80 : 6));
            }
            case JUMP -> jump();
            case WILD_MARK -> {
                if (tti > lostTrackThrough && ue.complete(tti + 1_000_000 + random.nextInt(1_000_000))) {
                    // What that mark decides is for subframes that have not come, and the host does not send it.
                    stage.take(tti);
                    lostTrackThrough = tti + 1 + random.nextInt(10);
                }
            }
            case RESET,
                    RECONFIGURATION,
                    EARLY_RECONFIGURATION,
                    LATE_RECONFIGURATION,
                    DOUBLE,
                    CONTRADICTION,
                    WILD_EVENT,
                    SPS_TROUBLE -> {}
        }
    }

    /** A handover to a cell with another frame number, or now and then with the same. */
    private void jump() {
        if (planned != null && enb.tti() > lostTrackThrough) {
            return;
        }
        long number = random.nextInt(4) == 0 ? enb.tti() + random.nextInt(6) : random.nextInt(10_240);
        long tti = ue.synchronize((int) (number / 10 % 1024), (int) (number % 10));
        // The subframes that were decided before the call are past, so a configuration cannot be for them.
        long first = Math.max(tti, enb.tti() + Limits.LEAD);
        held.clear();
        delayed.clear();
        planned = null;
        overdue = null;
        lostTrackThrough = -1;
        stalledThrough = -1;
        unmarkedThrough = -1;
        stageHeldThrough = stageHeldThrough >= enb.tti() ? first + stageHeldThrough - enb.tti() : -1;
        wanted = configs.next();
        configure(first);
        judge.onMishap(first);
        jumpedTo = first;
        lastMarked = Math.max(tti, first - Limits.LEAD) - 1;
        connect(first);
    }

    private void reconfigureIfDue(long tti, Mishap mishap) {
        long uplink = tti + Limits.LEAD;
        boolean isFree = tti >= nextChangeFrom && planned == null && tti > lostTrackThrough;
        if (overdue != null) {
            judge.onMishap(uplink);
            if (tti >= overdueUntil) {
                configure(overdue.tti);
                overdue = null;
            }
        } else if (isFree && mishap == Mishap.LATE_RECONFIGURATION && !configIsLost) {
            wanted = configs.after(wanted, mayRepeat);
            overdue = new Planned(uplink, wanted);
            overdueUntil = tti + 1 + random.nextInt(7);
            reconfigureEnb(tti);
        } else if (planned != null && planned.tti == uplink) {
            wanted = planned.config;
            planned = null;
            reconfigureEnb(tti);
        } else if (isFree && mishap == Mishap.EARLY_RECONFIGURATION && !configIsLost && tti > stageHeldThrough) {
            planned = new Planned(uplink + 1 + random.nextInt(70), configs.after(wanted, mayRepeat));
            assertThat(ue.configure(planned.tti, planned.config)).isTrue();
        } else if (isFree
                && (mishap == Mishap.RECONFIGURATION || (mishap == Mishap.FULL_RING && random.nextInt(4) == 0))) {
            wanted = configs.after(wanted, mayRepeat);
            configure(uplink);
            reconfigureEnb(tti);
        } else if (isFree && mishap == Mishap.RESET) {
            wanted = configs.next();
            configure(uplink);
            publish(new Call(uplink, Event.reset(Event.NO_SPS)));
            judge.onMishap(uplink);
            judge.handoverTti = uplink;
            nextChangeFrom = Long.MAX_VALUE;
        } else if (configIsLost) {
            judge.onMishap(tti);
            configure(uplink);
        }
    }

    private void reconfigureEnb(long tti) {
        enb.reconfigure(wanted);
        timer.restore();
        judge.config = wanted;
        judge.onMishap(tti + Limits.LEAD);
        nextChangeFrom = tti + 5;
    }

    private void configure(long tti) {
        if (configIsLost) {
            judge.onSpsMishap(tti);
        }
        configIsLost = !ue.configure(tti, wanted);
        timer.onConfiguration();
    }

    private void publishSubframe(long tti, Mishap mishap) {
        List<Call> calls = receiveSubframe(tti);
        restateTimerIfDue(tti + Limits.LEAD);
        if (troubled && (voiceCall || kinds.contains(Mishap.SPS_TROUBLE))) {
            calls.stream().filter(Call::isSpsResult).findFirst().ifPresent(result -> troubleSps(result, calls));
        }
        if (!calls.isEmpty() && mishap != null) {
            Call chosen = calls.get(random.nextInt(calls.size()));
            switch (mishap) {
                case DOUBLE ->
                    delayed.computeIfAbsent(tti + random.nextInt(20), later -> new ArrayList<>())
                            .add(chosen);
                case CONTRADICTION -> contradict(tti, chosen, calls);
                case WILD_EVENT -> publishWild(chosen);
                default -> {}
            }
        }
        for (Call call : calls) {
            boolean isResult = Event.type(call.event) == Event.PDSCH;
            if (tti <= stalledThrough && (isResult || !stallsOnlyResults) && random.nextInt(4) > 0) {
                held.add(call);
            } else if (batch != null && tti > unmarkedThrough && tti != jumpedTo) {
                gathered.add(call);
            } else {
                publish(call);
            }
        }
        for (Call twin : delayed.getOrDefault(tti, List.of())) {
            judge.onMishap(tti);
            send(twin);
        }
    }

    /** Only the host can mend a start or a stop that went wrong, as {@link PhyEvents#timeAlignment} says. */
    private void restateTimerIfDue(long uplink) {
        if (timer.releaseIsUncertain()) {
            judge.onMishap(uplink);
        }
        if (timer.takeRestatement()) {
            judge.onMishap(uplink);
            send(new Call(uplink, timer.event()));
            // A stop releases what a configuration in its own subframe sets up, so that goes in the next.
            configIsLost |= !timer.isReleased();
        }
    }

    /** Returns what the PHY has to report, and notes it as the truth. */
    private List<Call> receiveSubframe(long tti) {
        List<Call> calls = new ArrayList<>();
        judge.truth.begin(tti);
        judge.known.begin(tti);
        enb.transmit(new EventEncoder() {
            @Override
            protected long lastClosed() {
                return tti - 1;
            }

            @Override
            public boolean submit(long at, int event) {
                if (ControlEvent.isOne(event) && at >= judge.handoverTti) {
                    return true;
                }
                judge.count(event);
                if (Event.type(event) == ControlEvent.TIME_ALIGNMENT) {
                    timer.set(ControlEvent.isRunning(event));
                } else if (Event.type(event) == ControlEvent.RESPONSE) {
                    judge.onResponse(at);
                }
                note(judge.truth, new Call(at, event));
                return calls.add(new Call(at, event));
            }

            @Override
            public boolean configure(long at, UeConfig config) {
                timer.restore();
                if (overdue == null && at < judge.handoverTti) {
                    TroubledHost.this.configure(at);
                }
                return true;
            }
        });
        return calls;
    }

    private void note(Receptions receptions, Call call) {
        int cell = Event.cell(call.event);
        if (Event.type(call.event) == Event.PDCCH) {
            receptions.setDetected(call.tti, cell, Event.isRelease(call.event));
        } else if (call.isSpsResult()) {
            receptions.set(call.tti, cell, Event.acks(call.event));
        } else if (Event.type(call.event) == Event.PDSCH) {
            receptions.setResult(call.tti, cell, Event.acks(call.event));
        } else if (Event.type(call.event) == Event.UL_GRANT && Event.dai(call.event) > 0) {
            // In DL-reference configuration 5, where this is needed, all grants of one PUSCH subframe have one DAI.
            for (int delay = 4; delay <= 7; delay++) {
                for (int any = 0; any < 5; any++) {
                    receptions.setGrantDai(call.tti + delay, any, Event.dai(call.event));
                }
            }
        }
    }

    private void troubleSps(Call result, List<Call> calls) {
        mishaps.merge(Mishap.SPS_TROUBLE, 1, Integer::sum);
        judge.onMishap(result.tti);
        if (random.nextInt(4) == 0) {
            contradict(result.tti, result, calls);
        } else {
            calls.remove(result);
            held.add(result);
            unmarkedThrough = Math.max(unmarkedThrough, result.tti + random.nextInt(10));
        }
    }

    /** Publishes a subframe in which one event has a false twin, before or after it. */
    private void contradict(long tti, Call chosen, List<Call> calls) {
        int type = Event.type(chosen.event);
        boolean isPower = type == ControlEvent.TPC || type == ControlEvent.RESPONSE;
        if ((type > Event.UL_GRANT && !isPower) || tti <= stalledThrough) {
            return;
        }
        int twin = chosen.event ^ Event.of(0, 0, type == Event.PDCCH ? 1 << 7 : type == Event.UL_GRANT ? 8 : 1);
        calls.add(random.nextInt(calls.size() + 1), new Call(chosen.tti, twin));
        calls.forEach(this::send);
        calls.stream().filter(call -> call.event != twin).forEach(call -> note(judge.known, call));
        calls.clear();
        if (type == Event.PDCCH) {
            judge.known.setMissed(tti, Event.cell(twin));
            judge.onSpsMishap(Event.isSpsCommand(twin) ? tti : -1);
        } else if (type == Event.PDSCH) {
            judge.known.set(tti, Event.cell(twin), 0);
        }
    }

    private void publishWild(Call call) {
        long far = 1_000_000_000L + random.nextInt(1_000_000_000);
        long near = call.tti + 60 + random.nextInt(300);
        switch (random.nextInt(5)) {
            case 0 -> ue.reset(far);
            case 1 -> ue.startBudget(random.nextBoolean() ? far : near, stage.now());
            case 2 -> send(new Call(far, call.event));
            case 3 -> send(new Call(Math.max(0, call.tti - 30 - random.nextInt(5000)), call.event));
            default -> {
                // It is refused, but the stage must reckon with it when its subframe comes.
                judge.onMishap(near);
                send(new Call(near, call.event));
            }
        }
    }

    private void publish(Call call) {
        if (send(call)) {
            note(judge.known, call);
        }
    }

    private boolean send(Call call) {
        return noteState(call, HostCalls.publish(call.tti, call.event, ue));
    }

    private boolean noteState(Call call, boolean taken) {
        if (Event.type(call.event) == ControlEvent.TIME_ALIGNMENT
                && (!taken || call.tti != enb.tti() + Limits.LEAD || enb.tti() <= stageHeldThrough + 1)) {
            timer.onMishap();
        }
        if (Event.changesSps(call.event)) {
            // Behind a stalled stage, an event may be beyond the horizon.
            if (taken
                    && call.tti == enb.tti()
                    && call.tti > stageHeldThrough + 1
                    && Event.type(call.event) == Event.PDCCH
                    && Event.isActivation(call.event)) {
                judge.onActivation(call.tti);
            } else if (!taken || call.tti != enb.tti() || call.tti <= stageHeldThrough + 1) {
                judge.onSpsMishap(Math.max(call.tti, enb.tti()));
            }
        }
        return taken;
    }
}
