package io.harqline.pucch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** Finds the reference vectors, which are not part of the project. */
final class ReferenceFiles {
    private ReferenceFiles() {}

    /** Returns the files of a folder of vectors, or skips the test if there is no such folder. */
    static List<Path> list(String folder, String suffix) throws IOException {
        Path path = Path.of(System.getProperty("harqline.reference", ""), "vectors", folder);
        assumeTrue(Files.isDirectory(path), "no reference vectors in " + path);
        try (Stream<Path> files = Files.list(path)) {
            List<Path> found = files.filter(
                            file -> file.getFileName().toString().contains(suffix))
                    .sorted()
                    .toList();
            assertThat(found).as("%s files in %s", suffix, path).isNotEmpty();
            return found;
        }
    }

    /** Returns the lines that are not blank, of a plain or a gzip file. */
    static List<String> lines(Path file) throws IOException {
        try (InputStream raw = Files.newInputStream(file);
                InputStream in = file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
            List<String> lines = new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank())
                    .toList();
            assertThat(lines).as("lines of %s", file).isNotEmpty();
            return lines;
        }
    }
}
