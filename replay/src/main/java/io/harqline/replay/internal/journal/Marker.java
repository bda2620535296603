package io.harqline.replay.internal.journal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.harqline.replay.internal.io.JournalFolder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text file that claims a folder for one run, names the format's version, and says whether the run was closed. */
final class Marker {
    private static final String OPENING = "harqline journal, format ";
    private static final String CLOSED = "closed\n";
    private static final Pattern VERSION = Pattern.compile(OPENING + "(\\d{1,9})\\R");
    private static final Pattern WHOLE = Pattern.compile(OPENING + "\\d+\\Rrun ([0-9a-f]{16})\\R(closed\\R)?");

    private final boolean exists;
    private final String text;
    private final Matcher whole;
    private final boolean isWhole;

    private Marker(boolean exists, String text) {
        this.exists = exists;
        this.text = text;
        this.whole = WHOLE.matcher(text);
        this.isWhole = whole.matches();
    }

    /** Creating the file is atomic, so of two runs that want one folder only one gets it. */
    static void claim(Path folder, long run) throws IOException {
        Files.createDirectories(folder);
        if (!JournalFolder.files(folder).isEmpty() || !create(path(folder))) {
            throw new IllegalArgumentException(
                    folder + " already holds a journal, which is left as it is; choose a new folder");
        }
        try {
            Files.writeString(path(folder), OPENING + Blocks.VERSION + "\nrun " + "%016x".formatted(run) + "\n");
        } catch (IOException e) {
            // A full disk lets the file be made but not filled. Left there, it would refuse the next attempt.
            Files.deleteIfExists(path(folder));
            throw e;
        }
    }

    private static boolean create(Path file) throws IOException {
        try {
            Files.createFile(file);
            return true;
        } catch (FileAlreadyExistsException taken) {
            return false;
        }
    }

    static void markClosed(Path folder) throws IOException {
        Files.writeString(path(folder), CLOSED, StandardOpenOption.APPEND);
    }

    static Marker read(Path folder) throws IOException {
        if (!Files.isRegularFile(path(folder))) {
            return new Marker(false, "");
        }
        try (InputStream in = Files.newInputStream(path(folder))) {
            return new Marker(true, new String(in.readNBytes(200), UTF_8));
        }
    }

    static Path path(Path folder) {
        return folder.resolve(JournalFolder.MARKER);
    }

    boolean exists() {
        return exists;
    }

    /** An empty marker is no damage: a kill can come between making and filling it. */
    boolean isDamaged() {
        return !text.isEmpty() && !isWhole;
    }

    /** Returns whether the run ended in order, with every file sealed. */
    boolean saysClosed() {
        return isWhole && whole.group(2) != null;
    }

    OptionalLong run() {
        return isWhole ? OptionalLong.of(Long.parseUnsignedLong(whole.group(1), 16)) : OptionalLong.empty();
    }

    /** Returns this version if the marker is absent or unreadable, since each block states its own as well. */
    int version() {
        Matcher match = VERSION.matcher(text);
        return match.lookingAt() ? Integer.parseInt(match.group(1)) : Blocks.VERSION;
    }
}
