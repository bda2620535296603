package io.harqline.harq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** Holds {@link TddTiming}, which the other tests hold the engine to, against tables extracted from the standard. */
class ReferenceTimingTest {
    private static List<String[]> table(String name) throws IOException {
        Path file = Path.of(System.getProperty("harqline.reference", "absent"), "spec", "tables", name + ".csv");
        assumeTrue(Files.exists(file));
        return Files.readAllLines(file).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
    }

    private static int number(String[] row, int column) {
        return row[column].isEmpty() ? -1 : Integer.parseInt(row[column]);
    }

    @Test
    void directionsAndAssociationSets() throws IOException {
        List<String[]> directions = table("36211-4.2-2");
        List<String[]> sets = table("36213-10.1.3.1-1");
        for (int config = 0; config < 7; config++) {
            for (int n = 0; n < 10; n++) {
                assertThat(TddTiming.isUplink(config, n)).isEqualTo(directions.get(config)[2 + n].equals("U"));
                Map<Integer, String> list = new TreeMap<>();
                for (int tti = 0; tti < 10; tti++) {
                    int delay = TddTiming.answerDelay(config, tti);
                    if (delay > 0 && (tti + delay) % 10 == n) {
                        list.put(TddTiming.position(config, tti), "" + delay);
                    }
                }
                assertThat(String.join(" ", list.values())).isEqualTo(sets.get(config)[1 + n]);
            }
        }
    }

    @Test
    void puschAndPhichDelays() throws IOException {
        List<String[]> toPusch = table("36213-8-2");
        List<String[]> toGrant = table("36213-7.3-Y");
        List<String[]> toPhich = table("36213-9.1.2-1");
        List<String[]> fromPhich = table("36213-8.3-1");
        for (int config = 0; config < 7; config++) {
            Phich phich = Phich.of(Configs.parse("tdd" + config + ":1 bundling"), 0, Phich.Resource.ONE);
            for (int n = 0; n < 10; n++) {
                int pusch = TddTiming.pusch(config, n);
                assertThat(pusch < 0 ? -1 : pusch - n).isEqualTo(number(toPusch.get(config), 1 + n));
                if (config > 0 && pusch >= 0) {
                    assertThat(pusch - n).isEqualTo(number(toGrant.get(config - 1), 1 + pusch % 10));
                }
                assertThat(TddTiming.isUplink(config, n) ? phich.subframe(n) - n : -1)
                        .isEqualTo(number(toPhich.get(config), 1 + n));
                long answered = phich.puschSubframe(10 + n, 0);
                assertThat(answered == Phich.NONE ? -1 : 10 + n - answered)
                        .isEqualTo(number(fromPhich.get(config), 1 + n));
            }
        }
    }

    @Test
    void referenceConfigurations() throws IOException {
        assertThat(table("36213-10.2-1"))
                .hasSize(73)
                .allSatisfy(row -> assertThat(
                                TddTiming.dlReference(number(row, 1), number(row, 2), number(row, 0) >= 4))
                        .isEqualTo(number(row, 3)));
        assertThat(table("36213-8-0A"))
                .hasSize(49)
                .allSatisfy(row -> assertThat(TddTiming.ulReference(number(row, 1), number(row, 2)))
                        .isEqualTo(number(row, 3)));
    }

    @Test
    void srPeriods() throws IOException {
        for (String[] row : table("36213-10.1.5-1")) {
            int offset = number(row, 1) - number(row, 3);
            Ue ue = new Ue("fdd:1 sr=900," + row[1]);
            for (long tti = 0; tti < offset + number(row, 2) + 1; tti++) {
                ue.engine.sr(tti);
                ue.engine.complete(tti - 4);
            }
            assertThat(ue.busySubframes()).containsExactly((long) offset, (long) offset + number(row, 2));
        }
    }

    @Test
    void ackCounts() throws IOException {
        for (String[] row : table("36213-7.3-1")) {
            assertThat(SelectionTest.countBits(number(row, 0))).isEqualTo(row[1] + row[2]);
        }
    }
}
