package io.harqline.ringbuffers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.harqline.harq.Cause;
import io.harqline.ringbuffers.internal.stats.StatsWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class StatsFileTest {
    @TempDir
    Path folder;

    @Test
    @Timeout(20)
    void itFollowsALiveRuntimeAndKeepsTheFinalFigures() throws IOException {
        Path file = folder.resolve("stats");
        try (Rig rig = new Rig(builder -> builder.statsFile(file))) {
            UePublisher ue = rig.runtime.addUe(0, 0, Rig.FDD);
            ue.startBudget(0, -700);
            Rig.decode(ue, 0);
            while (RuntimeStats.read(file).count(Counter.DECISIONS) < 5) {
                rig.idle();
            }
            assertThat(RuntimeStats.read(file).isClosed()).isFalse();
            ue.sr(1);
        }
        RuntimeStats stats = RuntimeStats.read(file);

        assertThat(stats.isClosed()).isTrue();
        assertThat(stats.pid()).isEqualTo(ProcessHandle.current().pid());
        assertThat(stats.leftOut(Cause.LATE)).isOne();
        assertThat(stats.latency()).containsEntry(50.0, 700L);
        new Rig(builder -> builder.statsFile(file)).close();
        assertThat(RuntimeStats.read(file).count(Counter.DECISIONS)).isZero();
    }

    @Test
    void anotherFileIsNeitherOverwrittenNorRead() throws IOException {
        Path file = Files.writeString(folder.resolve("notes"), "mine");

        assertThatThrownBy(() -> new Rig(builder -> builder.statsFile(file))).hasMessageContaining("is no stats file");
        assertThatThrownBy(() -> RuntimeStats.read(file)).hasMessageContaining("is no stats file");
        assertThat(file).hasContent("mine");
    }

    @Test
    void itCanBeReadBeforeTheStageStarts() throws IOException {
        Path file = folder.resolve("stats");
        var unused = new StatsWriter(file);

        assertThat(RuntimeStats.read(file).count(Counter.EVENTS)).isZero();
    }

    @Test
    void damageIsNamed() throws IOException {
        Path file = folder.resolve("stats");
        new Rig(builder -> builder.statsFile(file)).close();
        byte[] bytes = Files.readAllBytes(file);
        bytes[60]++;
        Path copy = Files.write(folder.resolve("copy"), bytes);

        assertThatThrownBy(() -> RuntimeStats.read(copy)).hasMessageContaining("damaged");
    }
}
