package io.harqline.ringbuffers.internal.warmup;

import io.harqline.harq.Cause;
import io.harqline.harq.Decision;
import io.harqline.harq.EventKind;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.event.Event;
import io.harqline.ringbuffers.UciListener;
import io.harqline.ringbuffers.UePublisher;
import io.harqline.ringbuffers.internal.feed.JournalFeed;
import io.harqline.ringbuffers.internal.publish.Publisher;
import io.harqline.ringbuffers.internal.runtime.StageRuntime;
import io.harqline.ringbuffers.internal.stage.StageSettings;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.agrona.ErrorHandler;
import org.jspecify.annotations.Nullable;

/**
 * Warms the deadline path on a private stage. The JIT compiler leaves out branches that it has never seen taken, and
 * falls back to the interpreter when one is; so the traffic holds every mode and every mishap, over and over.
 */
public final class JitWarmUp {
    private static final int ROUNDS_BETWEEN_LOOKS = 40;
    private static final int LEAST_ROUNDS = 600;
    private static final int SUBFRAMES = 120;
    private static final long LONGEST_NANOS = TimeUnit.MILLISECONDS.toNanos(3500);

    @SuppressWarnings("StaticAssignmentOfThrowable") // Filling in a stack trace each time would only slow this down.
    private static final RuntimeException LISTENER_FAILURE = new IllegalStateException("part of the warm-up");

    /** Three classes, so that no call to a listener or handler is compiled for one class alone. */
    private static final List<UciListener> LISTENERS =
            List.of((ue, decision) -> {}, (ue, decision) -> {}, new UciListener() {
                @Override
                public void onDecision(int ue, Decision decision) {
                    if (decision.tti() % 16 == 0) {
                        throw LISTENER_FAILURE;
                    }
                }

                @Override
                public void onLeftOut(int ue, long tti, int cell, EventKind event, Cause cause) {
                    if (tti % 16 == 0) {
                        throw LISTENER_FAILURE;
                    }
                }
            });

    private static final List<ErrorHandler> HANDLERS = List.of(error -> {}, error -> {}, error -> {});

    private final RandomTraffic traffic = new RandomTraffic(36_213);
    private final List<UeConfig> configs =
            Stream.generate(traffic::config).limit(300).toList();
    private final StageSettings settings;
    private final @Nullable JournalFeed feed;
    private final CacheWarmer cacheWarmer;
    private final List<StageRuntime> runtimes = new ArrayList<>();

    private JitWarmUp(StageSettings settings, boolean journaled) {
        this.settings = settings;
        this.feed = journaled ? new JournalFeed(JournalFeed.LEAST_BYTES, false) : null;
        this.cacheWarmer = new CacheWarmer(settings, journaled);
        for (UciListener listener : LISTENERS) {
            for (ErrorHandler handler : listener.equals(LISTENERS.get(2)) ? HANDLERS : HANDLERS.subList(0, 1)) {
                runtimes.add(new StageRuntime(
                        new StageSettings(
                                listener, 128, settings.budget(), settings.margin(), settings.clock(), handler),
                        null,
                        feed));
            }
        }
    }

    /** Runs until the compiler has gone quiet, and returns what keeps the path warm from then on. */
    public static CacheWarmer run(StageSettings settings, boolean journaled) {
        JitWarmUp warmUp = new JitWarmUp(settings, journaled);
        CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
        boolean watchable = compiler != null && compiler.isCompilationTimeMonitoringSupported();
        long start = System.nanoTime();
        long compiled = -1;
        int quietLooks = 0;
        for (int round = 1;
                System.nanoTime() - start < LONGEST_NANOS && (round < LEAST_ROUNDS || quietLooks < 40);
                round++) {
            warmUp.playRound(round);
            if (round % ROUNDS_BETWEEN_LOOKS == 0) {
                long now = watchable ? compiler.getTotalCompilationTime() : 0;
                quietLooks = now == compiled ? quietLooks + 1 : 0;
                compiled = now;
            }
        }
        return warmUp.cacheWarmer;
    }

    private UeConfig anyConfig() {
        return configs.get(traffic.below(configs.size()));
    }

    private void playRound(int round) {
        StageRuntime runtime = runtimes.get(round % runtimes.size());
        UeConfig config = anyConfig();
        long first = traffic.oneIn(4) ? 0 : traffic.below(1 << 20);
        catchUp(runtime);
        UePublisher ue = runtime.addUe(0, first, config);
        UePublisher bystander = runtime.addUe(1, first, config);
        long tti = first;
        for (int i = 0; i < SUBFRAMES; i++) {
            playSubframe(runtime, ue, tti, config.cells().size(), round % 8 == 0);
            tti += traffic.oneIn(4000) ? 2000 : 1;
        }
        catchUp(runtime);
        (round % 2 == 0 ? List.of(ue, bystander) : List.of(bystander, ue)).forEach(UePublisher::remove);
        // Now and then the feed is left to fill up, as if the journal had stalled.
        if (feed != null && round % 64 < 32) {
            feed.discardAll();
        }
    }

    private void playSubframe(StageRuntime runtime, UePublisher ue, long tti, int cells, boolean mishaps) {
        long now = settings.clock().nanoTime();
        boolean overdue = traffic.oneIn(12);
        if (!traffic.oneIn(8)) {
            ue.startBudget(
                    traffic.oneIn(20) ? tti + traffic.below(60) - 5 : tti, overdue ? now - 2 * settings.budget() : now);
        }
        if (overdue) {
            runtime.cycle();
        }
        traffic.publish(tti, cells, ue);
        if (mishaps) {
            playMishap(runtime, ue, tti, cells);
        }
        if (!traffic.oneIn(10)) {
            ue.complete(ue.tti((int) (tti / 10 % 1024), (int) (tti % 10)));
        }
        for (int cycles = traffic.below(4); cycles > 0; cycles--) {
            cacheWarmer.afterCycle(
                    runtime.cycle() * (tti % 64 == 0 ? 1 : 0), traffic.oneIn(100) ? null : runtime.latestConfig());
        }
    }

    private void playMishap(StageRuntime runtime, UePublisher ue, long tti, int cells) {
        long near = Math.max(0, tti + traffic.below(60) - 6);
        switch (traffic.below(60)) {
            case 0, 1 -> ue.configure(near, anyConfig());
            case 2, 3 -> ue.reset(near);
            case 4, 5, 6 -> traffic.publish(near, cells, ue);
            case 7 -> {
                while (ue.sr(tti + 4)) {
                    // Until the ring is full.
                }
                traffic.publish(tti, cells, ue);
                ue.startBudget(tti, 0);
                ue.sr(tti + traffic.below(200));
                if (traffic.oneIn(4)) {
                    ue.configure(near, anyConfig());
                } else if (traffic.oneIn(4)) {
                    synchronizeAhead(ue, tti);
                }
            }
            case 9 -> synchronizeAhead(ue, tti);
            case 10 -> ue.sr(tti + traffic.below(100_000));
            case 8 -> playStalledPublisher(runtime, (Publisher) ue, tti, cells);
            default -> {}
        }
    }

    private void synchronizeAhead(UePublisher ue, long tti) {
        long next = tti + 1 + traffic.below(8);
        ue.synchronize((int) (next / 10 % 1024), (int) (next % 10));
    }

    private void playStalledPublisher(StageRuntime runtime, Publisher ue, long tti, int cells) {
        long sequence = ue.claim();
        if (sequence != Publisher.FULL) {
            catchUp(runtime);
            ue.startBudget(tti, settings.clock().nanoTime() - settings.budget());
            traffic.publish(tti, cells, ue);
            catchUp(runtime);
            ue.publish(sequence, tti + 4, Event.SR);
        }
    }

    private static void catchUp(StageRuntime runtime) {
        do {
            runtime.pollNext();
        } while (runtime.cycle() > 0);
    }
}
