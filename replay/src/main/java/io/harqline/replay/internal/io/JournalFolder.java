package io.harqline.replay.internal.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The names in a journal's folder. */
public final class JournalFolder {
    /** A short text file that claims the folder for one run. */
    public static final String MARKER = "harqline-journal.txt";

    private JournalFolder() {}

    /** Returns the Chronicle files, oldest first. */
    public static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(path -> path.toString().endsWith(".cq4") && !Files.isDirectory(path))
                    .sorted()
                    .toList();
        }
    }

    public static boolean looksLikeOne(Path path) {
        try {
            return Files.isDirectory(path)
                    && (Files.exists(path.resolve(MARKER)) || !files(path).isEmpty());
        } catch (IOException e) {
            return false;
        }
    }
}
