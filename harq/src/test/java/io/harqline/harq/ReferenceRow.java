package io.harqline.harq;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** A row of a CSV file in the reference folder. */
record ReferenceRow(String place, List<String> columns, List<String> values) {
    /** Skips the test if the file is not there. */
    static List<ReferenceRow> read(String name) throws IOException {
        Path file = Path.of(System.getProperty("harqline.reference", "absent"), name);
        assumeTrue(Files.exists(file));
        List<String> lines = Files.readAllLines(file);
        List<String> columns = List.of(lines.get(0).split(",", -1));
        return IntStream.range(1, lines.size())
                .mapToObj(i -> new ReferenceRow(
                        name + ":" + (i + 1), columns, List.of(lines.get(i).split(",", -1))))
                .toList();
    }

    String text(String column) {
        return values.get(columns.indexOf(column));
    }

    boolean has(String column) {
        return !text(column).isEmpty();
    }

    int number(String column) {
        return Integer.parseInt(text(column));
    }
}
