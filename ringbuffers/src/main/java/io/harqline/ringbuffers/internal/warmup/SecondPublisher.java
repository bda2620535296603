package io.harqline.ringbuffers.internal.warmup;

import io.harqline.ringbuffers.internal.feed.Threads;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** A thread that publishes beside the warm-up's own, so that the compiler also sees publishers race each other and the stage. */
final class SecondPublisher implements AutoCloseable {
    private final Thread thread = new Thread(this::run, "harqline-warm-up");
    private volatile @Nullable Runnable calls;
    private volatile boolean busy;
    private volatile boolean closed;

    SecondPublisher() {
        thread.setDaemon(true);
        thread.start();
    }

    /** Makes the calls over and over until {@link #stop}. */
    void start(Runnable toRepeat) {
        calls = toRepeat;
        LockSupport.unpark(thread);
    }

    /** Returns once no call is under way. */
    void stop() {
        calls = null;
        while (busy) {
            LockSupport.parkNanos(10_000);
        }
    }

    private void run() {
        while (!closed) {
            busy = true;
            try {
                for (Runnable next = calls; next != null; next = calls) {
                    next.run();
                }
            } finally {
                busy = false;
            }
            LockSupport.park();
        }
    }

    @Override
    public void close() {
        calls = null;
        closed = true;
        LockSupport.unpark(thread);
        Threads.join(thread);
    }
}
