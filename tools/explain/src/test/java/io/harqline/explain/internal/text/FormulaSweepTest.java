package io.harqline.explain.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.harqline.harq.Decision;
import io.harqline.harq.EventKind;
import io.harqline.harq.Flag;
import io.harqline.harq.HarqEngine;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.reasons.Reasons;
import io.harqline.replay.RecordedEvent;
import io.harqline.replay.Recording;
import io.harqline.replay.RecordingListener;
import io.harqline.replay.internal.trace.AnnotatedEvent;
import io.harqline.ringbuffers.internal.warmup.RandomTraffic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Works out every formula that an explanation prints, and holds its result against the decision. */
class FormulaSweepTest {
    /** Terms are printed to 0.01 dB, and a power is rounded to 0.1. */
    private static final double TERMS = 0.016;

    private static final double ROUNDED = 0.056;

    /** These lines list several quantities, and are no formulas. */
    private static final Pattern LIST = Pattern.compile("(from|cell|bit|HARQ-ACK|PUCCH|Table)\\b");

    private int powers;
    private int epdcchResources;
    private int mixedCodebooks;

    @Test
    void inRandomTraffic() {
        RandomTraffic traffic = new RandomTraffic(2);
        for (int round = 0; round < 150; round++) {
            UeConfig config = traffic.config();
            HarqEngine engine = HarqEngine.create(0, config, decision -> check(decision, new History()));
            for (int tti = 0; tti < 100; tti++) {
                traffic.publish(tti, config.cells().size(), engine);
                engine.complete(tti);
            }
        }
        assertThat(List.of(powers, epdcchResources, mixedCodebooks)).allMatch(count -> count > 10);
    }

    @Test
    void inEverySubframeOfTheVectors() throws IOException {
        Path vectors = Path.of(System.getProperty("harqline.reference", "absent"), "vectors");
        assumeTrue(Files.isDirectory(vectors), "no reference data");
        for (String folder : List.of("uplink-control", "extensions")) {
            try (Stream<Path> files = Files.list(vectors.resolve(folder))) {
                files.filter(file -> file.toString().endsWith(".jsonl.gz")).forEach(this::sweep);
            }
        }
        assertThat(List.of(powers, epdcchResources, mixedCodebooks)).allMatch(count -> count > 500);
    }

    private void sweep(Path trace) {
        try (Recording recording = Recording.ofTrace(trace)) {
            recording.replayWithEvents(new RecordingListener() {
                private History history = new History();

                @Override
                public void onEvent(int ue, RecordedEvent event) {
                    // Each case starts with a reset, and a short history is quicker to search.
                    history = event.kind() == EventKind.RESET ? new History() : history;
                    history.onEvent((AnnotatedEvent) event);
                }

                @Override
                public void onDecision(int ue, Decision decision) {
                    check(decision, history);
                }
            });
        }
    }

    private void check(Decision decision, History history) {
        Reasons reasons = Reasons.of(decision);
        String text = new Explainer(0, history).explain(reasons);
        assertThat(text).doesNotContain("NaN", "null", "TS 36.213 TS", "reference -1");
        Map<String, Double> results = new HashMap<>();
        text.lines()
                .filter(line -> line.contains(" = "))
                .map(String::strip)
                .filter(line -> !LIST.matcher(line).lookingAt())
                .forEach(line -> {
                    String[] sides = line.split(" = ", -1);
                    double[] values = Arrays.stream(sides)
                            .skip(1)
                            .mapToDouble(Arithmetic::valueOf)
                            .filter(Double::isFinite)
                            .toArray();
                    if (values.length > 0) {
                        double result = values[values.length - 1];
                        assertThat(values[0])
                                .as(text)
                                .isCloseTo(result, within(sides[0].equals("P_PUCCH") ? ROUNDED : TERMS));
                        results.put(sides[0].endsWith(" + N_e1") ? "resource" : sides[0], result);
                    }
                });
        if (!Double.isNaN(decision.pucchPower())) {
            checkPower(decision, results, text);
        }
        if (reasons.resource().epdcchTerms() != null && decision.pucch().isSent()) {
            assertThat(results.get("resource"))
                    .as(text)
                    .isEqualTo(decision.pucch().resource());
            epdcchResources++;
        }
        if (text.contains("\n  cell 0 has ")) {
            int last = decision.pucch().ackLength() + decision.pusch().ackLength() - 1;
            assertThat(text)
                    .containsPattern(
                            "has (bit|bits \\d+ to) " + last + "( \\(B_c = \\d+\\))?(, cell \\d has no bit)*\n");
            mixedCodebooks++;
        }
        assertThat(text.contains("the SRS is sent")).as(text).isEqualTo(decision.sendsSrs());
        assertThat(text.contains("the SRS is dropped")).as(text).isEqualTo(decision.has(Flag.SRS_DROPPED));
        assertThat(text.contains(" is shortened"))
                .as(text)
                .isEqualTo(decision.pucch().isShortened());
    }

    /** The terms as their own lines give them must make the same sum as the formula's line. */
    private void checkPower(Decision decision, Map<String, Double> results, String text) {
        double sum = Stream.of("P_0", "PL", "h", "delta_F", "delta_TxD", "g(i)")
                .mapToDouble(results::get)
                .sum();
        assertThat(results.get("P_0 + PL + h + delta_F + delta_TxD + g(i)"))
                .as(text)
                .isCloseTo(sum, within(TERMS));
        assertThat(results.get("P_PUCCH")).as(text).isEqualTo(decision.pucchPower());
        if (!text.contains("which is the limit")) {
            assertThat(sum).as(text).isCloseTo(decision.pucchPower(), within(ROUNDED + TERMS));
        }
        powers++;
    }
}
