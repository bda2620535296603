package io.harqline.pucch;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Compares the modulator with every case of the reference vectors. */
class GridReferenceTest {
    private static final double TOLERANCE = 0.001;
    private static final JsonFactory JSON = new JsonFactory();

    @Test
    void everyCaseAgrees() throws IOException {
        int total = 0;
        double largest = 0;
        for (Path file : ReferenceFiles.list("grid", ".jsonl")) {
            List<String> lines = ReferenceFiles.lines(file);
            for (int i = 0; i < lines.size(); i++) {
                largest = Math.max(largest, compare(new Case(lines.get(i)), file.getFileName() + " line " + (i + 1)));
            }
            total += lines.size();
        }
        System.out.printf(Locale.ROOT, "grid vectors: %d cases compared, largest difference %.6f%n", total, largest);
    }

    /** Each line: nine numbers that give the case, then the elements in units of 1/2048. */
    @Test
    void format3AgreesWithOpenAirInterface() throws IOException {
        List<String> lines = ReferenceFiles.lines(
                ReferenceFiles.list("peers", "format3-elements").get(0));
        int largest = 0;
        for (String line : lines.subList(1, lines.size())) {
            int[] values =
                    Arrays.stream(line.split(" ")).mapToInt(Integer::parseInt).toArray();
            PucchConfig config = PucchConfig.builder()
                    .ulBandwidth(100)
                    .physCellId(values[0])
                    .groupHoppingEnabled(values[1] != 0)
                    .deltaPucchShift(1)
                    .nRbCqi(0)
                    .nCsAn(0)
                    .build();
            PucchModulator modulator = new PucchModulator(config, values[5]);
            Uci uci = Fixtures.pucch(PucchFormat.F3, values[4]).setAck(values[6], 7);
            float[] iq = Fixtures.modulate(modulator, uci, values[2], values[3] != 0, 0);

            assertThat(List.of(modulator.prb(uci, 0, 0), modulator.prb(uci, 0, 1)))
                    .containsExactly(values[7], values[8]);
            assertThat(values).hasSize(9 + iq.length);
            for (int i = 0; i < iq.length; i++) {
                largest = Math.max(largest, Math.abs(Math.round(2048 * iq[i]) - values[9 + i]));
            }
        }
        System.out.printf(Locale.ROOT, "format 3: %d cases, largest difference %d/2048%n", lines.size() - 1, largest);
        // The reference computes in 16-bit fixed point.
        assertThat(largest).isLessThanOrEqualTo(20);
    }

    /** Returns the largest difference in I or Q. */
    private static double compare(Case vector, String place) {
        PucchModulator modulator = new PucchModulator(vector.config(), vector.number("rnti"));
        Uci uci = vector.uci();
        assertThat(List.of(modulator.prb(uci, 0, 0), modulator.prb(uci, 0, 1)))
                .as("PRBs of %s", place)
                .isEqualTo(List.of(vector.number("slotPrb/0"), vector.number("slotPrb/1")));
        float[] iq = Fixtures.modulate(modulator, uci, vector.number("subframe"), vector.flag("shortened"), 0);
        assertThat(vector.values).as("symbols of %s", place).doesNotContainKey("symbols/" + iq.length / 24 + "/0/0");
        double largest = 0;
        for (int i = 0; i < iq.length; i++) {
            String symbol = "symbols/" + i / 24;
            // A symbol that the reference implementation gets wrong is given as null.
            if (!"null".equals(vector.values.get(symbol))) {
                String element = symbol + "/" + i % 24 / 2 + "/" + i % 2;
                double difference = Math.abs(iq[i] - Double.parseDouble(vector.text(element)));
                assertThat(difference).as("%s of %s", element, place).isLessThanOrEqualTo(TOLERANCE);
                largest = Math.max(largest, difference);
            }
        }
        return largest;
    }

    /** The values of one line, by their JSON pointers. */
    private static final class Case {
        private final Map<String, String> values = new HashMap<>();

        Case(String line) throws IOException {
            try (JsonParser parser = JSON.createParser(line)) {
                for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                    if (token.isScalarValue()) {
                        String pointer =
                                parser.getParsingContext().pathAsPointer().toString();
                        values.put(pointer.substring(1), parser.getText());
                    }
                }
            }
        }

        PucchConfig config() {
            return PucchConfig.builder()
                    .ulBandwidth(number("prb"))
                    .physCellId(number("cellId"))
                    .cyclicPrefix(CyclicPrefix.valueOf(text("cyclicPrefix").toUpperCase(Locale.ROOT)))
                    .deltaPucchShift(number("deltaPucchShift"))
                    .nRbCqi(number("nRbCqi"))
                    .nCsAn(number("nCsAn"))
                    .groupHoppingEnabled(flag("groupHopping"))
                    .build();
        }

        Uci uci() {
            PucchFormat format = PucchFormat.valueOf("F" + text("format").toUpperCase(Locale.ROOT));
            return Fixtures.pucch(format, number("resource"), text("bits"), text("csi"));
        }

        String text(String name) {
            return requireNonNull(values.get(name), name);
        }

        int number(String name) {
            return Integer.parseInt(text(name));
        }

        boolean flag(String name) {
            return Boolean.parseBoolean(text(name));
        }
    }
}
