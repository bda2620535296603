package io.harqline.ringbuffers.internal.warmup;

import io.harqline.harq.Cause;
import io.harqline.harq.Decision;
import io.harqline.harq.EventKind;
import io.harqline.harq.UeConfig;
import io.harqline.ringbuffers.UciListener;
import io.harqline.ringbuffers.internal.feed.FeedWriter;
import io.harqline.ringbuffers.internal.feed.JournalFeed;
import io.harqline.ringbuffers.internal.runtime.StageRuntime;
import io.harqline.ringbuffers.internal.stage.StageSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.agrona.ErrorHandler;
import org.jspecify.annotations.Nullable;

/**
 * Warms the deadline path on private stages. The JIT compiler leaves out branches that it has never seen taken, and
 * falls back to the interpreter when one is; so the traffic holds every mode and every mishap, over and over.
 */
public final class JitWarmUp {
    private static final int ROUNDS_BETWEEN_LOOKS = 40;
    private static final int LEAST_ROUNDS = 600;
    private static final int HAND_OVERS = 200_000;
    private static final long LONGEST_NANOS = TimeUnit.MILLISECONDS.toNanos(4500);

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

    private JitWarmUp() {}

    /** Runs until the compiler has gone quiet, and returns what keeps the path warm from then on. */
    public static CacheWarmer run(StageSettings settings, boolean journaled) {
        JournalFeed feed = journaled ? new JournalFeed(JournalFeed.LEAST_BYTES, false) : null;
        if (feed != null) {
            handOverOften(feed);
        }
        CacheWarmer cacheWarmer = new CacheWarmer(settings, journaled);
        List<WarmUpStage> stages = stages(settings, feed, cacheWarmer);
        long start = System.nanoTime();
        long compiled = -1;
        int quietLooks = 0;
        try (SecondPublisher second = new SecondPublisher()) {
            for (int round = 1;
                    System.nanoTime() - start < LONGEST_NANOS && (round < LEAST_ROUNDS || quietLooks < 40);
                    round++) {
                stages.get(round % stages.size()).playRound(round, second);
                // Now and then the feed is left to fill up, as if the journal had stalled.
                if (feed != null && round % 256 < 128) {
                    feed.discardAll();
                }
                if (round % ROUNDS_BETWEEN_LOOKS == 0) {
                    long now = CompilationTime.millis();
                    quietLooks = now == compiled ? quietLooks + 1 : 0;
                    compiled = now;
                }
            }
        }
        return cacheWarmer;
    }

    /**
     * The thread that first asks HotSpot to optimise a class allocates that class's string constants. Records are handed over so
     * seldom that for Agrona's classes this would be the stage thread, long after the start.
     */
    private static void handOverOften(JournalFeed feed) {
        FeedWriter writer = new FeedWriter(feed);
        UeConfig config = new RandomTraffic(0).config();
        for (int i = 0; i < HAND_OVERS; i++) {
            writer.config(0, i, config);
            writer.handOver();
            feed.discardAll();
        }
    }

    private static List<WarmUpStage> stages(
            StageSettings settings, @Nullable JournalFeed feed, CacheWarmer cacheWarmer) {
        RandomTraffic traffic = new RandomTraffic(36_213);
        List<UeConfig> configs = Stream.generate(traffic::config).limit(300).toList();
        List<WarmUpStage> stages = new ArrayList<>();
        for (UciListener listener : LISTENERS) {
            for (ErrorHandler handler : listener.equals(LISTENERS.get(2)) ? HANDLERS : HANDLERS.subList(0, 1)) {
                // A small ring is often full, and a large one holds a long run of events.
                int slots = stages.size() % 2 == 0 ? 128 : 1024;
                StageSettings own = new StageSettings(
                        listener, slots, settings.budget(), settings.margin(), settings.clock(), handler);
                stages.add(new WarmUpStage(own, new StageRuntime(own, feed, null), traffic, configs, cacheWarmer));
            }
        }
        return stages;
    }
}
