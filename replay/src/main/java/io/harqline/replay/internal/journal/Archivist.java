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
final class Archivist {
    private record Finished(Path file, long bytes, long epochMillis) {}

    private final JournalSettings settings;
    private final Consumer<IOException> onFailure;
    private final ExecutorService thread;
    private final Deque<Finished> finished = new ArrayDeque<>();
    private long finishedBytes;
    private volatile boolean failed;

    Archivist(JournalSettings settings, Consumer<IOException> onFailure) {
        this.settings = settings;
        this.onFailure = onFailure;
        this.thread = Executors.newSingleThreadExecutor(settings.threads());
    }

    /** Takes a file that nothing will write to again. The last of a run is never deleted. */
    void finish(Path file, boolean lastOfRun) {
        thread.execute(() -> {
            try {
                Seal.append(file);
                if (!lastOfRun) {
                    finished.add(new Finished(file, Files.size(file), System.currentTimeMillis()));
                    finishedBytes += finished.getLast().bytes;
                    deleteOld();
                }
            } catch (NoSuchFileException deleted) {
                // Users may delete finished files whenever they like.
            } catch (IOException e) {
                failed = true;
                onFailure.accept(e);
            }
        });
    }

    private void deleteOld() throws IOException {
        long now = System.currentTimeMillis();
        while (!finished.isEmpty()
                && (finishedBytes > settings.keepBytes()
                        || now - finished.getFirst().epochMillis > settings.keepMillis())) {
            Finished oldest = finished.removeFirst();
            finishedBytes -= oldest.bytes;
            Files.deleteIfExists(oldest.file);
        }
    }

    /** Waits for the work that is left, and returns whether every file has its seal. */
    boolean close() {
        thread.shutdown();
        try {
            return thread.awaitTermination(1, TimeUnit.HOURS) && !failed;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
