package io.harqline.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqline.replay.internal.journal.FuzzedJournals;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowingConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Runs each target on its seeds, and on the inputs that once showed a fault. */
@Timeout(60)
class FuzzCasesTest {
    private static List<byte[]> cases(String target, List<byte[]> seeds) throws IOException {
        List<byte[]> cases = new ArrayList<>(seeds);
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/fuzz"))) {
            for (Path file : files.toList()) {
                if (file.getFileName().toString().startsWith(target)) {
                    cases.add(Files.readAllBytes(file));
                }
            }
        }
        return cases;
    }

    private static void assertNoFault(List<byte[]> cases, ThrowingConsumer<byte[]> target) {
        assertThat(cases).isNotEmpty().allSatisfy(target);
    }

    @Test
    void traces() throws IOException {
        assertNoFault(cases("trace", TraceFuzzer.seeds()), TraceFuzzer::fuzzerTestOneInput);
    }

    @Test
    void journals() throws IOException {
        assertNoFault(cases("journal", FuzzedJournals.seeds()), JournalFuzzer::fuzzerTestOneInput);
    }
}
