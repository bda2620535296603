package io.harqline.replay.internal.journal;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqline.replay.internal.io.JournalFolder;
import io.harqline.replay.internal.playback.Range;
import io.harqline.replay.internal.playback.Replayer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RollingTest {
    @TempDir
    Path folder;

    @Test
    void theOldestFilesGoWhenThereAreTooManyBytes() throws IOException {
        Runs.run(
                Runs.simulate("fdd", 1, 6800),
                Runs.offline(folder).rollSize(8000).keepSize(700_000).open());
        List<Path> files = JournalFolder.files(folder);
        long finishedBytes = files.stream()
                .limit(files.size() - 1)
                .mapToLong(file -> file.toFile().length())
                .sum();
        assertThat(finishedBytes).isBetween(700_000 - Files.size(files.get(0)), 700_000L);
        Findings replay = Findings.of(folder).sound();
        assertThat(replay.notes)
                .containsExactly("the journal starts after subframe "
                        + (replay.recorded.get(0).tti() - 1) + "; its " + (7 - files.size())
                        + " earlier file(s) are not in the folder");
    }

    @Test
    void filesRollAndGoByAge() throws IOException {
        Duration age = Duration.ofMillis(1);
        try (Host host =
                new Host(1, 1, Runs.offline(folder).rollAge(age).keepAge(age).open())) {
            host.run(4500, () -> LockSupport.parkNanos(2 * age.toNanos()));
        }
        assertThat(Findings.of(folder).sound().notes).singleElement().asString().contains("earlier file(s)");
    }

    @Test
    void aRangeNeedsNoFileBeforeItsCheckpoint() throws IOException {
        List<Path> files = Runs.fiveFiles(folder);
        for (Path earlier : files.subList(0, 3)) {
            Files.writeString(earlier, "would be reported if it were read");
        }
        Findings replay = Findings.of(folder, new Range(3500, 3599)).sound();
        assertThat(replay.recorded).hasSize(100);
        assertThat(replay.notes).isEmpty();
    }

    @Test
    void aFileThatIsDeletedDuringAReadingIsNoDamage() throws IOException {
        List<Path> files = Runs.fiveFiles(folder);
        JournalReader reader = new JournalReader(folder);
        Files.delete(files.get(1));
        Findings replay = new Findings();
        new Replayer(Range.ALL, replay, false).replay(reader);
        assertThat(replay.sound().notes)
                .containsExactly(files.get(1) + " was deleted while the journal was being read");
    }
}
