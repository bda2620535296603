package io.harqline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the README's commands in a shell, with {@code ./harqline} standing for this build. */
class ReadmeTest {
    @Test
    void everyHarqlineCommandSucceeds(@TempDir Path folder) throws Exception {
        String java = Cli.javaCommand().stream().map(word -> "'" + word + "'").collect(Collectors.joining(" "));
        assertThat(Files.writeString(folder.resolve("harqline"), "#!/bin/sh\nexec " + java + " \"$@\"\n")
                        .toFile()
                        .setExecutable(true))
                .isTrue();
        List<String> commands = Files.readAllLines(Path.of("../README.md")).stream()
                .filter(line -> line.startsWith("./harqline "))
                .toList();

        assertThat(commands).hasSizeGreaterThan(3);
        for (String command : commands) {
            Process process = new ProcessBuilder("bash", "-o", "pipefail", "-c", command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            assertThat(process.waitFor()).as("%s%n%s", command, output).isZero();
            if (command.contains("# \"")) {
                assertThat(output).contains(command.replaceAll(".*# \"(.*)\"", "$1"));
            }
        }
    }
}
