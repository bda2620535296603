package io.harqline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.harqline.replay.Progress;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "run",
                "check",
                "replay",
                "export",
                "explain",
                "simulate",
                "report",
                "import",
                "import srsue",
                "bench",
                "bench latency",
                "bench jmh"
            })
    void eachCommandsHelpHasAnExampleOfIt(String command) {
        Cli result = Cli.run((Object[]) (command + " --help").split(" "));

        assertThat(result.status()).isZero();
        assertThat(result.out()).contains("Example:\n  harqline " + command);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            reply x                       | unknown command "reply"; did you mean "replay"?
            bench latncy                  | did you mean "latency"?
            run example --jurnal x        | did you mean "--journal"?
            simulate tdd-f4               | did you mean "tdd-f3"?
            simulate fdd --bler 1.5       | --bler must be from 0 to 1, not 1.5
            simulate fdd --ues 5000       | --ues must be from 1 to 4096
            run no-such-file              | no-such-file: no such file
            run example --roll-size 1m    | need --journal
            run example --roll-age soon   | such as 30s
            replay x --from 9 --to 3      | --to 3 is before --from 9
            explain example               | --tti
            """)
    void aMistakeGetsAdviceAndStatus2(String command, String advice) {
        Cli result = Cli.run((Object[]) command.split(" "));

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(advice);
        assertThat(result.out()).isEmpty();
    }

    @Test
    void aRangeThatHoldsNothingGetsAWarning(@TempDir Path folder) {
        Cli.run("run", "example", "--journal", folder);

        assertThat(Cli.run("replay", folder, "--from", 99_999).err()).contains("no uplink subframe in this range");
    }

    @Test
    void theVersionIsPrinted() {
        assertThat(Cli.run("--version").out()).startsWith("harqline ");
    }

    @Test
    void aClosedPipeEndsQuietly() throws Exception {
        List<String> command = Cli.javaCommand();
        command.addAll(List.of("simulate", "fdd", "--subframes", "100000000"));
        Process process = new ProcessBuilder(command).start();

        assertThat(process.getInputStream().read()).isEqualTo('{');
        process.getInputStream().close();

        assertThat(process.getErrorStream().readAllBytes()).isEmpty();
        assertThat(process.waitFor()).isZero();
    }

    @Test
    void aRunThatIsToldToEndClosesItsJournal(@TempDir Path folder) throws Exception {
        List<String> command = Cli.javaCommand();
        command.addAll(List.of("run", "-", "--journal", folder.toString()));
        Process process = new ProcessBuilder(command).start();
        process.getOutputStream()
                .write(Cli.json(Cli.FDD, Cli.ack(0, "'nCce':0"), Cli.ack(50, "'nCce':0"))
                        .getBytes(UTF_8));
        process.getOutputStream().flush();

        // The decision comes although the input is still open. SIGTERM takes the same path through the JVM as Ctrl-C.
        assertThat(process.getInputStream().read()).isEqualTo('{');
        process.toHandle().destroy();
        process.waitFor();

        assertThat(Cli.run("replay", folder)).isEqualTo(new Cli(0, "50 replayed, 0 differ\n", ""));
    }

    @Test
    void theProgressBarShowsOnATerminalAndIsErased() throws InterruptedException {
        ByteArrayOutputStream terminal = new ByteArrayOutputStream();
        ByteArrayOutputStream pipe = new ByteArrayOutputStream();
        CountDownLatch asked = new CountDownLatch(1);
        Progress half = new Progress() {
            @Override
            public long done() {
                asked.countDown();
                return 1;
            }

            @Override
            public long total() {
                return 2;
            }
        };
        List<ProgressBar> bars = List.of(
                new ProgressBar(new PrintStream(pipe, true, UTF_8), false),
                new ProgressBar(new PrintStream(terminal, true, UTF_8), true));

        bars.forEach(bar -> bar.start(half));
        asked.await();
        bars.forEach(ProgressBar::stop);

        assertThat(terminal.toString(UTF_8))
                .startsWith("\r[" + "#".repeat(15) + "-".repeat(15) + "] 50%")
                .endsWith("\r\033[K");
        assertThat(pipe.size()).isZero();
    }
}
