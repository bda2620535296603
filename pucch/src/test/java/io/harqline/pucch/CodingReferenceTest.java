package io.harqline.pucch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Compares the coders with every row of the reference vectors. A file's header says what it holds. */
class CodingReferenceTest {
    @Test
    void everyRowAgrees() throws IOException {
        int total = 0;
        for (Path file : ReferenceFiles.list("coding", ".csv")) {
            List<String> lines = ReferenceFiles.lines(file);
            List<String> header = List.of(lines.get(0).split(",", -1));
            for (int i = 1; i < lines.size(); i++) {
                Row row = new Row(header, List.of(lines.get(i).split(",", -1)));
                compare(row, file.getFileName() + " line " + (i + 1));
            }
            assertThat(lines).as("lines of %s", file).hasSizeGreaterThan(1);
            total += lines.size() - 1;
        }
        System.out.println("coding vectors: " + total + " rows compared");
    }

    private static void compare(Row row, String place) {
        assertThat(row.header).as("columns of %s", place).containsAnyOf("coded", "qPrime");
        if (row.has("sumKr")) {
            Uci uci = Fixtures.pusch(row.has("o") ? "0".repeat(row.number("o")) : row.text("bits"));
            int mSc = row.number("mSc");
            int qPrime = PuschAckSymbols.withOneBlock(
                    uci, row.number("betaIndex"), mSc, mSc, row.number("nSymb"), row.number("sumKr"));
            assertThat(qPrime).as(place).isEqualTo(row.number("qPrime"));
        }
        if (row.has("coded") || !row.has("sumKr")) {
            assertThat(encode(row)).as(place).isEqualTo(row.text("coded"));
        }
    }

    private static String encode(Row row) {
        String bits = row.text("bits");
        if (row.has("qm")) {
            Uci uci = Fixtures.pusch(bits).setNBundled(row.has("nBundled") ? row.number("nBundled") : 0);
            return Fixtures.puschCoded(uci, row.number("qm"), row.number("qPrime"));
        }
        return Fixtures.pucchCoded(
                row.text("coded").length() == 20
                        ? Fixtures.pucch(PucchFormat.F2, 0, "", bits)
                        : Fixtures.pucch(PucchFormat.F3, 0, bits, ""));
    }

    private record Row(List<String> header, List<String> cells) {
        boolean has(String column) {
            return header.contains(column) && !text(column).isEmpty();
        }

        String text(String column) {
            assertThat(header).contains(column);
            return cells.get(header.indexOf(column));
        }

        int number(String column) {
            return Integer.parseInt(text(column));
        }
    }
}
