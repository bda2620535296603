package io.harqline.ringbuffers.internal;

import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.Engine;
import io.harqline.ringbuffers.UePublisher;
import org.agrona.ErrorHandler;
import org.agrona.concurrent.SystemNanoClock;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the deadline path in the processor's caches. Code that runs once a millisecond, or once in five, is evicted
 * in between and then takes several times as long. So an idle stage plays made-up subframes through a private one.
 */
final class Understudy {
    /** A subframe takes about a microsecond, so a real event seldom waits for one, and never long. */
    private static final long PAUSE_NANOS = 30_000;

    private final RandomTraffic traffic = new RandomTraffic(0);
    private final @Nullable Tap tap;
    private final StageRuntime runtime;
    private final UePublisher ue;
    private final ErrorHandler errorHandler;
    private UeConfig config = traffic.config();
    private long tti;
    private long lastActive;
    private boolean retired;

    Understudy(StageSettings settings, boolean journaled) {
        tap = journaled ? new Tap(Tap.LEAST_BYTES, false) : null;
        runtime = new StageRuntime(
                new StageSettings(
                        (id, decision) -> {},
                        128,
                        settings.budget(),
                        settings.margin(),
                        SystemNanoClock.INSTANCE,
                        error -> {}),
                null,
                tap);
        errorHandler = settings.errorHandler();
        ue = runtime.addUe(0, 0, config);
    }

    /** Called after each of the real stage's cycles. {@code latest} is the configuration whose code matters most. */
    @SuppressWarnings("ReferenceEquality")
    void afterCycle(int work, @Nullable UeConfig latest) {
        if (work > 0 || retired) {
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
                ue.configure(tti + Engine.LEAD, latest);
            }
            try {
                play(now);
            } catch (RuntimeException fault) {
                // Made-up traffic must never end the real stage.
                retired = true;
                errorHandler.onError(fault);
            }
        }
    }

    private void play(long now) {
        ue.startBudget(tti, now);
        traffic.publish(tti, config.cells().size(), ue);
        ue.complete(tti++);
        runtime.cycle();
        if (tap != null) {
            tap.discardAll();
        }
    }
}
