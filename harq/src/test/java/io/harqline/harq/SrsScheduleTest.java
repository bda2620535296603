package io.harqline.harq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SrsScheduleTest {
    private static String instances(SrsSchedule schedule, long tti) {
        return IntStream.range(0, 10)
                .filter(k -> schedule.isInstance(tti, k))
                .mapToObj(String::valueOf)
                .collect(Collectors.joining(" "));
    }

    /** Each row lists the instances of subframes 0 to 39, from Tables 8.2-1 to 8.2-3. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fdd:1 srs=0,0,20                        | [3, 23]
            fdd:1 srs=3,0,1                         | [5, 15, 25, 35]
            fdd:1 srs=0,0                           | []
            fdd:1                                   | []
            tdd1:1s7 bundling srs=0,0,25            | [1, 21]
            tdd1:1s4 bundling srs=0,0,25            | []
            tdd1:1s4 bundling extended srs=0,0,25   | [1, 21]
            tdd3:1s7 bundling srs=7,0,8             | [2, 4, 12, 14, 22, 24, 32, 34]
            """)
    void instancesFollowTheIndexWithinTheSubframesOfTheCell(String config, String expected) {
        SrsSchedule schedule = SrsSchedule.of(Configs.parse(config));

        assertThat(IntStream.range(0, 40).filter(schedule::isInstance).boxed().toList())
                .hasToString(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"srs-timing.csv", "modelled-srs-timing.csv"})
    void everyReferenceRowIsMet(String name) throws IOException {
        Path file = Path.of(System.getProperty("harqline.reference", "absent"), "vectors/uplink-control", name);
        assumeTrue(Files.exists(file), "no reference data");
        List<String> lines = Files.readAllLines(file);
        List<String> columns = List.of(lines.get(0).split(",", -1));
        assertThat(lines).hasSizeGreaterThan(100);

        for (String line : lines.subList(1, lines.size())) {
            UnaryOperator<String> row = column -> line.split(",", -1)[columns.indexOf(column)];
            String cell = row.apply("ulDlConfig").isEmpty()
                    ? "fdd:1"
                    : "tdd" + row.apply("ulDlConfig") + ":1s" + row.apply("specialSubframe") + " bundling";
            SrsSchedule schedule = SrsSchedule.of(
                    Configs.parse(cell + (row.apply("cyclicPrefix").equals("extended") ? " extended" : "") + " srs="
                            + row.apply("subframeConfig") + ",0," + row.apply("configIndex")));
            long tti = Long.parseLong(row.apply("tti"));

            assertThat(schedule.isCellSubframe(tti))
                    .as(line)
                    .isEqualTo(row.apply("cellSubframe").equals("1"));
            assertThat(instances(schedule, tti)).as(line).isEqualTo(row.apply("kSrs"));
            assertThat(schedule.isInstance(tti))
                    .as(line)
                    .isEqualTo(!row.apply("kSrs").isEmpty());
        }
    }
}
