package io.harqline.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.harqline.replay.InputException;
import io.harqline.replay.Recording;
import io.harqline.replay.RecordingListener;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** What the fuzz targets for logs share. An import may refuse its input in words; anything else that it throws is a fault, and so is a trace that cannot be read. */
final class LogFuzzing {
    private LogFuzzing() {}

    static void importOrRefuse(Supplier<String> importer) {
        String trace;
        try {
            trace = importer.get();
        } catch (InputException | UncheckedIOException refusal) {
            requireNonNull(refusal.getMessage());
            return;
        }
        Recording.ofTrace("trace", new ByteArrayInputStream(trace.getBytes(UTF_8)))
                .replay(new RecordingListener() {});
    }

    /** Starts a corpus, before Jazzer reads it. */
    static void writeSeeds(String corpus, List<byte[]> seeds) throws IOException {
        Path folder = Files.createDirectories(Path.of(corpus));
        for (byte[] seed : seeds) {
            Files.write(folder.resolve("seed-" + Arrays.hashCode(seed)), seed);
        }
    }
}
