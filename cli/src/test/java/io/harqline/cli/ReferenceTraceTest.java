package io.harqline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The captures and decision vectors, where they are at hand. */
class ReferenceTraceTest {
    private static final Path REFERENCE = Path.of(System.getProperty("harqline.reference", "absent"));

    private static List<Path> traces(String folder) throws IOException {
        assumeTrue(Files.isDirectory(REFERENCE), "no reference data");
        try (Stream<Path> files = Files.walk(REFERENCE.resolve(folder))) {
            List<Path> traces = files.filter(file -> file.toString().matches(".*\\.jsonl(\\.gz)?"))
                    .sorted()
                    .toList();
            assertThat(traces).isNotEmpty();
            return traces;
        }
    }

    private static List<String> expectations(Path trace) throws IOException {
        try (InputStream raw = Files.newInputStream(trace);
                InputStream in = trace.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> line.contains("\"type\":\"expect\""))
                    .toList();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "captures",
                "vectors/decisions",
                "vectors/modelled",
                "vectors/peers",
                "vectors/uplink-control",
                "vectors/extensions",
                "cases/decisions"
            })
    void everyExpectationIsMet(String folder) throws IOException {
        for (Path trace : traces(folder)) {
            Cli result = Cli.run("check", trace);

            assertThat(result.out())
                    .as(trace.toString())
                    .isEqualTo(expectations(trace).size() + " checked, 0 differ\n");
            // Some of the small cases are about impossible events, and some traces go on after time alignment is lost.
            boolean hasImpossible =
                    folder.startsWith("cases") || trace.getFileName().toString().matches("(alignment|together).*");
            assertThat(hasImpossible ? "" : result.err()).isEmpty();
        }
    }

    /** These expect lines are complete, so the output must have no more lines or fields than they do. */
    @ParameterizedTest
    @ValueSource(strings = {"vectors/modelled", "vectors/uplink-control", "vectors/extensions"})
    void modelledSubframesGetNothingExtra(String folder) throws IOException {
        for (Path trace : traces(folder)) {
            Map<Object, List<Map<?, ?>>> decided =
                    bySubframe(Cli.run("run", trace).out().lines());

            bySubframe(expectations(trace).stream())
                    .forEach((tti, expected) -> assertThat(
                                    decided.getOrDefault(tti, List.of(Map.of("channel", "none"))))
                            .as("%s, tti %s", trace, tti)
                            .containsExactlyInAnyOrderElementsOf(expected));
        }
    }

    /** These lines have no nested values. */
    private static Map<String, String> fields(String line) {
        Map<String, String> fields = new HashMap<>();
        try (JsonParser json = new JsonFactory().createParser(line)) {
            json.nextToken();
            while (json.nextFieldName() != null) {
                json.nextToken();
                fields.put(json.currentName(), json.getText());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return fields;
    }

    private static Map<Object, List<Map<?, ?>>> bySubframe(Stream<String> lines) {
        Map<Object, List<Map<?, ?>>> subframes = new HashMap<>();
        lines.map(ReferenceTraceTest::fields).forEach(fields -> {
            fields.remove("type");
            fields.remove("note");
            subframes
                    .computeIfAbsent(fields.remove("tti"), tti -> new ArrayList<>())
                    .add(fields);
        });
        return subframes;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"captures", "vectors/modelled", "vectors/uplink-control", "vectors/extensions", "cases/decisions"
            })
    void aJournalReplaysAndItsExportGivesTheSameDecisions(String folder, @TempDir Path scratch) throws IOException {
        for (Path trace : traces(folder)) {
            Path journal = scratch.resolve(trace.getFileName());
            String decisions = Cli.run("run", trace, "--journal", journal).out();

            assertThat(Cli.run("replay", journal).out()).matches("[1-9]\\d* replayed, 0 differ\n");
            assertThat(Cli.withInput(Cli.run("export", journal).out(), "run", "-")
                            .out())
                    .as(trace.toString())
                    .isNotEmpty()
                    .isEqualTo(decisions);
        }
    }
}
