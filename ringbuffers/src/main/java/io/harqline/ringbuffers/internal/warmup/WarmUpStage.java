package io.harqline.ringbuffers.internal.warmup;

import io.harqline.harq.PhyEvents;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.event.Event;
import io.harqline.harq.internal.event.Limits;
import io.harqline.ringbuffers.SubframeBatch;
import io.harqline.ringbuffers.UePublisher;
import io.harqline.ringbuffers.internal.publish.EventRing;
import io.harqline.ringbuffers.internal.publish.Publisher;
import io.harqline.ringbuffers.internal.runtime.StageRuntime;
import io.harqline.ringbuffers.internal.stage.StageSettings;
import java.util.Arrays;
import java.util.List;

/** Made-up traffic on one private stage. It keeps its UEs from round to round, since garbage would disturb a runtime that is already running. */
final class WarmUpStage {
    private static final int SUBFRAMES = 120;
    private static final int UES = 24;

    private final StageSettings settings;
    private final StageRuntime runtime;
    private final RandomTraffic traffic;
    private final List<UeConfig> configs;
    private final CacheWarmer cacheWarmer;
    private final SubframeBatch batch;
    private final UePublisher[] ues = new UePublisher[UES];
    private final Runnable racingCalls = this::race;
    private volatile long racingTti;
    private long tti;
    private int cells;

    WarmUpStage(
            StageSettings settings,
            StageRuntime runtime,
            RandomTraffic traffic,
            List<UeConfig> configs,
            CacheWarmer cacheWarmer) {
        this.settings = settings;
        this.runtime = runtime;
        this.traffic = traffic;
        this.configs = configs;
        this.cacheWarmer = cacheWarmer;
        this.batch = runtime.newBatch();
        Arrays.setAll(ues, ue -> runtime.addUe(number(ue), 0, anyConfig()));
    }

    /** The journal writes a high number in another way. */
    private static int number(int index) {
        return index == 2 ? Integer.MAX_VALUE : index;
    }

    private UeConfig anyConfig() {
        return configs.get(traffic.below(configs.size()));
    }

    void playRound(int round, SecondPublisher second) {
        catchUp();
        UeConfig config = anyConfig();
        cells = config.cells().size();
        if (round % 64 == 0) {
            for (int i = 0; i < 2; i++) {
                int index = i * traffic.below(UES);
                ues[index].remove();
                ues[index] = runtime.addUe(number(index), tti, config);
            }
        }
        ues[0].configure(tti + Limits.LEAD, config);
        ues[1 + traffic.below(UES - 1)].configure(tti + Limits.LEAD, config);
        boolean racing = round % 32 == 1;
        if (racing) {
            racingTti = tti + SUBFRAMES;
            second.start(racingCalls);
        }
        for (int i = 0; i < SUBFRAMES; i++) {
            if (round % 3 == 0) {
                playBatches(round % 8 == 0);
            } else {
                playCalls(ues[0], round % 8 == 0);
            }
            tti += traffic.oneIn(4000) ? 2000 : 1;
            runCycles();
        }
        if (racing) {
            second.stop();
        }
        runtime.askForCycle();
    }

    private void race() {
        ues[0].sr(racingTti);
        ues[1].complete(racingTti - SUBFRAMES);
    }

    private long budgetStart() {
        return settings.clock().nanoTime() - (traffic.oneIn(12) ? 2 * settings.budget() : 0);
    }

    private void playCalls(UePublisher ue, boolean mishaps) {
        if (!traffic.oneIn(8)) {
            ue.startBudget(traffic.oneIn(20) ? tti + traffic.below(60) - 5 : tti, budgetStart());
        }
        if (traffic.oneIn(3)) {
            runtime.cycle();
        }
        traffic.publish(tti, cells, ue);
        if (mishaps) {
            playMishap(ue, ue);
        }
        if (!traffic.oneIn(10)) {
            ue.complete(traffic.oneIn(4) ? Math.min(tti, ue.tti((int) (tti / 10 % 1024), (int) (tti % 10))) : tti);
        }
    }

    private void playBatches(boolean mishaps) {
        if (traffic.oneIn(4)) {
            runtime.startBudget(tti, budgetStart());
        }
        if (traffic.oneIn(8)) {
            // Two workers that finish out of order.
            playBatch(tti + 1, mishaps);
            playBatch(tti++, false);
        } else if (!traffic.oneIn(60)) {
            playBatch(tti, mishaps);
        }
    }

    private void playBatch(long subframe, boolean mishaps) {
        if (traffic.oneIn(8)) {
            batch.begin(subframe);
        } else {
            batch.begin(subframe, budgetStart());
        }
        int named = traffic.oneIn(16) ? UES : traffic.below(3);
        for (int i = 0; i < named; i++) {
            PhyEvents events = batch.ue(ues[i]);
            traffic.publish(subframe, named == UES ? Limits.MAX_CELLS : cells, events);
            if (mishaps && i == 0) {
                playMishap(ues[i], events);
            }
        }
        if (traffic.oneIn(8)) {
            batch.publishForAll();
        } else {
            batch.publish();
        }
    }

    private void runCycles() {
        for (int cycles = traffic.below(4); cycles > 0; cycles--) {
            cacheWarmer.afterCycle(
                    runtime.cycle() * (tti % 64 == 0 ? 1 : 0), traffic.oneIn(100) ? null : runtime.latestConfig());
        }
    }

    private void playMishap(UePublisher ue, PhyEvents events) {
        long near = Math.max(0, tti + traffic.below(60) - 6);
        switch (traffic.below(60)) {
            case 0, 1 -> events.configure(near, anyConfig());
            case 2, 3 -> events.reset(near);
            case 4, 5, 6 -> traffic.publish(near, cells, events);
            case 7 -> playFullRing(ue, near);
            case 8 -> playStalledPublisher((Publisher) ue);
            case 9 -> synchronizeAhead(events);
            case 10 -> events.sr(tti + traffic.below(100_000));
            default -> {}
        }
    }

    private void playFullRing(UePublisher ue, long near) {
        while (ue.sr(tti + Limits.LEAD)) {
            // Until the ring is full.
        }
        traffic.publish(tti, cells, ue);
        ue.startBudget(tti, 0);
        runtime.startBudget(tti, 0);
        ue.sr(tti + traffic.below(200));
        if (traffic.oneIn(4)) {
            ue.configure(near, anyConfig());
        } else if (traffic.oneIn(4)) {
            synchronizeAhead(ue);
        }
    }

    private void synchronizeAhead(PhyEvents ue) {
        long next = tti + 1 + traffic.below(8);
        tti = Math.max(tti, ue.synchronize((int) (next / 10 % 1024), (int) (next % 10)) - 8);
    }

    private void playStalledPublisher(Publisher ue) {
        long sequence = ue.claim();
        if (sequence != EventRing.FULL) {
            catchUp();
            ue.startBudget(tti, settings.clock().nanoTime() - settings.budget());
            traffic.publish(tti, cells, ue);
            catchUp();
            ue.publish(sequence, tti + Limits.LEAD, Event.SR);
        }
    }

    /** Bounded, since a second thread may go on publishing. */
    private void catchUp() {
        int cycles = 0;
        do {
            runtime.pollNext();
        } while (runtime.cycle() > 0 && ++cycles < 16);
    }
}
