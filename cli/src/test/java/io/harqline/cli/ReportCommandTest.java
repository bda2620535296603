package io.harqline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportCommandTest {
    @TempDir
    Path folder;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    private int run(String input, Object... args) {
        out.reset();
        err.reset();
        Console console = new Console(
                new ByteArrayInputStream(input.getBytes(UTF_8)), out, new PrintStream(err, true, UTF_8), false);
        return Main.run(console, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    }

    private String simulated(String scenario, int subframes) {
        assertThat(run("", "simulate", scenario, "--subframes", subframes)).isZero();
        return out.toString(UTF_8);
    }

    private List<Path> entries() throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.toList();
        }
    }

    @Test
    void writesThePageAndNothingElse() throws IOException {
        Path page = folder.resolve("page.html");
        assertThat(run("", "report", "example", "-o", page)).isZero();

        assertThat(entries()).containsExactly(page);
        assertThat(Files.readString(page))
                .contains("default-src 'none'", "Uplink subframe 117", "Permission is hereby granted")
                .endsWith("</html>\n");
        assertThat(err.toString(UTF_8)).contains("with the first missed assignment at 117");
    }

    @Test
    void markupInAFileNameIsEscaped() throws IOException {
        Path trace = Files.createDirectory(folder.resolve("<!--<")).resolve("script><b>{{script}}");
        Files.writeString(trace, "");
        assertThat(run("", "report", trace, "-o", "-")).isZero();

        assertThat(out.toString(UTF_8))
                .contains("\\u003c!--\\u003c/script>\\u003cb>{{script}}")
                .doesNotContain("<!--", "<b>");
    }

    @Test
    void warnsOfARangeThatIsCutOrEmpty() {
        String trace = simulated("fdd", 2500);
        assertThat(run(trace, "report", "-", "-o", "-", "--from", 10)).isZero();
        assertThat(err.toString(UTF_8)).contains("warning: the range is cut after subframe 2009");

        assertThat(run(trace, "report", "-", "-o", "-", "--from", 9000, "--to", 9100))
                .isZero();
        assertThat(err.toString(UTF_8)).contains("warning: no uplink subframe was decided from 9000 to 9100");
    }

    @Test
    void badInputLeavesTheOldPage() throws IOException {
        Path page = Files.writeString(folder.resolve("page.html"), "old");
        assertThat(run(simulated("fdd", 50) + "nonsense\n", "report", "-", "-o", page))
                .isEqualTo(2);

        assertThat(page).hasContent("old");
        assertThat(entries()).containsExactly(page);
    }

    @Test
    void anUnwritableOutputIsFoundBeforeTheInputIsRead() {
        assertThat(run("nonsense\n", "report", "-", "-o", folder.resolve("absent/page.html")))
                .isEqualTo(3);
        assertThat(err.toString(UTF_8)).contains("cannot write", "no such file or folder");

        assertThat(run("nonsense\n", "report", "-", "-o", folder)).isEqualTo(3);
        assertThat(err.toString(UTF_8)).contains("it is a folder");
    }

    @Test
    void neverWritesOverTheInput() throws IOException {
        String text = simulated("fdd", 20);
        Path trace = Files.writeString(folder.resolve("trace"), text);
        for (Path output : List.of(trace, Files.createSymbolicLink(folder.resolve("link"), trace))) {
            assertThat(run("", "report", trace, "-o", output)).isEqualTo(2);
            assertThat(err.toString(UTF_8)).contains("is the input");
        }
        assertThat(trace).hasContent(text);
    }

    @Test
    void neverWritesIntoAJournal() {
        Path journal = folder.resolve("journal");
        assertThat(run("", "run", "example", "--journal", journal)).isZero();

        assertThat(run("", "report", journal, "-o", journal.resolve("page.html")))
                .isEqualTo(2);
        assertThat(err.toString(UTF_8)).contains("is in a journal's folder");
        assertThat(journal).isDirectoryNotContaining("glob:**.{html,part}");
    }

    @Test
    void aLiveJournalHasLatencies() {
        Path journal = folder.resolve("journal");
        assertThat(run("", "run", "example", "--realtime", "--journal", journal))
                .isZero();

        assertThat(run("", "report", journal, "-o", "-")).isZero();
        assertThat(out.toString(UTF_8)).containsPattern("\"latency\":\\{\"count\":[1-9]");
    }

    @Test
    void damageGivesThePageAndStatus3() throws IOException {
        Path journal = folder.resolve("journal");
        assertThat(run(simulated("fdd-f3", 3000), "run", "-", "--journal", journal))
                .isZero();
        try (RandomAccessFile file =
                new RandomAccessFile(Cli.dataFiles(journal).get(0).toFile(), "rw")) {
            file.seek(200_000);
            file.write("overwritten".getBytes(UTF_8));
        }
        Path page = folder.resolve("page.html");

        assertThat(run("", "report", journal, "-o", page)).isEqualTo(3);
        assertThat(Files.readString(page)).containsPattern("\"damage\":\\{\"count\":[1-9].*\\.cq4");
    }
}
