package io.harqline.cli;

import static io.harqline.cli.Cli.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Commands that are given a log in place of a trace. */
class LogInputTest {
    private static final Path CASES = Path.of(System.getProperty("harqline.reference", "absent"), "cases");

    /** The third answer is on the wrong resource. */
    private static final String LOG = IntStream.range(0, 3)
            .mapToObj(i -> """
10:00:00.000001 [PHY0] [I] [  %1$d] PDCCH: cc=0, f=1, cce= 2, pid=0
10:00:00.000002 [PHY0] [I] [  %1$d] PDSCH: cc=0, rnti=0x46, crc={OK}
10:00:00.000003 [PHY0] [I] [  %1$d] PUCCH: cc=0, tti_tx=%2$d, rnti=0x46, f=1a, n_pucch=%3$d, ack=1
""".formatted(100 + 10 * i, 104 + 10 * i, 14 + i / 2))
            .collect(Collectors.joining());

    @TempDir
    Path folder;

    private Path log() throws IOException {
        return Files.writeString(folder.resolve("ue.txt"), LOG);
    }

    @Test
    void checkNamesTheLogsLineAndTheCause() throws IOException {
        Cli result = Cli.run("check", log());

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out())
                .startsWith(log() + ":9: tti 124: expected ")
                .contains(
                        "1 time: The UE sent PUCCH format 1a on another resource than the standard asks for",
                        "harqline explain " + log() + " --tti 124\n")
                .endsWith(" checked, 1 differ\n");
        assertThat(result.err()).containsOnlyOnce("n1PUCCH-AN 12");
    }

    @Test
    void theOtherCommandsTakeItToo() throws IOException {
        assertThat(Cli.withInput(LOG, "run", "-").out()).startsWith(json(Cli.pucch1a(104, 14)));
        assertThat(Cli.run("explain", log(), "--tti", "12.4").out())
                .contains(
                        "the UE sent PUCCH format 1a, resource 15, ack 1 (log line 9)",
                        "the standard asks for PUCCH 1a resource 14");
        assertThat(Cli.run("report", log(), "-o", "-").out()).contains("log line 9");
    }

    @Test
    void aGivenConfigurationIsPartOfTheSuggestedCommand() throws IOException {
        Path config = Files.writeString(folder.resolve("config"), json(Cli.FDD.replace("12}", "13}")));

        assertThat(Cli.run("check", log(), "--config", config).out())
                .contains("harqline explain " + log() + " --config=" + config + " --tti 104\n")
                .endsWith(" 2 differ\n");
        assertThat(Cli.run("check", "example", "--config", config).err()).contains("--config is for a log");
    }

    @Test
    void noCommandIsSuggestedThatWouldWaitForAPipe() {
        assertThat(Cli.withInput(LOG, "check", "-").out())
                .contains("save the input to a file")
                .doesNotContain("harqline explain");
    }

    @Test
    void helpTakesACommand() {
        assertThat(Cli.run("help", "import", "qualcomm")).isEqualTo(Cli.run("import", "qualcomm", "--help"));
        assertThat(Cli.run("help", "run").out()).startsWith("Usage: harqline run");
        assertThat(Cli.run("help").status()).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "control, 0, 92 checked",
        "using-binary, 0, 92 checked",
        "all-info, 0, 92 checked",
        "v20.10, 0, 92 checked",
        "duplicate-as-warning, 0, 92 checked",
        "cqi-without-cc, 0, 92 checked",
        "journalctl, 0, 92 checked",
        "compose, 0, 92 checked",
        "colour, 0, 92 checked",
        "excerpt, 0, start of the log is missing",
        "v18, 0, 1 checked",
        "nr, 2, 5G",
        "enb-excerpt, 2, an eNB",
        "console, 2, /tmp/ue.log",
        "no-rar, 2, no response came"
    })
    void eachReferenceLogGivesItsResult(String name, int status, String text) {
        assumeTrue(Files.isDirectory(CASES), "no reference data");
        Cli result = Cli.run("check", CASES.resolve("logs/" + name + ".log"));

        assertThat(result.status()).isEqualTo(status);
        assertThat(result.out() + result.err()).contains(text).doesNotContain("warning:");
    }

    @ParameterizedTest
    @CsvSource({
        "ack-on-sr-resource, 21, cannot tell",
        "phich-nack, 24, after the NACK on PHICH in subframe 20",
        "phich-nack, 20, PHICH NACK",
        "reconfig-in-window, 20, from 12 to 40 in subframe 18",
        "last-pdcch-lost, 12, resource 25 is that of a PDCCH in subframe 6",
        "why-contradicts-sent, 14, means no transmission",
        "raw-dai, 12, one less"
    })
    void eachReferenceTraceGetsItsWords(String name, int tti, String text) {
        assumeTrue(Files.isDirectory(CASES), "no reference data");
        Cli result = Cli.run("explain", CASES.resolve("explain/" + name + ".jsonl"), "--tti", tti);

        assertThat(result.out() + result.err()).contains(text);
    }
}
