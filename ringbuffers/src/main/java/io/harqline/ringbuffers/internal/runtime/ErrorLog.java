package io.harqline.ringbuffers.internal.runtime;

import io.harqline.ringbuffers.internal.feed.Threads;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.LockSupport;
import org.agrona.ErrorHandler;
import org.jspecify.annotations.Nullable;

/**
 * Takes the stage thread's exceptions, and logs those that the host does not handle. The stage only leaves them in a
 * ring; a thread of this class does the logging, once for each place that throws.
 */
public final class ErrorLog implements ErrorHandler, AutoCloseable {
    private static final int CAPACITY = 64;
    private static final int MOST_PLACES = 100;
    private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

    private final @Nullable ErrorHandler hostHandler;
    private final AtomicReferenceArray<@Nullable Throwable> ring = new AtomicReferenceArray<>(CAPACITY);
    private final AtomicLong unhandled = new AtomicLong();
    private final Set<String> places = new HashSet<>();
    private final Thread thread = new Thread(this::run, "harqline-errors");
    private int added;
    private int taken;
    private volatile boolean closed;

    public ErrorLog(@Nullable ErrorHandler hostHandler) {
        this.hostHandler = hostHandler;
    }

    public void start() {
        thread.setDaemon(true);
        thread.start();
    }

    /** Called by the stage thread. It never throws, since the other subframes must still be decided. */
    @Override
    public void onError(Throwable error) {
        if (hostHandler == null) {
            add(error);
            return;
        }
        try {
            hostHandler.onError(error);
        } catch (Throwable ofHandler) {
            add(ofHandler);
        }
    }

    private void add(Throwable error) {
        unhandled.incrementAndGet();
        if (ring.compareAndSet(added, null, error)) {
            added = (added + 1) % CAPACITY;
        }
    }

    private void run() {
        for (boolean last = false; !last; ) {
            LockSupport.parkNanos(closed ? 0 : PAUSE_NANOS);
            last = closed;
            for (Throwable error = ring.getAndSet(taken, null); error != null; error = ring.getAndSet(taken, null)) {
                taken = (taken + 1) % CAPACITY;
                logIfNew(error);
            }
        }
        if (unhandled.get() > places.size()) {
            logger().log(
                            System.Logger.Level.ERROR,
                            "there were " + unhandled + " exceptions on the stage thread in all");
        }
    }

    private void logIfNew(Throwable error) {
        String place = error.getClass().getName()
                + Arrays.stream(error.getStackTrace()).findFirst();
        if (places.size() < MOST_PLACES && places.add(place)) {
            logger().log(
                            System.Logger.Level.ERROR,
                            "exception on the stage thread; its repeats are only counted",
                            error);
        }
    }

    private static System.Logger logger() {
        return System.getLogger("io.harqline");
    }

    /** Logs what is left. The stage thread must have ended. */
    @Override
    public void close() {
        closed = true;
        LockSupport.unpark(thread);
        Threads.join(thread);
    }
}
