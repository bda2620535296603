package io.harqline.importers.internal.srsue;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.harqline.replay.internal.trace.UciLine;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Real logs of srsUE, against traces that were made from them by other means. */
class SrsueReferenceTest {
    private static final List<String> RUNS = List.of("fdd-tm1", "fdd-tm4", "fdd-2cc-cs-tm1");

    private static byte[] capture(String name) throws IOException {
        Path file = Path.of(System.getProperty("harqline.reference", "absent"), "captures", "srsue", name);
        assumeTrue(Files.exists(file), "no reference captures");
        return Files.readAllBytes(file);
    }

    private static Map<Long, List<UciLine>> reference(String run) throws IOException {
        return Imported.expectations(Imported.input(run, capture(run + ".jsonl.gz")));
    }

    @ParameterizedTest
    @FieldSource("RUNS")
    void givesTheDecisionsOfTheReferenceTrace(String run) throws IOException {
        Imported imported = Imported.ofBytes(capture(run + ".log.gz"));
        Map<Long, List<UciLine>> expected = reference(run);

        Imported.Checked checked = imported.checkAgainst(expected);

        assertThat(checked.differences()).isEmpty();
        assertThat(checked.compared()).isEqualTo(expected.size());
        assertThat(checked.leftOut()).isZero();
        assertThat(imported.warnings()).isEmpty();
    }

    /** The default level has no RRC contents, and an excerpt may begin in the middle of a line. */
    @ParameterizedTest
    @FieldSource("RUNS")
    void givesTheSameDecisionsWithLessOfTheLog(String run) throws IOException {
        String log = new String(
                new GZIPInputStream(new ByteArrayInputStream(capture(run + ".log.gz"))).readAllBytes(), UTF_8);
        String info = log.lines()
                .filter(line -> line.matches("\\S+ \\[[^]]*] \\[[IWE]].*"))
                .collect(Collectors.joining("\n"));
        Map<Long, List<UciLine>> expected = reference(run);

        for (String part : List.of(info, log.substring(log.length() / 3))) {
            Imported imported = Imported.of(part);
            long first = Long.parseLong(imported.lines("config").get(0).replaceAll("config,tti:(\\d+).*", "$1"));
            Imported.Checked checked = imported.checkAgainst(new TreeMap<>(expected).tailMap(first + 8));

            assertThat(checked.differences()).isEmpty();
            assertThat(checked.compared()).isGreaterThan(expected.size() / 2);
            assertThat(imported.warnings()).isEmpty();
        }
    }

    @Test
    void showsTheKnownDeparturesOfSrsueAndNoOthers() throws IOException {
        Map<String, Integer> kinds = new TreeMap<>();
        for (String run : RUNS) {
            Imported imported = Imported.ofBytes(capture(run + ".log.gz"));
            Imported.Checked checked = imported.check();
            assertThat(checked.compared()).isGreaterThanOrEqualTo(reference(run).size());
            for (Imported.Difference difference : checked.differences()) {
                kinds.merge(kind(difference, imported), 1, Integer::sum);
            }
        }
        assertThat(kinds)
                .isEqualTo(Map.of(
                        "answers DTX on the primary cell and NACK on the secondary", 317,
                        "PUCCH beside a PUSCH on the secondary cell", 44,
                        "the secondary cell's PUSCH when both have one", 12,
                        "answers a failed contention resolution message", 1));
    }

    private static String kind(Imported.Difference difference, Imported imported) {
        String sent = difference.expected();
        String decided = difference.decided();
        long downlink = difference.tti() - 4;
        if (sent.contains("channel:pucch") && decided.contains("channel:pusch,cell:1")) {
            return "PUCCH beside a PUSCH on the secondary cell";
        }
        if (sent.contains("channel:pusch,cell:1") && decided.contains("channel:pusch,cell:0")) {
            return "the secondary cell's PUSCH when both have one";
        }
        if (sent.contains("format:1b")
                && decided.contains("channel:none")
                && imported.trace().contains("\"tti\":" + downlink + ",\"cell\":1,\"tb\":[\"nack\"]")
                && !imported.trace().contains("\"tti\":" + downlink + ",\"tb\"")) {
            return "answers DTX on the primary cell and NACK on the secondary";
        }
        if (sent.contains("ack:0,")
                && imported.trace().contains(" " + downlink + " on cell 0: a message that did not")) {
            return "answers a failed contention resolution message";
        }
        return difference.toString();
    }
}
