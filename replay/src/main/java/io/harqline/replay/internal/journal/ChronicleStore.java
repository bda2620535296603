package io.harqline.replay.internal.journal;

import static java.util.Objects.requireNonNull;

import io.harqline.replay.internal.io.Failures;
import java.io.IOException;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.function.Consumer;
import net.openhft.chronicle.bytes.SyncMode;
import net.openhft.chronicle.core.io.BackgroundResourceReleaser;
import net.openhft.chronicle.queue.ExcerptAppender;
import net.openhft.chronicle.queue.impl.single.SingleChronicleQueue;
import net.openhft.chronicle.queue.impl.single.SingleChronicleQueueBuilder;
import net.openhft.chronicle.queue.rollcycles.LegacyRollCycles;
import net.openhft.chronicle.wire.DocumentContext;
import org.jspecify.annotations.Nullable;

/** Appends each block to a Chronicle Queue as one document. */
final class ChronicleStore implements BlockStore {
    /** Files grow by this much. It is also small, because a copy of a journal is not sparse. */
    private static final int MAPPING_BYTES = 1 << 18;

    /** Room for a block, Chronicle's index and the block that marks the gap. Writing to a full disk's mapping is fatal. */
    private static final int RESERVE_BYTES = 1 << 20;

    private static final long PLENTY_BYTES = 1L << 30;
    private static final long NANOS_BETWEEN_ASKS = 100_000_000;
    private static final long MINUTE_MILLIS = 60_000;

    private static final DateTimeFormatter FILE_NAME =
            DateTimeFormatter.ofPattern("yyyyMMdd-HHmm'.cq4'", Locale.ROOT).withZone(ZoneOffset.UTC);

    static {
        // Chronicle has no other switch for the banner that it logs at start-up.
        System.getProperties().putIfAbsent("chronicle.announcer.disable", "true");
    }

    private final JournalSettings settings;
    private final long run;
    private final Retention retention;
    private boolean claimed;
    private long usableBytes;
    private long askedAt;
    private @Nullable FileStore disk;
    private @Nullable SingleChronicleQueue queue;
    private @Nullable ExcerptAppender appender;
    private @Nullable Path currentFile;
    private long currentFileEnd;
    private boolean startsFile = true;

    /** Chronicle rolls by the clock, but a file must start at a checkpoint. So its clock only moves in {@link #roll}. */
    private long fileMillis = System.currentTimeMillis();

    ChronicleStore(JournalSettings settings, long run, Consumer<IOException> onFailure) {
        this.settings = settings;
        this.run = run;
        this.retention = new Retention(settings, onFailure);
        // Loading a class can take a file handle, and the failure to report may be that none is left.
        var unused = Failures.describe(new IOException());
    }

    /** Throws {@link IllegalArgumentException} if the folder holds another run. */
    void claimFolder() throws IOException {
        if (!claimed) {
            Marker.claim(settings.folder(), run);
            claimed = true;
        }
    }

    @Override
    public void checkWritable() throws IOException {
        try {
            claimFolder();
        } catch (IllegalArgumentException taken) {
            throw new IOException(taken.getMessage());
        }
        if (disk == null) {
            disk = Files.getFileStore(settings.folder());
        }
        // Asking makes garbage, so a disk with plenty of room is asked less often.
        if (usableBytes < PLENTY_BYTES || System.nanoTime() - askedAt > NANOS_BETWEEN_ASKS) {
            usableBytes = disk.getUsableSpace();
            askedAt = System.nanoTime();
        }
        if (usableBytes < RESERVE_BYTES) {
            throw new IOException("no space left on the disk");
        }
    }

    @Override
    public void append(byte[] bytes, int length) throws IOException {
        try {
            ExcerptAppender writer = appender == null ? open() : appender;
            long end;
            try (DocumentContext document = writer.writingDocument()) {
                end = requireNonNull(document.wire())
                        .bytes()
                        .write(bytes, 0, length)
                        .writePosition();
            }
            if (startsFile) {
                // Only now has Chronicle written the end mark of the file before.
                finishCurrentFile(false);
                currentFile = requireNonNull(writer.currentFile()).toPath();
                startsFile = false;
            }
            currentFileEnd = end;
        } catch (Exception | InternalError | AssertionError | LinkageError e) {
            // Chronicle throws IOException undeclared, and a fault in a mapping comes as InternalError.
            IOException failure = new IOException(Failures.describe(e), e);
            abandonQueue(failure);
            throw failure;
        }
    }

    private void finishCurrentFile(boolean lastOfRun) {
        if (currentFile != null) {
            // The last block may be followed by a page of the index, and a mapping reaches into the next.
            retention.finish(currentFile, (currentFileEnd / MAPPING_BYTES + 3) * MAPPING_BYTES, lastOfRun);
        }
    }

    /** After a failure Chronicle may hold a lock or half a document, so the next block gets a new queue and file. */
    private void abandonQueue(IOException failure) {
        try {
            closeQueue();
        } catch (RuntimeException | InternalError e) {
            failure.addSuppressed(e);
        }
        try {
            Files.deleteIfExists(settings.folder().resolve(SingleChronicleQueue.QUEUE_METADATA_FILE));
            if (startsFile) {
                Files.deleteIfExists(settings.folder().resolve(FILE_NAME.format(Instant.ofEpochMilli(fileMillis))));
                return;
            }
        } catch (IOException e) {
            failure.addSuppressed(e);
        }
        roll();
    }

    private void closeQueue() {
        SingleChronicleQueue closing = queue;
        queue = null;
        appender = null;
        if (closing != null) {
            closing.close();
            BackgroundResourceReleaser.releasePendingResources();
        }
    }

    private ExcerptAppender open() {
        queue = SingleChronicleQueueBuilder.binary(settings.folder())
                .rollCycle(LegacyRollCycles.MINUTELY)
                .timeProvider(() -> fileMillis)
                .blockSize(MAPPING_BYTES)
                .indexSpacing(256)
                .syncMode(SyncMode.NONE)
                .build();
        appender = queue.createAppender();
        return appender;
    }

    @Override
    public void roll() {
        fileMillis = Math.max(System.currentTimeMillis(), fileMillis + MINUTE_MILLIS);
        startsFile = true;
    }

    @Override
    public void close(boolean whole) throws IOException {
        boolean sealed;
        try {
            closeQueue();
            if (whole) {
                finishCurrentFile(true);
            }
        } catch (RuntimeException | InternalError e) {
            throw new IOException(Failures.describe(e), e);
        } finally {
            sealed = retention.close();
        }
        if (whole && sealed) {
            Marker.markClosed(settings.folder());
        }
    }
}
