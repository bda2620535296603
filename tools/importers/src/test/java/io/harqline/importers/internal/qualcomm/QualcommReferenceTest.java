package io.harqline.importers.internal.qualcomm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real logs, against the counts of a conversion by other means. */
class QualcommReferenceTest {
    @ParameterizedTest
    @CsvSource({
        "fdd-single-1.mi2log.gz, 5723, 6188, 9, 26",
        "fdd-two-cells-1.mi2log.gz, 4757, 15949, 976, 4427",
        "fdd-two-cells-2.mi2log.gz, 4628, 16187, 1201, 4238",
        "fdd-two-cells-3.mi2log.gz, 6597, 19936, 804, 3630",
        "fdd-two-cells-4.mi2log.gz, 5457, 17016, 830, 3752",
        "fdd-two-cells-5.mi2log.gz, 6517, 21455, 1981, 6746",
        "fdd-two-cells-6.mi2log.gz, 2350, 21694, 1048, 5397",
        "fdd-two-cells-7.mi2log.gz, 1167, 3708, 89, 319",
        "fdd-two-cells-7-converted.dlf, 1167, 3708, 89, 319"
    })
    void reachesItsCountsWithNoDifference(String name, int first, int last, int assignments, int expectations)
            throws IOException {
        Path file = Path.of(System.getProperty("harqline.reference", "absent"), "captures", "qualcomm", name);
        assumeTrue(Files.exists(file), "no reference captures");
        ModemImport imported = ModemImport.withTshark(Files.readAllBytes(file));

        assertThat(imported.lines("config")).hasSize(3).first().asString().contains("tti:" + first + ",");
        assertThat(imported.lines("pdcch")).hasSize(assignments);
        assertThat(imported.lines("expect"))
                .hasSize(expectations)
                .last()
                .asString()
                .contains("tti:" + last + ",");
        assertThat(imported.lines("expect"))
                .filteredOn(line -> line.matches(".*ack:[01].*"))
                .hasSize(assignments);
        assertThat(imported.faults()).isEmpty();
        assertThat(imported.messages()).isEmpty();
    }
}
