package io.harqline.replay.internal.journal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Seals finished files and deletes old ones, on a thread of its own, since syncing a file can take a second. */
final class Retention {
    private record Finished(Path file, long bytes, long epochMillis, boolean lastOfRun) {}

    private final JournalSettings settings;
    private final Consumer<IOException> onFailure;
    private final ExecutorService thread;
    private final Deque<Finished> unsealed = new ArrayDeque<>();
    private final Deque<Finished> sealed = new ArrayDeque<>();
    private long sealedBytes;

    Retention(JournalSettings settings, Consumer<IOException> onFailure) {
        this.settings = settings;
        this.onFailure = onFailure;
        this.thread = Executors.newSingleThreadExecutor(settings.threads());
    }

    /**
     * Takes a file that nothing will write to again. The last of a run is never deleted.
     *
     * @param mostBytes how much of it the journal can have written; a reader may have made it longer
     */
    void finish(Path file, long mostBytes, boolean lastOfRun) {
        thread.execute(() -> {
            unsealed.add(new Finished(file, mostBytes, System.currentTimeMillis(), lastOfRun));
            catchUp();
        });
    }

    /** What fails now is tried again with the next file, and at the end. */
    private void catchUp() {
        try {
            for (; !unsealed.isEmpty(); unsealed.removeFirst()) {
                seal(unsealed.getFirst());
            }
        } catch (IOException e) {
            onFailure.accept(e);
        }
    }

    private void seal(Finished file) throws IOException {
        try {
            long bytes = Seal.append(file.file, file.bytes);
            if (!file.lastOfRun) {
                sealed.add(new Finished(file.file, bytes, file.epochMillis, false));
                sealedBytes += bytes;
                deleteOld();
            }
        } catch (NoSuchFileException deleted) {
            // Users may delete finished files whenever they like.
        }
    }

    private void deleteOld() {
        long now = System.currentTimeMillis();
        try {
            while (!sealed.isEmpty()
                    && (sealedBytes > settings.keepBytes()
                            || now - sealed.getFirst().epochMillis > settings.keepMillis())) {
                Files.deleteIfExists(sealed.getFirst().file);
                sealedBytes -= sealed.removeFirst().bytes;
            }
        } catch (IOException e) {
            onFailure.accept(e);
        }
    }

    /** Waits for the work that is left, and returns whether every file has its seal. */
    boolean close() {
        thread.execute(this::catchUp);
        thread.shutdown();
        try {
            return thread.awaitTermination(1, TimeUnit.HOURS) && unsealed.isEmpty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
