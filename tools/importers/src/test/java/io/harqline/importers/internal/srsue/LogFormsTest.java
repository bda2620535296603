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
        String trace = Imported.of(LOG).events();

        assertThat(List.of(
                        Imported.of(LOG.toUpperCase(Locale.ROOT)),
                        Imported.of(LOG.toLowerCase(Locale.ROOT)),
                        Imported.of(LOG.replace("\n", " \r\n\r\n")),
                        Imported.of(LOG.strip()),
                        Imported.of(LOG.replaceAll("(?m)^", "ue_1  | ")),
                        Imported.of(LOG.replaceAll("(?m)^", "Mar  5 10:00:17 host-1 srsue[321]: ")),
                        Imported.of(LOG.replaceAll("(?m)^", "[pod/ue] 2024-05-06T07:08:09.1Z stdout F ")),
                        Imported.of(LOG.replaceAll("(?m)^", "ue.log:")),
                        Imported.of(LOG.replaceAll("(?m)^(?=2024)", "collector: ")),
                        Imported.of(LOG.replaceAll("(?m)^.+", "\u001b[1;32m$0\u001b[0m")),
                        Imported.of(new Log().entry("UE", 'I', "Using binary srsue with arguments: ue.conf") + LOG),
                        // Until 20.10: no date, the PHY's own lines from PHY0, a duplicate as a warning, no carrier for
                        // a CQI.
                        Imported.of(LOG.replace("2024-05-06T", "")
                                .replace("[PHY    ]", "[PHY0]")
                                .replaceAll("\\[I](.*duplicate)", "[W]$1")
                                .replace(" (cc=0)", "")),
                        Imported.ofBytes(LOG.getBytes(UTF_16))))
                .allSatisfy(imported -> {
                    assertThat(imported.events()).isEqualTo(trace);
                    assertThat(imported.warnings()).isEmpty();
                });
    }

    @Test
    void passesOverDebugLinesHexDumpsAndOtherLayers() {
        Log noise = new Log()
                .entry("PHY1", 'D', "[ 9000] PDCCH looking for rnti=0x4a")
                .entry("MAC", 'D', "[ 9000] After MAC reset:")
                .raw("- lcid=0, prio=0")
                .entry("PHY1", 'I', "[ 9000] A fork's own line")
                .raw("and one that it prints")
                .entry("PHY0", 'I', "[ 9000] PDCCH: cc=0, f=1, cce= 4, L=2, tti_tx_dl=9004")
                .entry("PHY0-NR", 'I', "[ 9000] PUCCH: cc=0, tti_tx=9004")
                .entry("RLC", 'I', "SRB1 Tx SDU (3 B)")
                .raw("    0000: 0a 1b ff")
                .entry("RRC-NR", 'D', "Content:")
                .raw("[\n{\n\"DL-CCCH-Message\": {\"rrcConnectionSetup\": {}}\n}\n]");
        Imported imported = Imported.of(LOG.replace("\n2024", "\n" + noise + "2024"));

        assertThat(imported.events()).isEqualTo(Imported.of(LOG).events());
        assertThat(imported.warnings()).isEmpty();
    }

    @Test
    void countsLinesThatAreNotUnderstood() {
        Imported imported =
                Imported.of(LOG.replace("n_pucch=44", "n_pucch=x") + "[PHY1] PUCCH: without a time\n".repeat(20));

        assertThat(imported.summary()).contains("; 21 of ");
        assertThat(imported.warnings())
                .hasSize(10)
                .first()
                .asString()
                .matches("ue.log:\\d+: not understood: n_pucch .*");
        assertThat(imported.trace()).doesNotContain("\"expect\",\"tti\":136,");
    }

    @Test
    void namesTheSettingThatIsTooLow() {
        assertThatThrownBy(() -> Imported.of(without(".*\\[PHY.*")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("run srsUE with --log.phy_level=info");
    }

    @Test
    void withoutTheMacADuplicateIsNotChecked() {
        Imported imported = Imported.of(without(".*\\[MAC.*"));

        assertThat(imported.trace()).contains("left out at tti 141").doesNotContain("\"expect\",\"tti\":145,");
        assertThat(imported.check().differences()).isEmpty();
    }

    @Test
    void aReleaseThatLogsNoChangeInThePhyTakesItUpAtOnce() {
        Imported imported = Imported.of(without(".*Setting new PHY.*"));

        assertThat(imported.lastConfig()).contains("ackMode:channelSelection", "n1Cs:[[60,61,62,63]");
        assertThat(imported.notes()).isEmpty();
        assertThat(imported.check().differences()).isEmpty();
    }

    @Test
    void readsTheBitsThatRelease1803PrintsForAReport() {
        Imported imported = Imported.of("""
09:00:00.000100 [RRC ] [I] Set PUCCH ConfigCommon: DeltaShift=2, CyclicShift=0, N1=20, NRB=2
09:00:00.000200 [RRC ] [I] Set cqi-PUCCH-ResourceIndex=1, cqi-pmi-ConfigIndex=11, cqi-FormatIndicatorPeriodic=Wideband
09:00:00.100005 [PHY1] [I] [00510] PUCCH: tti_tx=514, n_pucch=1, n_prb=0, ack=no, cqi=0011, sr=no, cfo=0.1 KHz
09:00:00.100006 [PHY1] [I] [00520] PUCCH: tti_tx=524, n_pucch=1, n_prb=0, ack=no, cqi=111101, sr=no, cfo=0.1 KHz
""");

        assertThat(imported.lines("csi")).containsExactly("csi,tti:514,bits:0011", "csi,tti:524,bits:111101");
    }

    @Test
    void readsRelease18() {
        Imported imported = Imported.of("""
09:00:00.000100 [RRC ] [I] Set PUCCH ConfigCommon: DeltaShift=2, CyclicShift=0, N1=20, NRB=2
09:00:00.000200 [RRC ] [I] Set cqi-PUCCH-ResourceIndex=1, cqi-pmi-ConfigIndex=11, cqi-FormatIndicatorPeriodic=Wideband
09:00:00.100000 [PHY0] [I] [00505] PDCCH: DL DCI Format1A cce_index= 0, L=4, n_data_bits=27, hex=[00 ]
09:00:00.100001 [PHY0] [I] [00505] PDSCH: l_crb= 3, harq=0, tx_scheme=Single, CW0: tbs=18, mcs=2, rv=0, crc=OK, it=1
09:00:00.100002 [PHY0] [I] [00508] PDCCH: DL DCI Format2  cce_index=18, L=2, n_data_bits=43, tpc_pucch=1, hex=[00 ]
09:00:00.100003 [PHY0] [I] [00508] PDSCH: l_crb=50, harq=2, CW0: tbs=9, mcs=0, rv=0, crc=KO, it=4, CW1: tbs=9, mcs=0, rv=0, crc=OK, it=1
09:00:00.100004 [PHY0] [I] [00508] PUCCH: tti_tx=512, n_pucch=39, n_prb=1, ack=01, sr=no, cfo=0.1 KHz
09:00:00.100005 [PHY1] [I] [00510] PUCCH: Periodic CQI=9, SNR=20.0 dB
09:00:00.100006 [PHY1] [I] [00510] PUCCH: tti_tx=514, n_pucch=1, n_prb=0, ack=no, cqi=9, sr=no, cfo=0.1 KHz
09:00:00.100007 [PHY0] [I] [00516] PDCCH: DL DCI Format1  cce_index= 4, L=4, n_data_bits=31, hex=[00 ]
09:00:00.100008 [MAC ] [W] [00516] DL PID 5: Received duplicate TB. Discarting and retransmitting ACK
09:00:00.100009 [PHY0] [I] [00516] PDCCH: UL DCI Format0  cce_index=8, L=4, n_data_bits=27, hex=[00 ]
09:00:00.100010 [PHY0] [I] [00516] PUSCH: tti_tx=520, alloc=(2,5), tbs=7, mcs=0, rv=0, ack=1, cfo=0.1 KHz
""");

        assertThat(imported.lines("pdsch|ulGrant|csi"))
                .containsExactly(
                        "pdsch,tti:508,tb:[nack,ack]",
                        "csi,tti:514,bits:1001",
                        "pdsch,tti:516,tb:[ack]",
                        "ulGrant,tti:516");
        // CCE 18 with n1PUCCH-AN 20 is resource 38.
        assertThat(imported.check().differences()).map(Imported.Difference::tti).containsExactly(512L);
        assertThat(imported.warnings()).isEmpty();
    }

    @Test
    void saysWhatIsNoLog() {
        byte[] binary = new byte[5000];
        new Random(1).nextBytes(binary);

        assertThatThrownBy(() -> Imported.of("")).hasMessage("ue.log is empty, not an srsUE log");
        assertThatThrownBy(() -> Imported.of(Imported.of(LOG).trace())).hasMessageContaining("is a trace, not");
        assertThatThrownBy(() -> Imported.ofBytes(binary)).hasMessageContaining("srsUE log");
        assertThatThrownBy(() -> Imported.of(new Log().entry("ENB", 'I', "Built in")))
                .hasMessageContaining("log of an eNB");
        assertThatThrownBy(() -> Imported.of(new Log().worker(5, "PUSCH: cc=0, rnti=0x46, tbs=7, crc=OK, snr=9 dB")))
                .hasMessageContaining("log of an eNB");
        assertThatThrownBy(() -> Imported.of(new Log().entry("PHY1-NR", 'I', "[   12] PUCCH: cc=0, f=1")))
                .hasMessageContaining("5G");
        assertThatThrownBy(() -> Imported.of("Waiting PHY to initialize ... done!\nAttaching UE...\n"))
                .hasMessageContainingAll("console output", "/tmp/ue.log");
        assertThatThrownBy(() -> Imported.of(new Log().start().phy(90, "PRACH: Transmitted preamble=3, tti_tx=94")))
                .hasMessageContaining("preamble was sent, and no response came");
    }

    @Test
    void readsSeveralRunsAndNamesOneThatIsLeftOut() {
        Imported imported = Imported.of(LOG + without(".*\\[PHY.*") + "\n" + LOG);

        assertThat(imported.lines("pdsch")).hasSize(6).last().isEqualTo("pdsch,tti:10381,tb:[ack]");
        assertThat(imported.warnings()).singleElement().asString().contains("phy_level=info");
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
