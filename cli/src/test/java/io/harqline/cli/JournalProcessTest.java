package io.harqline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class JournalProcessTest {
    @TempDir
    Path scratch;

    private record Result(int status, String out, String err) {}

    private static Result run(Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Console(InputStream.nullInputStream(), out, new PrintStream(err, true, UTF_8), false);
        int status = Main.run(console, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
        return new Result(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    private Process start(Object... args) throws IOException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-XX:TieredStopAtLevel=1"));
        command.addAll(Cli.JVM_FLAGS);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        Arrays.stream(args).map(String::valueOf).forEach(command::add);
        return new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(scratch.resolve("errors").toFile())
                .start();
    }

    @ParameterizedTest
    @CsvSource({"1, --coded", "2, --coded", "3, --realtime"})
    void aKilledRunReplaysUpToItsLastRecord(long seed, String mode) throws Exception {
        byte[] trace = run("simulate", "fdd-cs", "--subframes", 20_000, "--seed", seed)
                .out
                .getBytes(UTF_8);
        Path journal = scratch.resolve("journal");
        Process process = start("run", "-", mode, "--journal", journal, "--roll-size", "20k");
        // The input is never closed, so the run cannot end before the kill.
        Thread feeder = new Thread(() -> {
            try {
                process.getOutputStream().write(trace);
            } catch (IOException killed) {
                // The kill may come before the last line.
            }
        });
        try {
            feeder.start();
            while (Cli.dataFiles(journal).size() < 2) {
                assertThat(process.isAlive())
                        .as(Files.readString(scratch.resolve("errors")))
                        .isTrue();
                Thread.sleep(1);
            }
            Thread.sleep(new Random(seed).nextInt(60));
        } finally {
            process.toHandle().destroyForcibly();
            process.waitFor();
            feeder.join();
        }

        Result replay = run("replay", journal);
        assertThat(replay.status).as(replay.err).isZero();
        Matcher end =
                Pattern.compile("ends at subframe (\\d+) and was not closed").matcher(replay.err);
        assertThat(end.find()).as(replay.err).isTrue();
        long subframes = Long.parseLong(end.group(1)) + 1;
        assertThat(subframes).as("the first file is whole").isGreaterThan(400);
        assertThat(replay.out).isEqualToIgnoringNewLines(subframes + " replayed, 0 differ");
        Path export = Files.writeString(scratch.resolve("export.jsonl"), run("export", journal).out);
        assertThat(run("check", export).out).endsWith(" checked, 0 differ\n");
    }

    @Test
    void damageGivesStatus3AndNeverZeroDiffer() throws Exception {
        Path journal = scratch.resolve("journal");
        assertThat(start("run", "example", "--journal", journal).waitFor()).isZero();
        assertThat(run("run", "example", "--journal", journal).status).isEqualTo(2);
        Path file = Cli.dataFiles(journal).get(0);
        byte[] bytes = Files.readAllBytes(file);
        bytes[new String(bytes, StandardCharsets.ISO_8859_1).indexOf("config")] ^= 1;
        Files.write(file, bytes);
        for (String command : List.of("replay", "export")) {
            Result result = run(command, journal);
            assertThat(result.status).isEqualTo(3);
            assertThat(result.err).contains(file.toString(), "subframes from").doesNotContain("\tat ");
            assertThat(result.out).doesNotContain("0 differ");
        }
    }
}
