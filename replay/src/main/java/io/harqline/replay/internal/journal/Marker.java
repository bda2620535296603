package io.harqline.replay.internal.journal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.harqline.replay.internal.io.JournalFolder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text file that claims a folder for one run, names the format's version, and says whether the run was closed. */
final class Marker {
    private static final String OPENING = "harqline journal, format ";
    private static final String CLOSED = "closed\n";
    private static final Pattern VERSION = Pattern.compile(OPENING + "(\\d{1,9})\\R.*", Pattern.DOTALL);

    private Marker() {}

    /** Creating the file is atomic, so of two runs that want one folder only one gets it. */
    static void claim(Path folder) throws IOException {
        Files.createDirectories(folder);
        try {
            if (JournalFolder.files(folder).isEmpty()) {
                Files.writeString(path(folder), OPENING + Blocks.VERSION + "\n", StandardOpenOption.CREATE_NEW);
                return;
            }
        } catch (FileAlreadyExistsException taken) {
            // The same as finding journal files.
        }
        throw new IllegalArgumentException(
                folder + " already holds a journal, which is left as it is; choose a new folder");
    }

    static void markClosed(Path folder) throws IOException {
        Files.writeString(path(folder), CLOSED, StandardOpenOption.APPEND);
    }

    static boolean saysClosed(Path folder) throws IOException {
        return text(folder).endsWith(CLOSED);
    }

    /** Returns this version if the marker is absent or unreadable, since each block states its own as well. */
    static int version(Path folder) throws IOException {
        Matcher match = VERSION.matcher(text(folder));
        return match.matches() ? Integer.parseInt(match.group(1)) : Blocks.VERSION;
    }

    private static String text(Path folder) throws IOException {
        if (!Files.isRegularFile(path(folder))) {
            return "";
        }
        try (InputStream in = Files.newInputStream(path(folder))) {
            return new String(in.readNBytes(200), UTF_8);
        }
    }

    private static Path path(Path folder) {
        return folder.resolve(JournalFolder.MARKER);
    }
}
