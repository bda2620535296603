package io.harqline.ringbuffers.internal.feed;

/** Waiting for threads. */
public final class Threads {
    private Threads() {}

    /** Waits for a thread to end even if interrupted, since a journal must not be left half closed. */
    public static void join(Thread thread) {
        boolean interrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
