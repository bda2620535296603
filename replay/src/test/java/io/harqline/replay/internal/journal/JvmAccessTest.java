package io.harqline.replay.internal.journal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.harqline.replay.Journal;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JvmAccessTest {
    public static void main(String[] args) {
        Journal.builder(Path.of(args[0])).open().close();
    }

    @Test
    void aHostIsToldTheFlagsThatItLacks(@TempDir Path folder) throws Exception {
        List<String> flags = JvmAccess.flags();
        Process host = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        flags.get(0),
                        "-cp",
                        System.getProperty("java.class.path"),
                        getClass().getName(),
                        folder.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(host.getInputStream().readAllBytes(), UTF_8))
                .contains("add them to the java command: " + String.join(" ", flags.subList(1, flags.size())));
        assertThat(host.waitFor()).isEqualTo(1);
        assertThat(folder).isEmptyDirectory();
    }
}
