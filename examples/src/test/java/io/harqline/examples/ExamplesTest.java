package io.harqline.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.harqline.replay.Difference;
import io.harqline.replay.Recording;
import io.harqline.replay.RecordingListener;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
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

    /** The budget is so long that a busy machine cannot change the outcome. */
    @Test
    void theSoftwareUeServesTheEnbWithoutAFault(@TempDir Path folder) throws Throwable {
        SoftwareUe ue = new SoftwareUe();
        String output = outputOf(() -> ue.run(folder, Duration.ofMinutes(1)));

        assertThat(output).contains(" 0 forced closes", " 0 false; 0 errors");
        assertThat((long) ue.delivered).isGreaterThan(300).isEqualTo(ue.radio.blocksToDeliver());
        // Each gap takes away the answers to 4 of the 34 subframes between gaps, and the eNB sends those blocks again.
        assertThat((double) ue.radio.blocksAcknowledged() / ue.radio.blocksDecoded())
                .isCloseTo(30.0 / 34, within(0.03));
        assertThat((double) ue.duplicates / ue.radio.blocksDecoded()).isCloseTo(4.0 / 34, within(0.03));
        // The PUCCH hops between the edges of the 50 PRBs, and its symbols have a constant amplitude (TS 36.211 5.4).
        assertThat(ue.slotPrbs[0] + ue.slotPrbs[1]).isEqualTo(49);
        assertThat(20 * Math.log10(Math.hypot(ue.iq[0], ue.iq[1]))).isCloseTo(ue.dBm, within(0.01));
    }

    /** On a busy machine the deadline cuts subframes short. */
    @Test
    void underItsDeadlineTheSoftwareUeSendsNoFalseAckAndItsJournalReplays(@TempDir Path folder) throws Throwable {
        assertThat(outputOf(() -> SoftwareUe.main(new String[] {folder.toString()})))
                .containsPattern("eNB: [1-9]\\d* ACKs, 0 false");

        List<Difference> differences = new ArrayList<>();
        long replayed = Recording.ofJournal(folder).replay(new RecordingListener() {
            @Override
            public void onDifference(Difference difference) {
                differences.add(difference);
            }
        });

        assertThat(replayed).isEqualTo(1004);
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
