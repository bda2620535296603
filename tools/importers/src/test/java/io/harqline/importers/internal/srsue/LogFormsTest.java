package io.harqline.importers.internal.srsue;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.harqline.replay.InputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Logs as people have them: saved another way, cut off, joined, damaged, or no log at all. */
class LogFormsTest {
    private static final String LOG = Log.connected(Log.SR + "," + Log.CQI + "," + Log.TM4 + "," + Log.SELECTION)
            .pucch(119, "f=2, n_pucch=9, cqi=12, pmi=1 (cc=0)")
            .pdcch(121, 0, "f=2, cce=12, pid=1, tb_sw=0")
            .pdcch(121, 0, "f=0, cce=4, cqi=no")
            .pdsch(121, 0, "nof_tb=2, crc={OK/KO}")
            .pusch(121, 0, "tbs=20, ack=10")
            .worker(129, "PHICH: hi=1")
            .pucch(129, "f=2, n_pucch=9, cqi=11, pmi=1 (cc=0)")
            .block(132, 14, true)
            .addCell(134, 1, "")
            .pdcch(141, 0, "f=1, cce=2, pid=3")
            .duplicate(141, 3, 0)
            .pucch(141, "f=1b, n_pucch=32, ack=110")
            .toString();

    private static String without(String regex) {
        return LOG.lines().filter(line -> !line.matches(regex)).collect(Collectors.joining("\n"));
    }

    @Test
    void readsTheSameHoweverItIsSaved() {
        String trace = Imported.of(LOG).trace();

        assertThat(List.of(
                        Imported.of(LOG.toUpperCase(Locale.ROOT)),
                        Imported.of(LOG.toLowerCase(Locale.ROOT)),
                        Imported.of(LOG.replace("\n", " \r\n\r\n")),
                        Imported.of(LOG.strip()),
                        Imported.ofBytes(LOG.getBytes(UTF_16))))
                .allSatisfy(imported -> {
                    assertThat(imported.trace()).isEqualTo(trace);
                    assertThat(imported.warnings()).isEmpty();
                });
    }

    @Test
    void passesOverDebugLinesHexDumpsAndOtherLayers() {
        Log noise = new Log()
                .entry("PHY1", 'D', "[ 9000] PDCCH looking for rnti=0x4a")
                .entry("MAC", 'D', "[ 9000] After MAC reset:")
                .raw("- lcid=0, prio=0")
                .entry("PHY0-NR", 'I', "[ 9000] PUCCH: cc=0, tti_tx=9004")
                .entry("RLC", 'I', "SRB1 Tx SDU (3 B)")
                .raw("    0000: 0a 1b ff")
                .entry("RRC-NR", 'D', "Content:")
                .raw("[\n{\n\"DL-CCCH-Message\": {\"rrcConnectionSetup\": {}}\n}\n]");
        Imported imported = Imported.of(LOG.replace("\n2024", "\n" + noise + "2024"));

        assertThat(imported.trace()).isEqualTo(Imported.of(LOG).trace());
        assertThat(imported.warnings()).isEmpty();
    }

    @Test
    void countsLinesThatAreNotUnderstood() {
        Imported imported = Imported.of(LOG.replace("n_pucch=44", "n_pucch=x") + "noise\n".repeat(20));

        assertThat(imported.summary()).contains("; 21 of ");
        assertThat(imported.warnings())
                .hasSize(10)
                .first()
                .asString()
                .matches("ue.log:\\d+: not understood: n_pucch .*");
        assertThat(imported.trace()).doesNotContain("\"expect\",\"tti\":136,");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {".*\\[PHY.*;phy_level=info", ".*\\[MAC.*;mac_level=info", "[^2].*|.*\\[D].*;rrc_level=debug"})
    void namesTheSettingThatIsTooLow(String missing, String setting) {
        assertThatThrownBy(() -> Imported.of(without(missing)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("run srsUE with --log." + setting + " (");
    }

    @Test
    void saysWhatIsNoLog() {
        byte[] binary = new byte[5000];
        new Random(1).nextBytes(binary);

        assertThatThrownBy(() -> Imported.of("")).hasMessage("ue.log is empty, not an srsUE log");
        assertThatThrownBy(() -> Imported.of(Imported.of(LOG).trace())).hasMessageContaining("is a trace, not");
        assertThatThrownBy(() -> Imported.ofBytes(binary)).hasMessageContaining("srsUE log");
        assertThatThrownBy(() -> Imported.of(new Log().entry("ENB", 'I', "Built in")))
                .hasMessageContaining("srsENB");
        assertThatThrownBy(() -> Imported.of(LOG.substring(LOG.indexOf("cc_idx=0")) + new Log().mac(150, "UL LCID=3")))
                .hasMessageContaining("must begin where srsUE starts");
    }

    @Test
    void readsSeveralRunsAndNamesOneThatIsLeftOut() {
        Imported imported = Imported.of(LOG + without("[^2].*|.*\\[D].*") + "\n" + LOG);

        assertThat(imported.lines("pdsch")).hasSize(6).last().isEqualTo("pdsch,tti:20621,tb:[ack]");
        assertThat(imported.warnings()).singleElement().asString().contains("rrc_level=debug");
        assertThat(imported.check().differences()).isEmpty();
    }

    @Test
    void aLogThatIsCutOffShowsNoFalseDifference() {
        for (int length = LOG.indexOf("it=1.0"); length <= LOG.length(); length++) {
            // The values are at the ends of the lines, so a sample of the other places is enough.
            if (LOG.indexOf('\n', length) - length > 12 && length % 13 != 0) {
                continue;
            }
            assertThat(Imported.of(LOG.substring(0, length)).check().differences())
                    .as("cut at %d", length)
                    .isEmpty();
        }
    }

    @Test
    void aCutOffGzipFileIsReadAsFarAsItGoes() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream gzip = new GZIPOutputStream(packed)) {
            gzip.write(LOG.getBytes(UTF_8));
        }
        Imported imported = Imported.ofBytes(Arrays.copyOf(packed.toByteArray(), packed.size() - 30));

        assertThat(imported.warnings()).anyMatch(warning -> warning.contains("cut off"));
        assertThat(imported.lines("pdsch")).contains("pdsch,tti:132,tb:[ack]");
    }

    @Test
    void anEndlessRrcMessageIsNotKept() {
        Log log = Log.attached().rx("DL-DCCH", "'list':[" + "1234,".repeat(RrcText.LONGEST / 4) + "0]");

        assertThat(Imported.of(log).warnings()).singleElement().asString().contains("longer than the limit");
    }

    @Test
    void aDamagedLogGivesAValidTraceOrAMessage() {
        Random random = new Random(36213);
        int rounds = Integer.getInteger("harqline.fuzzRounds", 500);
        int traces = 0;
        for (int round = 0; round < rounds; round++) {
            Imported imported;
            try {
                imported = Imported.of(damaged(random));
            } catch (InputException e) {
                assertThat(e).hasMessageStartingWith("ue.log");
                continue;
            }
            imported.check();
            traces++;
        }
        assertThat(traces).isGreaterThan(rounds / 2);
    }

    private static String damaged(Random random) {
        String[] numbers = {"0", "1", "2", "7", "8", "131", "10239", "10240", "99999999999", "-1", "1e999999999", ""};
        List<String> lines = new ArrayList<>((LOG + LOG).lines().toList());
        for (int edits = 1 + random.nextInt(25); edits > 0; edits--) {
            int at = random.nextInt(lines.size());
            String line = lines.get(at);
            int column = random.nextInt(line.length() + 1);
            String head = line.substring(0, column);
            switch (random.nextInt(8)) {
                case 0 -> lines.remove(at);
                case 1 -> lines.set(at, head);
                case 2 -> lines.set(at, head + (char) random.nextInt(256) + line.substring(column));
                case 3, 4 -> lines.add(random.nextInt(lines.size()), line);
                default ->
                    lines.set(
                            at,
                            head
                                    + line.substring(column)
                                            .replaceFirst("\\d+", numbers[random.nextInt(numbers.length)]));
            }
        }
        return String.join("\n", lines);
    }
}
