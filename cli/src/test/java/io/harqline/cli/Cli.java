package io.harqline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Runs the command line in this process, and keeps what it printed. */
record Cli(int status, String out, String err) {
    static final String FDD = "{'type':'config','tti':0,'duplex':'fdd','cells':[{'tm':4,'prb':50}],'n1PucchAn':12}";
    static final String TDD =
            "{'type':'config','tti':0,'duplex':'tdd','cells':[{'tm':2,'prb':50,'ulDlConfig':2,'specialSubframe':7}],'ackMode':'bundling','n1PucchAn':10}";

    /** The flags that the build gave this JVM for the journal. */
    static final List<String> JVM_FLAGS = ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
            .filter(flag -> flag.startsWith("--add-"))
            .toList();

    static Cli run(Object... args) {
        return withInput(new byte[0], args);
    }

    static Cli withInput(String input, Object... args) {
        return withInput(input.getBytes(UTF_8), args);
    }

    static Cli withInput(byte[] input, Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Console(new ByteArrayInputStream(input), out, new PrintStream(err, true, UTF_8), false);
        int status = Main.run(console, Stream.of(args).map(String::valueOf).toArray(String[]::new));
        assertThat(err.toString(UTF_8)).doesNotContain("\tat ");
        return new Cli(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Returns the command that starts the command line in a JVM of its own. */
    static List<String> javaCommand(String... flags) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1"));
        command.addAll(JVM_FLAGS);
        command.addAll(List.of(flags));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        return command;
    }

    /** Returns a journal's data files, oldest first; none before it has started. */
    static List<Path> dataFiles(Path journal) throws IOException {
        try (Stream<Path> files = Files.exists(journal) ? Files.list(journal) : Stream.empty()) {
            return files.filter(file -> file.toString().endsWith(".cq4"))
                    .sorted()
                    .toList();
        }
    }

    /** Joins lines, which are written with single quotes for legibility. */
    static String json(String... lines) {
        return String.join("\n", lines).replace('\'', '"') + "\n";
    }

    /** Returns the lines for a PDCCH and its PDSCH of one block. */
    static String ack(long tti, String morePdcchFields) {
        return "{'type':'pdcch','tti':" + tti + "," + morePdcchFields + "}\n{'type':'pdsch','tti':" + tti
                + ",'tb':['ack']}";
    }

    static String pucch1a(long tti, int resource) {
        return "{'type':'uci','tti':" + tti + ",'channel':'pucch','format':'1a','resource':" + resource
                + ",'ack':'1','sr':false,'csi':''}";
    }
}
