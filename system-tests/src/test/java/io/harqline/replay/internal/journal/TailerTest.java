package io.harqline.replay.internal.journal;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqline.replay.internal.io.JournalFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import net.openhft.chronicle.queue.ChronicleQueue;
import net.openhft.chronicle.queue.ExcerptTailer;
import net.openhft.chronicle.queue.impl.single.SingleChronicleQueueBuilder;
import net.openhft.chronicle.wire.DocumentContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Chronicle's own tailer, which with its default settings makes each file that it maps 80 MiB long. */
class TailerTest {
    @TempDir
    Path folder;

    private int tail() {
        int documents = 0;
        try (ChronicleQueue queue = SingleChronicleQueueBuilder.binary(folder).build();
                ExcerptTailer tailer = queue.createTailer()) {
            for (boolean present = true; present; documents += present ? 1 : 0) {
                try (DocumentContext document = tailer.readingDocument()) {
                    present = document.isPresent();
                }
            }
        }
        return documents;
    }

    @Test
    void aFinishedJournalStaysWholeAndItsSealsStillShowDamage() throws IOException {
        List<Path> files = Runs.fiveFiles(folder);
        List<Findings.Sent> before = Findings.of(folder).recorded;

        assertThat(tail()).isGreaterThan(5);

        assertThat(Files.size(files.get(2))).isGreaterThan(64L << 20);
        assertThat(Findings.of(folder).sound().recorded).isEqualTo(before);
        Runs.overwrite(files.get(2), 200_000, new byte[] {1});
        assertThat(Findings.of(folder).damage).singleElement().asString().contains("no subframe is affected");
    }

    @Test
    void soDoesOneOfVersion1() throws IOException {
        Runs.unpack("version-1.zip", folder);

        assertThat(tail()).isPositive();

        assertThat(Findings.of(folder).damage).isEmpty();
    }

    @Test
    void aLiveJournalKeepsItsHistory() throws IOException {
        Host host = new Host(
                1, 1, Runs.offline(folder).rollSize(1).keepSize(10 << 20).open());
        try (host) {
            for (int round = 0; round < 8; round++) {
                host.run(500, () -> LockSupport.parkNanos(2_000_000));
                tail();
            }
        }

        assertThat(JournalFolder.files(folder))
                .hasSizeGreaterThan(2)
                .anyMatch(file -> file.toFile().length() > 64L << 20);
        assertThat(Findings.of(folder).sound().recorded).isEqualTo(host.sent);
    }
}
