package io.harqline.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.harqline.replay.Difference;
import io.harqline.replay.Recording;
import io.harqline.replay.RecordingListener;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExamplesTest {
    private static String outputOf(Executable example) throws Throwable {
        PrintStream original = System.out;
        ByteArrayOutputStream captured = new ByteArrayOutputStream();
        System.setOut(new PrintStream(captured, true, UTF_8));
        try {
            example.execute();
        } finally {
            System.setOut(original);
        }
        return captured.toString(UTF_8).strip();
    }

    @Test
    void theDecisionAloneAnswersOnTheFirstCcePlusN1() throws Throwable {
        assertThat(outputOf(() -> DecisionAlone.main(new String[0]))).isEqualTo("104: PUCCH 1b resource 20 ack 10");
    }

    @Test
    void theSoftwareUeAnswersAndItsJournalReplays(@TempDir Path folder) throws Throwable {
        String output = outputOf(() -> SoftwareUe.main(new String[] {folder.toString()}));

        Matcher figures = Pattern.compile("(\\d+) answers, (\\d+) ACKs, (\\d+) forced closes.*")
                .matcher(output);
        assertThat(figures.matches()).as(output).isTrue();
        // On a busy machine the deadline may cut subframes short, at most one of each worker at a time.
        int cutShort = 2 * Integer.parseInt(figures.group(3));
        assertThat(Integer.parseInt(figures.group(1))).isBetween(200 - cutShort, 200);
        assertThat(Integer.parseInt(figures.group(2))).isBetween(180 - cutShort, 180);

        List<Difference> differences = new ArrayList<>();
        long replayed = Recording.ofJournal(folder).replay(new RecordingListener() {
            @Override
            public void onDifference(Difference difference) {
                differences.add(difference);
            }
        });

        assertThat(replayed).isEqualTo(204);
        assertThat(differences).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"../README.md", "../docs/simulator.md", "../docs/embedding.md"})
    void theManualQuotesTheExamplesWordForWord(Path page) throws IOException {
        StringBuilder code = new StringBuilder();
        try (Stream<Path> files = Files.walk(Path.of("src"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                code.append(Files.readString(file));
            }
        }
        String sources = squeeze(code.toString());
        List<String> quotes = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(page))
                .results()
                .flatMap(block -> Stream.of(block.group(1).split("// \\.\\.\\..*")))
                .toList();

        assertThat(quotes).isNotEmpty().allSatisfy(quote -> assertThat(sources).contains(squeeze(quote)));
    }

    private static String squeeze(String code) {
        return code.replaceAll("\\s+", "");
    }
}
