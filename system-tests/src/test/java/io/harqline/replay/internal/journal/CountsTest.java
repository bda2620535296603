package io.harqline.replay.internal.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.harqline.explain.Explanation;
import io.harqline.harq.Crc;
import io.harqline.harq.PdcchKind;
import io.harqline.harq.UeConfig;
import io.harqline.replay.Recording;
import io.harqline.replay.internal.io.JournalFolder;
import io.harqline.replay.internal.playback.Range;
import io.harqline.ringbuffers.HarqRuntime;
import io.harqline.ringbuffers.UePublisher;
import io.harqline.simulator.Scenarios;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.agrona.concurrent.SleepingIdleStrategy;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Journals in which the count of subframes jumps, starts anew, or differs between UEs. */
class CountsTest {
    private static final UeConfig FDD = Scenarios.byName("fdd");

    /** A checkpoint follows 1,000 marks, and reaches back over the longest window. */
    private static final long FIRST_OF_SECOND_FILE = 990;

    @TempDir
    Path folder;

    private HarqRuntime runtime;

    @BeforeEach
    void start() {
        runtime = HarqRuntime.builder((ue, decision) -> {})
                .warmUp(false)
                .idleStrategy(new SleepingIdleStrategy(50_000))
                .recorder(Runs.offline(folder).rollSize(1).open())
                .start();
    }

    /** Each subframe has a block, on a CCE that tells the stretches apart. */
    private void decode(UePublisher ue, long first, int subframes, int nCce) {
        for (long tti = first; tti < first + subframes; tti++) {
            ue.pdcch(tti, 0, nCce, 0, 0, PdcchKind.ASSIGNMENT);
            ue.pdsch(tti, 0, Crc.ACK);
            ue.complete(tti);
            if (tti % 100 == 0) {
                runtime.drain();
            }
        }
    }

    private void live(int ue, long first, int subframes, int nCce) {
        UePublisher publisher = runtime.addUe(ue, first, FDD);
        decode(publisher, first, subframes, nCce);
        publisher.remove();
    }

    private String explain(int ue, long tti) {
        return Explanation.of(Recording.ofJournal(folder), ue, tti, new Findings());
    }

    @Test
    void aUeThatIsAddedAgainAtALowerCountIsFound() {
        live(0, 50_000, 5000, 1);
        live(0, 100, 3000, 2);
        runtime.close();

        assertThat(Findings.of(folder, new Range(0, 599)).sound().recorded).hasSize(500);
        assertThat(Findings.of(folder, new Range(3000, 50_099)).sound().recorded)
                .hasSize(104 + 100);
        assertThat(explain(0, 500)).contains("resource 38 ack 1").doesNotContain("added again");
        assertThat(explain(0, 54_000)).contains("resource 37 ack 1");
        assertThatThrownBy(() -> explain(0, 20_000)).hasMessageContaining("no decision for subframe 20000");
        assertThat(Runs.check(Runs.export(folder))).isEqualTo(5004 + 3004);
    }

    @Test
    void aSubframeThatItPassesTwiceIsExplainedTwice() {
        live(0, 0, 2500, 1);
        live(0, 0, 100, 2);
        runtime.close();

        assertThat(explain(0, 50)).containsSubsequence("resource 37 ack 1", "added again", "resource 38 ack 1");
        assertThat(Findings.of(folder, new Range(50, 59)).sound().recorded).hasSize(20);
    }

    @Test
    void aUeThatPassesTheSameSubframesTwiceExports() {
        live(0, 0, 100, 1);
        live(0, 0, 100, 2);
        runtime.close();

        assertThat(Runs.check(Runs.export(folder))).isEqualTo(2 * 104);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 3, 4, 5})
    void aShortJumpWithSpsActiveExports(int ahead) {
        UePublisher ue = runtime.addUe(0, 0, FDD);
        ue.pdcch(0, 0, 1, 0, 0, PdcchKind.SPS_ACTIVATION);
        ue.pdsch(0, 0, Crc.ACK);
        ue.spsPdsch(20, true);
        ue.complete(20);
        long first = ue.synchronize((21 + ahead) / 10, (21 + ahead) % 10);
        ue.pdcch(first, 0, 1, 0, 1, PdcchKind.SPS_ACTIVATION);
        ue.pdsch(first, 0, Crc.ACK);
        ue.spsPdsch(first + 20, true);
        ue.complete(first + 30);
        runtime.close();

        // The second of the four persistent resources.
        assertThat(explain(0, first + 24)).contains("resource 10 ack 1");
        assertThat(Runs.check(Runs.export(folder))).isGreaterThan(45);
    }

    @Test
    void rangesHoldForUesWhoseCountsAreFarApart() {
        UePublisher high = runtime.addUe(1, 9_000_000, FDD);
        UePublisher low = runtime.addUe(2, 0, FDD);
        for (int round = 0; round < 2; round++) {
            decode(high, 9_000_000 + 3500L * round, 3500, 1);
            decode(low, 3500L * round, 3500, 2);
        }
        runtime.close();

        Findings all = Findings.of(folder).sound();
        for (Range range : List.of(new Range(0, 99), new Range(6000, 6099), new Range(9_004_000, 9_004_099))) {
            assertThat(Findings.of(folder, range).sound().recorded).hasSize(100).isEqualTo(all.within(range));
        }
        assertThat(explain(2, 6000)).contains("resource 38 ack 1");
        assertThat(explain(1, 9_006_000)).contains("resource 37 ack 1");
        assertThat(Runs.check(Runs.export(folder))).isEqualTo(all.recorded.size());
    }

    @Test
    void damagePastTheRangeIsNotItsConcern() throws IOException {
        live(0, 0, 4500, 1);
        runtime.close();
        List<Path> files = JournalFolder.files(folder);
        Runs.overwrite(files.get(2), Runs.blocks(files.get(2)).lastKey(), new byte[64]);
        Runs.overwrite(files.get(4), Runs.blocks(files.get(4)).firstKey(), new byte[64]);

        assertThat(Findings.of(folder, new Range(0, 99)).sound().recorded).hasSize(100);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2, 4, 700, 9000})
    void aJumpReplaysAndExports(int ahead) {
        UePublisher ue = runtime.addUe(0, 0, FDD);
        decode(ue, 0, 1500, 1);
        int number = (1500 + ahead) % 10_240;
        long first = ue.synchronize(number / 10, number % 10);
        decode(ue, first, 1500, 2);
        runtime.close();

        Findings all = Findings.of(folder).sound();
        assertThat(all.recorded).hasSize(3004 + Math.min(4, ahead));
        assertThat(explain(0, first + 4)).contains("resource 38 ack 1");
        assertThat(Findings.of(folder, new Range(first + 1400, first + 1499)).sound().recorded)
                .hasSize(100);
        assertThat(Runs.check(Runs.export(folder))).isGreaterThan(all.recorded.size() - 25L);
    }

    @Test
    void aFileThatStartsWithTheEndOfSpsExportsAlone(@TempDir Path alone) throws IOException {
        UePublisher ue = runtime.addUe(0, 0, FDD);
        ue.pdcch(0, 0, 1, 0, 0, PdcchKind.SPS_ACTIVATION);
        for (long tti = 0; tti < 1100; tti++) {
            // The second file's snapshot starts here.
            if (tti == FIRST_OF_SECOND_FILE - 4) {
                ue.configure(FIRST_OF_SECOND_FILE, Scenarios.byName("tdd-bundling"));
            }
            if (tti % 20 == 10) {
                ue.spsPdsch(tti, true);
            }
            ue.complete(tti);
            runtime.drain();
        }
        runtime.close();
        Path second = JournalFolder.files(folder).get(1);
        Files.copy(second, alone.resolve(second.getFileName()));

        String export = Runs.export(alone);

        assertThat(export.lines().filter(line -> line.contains("\"config\"")))
                .map(line -> line.replaceAll(".*\"tti\":(\\d+).*", "$1"))
                .containsExactly("" + (FIRST_OF_SECOND_FILE - 1), "" + FIRST_OF_SECOND_FILE);
        assertThat(Runs.check(export)).isPositive();
    }

    @Test
    void anExportSaysWhichResultsAreSpsWhereThePdcchWouldMislead() {
        UePublisher ue = runtime.addUe(0, 0, FDD);
        ue.pdcch(0, 0, 1, 0, 0, PdcchKind.SPS_ACTIVATION);
        ue.pdsch(10, 0, Crc.ACK);
        ue.spsPdsch(20, true);
        ue.pdsch(20, 0, Crc.ACK);
        ue.pdcch(30, 0, 1, 0, 0, PdcchKind.ASSIGNMENT);
        ue.spsPdsch(30, true);
        ue.complete(40);
        runtime.close();

        String export = Runs.export(folder);
        assertThat(export.lines().filter(line -> line.contains("\"sps\"")))
                .containsExactly(
                        "{\"type\":\"pdsch\",\"tti\":10,\"tb\":[\"ack\"],\"sps\":false}",
                        "{\"type\":\"pdsch\",\"tti\":20,\"tb\":[\"ack\"],\"sps\":false}",
                        "{\"type\":\"pdsch\",\"tti\":30,\"tb\":[\"ack\"],\"sps\":true}");
        assertThat(Runs.check(export)).isEqualTo(45);
    }
}
