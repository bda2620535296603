package io.harqline.harq;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the cases in {@code src/test/resources/cases}, whose results were worked out from the standard. In those files:
 *
 * <ul>
 *   <li>{@code ue} sets the configuration ({@link Configs}) of the cases below it, and {@code -} names a case.
 *   <li>Lines that start with a subframe are published in the order written ({@link Step}); then time runs on.
 *   <li>{@code =} gives a decision ({@link Sent#whole}), then after a bar all its flags, and optionally its rule and
 *       n_HARQ. Every subframe that is not listed must be idle.
 *   <li>{@code !} gives the events that are left out, all of them.
 * </ul>
 */
class WorkedCasesTest {
    private static final class Case {
        String name;
        UeConfig config;
        String script = "";
        final Map<Long, String> decisions = new TreeMap<>();
        final List<String> leftOut = new ArrayList<>();
    }

    static Stream<String> files() {
        return Stream.of(
                "fdd",
                "collisions",
                "tdd-one-cell",
                "tdd-format3",
                "tdd-channel-selection",
                "ports-and-repetition",
                "impossible-events",
                "reconfiguration",
                "late-and-lost",
                "uncertain-sps",
                "sps-results",
                "secondary-cells",
                "stray-events",
                "gaps-and-alignment",
                "srs",
                "power",
                "epdcch",
                "fdd-with-tdd");
    }

    @ParameterizedTest
    @MethodSource("files")
    void casesGiveTheirResults(String file) {
        List<Case> cases = read(file);
        List<String> failures = new ArrayList<>();
        for (Case worked : cases) {
            Ue ue = Ue.after(worked.config, worked.script);
            Map<Long, String> actual = new TreeMap<>();
            for (Sent sent : ue.decisions) {
                if (!sent.isIdle() || worked.decisions.containsKey(sent.tti())) {
                    actual.put(sent.tti(), describe(sent, worked.decisions.getOrDefault(sent.tti(), "")));
                }
            }
            if (!actual.equals(worked.decisions) || !sorted(ue.leftOut).equals(sorted(worked.leftOut))) {
                failures.add("%n%s%n  expected %s %s%n  but got  %s %s"
                        .formatted(worked.name, worked.decisions, worked.leftOut, actual, ue.leftOut));
            }
            for (Cause cause : Cause.values()) {
                assertThat(ue.engine.leftOut(cause))
                        .isEqualTo(ue.leftOut.stream()
                                .filter(event -> event.endsWith(" " + cause))
                                .count());
            }
        }
        assertThat(cases).isNotEmpty();
        assertThat(String.join("", failures)).isEmpty();
    }

    @Test
    void everyRuleFlagAndCauseHasACase() {
        Set<String> words = files().flatMap(file -> lines(file).stream())
                .filter(line -> line.startsWith("=") || line.startsWith("!"))
                .flatMap(line -> Stream.of(line.split("[ ;]", -1)))
                .collect(Collectors.toSet());

        assertThat(Stream.of(Rule.values(), Flag.values(), Cause.values())
                        .flatMap(Stream::of)
                        .map(Object::toString))
                .isSubsetOf(words);
    }

    /** Words a decision as a case does, naming the rule and n_HARQ only if the case names them. */
    private static String describe(Sent sent, String expected) {
        List<String> words = List.of(expected.split(" ", -1));
        List<String> notes = new ArrayList<>();
        if (Stream.of(Rule.values()).anyMatch(rule -> words.contains(rule.name()))) {
            notes.add(sent.rule().name());
        }
        sent.flags().forEach(flag -> notes.add(flag.name()));
        if (expected.contains("nHarq=")) {
            notes.add("nHarq=" + sent.nHarq());
        }
        return sent.whole() + (notes.isEmpty() ? "" : " | " + String.join(" ", notes));
    }

    private static List<Case> read(String file) {
        List<Case> cases = new ArrayList<>();
        UeConfig config = null;
        Case current = null;
        for (String line : lines(file)) {
            String[] parts = line.split(" ", 2);
            switch (parts[0]) {
                case "", "#" -> {}
                case "ue" -> config = Configs.parse(parts[1]);
                case "-" -> {
                    current = new Case();
                    current.name = parts[1];
                    current.config = config;
                    cases.add(current);
                }
                case "=" -> {
                    String[] decision = parts[1].split(" ", 2);
                    current.decisions.put(Long.parseLong(decision[0]), decision[1]);
                }
                case "!" -> current.leftOut.addAll(List.of(parts[1].split("; ", -1)));
                default -> current.script += line + ";";
            }
        }
        return cases;
    }

    private static List<String> sorted(List<String> events) {
        return events.stream().sorted().toList();
    }

    private static List<String> lines(String file) {
        try (InputStream in = WorkedCasesTest.class.getResourceAsStream("/cases/" + file + ".txt")) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .map(String::strip)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
