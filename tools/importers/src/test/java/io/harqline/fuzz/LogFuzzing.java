package io.harqline.fuzz;

import static java.util.Objects.requireNonNull;

import io.harqline.importers.LogImport;
import io.harqline.replay.InputException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** What the fuzz targets for logs share. An import may refuse its input in words; anything else that it throws is a fault. */
final class LogFuzzing {
    private LogFuzzing() {}

    static void importOrRefuse(LogImport log) {
        try (log) {
            log.writeTrace(OutputStream.nullOutputStream(), warning -> {});
        } catch (InputException | UncheckedIOException refusal) {
            requireNonNull(refusal.getMessage());
        }
    }

    /** Starts a corpus, before Jazzer reads it. */
    static void writeSeeds(String corpus, List<byte[]> seeds) throws IOException {
        Path folder = Files.createDirectories(Path.of(corpus));
        for (byte[] seed : seeds) {
            Files.write(folder.resolve("seed-" + Arrays.hashCode(seed)), seed);
        }
    }
}
