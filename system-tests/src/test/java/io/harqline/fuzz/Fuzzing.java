package io.harqline.fuzz;

import static java.util.Objects.requireNonNull;

import io.harqline.replay.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What the fuzz targets share. A target may refuse its input in words; anything else that it throws is a fault. */
public final class Fuzzing {
    private Fuzzing() {}

    public static void mayRefuse(Runnable reading) {
        try {
            reading.run();
        } catch (InputException | UncheckedIOException refusal) {
            requireNonNull(refusal.getMessage());
        }
    }

    public static InputStream input(byte[] bytes) {
        return new ByteArrayInputStream(bytes);
    }

    /** Starts a corpus, before Jazzer reads it. */
    public static void writeSeeds(String corpus, List<byte[]> seeds) throws IOException {
        Path folder = Files.createDirectories(Path.of(corpus));
        for (int i = 0; i < seeds.size(); i++) {
            Files.write(folder.resolve("seed-" + i), seeds.get(i));
        }
    }
}
