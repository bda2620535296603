package io.harqline.explain;

import static java.util.Objects.requireNonNull;

import io.harqline.replay.InputException;
import io.harqline.replay.internal.io.Failures;
import io.harqline.replay.internal.io.JournalFolder;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The file for a {@link Report}. It is claimed before the work starts, and gets the whole page or stays as it was. */
public final class ReportFile implements AutoCloseable {

    private final Path named;
    private final Path target;
    /** Null for a device or a pipe, which must be written to and not replaced. */
    private final @Nullable Path draft;

    /**
     * Claims the place for the report on {@code input}.
     *
     * @throws InputException if it is the input, or in a journal's folder
     * @throws UncheckedIOException if it cannot be written
     */
    public ReportFile(Path named, Path input) {
        this.named = named;
        try {
            if (Files.isDirectory(named)) {
                throw new IOException("it is a folder");
            }
            boolean exists = Files.exists(named);
            if (exists && !Files.isRegularFile(named)) {
                target = named;
                draft = null;
            } else {
                target = exists
                        ? named.toRealPath()
                        : folderOf(named.toAbsolutePath()).toRealPath().resolve(named.getFileName());
                protect(input);
                draft = folderOf(target).resolve(".harqline-" + UUID.randomUUID() + ".part");
            }
            if (!Files.isWritable(exists ? target : folderOf(target))) {
                throw new IOException("permission denied");
            }
            if (draft != null) {
                Files.createFile(draft);
            }
        } catch (IOException e) {
            throw Failures.of("cannot write " + named, e);
        }
    }

    private static Path folderOf(Path file) {
        return requireNonNull(file.getParent());
    }

    private void protect(Path input) throws IOException {
        if (Files.exists(input) && Files.exists(target) && Files.isSameFile(input, target)) {
            throw new InputException("-o " + named + " is the input; name another file");
        }
        if (JournalFolder.looksLikeOne(folderOf(target))
                || (JournalFolder.looksLikeOne(input) && target.startsWith(input.toRealPath()))) {
            throw new InputException("-o " + named + " is in a journal's folder; name a file outside it");
        }
    }

    /** Writes the page, and puts it in its place. */
    public void write(Report content) {
        try {
            try (OutputStream out = new BufferedOutputStream(
                    Files.newOutputStream(draft == null ? target : draft, StandardOpenOption.WRITE))) {
                content.writeTo(out);
            }
            if (draft != null) {
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            throw Failures.of("cannot write " + named, e);
        }
    }

    /** Removes what is left of a page that was not finished. Any thread may call this, such as a shutdown hook. */
    @Override
    public void close() {
        try {
            if (draft != null) {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw Failures.of("cannot remove " + draft, e);
        }
    }
}
