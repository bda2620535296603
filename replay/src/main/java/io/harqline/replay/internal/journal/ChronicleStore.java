package io.harqline.replay.internal.journal;

import static java.util.Objects.requireNonNull;

import io.harqline.replay.internal.io.Failures;
import java.io.IOException;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;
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

    private static final long MINUTE_MILLIS = 60_000;

    static {
        // The first prints a banner; the second starts a thread that watches the disk, as this class does itself.
        System.getProperties().putIfAbsent("chronicle.announcer.disable", "true");
        System.getProperties().putIfAbsent("chronicle.disk.monitor.disable", "true");
    }

    private final JournalSettings settings;
    private final long run;
    private final Archivist archivist;
    private boolean claimed;
    private @Nullable FileStore disk;
    private @Nullable SingleChronicleQueue queue;
    private @Nullable ExcerptAppender appender;
    private @Nullable Path currentFile;
    private boolean startsFile = true;

    /** Chronicle rolls by the clock, but a file must start at a checkpoint. So its clock only moves in {@link #roll}. */
    private long fileMillis = System.currentTimeMillis();

    ChronicleStore(JournalSettings settings, long run, Consumer<IOException> onFailure) {
        this.settings = settings;
        this.run = run;
        this.archivist = new Archivist(settings, onFailure);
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
        if (disk.getUsableSpace() < RESERVE_BYTES) {
            throw new IOException("no space left on the disk");
        }
    }

    @Override
    public void append(byte[] bytes, int length) throws IOException {
        try {
            ExcerptAppender writer = appender == null ? open() : appender;
            try (DocumentContext document = writer.writingDocument()) {
                requireNonNull(document.wire()).bytes().write(bytes, 0, length);
            }
            if (startsFile) {
                // Only now has Chronicle written the end mark of the file before.
                if (currentFile != null) {
                    archivist.finish(currentFile, false);
                }
                currentFile = requireNonNull(writer.currentFile()).toPath();
                startsFile = false;
            }
        } catch (Exception | InternalError | AssertionError e) {
            // Chronicle throws IOException undeclared, and a fault in a mapping comes as InternalError.
            throw new IOException(Failures.describe(e), e);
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
            if (queue != null) {
                queue.close();
                BackgroundResourceReleaser.releasePendingResources();
            }
            if (whole && currentFile != null) {
                archivist.finish(currentFile, true);
            }
        } catch (RuntimeException | InternalError e) {
            throw new IOException(Failures.describe(e), e);
        } finally {
            sealed = archivist.close();
        }
        if (whole && sealed) {
            Marker.markClosed(settings.folder());
        }
    }
}
