package io.harqline.replay.internal.journal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.harqline.harq.EventKind;
import io.harqline.harq.Flag;
import io.harqline.harq.PdcchKind;
import io.harqline.harq.PuschKind;
import io.harqline.harq.Rule;
import io.harqline.harq.internal.event.Event;
import io.harqline.pucch.PucchFormat;
import io.harqline.replay.Difference;
import io.harqline.replay.internal.playback.Range;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.CRC32;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A journal that the first release wrote must be read for ever. Its run had two UEs, every fault, and a full disk. */
class Version1Test {
    @TempDir
    static Path folder;

    @BeforeAll
    static void unpack() throws IOException {
        Runs.unpack("version-1.zip", folder);
    }

    /** The count and the checksum are those of the first release's own reader. */
    @Test
    void itOpensWhole() {
        List<String> records = new ArrayList<>();
        new JournalReader(folder).read(0, Long.MAX_VALUE, (JournalSink) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {JournalSink.class}, (proxy, method, args) -> {
                    if (method.getName().equals("event") || method.getName().equals("decision")) {
                        records.add(Arrays.toString(args));
                    }
                    return null;
                }));
        CRC32 checksum = new CRC32();
        checksum.update(String.join("", records).getBytes(UTF_8));
        Findings all = Findings.of(folder);

        assertThat(records).hasSize(5512);
        assertThat(checksum.getValue()).isEqualTo(0xB96A_D373L);
        assertThat(all.damage).isEmpty();
        assertThat(all.recorded).hasSize(770);
        assertThat(all.notes)
                .filteredOn(note -> note.startsWith("gap"))
                .containsExactly(
                        "gap: 3983 records were not journaled, for subframes from 515 to 1007",
                        "gap: 7629 records were not journaled, for subframes from 1144 to 2011");
    }

    @Test
    void onlyTheDecisionsThatWereCorrectedDiffer() {
        Findings all = Findings.of(folder);

        assertThat(all.differences).map(Difference::tti).containsExactly(213L, 245L);
        // Contradictory results for an SPS PDSCH, at m = 3, are a NACK: the row of Table 10.1.3-4 for its resource.
        assertThat(all.differences.get(0).actual()).contains("\"resource\":75,\"ack\":\"11\"");
        // An SPS PDSCH in 241, after a release in 236.
        assertThat(all.differences.get(1).actual()).contains("\"channel\":\"none\"");
        assertThat(all.notes)
                .filteredOn(note -> note.contains("corrected since"))
                .hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(longs = {1030, 2030})
    void itReplaysFromACheckpointInMidTraffic(long from) {
        Range range = new Range(from, from + 70);

        assertThat(Findings.of(folder, range).sound().recorded)
                .isNotEmpty()
                .isEqualTo(Findings.of(folder).within(range));
    }

    @Test
    void itsExportHasTheSameDifferences() {
        assertThat(Runs.differences(Runs.export(folder))).map(Difference::tti).containsExactly(213L, 245L);
    }

    @Test
    void itHoldsEveryKindOfRecordAndEvent() {
        Set<String> calls = new TreeSet<>();
        Set<Integer> eventTypes = new TreeSet<>();
        new JournalReader(folder).read(0, Long.MAX_VALUE, (JournalSink) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {JournalSink.class}, (proxy, method, args) -> {
                    calls.add(method.getName());
                    if (method.getName().equals("event")) {
                        eventTypes.add(Event.type((int) args[2]));
                        calls.add((boolean) args[3] ? "refused" : "taken");
                    }
                    return false;
                }));
        assertThat(calls)
                .contains("time", "checkpoint", "snapshot", "snapshotEnd", "config", "decision", "removed", "gap")
                .contains("refused", "taken");
        assertThat(eventTypes).containsExactly(0, 1, 2, 3, 4, 5, 6, 7, 9, 10, 11, 12, 13);
    }

    @Test
    void theEnumsThatItStoresKeepTheirOrder() {
        assertStartsWith(Rule.values(), """
                NOTHING SR_ALONE CSI_ALONE CSI_ON_PUSCH RANDOM_ACCESS REPETITION RESOURCE_GONE FDD_ONE_CELL
                FDD_CHANNEL_SELECTION FDD_FORMAT3 FDD_FORMAT3_FALLBACK FDD_ACK_WITH_SR FDD_ACK_WITH_CSI FDD_PUSCH
                TDD_BUNDLING TDD_BUNDLING_MISSED TDD_BUNDLING_PUSCH TDD_MULTIPLEXING TDD_MULTIPLEXING_ONE_SUBFRAME
                TDD_MULTIPLEXING_PUSCH TDD_CHANNEL_SELECTION TDD_CHANNEL_SELECTION_PUSCH TDD_FORMAT3
                TDD_FORMAT3_FALLBACK TDD_FORMAT3_FALLBACK_SELECTION TDD_FORMAT3_PUSCH TDD_ACK_WITH_SR
                TDD_ACK_WITH_CSI""");
        assertStartsWith(Flag.values(), """
                ASSIGNMENT_MISSED SPATIALLY_BUNDLED CSI_DROPPED SR_DROPPED ACK_DROPPED PUSCH_FORBIDDEN FORCED_CLOSE
                EVENTS_LOST""");
        assertStartsWith(EventKind.values(), "PDCCH PDSCH UL_GRANT PHICH PUSCH SR CSI RESET CONFIG");
        assertStartsWith(PdcchKind.values(), "ASSIGNMENT SPS_ACTIVATION SPS_RELEASE");
        assertStartsWith(PuschKind.values(), "UNGRANTED GRANTED RANDOM_ACCESS CSI_ONLY");
        assertStartsWith(PucchFormat.values(), "F1 F1A F1B F2 F2A F2B F3");
    }

    private static void assertStartsWith(Enum<?>[] constants, String names) {
        assertThat(Arrays.stream(constants).map(Enum::name)).startsWith(names.split("\\s+", -1));
    }
}
