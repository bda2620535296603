package io.harqline.replay.internal.journal;

import io.harqline.replay.InputException;
import io.harqline.replay.Progress;
import io.harqline.replay.internal.io.Failures;
import io.harqline.replay.internal.io.JournalFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Reads the files that a journal's folder holds when this is made. It never writes, and takes no lock. */
public final class JournalReader implements Progress {
    private final Path folder;
    private final List<Path> files;
    private final Marker marker;
    private final long totalBytes;
    private volatile long bytesRead;

    /** Throws {@link InputException} if the folder is no journal that this release can read. */
    public JournalReader(Path folder) {
        this.folder = folder;
        if (!Files.isDirectory(folder)) {
            String advice = folder.toString().endsWith(".cq4")
                    ? "give the folder that holds it"
                    : "a trace goes to run or check";
            throw new InputException(
                    Files.exists(folder)
                            ? folder + " is a file, but a journal is a folder; " + advice
                            : folder + ": no such folder");
        }
        try {
            // Before the files are listed, in case the run closes in between.
            marker = Marker.read(folder);
            files = JournalFolder.files(folder);
            if (!JournalFolder.looksLikeOne(folder)) {
                throw new InputException(
                        folder + " is not a harqline journal: it has no .cq4 files; run --journal makes one");
            }
            if (marker.version() > Blocks.VERSION) {
                throw laterVersion(folder, marker.version());
            }
        } catch (IOException e) {
            throw Failures.of("cannot read the journal in " + folder, e);
        }
        totalBytes = files.stream().mapToLong(file -> file.toFile().length()).sum();
    }

    static InputException laterVersion(Path where, int version) {
        return new InputException(where + " is a journal of format version " + version
                + ", and this harqline reads up to version " + Blocks.VERSION + "; use a later release");
    }

    /**
     * Reads from the last checkpoint before uplink subframe {@code from}. A UE may start at any count at any time, so it
     * reads to the end, but passes over the files that hold only subframes after {@code to}.
     */
    public void read(long from, long to, JournalSink sink) {
        try {
            new ReadPass(folder, marker, files, sink).read(from, to, bytes -> bytesRead = bytes);
        } catch (IOException e) {
            throw Failures.of("cannot read the journal in " + folder, e);
        }
    }

    @Override
    public long done() {
        return bytesRead;
    }

    @Override
    public long total() {
        return totalBytes;
    }
}
