package io.harqline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqline.ringbuffers.HarqRuntime;
import io.harqline.ringbuffers.UePublisher;
import io.harqline.simulator.Scenarios;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StatTest {
    @TempDir
    Path folder;

    @Test
    void itPrintsAClosedRuntimesFiguresOnce() {
        Path file = folder.resolve("stats");
        try (HarqRuntime runtime = HarqRuntime.builder((ue, decision) -> {})
                .warmUp(false)
                .clock(() -> 700)
                .statsFile(file)
                .start()) {
            UePublisher ue = runtime.addUe(0, 0, Scenarios.byName("fdd"));
            ue.startBudget(0, 0);
            ue.complete(0);
            ue.sr(1);
        }

        assertThat(Cli.run("stat", file, "--watch").out())
                .contains(", closed, ")
                .containsPattern("decisions +5\n")
                .containsPattern("left out: late +1\n")
                .containsPattern("p99.99 +700\n");
        assertThat(Cli.run("stat", file, "--json").out())
                .contains("\"state\":\"closed\"", "\"DECISIONS\":5", "\"LATE\":1", "\"latency\":{\"p50\":700,");
    }

    @Test
    void aWrongFileIsNamed() throws IOException {
        assertThat(List.of(folder.resolve("none"), folder, Files.writeString(folder.resolve("text"), "hello")))
                .allSatisfy(file -> {
                    Cli result = Cli.run("stat", file);
                    assertThat(result.status()).isEqualTo(2);
                    assertThat(result.err()).contains(file.toString());
                });
    }
}
