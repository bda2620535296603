package io.harqline.replay.internal.journal;

import io.harqline.replay.internal.io.Failures;
import io.harqline.replay.internal.io.InputException;
import io.harqline.replay.internal.io.JournalFolder;
import io.harqline.replay.internal.io.Progress;
import io.harqline.replay.internal.sbe.BlockDecoder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a journal's files in order, checks that nothing is missing, and goes on from the next checkpoint if it is. */
public final class JournalReader implements Progress {
    private final Path folder;
    private final List<Path> files;
    private final boolean saysClosed;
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
            saysClosed = Marker.saysClosed(folder);
            files = JournalFolder.files(folder);
            if (!JournalFolder.looksLikeOne(folder)) {
                throw new InputException(
                        folder + " is not a harqline journal: it has no .cq4 files; run --journal makes one");
            }
            if (Marker.version(folder) > Blocks.VERSION) {
                throw laterVersion(folder, Marker.version(folder));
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

    /** Reads from the last checkpoint before uplink subframe {@code from}. */
    public void read(long from, JournalSink sink) {
        try {
            new Pass(sink).read(from);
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

    private int firstFileFor(long from) throws IOException {
        for (int index = from == 0 ? 0 : files.size() - 1; index > 0; index--) {
            try (BlockFile file = new BlockFile(files.get(index))) {
                if (file.next() && file.has(Blocks.CHECKPOINT) && file.block().decidedBefore() < from) {
                    return index;
                }
            } catch (NoSuchFileException deleted) {
                return index;
            }
        }
        return 0;
    }

    private static void seekCheckpoint(BlockFile file, long from) throws IOException {
        long checkpoint = Integer.BYTES;
        while (file.next() && file.block().decidedBefore() < from) {
            checkpoint = file.has(Blocks.CHECKPOINT) ? file.blockPosition() : checkpoint;
        }
        file.seek(checkpoint);
    }

    private final class Pass {
        private final JournalSink sink;
        private final BlockParser parser;
        private boolean started;
        private long run;
        private long nextSequence;
        private int lastFileNumber;
        private int lastFlags = Blocks.LAST_OF_FILE;
        private Path lastFile = folder;
        /** The damage whose subframes are known only once a checkpoint is found. */
        private @Nullable String openDamage;

        private boolean fileIsDamaged;
        private boolean done;

        Pass(JournalSink sink) {
            this.sink = sink;
            this.parser = new BlockParser(sink);
        }

        void read(long from) throws IOException {
            int first = firstFileFor(from);
            for (int index = first; index < files.size() && !done; index++) {
                try (BlockFile file = new BlockFile(files.get(index))) {
                    if (index == first && from > 0) {
                        seekCheckpoint(file, from);
                    }
                    readFile(file, index);
                } catch (NoSuchFileException deleted) {
                    // A running journal may delete its oldest files. The numbers of the blocks show any other loss.
                }
            }
            if (!done) {
                end();
            }
        }

        private void readFile(BlockFile file, int index) throws IOException {
            Path path = files.get(index);
            long before = files.subList(0, index).stream()
                    .mapToLong(earlier -> earlier.toFile().length())
                    .sum();
            fileIsDamaged = false;
            boolean empty = true;
            boolean finished = false;
            while (!finished && file.next()) {
                bytesRead = before + file.blockPosition();
                if (started && file.block().run() != run) {
                    sink.damage(path + " belongs to another run, and was left out");
                    return;
                }
                empty = false;
                finished = file.has(Blocks.LAST_OF_FILE);
                readBlock(file, path, index);
                if (done) {
                    return;
                }
            }
            if (!finished) {
                checkUnfinished(file, index, empty);
            } else if (!fileIsDamaged && file.checkSeal() == Seal.State.BROKEN) {
                sink.damage(path + ": bytes outside its records are overwritten or cut off; no subframe is affected");
            }
        }

        /** Only the newest file of a run that was not closed may lack its last block. */
        private void checkUnfinished(BlockFile file, int index, boolean empty) throws IOException {
            Path path = files.get(index);
            if (empty && files.size() == 1 && !Files.exists(folder.resolve(JournalFolder.MARKER))) {
                throw new InputException(
                        folder + " is not a harqline journal: " + path.getFileName() + " holds none of its records");
            }
            boolean mustBeFinished = index < files.size() - 1 || saysClosed;
            if (file.fault() != null || mustBeFinished) {
                lose(path + ": " + (file.fault() == null ? "its last records are missing" : file.fault()));
            }
        }

        private void readBlock(BlockFile file, Path path, int index) {
            BlockDecoder block = file.block();
            if (started && block.sequence() < nextSequence) {
                lose(path + ": it repeats records of an earlier file");
                return;
            }
            if (file.fault() != null) {
                lose(path + ": " + file.fault());
            } else if (started && block.sequence() != nextSequence) {
                int missing = block.file() - lastFileNumber - 1;
                lose(
                        missing > 0
                                ? (missing == 1 ? "a file is" : missing + " files are") + " missing between " + lastFile
                                        + " and " + path.getFileName()
                                : path + ": records are missing");
            } else if (!started && !file.has(Blocks.CHECKPOINT | Blocks.LAST_OF_RUN)) {
                lose(path + ": its first records are missing");
            } else if (!started && index == 0 && block.file() > 0) {
                sink.note("the journal starts after subframe " + block.decidedBefore() + "; its " + block.file()
                        + " earlier file(s) are not in the folder");
            }
            started = true;
            run = block.run();
            nextSequence = block.sequence() + 1;
            lastFileNumber = block.file();
            lastFlags = block.flags();
            lastFile = path;
            deliver(file, path);
        }

        private void deliver(BlockFile file, Path path) {
            if (file.has(Blocks.TTI_WRAPS)) {
                sink.ttiWraps();
            }
            if (file.has(Blocks.CHECKPOINT)) {
                reportDamage("to " + file.block().decidedBefore());
                done = sink.isDone();
                if (done) {
                    return;
                }
                sink.checkpoint();
            }
            if (openDamage == null) {
                try {
                    file.parseWith(parser);
                } catch (InputException e) {
                    lose(path + ": " + e.getMessage() + " at offset " + file.blockPosition());
                }
            }
        }

        private void lose(String cause) {
            fileIsDamaged = true;
            if (openDamage == null) {
                openDamage = cause + "; subframes from "
                        + (parser.lastDecided() < 0 ? "the start" : parser.lastDecided() + 1);
                sink.interrupted();
            } else if (!openDamage.startsWith(cause)
                    && cause.contains(": ")
                    && !openDamage.contains(cause.substring(0, cause.indexOf(": ")))) {
                sink.damage(cause + "; its subframes are among those named next");
            }
        }

        private void reportDamage(String end) {
            if (openDamage != null) {
                sink.damage(openDamage + " " + end + " cannot be read");
                openDamage = null;
            }
        }

        private void end() {
            if (files.isEmpty() && saysClosed) {
                lose(folder + ": its .cq4 files are missing");
            }
            if (openDamage != null) {
                reportDamage("to the end");
            } else if ((lastFlags & Blocks.LAST_OF_RUN) == 0) {
                String where = "the journal ends "
                        + (parser.lastDecided() < 0
                                ? "before its first decision"
                                : "at subframe " + parser.lastDecided());
                boolean goesOn = started
                        && (lastFlags & Blocks.LAST_OF_FILE) != 0
                        && (saysClosed || !Files.exists(folder.resolve(JournalFolder.MARKER)));
                sink.note(where
                        + (goesOn
                                ? "; the run goes on in a later file that is not in the folder"
                                : " and was not closed: it is still being written, or its process was killed"));
            }
        }
    }
}
