package io.harqline.replay.internal.journal;

import io.harqline.replay.InputException;
import io.harqline.replay.internal.sbe.BlockDecoder;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** One reading of a journal's files. It checks that no block is missing, and goes on from a checkpoint if one is. */
final class ReadPass {
    private final Path folder;
    private final Marker marker;
    private final List<Path> files;
    private final JournalSink sink;
    private final BlockParser parser;
    private final DamageLog damage;

    private OptionalLong run;
    private boolean started;
    private long nextSequence;
    private int lastFileNumber;
    private int lastFlags = Blocks.LAST_OF_FILE;
    private Path lastFile;
    private boolean fileWasPassedOver;

    ReadPass(Path folder, Marker marker, List<Path> files, JournalSink sink) {
        this.folder = folder;
        this.marker = marker;
        this.files = files;
        this.sink = sink;
        this.parser = new BlockParser(sink);
        this.damage = new DamageLog(sink);
        this.run = marker.run();
        this.lastFile = folder;
    }

    /** {@code progress} is told how many bytes of the files lie behind. */
    void read(long from, long to, LongConsumer progress) throws IOException {
        if (marker.isDamaged()) {
            damage.harmless(Marker.path(folder), "its text is overwritten or cut off");
        }
        int first = firstFileFor(from);
        long bytesBefore = 0;
        for (int index = 0; index < files.size(); index++) {
            long before = bytesBefore;
            bytesBefore += files.get(index).toFile().length();
            if (index < first) {
                continue;
            }
            if (index > first && holdsOnlyLaterSubframes(index, to)) {
                sink.interrupted();
                fileWasPassedOver = true;
                continue;
            }
            try (BlockFile file = new BlockFile(files.get(index))) {
                if (index == first && from > 0) {
                    seekCheckpoint(file, from);
                }
                readFile(file, index, position -> progress.accept(before + position));
            } catch (NoSuchFileException deleted) {
                passOverDeleted(files.get(index));
            }
        }
        end();
    }

    /** What the first block of a file says. */
    private record Opening(int file, int flags, long lowestOfLastFile) {}

    private @Nullable Opening openingOf(int index) throws IOException {
        if (index >= files.size()) {
            return null;
        }
        try (BlockFile file = new BlockFile(files.get(index))) {
            return file.next() && !isForeign(file)
                    ? new Opening(
                            file.block().file(),
                            file.block().flags(),
                            file.block().lowestOfLastFile())
                    : null;
        } catch (NoSuchFileException deleted) {
            return null;
        }
    }

    private boolean holdsOnlyLaterSubframes(int index, long to) throws IOException {
        Opening next = to == Long.MAX_VALUE ? null : openingOf(index + 1);
        Opening own = next == null || next.lowestOfLastFile <= to ? null : openingOf(index);
        return next != null && own != null && next.file == own.file + 1;
    }

    private boolean endsInFailedWrite(int index) throws IOException {
        for (int later = index + 1; later < files.size(); later++) {
            Opening opening = openingOf(later);
            if (opening != null) {
                return (opening.flags & Blocks.AFTER_FAILURE) != 0;
            }
        }
        return false;
    }

    private int firstFileFor(long from) throws IOException {
        for (int index = from == 0 ? 0 : files.size() - 1; index > 0; index--) {
            try (BlockFile file = new BlockFile(files.get(index))) {
                if (file.next()
                        && !isForeign(file)
                        && file.has(Blocks.CHECKPOINT)
                        && file.block().decidedBefore() < from) {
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

    /** A running journal may delete its oldest files after they were listed, which is no damage. */
    private void passOverDeleted(Path file) {
        sink.note(file + " was deleted while the journal was being read");
        sink.interrupted();
        fileWasPassedOver = true;
    }

    private boolean isForeign(BlockFile file) {
        return run.isPresent() && file.block().run() != run.getAsLong();
    }

    private void readFile(BlockFile file, int index, LongConsumer progress) throws IOException {
        Path path = files.get(index);
        boolean empty = true;
        boolean finished = false;
        while (!finished && file.next()) {
            progress.accept(file.blockPosition());
            if (isForeign(file)) {
                sink.damage(path + " belongs to another run, and was left out");
                return;
            }
            empty = false;
            finished = file.has(Blocks.LAST_OF_FILE);
            // The block that failed may have reached its file, and then has the number of the one after the failure.
            if (started && file.block().sequence() + (file.has(Blocks.AFTER_FAILURE) ? 1 : 0) < nextSequence) {
                damage.harmless(path, "it repeats records that were read already");
            } else {
                checkSuccession(file, path, index);
                deliver(file, path);
            }
        }
        if (finished) {
            checkSeal(file, path);
        } else if (!endsInFailedWrite(index)) {
            checkUnfinished(file, index, empty);
        }
    }

    private void checkSeal(BlockFile file, Path path) throws IOException {
        Seal.State seal = file.checkSeal();
        if (seal == Seal.State.BROKEN || (seal == Seal.State.ABSENT && marker.saysClosed())) {
            damage.harmless(path, "bytes outside the records that were read are overwritten or cut off");
        }
    }

    /** Only the newest file of a run that was not closed may lack its last block. */
    private void checkUnfinished(BlockFile file, int index, boolean empty) {
        Path path = files.get(index);
        if (empty && files.size() == 1 && !marker.exists()) {
            throw new InputException(
                    folder + " is not a harqline journal: " + path.getFileName() + " holds none of its records");
        }
        String fault = file.fault();
        if (fault != null || index < files.size() - 1 || marker.saysClosed()) {
            lose(path, fault == null ? "its last records are missing" : fault);
        }
    }

    private void checkSuccession(BlockFile file, Path path, int index) {
        BlockDecoder block = file.block();
        String fault = file.fault();
        boolean follows = started && block.sequence() <= nextSequence;
        if (fault != null && follows) {
            damage.harmless(path, fault);
        } else if (fault != null) {
            lose(path, fault);
        } else if (!started || fileWasPassedOver) {
            if (!file.has(Blocks.CHECKPOINT | Blocks.LAST_OF_RUN)) {
                lose(path, "its first records are missing");
            } else if (index == 0 && block.file() > 0) {
                sink.note("the journal starts after subframe " + block.decidedBefore() + "; its " + block.file()
                        + " earlier file(s) are not in the folder");
            }
        } else if (!follows && block.file() - lastFileNumber > 1) {
            int missing = block.file() - lastFileNumber - 1;
            lose(
                    folder,
                    (missing == 1 ? "a file is" : missing + " files are") + " missing between " + lastFile.getFileName()
                            + " and " + path.getFileName());
        } else if (!follows && !damage.isLosing()) {
            lose(path, "records are missing");
        }
        started = true;
        fileWasPassedOver = false;
        run = run.isPresent() ? run : OptionalLong.of(block.run());
        nextSequence = block.sequence() + 1;
        lastFileNumber = block.file();
        lastFlags = block.flags();
        lastFile = path;
    }

    private void deliver(BlockFile file, Path path) {
        if (file.has(Blocks.TTI_WRAPS)) {
            sink.ttiWraps();
        }
        if (file.has(Blocks.CHECKPOINT)) {
            damage.resume(file.block().decidedBefore());
            if (file.version() < Blocks.VERSION) {
                sink.earlierVersion();
            }
            sink.checkpoint();
        }
        if (!damage.isLosing()) {
            try {
                file.parseWith(parser);
            } catch (InputException e) {
                lose(path, e.getMessage() + " at offset " + file.blockPosition());
            }
        }
    }

    private void lose(Path path, String cause) {
        damage.lose(path, cause, parser.firstUnfinished());
    }

    private void end() {
        boolean runEnded = (lastFlags & Blocks.LAST_OF_RUN) != 0;
        boolean fileEnded = (lastFlags & Blocks.LAST_OF_FILE) != 0;
        if (marker.saysClosed() && files.isEmpty()) {
            lose(folder, "its .cq4 files are missing");
        } else if (marker.saysClosed() && files.size() > 1 && fileEnded && !runEnded && !damage.isLosing()) {
            // One file by itself was picked on purpose, and may be any.
            lose(folder, "the files after " + lastFile.getFileName() + " are missing");
        }
        if (damage.isLosing()) {
            damage.end();
        } else if (!runEnded) {
            boolean goesOn = started && fileEnded && (marker.saysClosed() || !marker.exists());
            sink.note(
                    "the journal ends "
                            + (parser.lastDecided() < 0
                                    ? "before its first decision"
                                    : "at subframe " + parser.lastDecided())
                            + (goesOn
                                    ? "; the run goes on in a later file that is not in the folder"
                                    : " and was not closed: it is still being written, its process was killed, or the rest could not be written"));
        }
    }
}
