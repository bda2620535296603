package io.harqline.replay.internal.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.harqline.harq.Cause;
import io.harqline.replay.Journal;
import io.harqline.replay.internal.io.JournalFolder;
import io.harqline.replay.internal.playback.Range;
import io.harqline.ringbuffers.Counter;
import io.harqline.simulator.Scenarios;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class LiveJournalTest {
    private static final int SEEDS = Integer.getInteger("harqline.seeds", 3);

    @TempDir
    Path folder;

    static LongStream seeds() {
        return LongStream.range(0, SEEDS).map(seed -> seed + Long.getLong("harqline.firstSeed", 0));
    }

    @Test
    void randomTrafficReplaysAsItWasSent() {
        Host host = new Host(1, 4, Journal.builder(folder).open());
        try (host) {
            host.run(2500, () -> {});
        }
        assertThat(Findings.of(folder).sound().recorded).isEqualTo(host.sent);
        assertThat(Runs.check(Runs.export(folder)))
                .isGreaterThanOrEqualTo(host.sent.size() - host.withheld - host.notAligned);
        assertThat(host.withheld).isLessThan(host.sent.size() / 50);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aTroubledRunReplaysFromEveryCheckpointAndEveryFile(long seed, @TempDir Path scratch) throws IOException {
        SteppedJournal journal = new SteppedJournal(folder, 300_000);
        Host host = new Host(seed, 3, journal);
        try (host) {
            host.troubled = true;
            for (int round = 0; round < 4; round++) {
                host.run(900, journal::step);
                host.loseEvents();
                host.replace(round % 3);
            }
        }
        assertThat(host.runtime.count(Counter.FORCED_CLOSES)).isPositive();
        assertThat(host.runtime.leftOut(Cause.LATE)).isPositive();
        Findings all = Findings.of(folder).sound();
        assertThat(all.recorded).isEqualTo(host.sent);
        String export = Runs.export(folder);
        assertThat(export).contains("# late", "the deadline closed", "lost to a full ring");
        assertThat(Runs.check(export)).isGreaterThan(host.sent.size() / 3);

        List<Findings.Sent> pieces = new ArrayList<>();
        List<Path> files = JournalFolder.files(folder);
        assertThat(files).hasSizeGreaterThan(1);
        for (Path path : files) {
            Path alone = Files.createTempDirectory(scratch, "alone");
            Files.copy(path, alone.resolve(path.getFileName()));
            pieces.addAll(Findings.of(alone).sound().recorded);
            Runs.check(Runs.export(alone));
            try (BlockFile file = new BlockFile(path)) {
                while (file.next()) {
                    if (file.has(Blocks.CHECKPOINT)) {
                        long from = file.block().decidedBefore() + 1;
                        Range range = new Range(from, from + 300);
                        assertThat(Findings.of(folder, range).sound().recorded).isEqualTo(all.within(range));
                    }
                }
            }
        }
        assertThat(pieces).isEqualTo(host.sent);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aStalledJournalLeavesAMarkedGap(long seed) {
        SteppedJournal journal = new SteppedJournal(folder, Long.MAX_VALUE);
        Host host = new Host(seed, 3, journal);
        try (host) {
            host.run(300, journal::step);
            while (host.runtime.count(Counter.JOURNAL_DROPS) == 0) {
                host.run(7, () -> {});
            }
            journal.step();
            host.run(600, journal::step);
        }
        assertOneGap(host);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aDiskThatFillsAndEmptiesLeavesAMarkedGap(long seed) {
        SteppedJournal journal = new SteppedJournal(folder, 100_000);
        Host host = new Host(seed, 3, journal);
        try (host) {
            // The next checkpoint is close to subframe 1000, so some gaps are shorter than a snapshot's history.
            host.run(seed % 3 == 0 ? 500 : 985, journal::step);
            journal.step();
            journal.diskIsFull = true;
            for (int i = 0; host.runtime.count(Counter.JOURNAL_DROPS) == 0; i++) {
                host.run(i % 2, () -> {});
                journal.step();
            }
            journal.diskIsFull = false;
            host.run(1300, journal::step);
        }
        assertThat(journal.failures).isNotEmpty();
        assertOneGap(host);
    }

    @ParameterizedTest
    @CsvSource({"1, 500", "3, 500", "1, 990", "2, 0"})
    void anAppendThatFailsLeavesAMarkedGap(int failures, int subframesBefore) {
        SteppedJournal journal = new SteppedJournal(folder, 100_000);
        Host host = new Host(1, 3, journal);
        try (host) {
            host.run(subframesBefore, journal::step);
            journal.failingAppends = failures;
            host.run(2400, journal::step);
        }

        assertThat(journal.failures).hasSize(failures);
        assertOneGap(host);
    }

    @Test
    void aRunWhoseLastAppendFailsIsStillClosed() {
        SteppedJournal journal = new SteppedJournal(folder, Long.MAX_VALUE);
        try (Host host = new Host(1, 1, journal)) {
            host.run(150, journal::step);
            journal.failingAppends = 1;
        }

        assertThat(Findings.of(folder).sound().notes)
                .singleElement()
                .asString()
                .startsWith("gap: ")
                .endsWith("to the end");
    }

    @Test
    void withIdleUesAGapEndsAsSoonAsItsCause() {
        SteppedJournal journal = new SteppedJournal(folder, Long.MAX_VALUE);
        Host host = new Host(1, 1, journal);
        try (host) {
            IntStream.rangeClosed(1, 50).forEach(ue -> host.runtime.addUe(ue, 0, Scenarios.byName("fdd")));
            host.run(200, journal::step);
            journal.diskIsFull = true;
            host.run(200, journal::step);
            journal.diskIsFull = false;
            journal.step();
            host.runtime.drain();
            host.run(200, journal::step);
        }

        assertOneGap(host);
        Range after = new Range(404, 600);
        assertThat(Findings.of(folder).within(after))
                .isEqualTo(host.sent.stream()
                        .filter(sent -> after.contains(sent.tti()))
                        .toList());
    }

    @Test
    void aWrappedExportCanBeFollowedOverALongGap() {
        SteppedJournal journal = new SteppedJournal(folder, Long.MAX_VALUE);
        journal.noteTtiWraps();
        Host host = new Host(5, 1, journal);
        try (host) {
            host.run(4600, journal::step);
            journal.diskIsFull = true;
            host.run(5700, journal::step);
            journal.diskIsFull = false;
            host.run(1200, journal::step);
        }
        assertOneGap(host);
    }

    private void assertOneGap(Host host) {
        Findings replay = Findings.of(folder).sound();
        assertThat(replay.notes)
                .singleElement()
                .asString()
                .startsWith("gap: " + host.runtime.count(Counter.JOURNAL_DROPS) + " records were not journaled");
        assertThat(new HashSet<>(host.sent).containsAll(replay.recorded)).isTrue();
        assertThat(replay.recorded).endsWith(host.sent.get(host.sent.size() - 1));
        assertThat(Runs.check(Runs.export(folder))).isGreaterThan(replay.recorded.size() * 3L / 4);
    }

    @Test
    void aDiskThatStaysFullEndsTheJournalWithAGap() {
        SteppedJournal journal = new SteppedJournal(folder, Long.MAX_VALUE);
        Host host = new Host(1, 3, journal);
        try (host) {
            host.run(200, journal::step);
            journal.diskIsFull = true;
            // The stage's own gap falls inside the disk's, and must be counted with it.
            host.run(2000, () -> {});
            journal.step();
            host.run(200, journal::step);
        }
        assertThat(Findings.of(folder).sound().notes)
                .singleElement()
                .asString()
                .startsWith("gap: " + host.runtime.count(Counter.JOURNAL_DROPS) + " records")
                .endsWith("to the end");
    }

    @Test
    void aFolderThatCannotBeMadeStopsOnlyAnOfflineRun() throws IOException {
        Path blocked = Files.createFile(folder.resolve("file")).resolve("journal");
        assertThatThrownBy(() -> Runs.offline(blocked).open())
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContaining("cannot write the journal in " + blocked);
        Journal journal = Journal.builder(blocked).open();
        Host host = new Host(1, 1, journal);
        try (host) {
            host.run(100, () -> {});
        }
        assertThat(host.sent).hasSizeGreaterThanOrEqualTo(10);
        assertThat(journal.failure()).isPresent();
        assertThat(host.runtime.count(Counter.JOURNAL_DROPS)).isGreaterThan(host.sent.size());
    }

    @Test
    void aJournalCanBeReadWhileItIsWrittenRolledAndPruned() throws Exception {
        Host host = new Host(
                1, 2, Journal.builder(folder).rollSize(1).keepSize(1_000_000).open());
        List<Findings> readings = new ArrayList<>();
        try (host) {
            CompletableFuture<Void> writing = CompletableFuture.runAsync(() -> host.run(8000, () -> {}));
            do {
                readings.add(Findings.of(folder).sound());
            } while (!writing.isDone());
            writing.get();
        }
        Set<Findings.Sent> sent = new HashSet<>(host.sent);
        for (Findings reading : readings) {
            assertThat(reading.notes).last().asString().contains("was not closed");
            assertThat(sent.containsAll(reading.recorded)).isTrue();
        }
    }
}
