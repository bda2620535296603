package io.harqline.ringbuffers.internal.warmup;

import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.event.Limits;
import io.harqline.ringbuffers.SubframeBatch;
import io.harqline.ringbuffers.UePublisher;
import io.harqline.ringbuffers.internal.feed.JournalFeed;
import io.harqline.ringbuffers.internal.runtime.DutyCycle;
import io.harqline.ringbuffers.internal.runtime.StageRuntime;
import io.harqline.ringbuffers.internal.stage.StageSettings;
import org.agrona.ErrorHandler;
import org.agrona.concurrent.SystemNanoClock;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the deadline path in the processor's caches. Code that runs once a millisecond, or once in five, is evicted
 * in between and then takes several times as long. So an idle stage plays made-up subframes through a private one.
 */
public final class CacheWarmer implements DutyCycle.ExtraWork {
    /** A subframe takes about a microsecond, so a real event seldom waits for one, and never long. */
    private static final long PAUSE_NANOS = 30_000;

    private final RandomTraffic traffic = new RandomTraffic(0);
    private final @Nullable JournalFeed feed;
    private final StageRuntime runtime;
    private final UePublisher ue;
    private final SubframeBatch batch;
    private final ErrorHandler errorHandler;
    private UeConfig config = traffic.config();
    private long tti;
    private long lastActive;
    private boolean failed;

    CacheWarmer(StageSettings settings, boolean journaled) {
        feed = journaled ? new JournalFeed(JournalFeed.LEAST_BYTES, false) : null;
        runtime = new StageRuntime(
                new StageSettings(
                        (id, decision) -> {},
                        128,
                        settings.budget(),
                        settings.margin(),
                        SystemNanoClock.INSTANCE,
                        error -> {}),
                feed,
                null);
        errorHandler = settings.errorHandler();
        ue = runtime.addUe(0, 0, config);
        batch = runtime.newBatch();
    }

    /** The latest configuration is the one whose code matters most. */
    @Override
    @SuppressWarnings("ReferenceEquality")
    public void afterCycle(int work, @Nullable UeConfig latest) {
        if (work > 0 || failed) {
            lastActive = 0;
            return;
        }
        long now = System.nanoTime();
        if (lastActive == 0) {
            lastActive = now;
        } else if (now - lastActive >= PAUSE_NANOS) {
            lastActive = now;
            if (latest != null && latest != config) {
                config = latest;
                ue.configure(tti + Limits.LEAD, latest);
            }
            try {
                play(now);
            } catch (RuntimeException fault) {
                // Made-up traffic must never end the real stage.
                failed = true;
                errorHandler.onError(fault);
            }
        }
    }

    private void play(long now) {
        if (traffic.oneIn(2)) {
            ue.startBudget(tti, now);
            traffic.publish(tti, config.cells().size(), ue);
            ue.complete(tti);
        } else {
            batch.begin(tti, now);
            traffic.publish(tti, config.cells().size(), batch.ue(ue));
            batch.publish();
        }
        tti++;
        runtime.cycle();
        if (feed != null) {
            feed.discardAll();
        }
    }
}
