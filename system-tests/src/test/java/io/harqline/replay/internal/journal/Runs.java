package io.harqline.replay.internal.journal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.harqline.replay.Difference;
import io.harqline.replay.Journal;
import io.harqline.replay.Recording;
import io.harqline.replay.TraceRun;
import io.harqline.replay.internal.io.JournalFolder;
import io.harqline.simulator.Scenarios;
import io.harqline.simulator.SimulatedEnb;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Simulates, runs and checks traces, as the commands do. */
final class Runs {
    private Runs() {}

    static String simulate(String scenario, int ues, int subframes) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        SimulatedEnb.builder(Scenarios.byName(scenario))
                .seed(7)
                .pdcchMiss(0.02)
                .trace(ues, subframes)
                .writeTo(text);
        return text.toString(UTF_8);
    }

    /** Returns the uci lines. */
    static String run(String trace, Journal journal) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        TraceRun.Builder run = TraceRun.builder(recording(trace)).uciLines(text, false);
        (journal == null ? run : run.journal(journal)).start(new Findings()).run();
        return text.toString(UTF_8);
    }

    static Journal.Builder offline(Path folder) {
        return Journal.builder(folder).offline(true);
    }

    /** Journals 4,500 subframes of FDD into five files, each with one checkpoint. */
    static List<Path> fiveFiles(Path folder) throws IOException {
        run(simulate("fdd", 1, 4500), offline(folder).rollSize(8000).open());
        List<Path> files = JournalFolder.files(folder);
        assertThat(files).hasSize(5);
        return files;
    }

    static String export(Path folder) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        Recording.ofJournal(folder).export(text, new Findings());
        return text.toString(UTF_8);
    }

    /** Asserts that every expect line is met, and returns how many there are. */
    static long check(String trace) {
        assertThat(differences(trace)).isEmpty();
        return trace.lines()
                .filter(line -> line.startsWith("{\"type\":\"expect\""))
                .count();
    }

    static List<Difference> differences(String trace) {
        Findings findings = new Findings();
        TraceRun.builder(recording(trace)).start(findings).run();
        return findings.differences;
    }

    static void unpack(String fixture, Path folder) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(Runs.class.getResourceAsStream(fixture))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Files.copy(zip, folder.resolve(entry.getName()));
            }
        }
    }

    /** Runs a class's main method in a JVM of its own, and returns what it printed. {@code limits} are shell commands. */
    static String inOwnJvm(String limits, String heap, Class<?> main, Path folder)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("sh", "-c", limits + "exec \"$@\"", "sh"));
        command.addAll(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-Xmx" + heap));
        command.addAll(JvmAccess.flags());
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName(), folder.toString()));
        Path log = Files.createTempFile(folder, "output", ".txt");
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        process.waitFor(1, TimeUnit.MINUTES);
        String output = Files.readString(log);
        assertThat(process.destroyForcibly().waitFor()).as(output).isZero();
        return output;
    }

    static Path copy(Path folder, Path target) throws IOException {
        Files.createDirectories(target);
        for (Path file : list(folder)) {
            Files.copy(file, target.resolve(file.getFileName()), StandardCopyOption.REPLACE_EXISTING);
        }
        return target;
    }

    static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    static void overwrite(Path file, long offset, byte[] bytes) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.write(ByteBuffer.wrap(bytes), offset);
        }
    }

    /** Returns where each block of a file starts and what it holds. */
    static NavigableMap<Long, byte[]> blocks(Path path) throws IOException {
        byte[] bytes = Files.readAllBytes(path);
        NavigableMap<Long, byte[]> blocks = new TreeMap<>();
        try (BlockFile file = new BlockFile(path)) {
            while (file.next()) {
                int start = (int) file.blockPosition();
                blocks.put(
                        (long) start,
                        Arrays.copyOfRange(bytes, start, start + file.block().length()));
            }
        }
        return blocks;
    }

    /** Puts right the checksum of a block that was changed. */
    static byte[] repair(byte[] block) {
        ByteBuffer view = ByteBuffer.wrap(block).order(ByteOrder.LITTLE_ENDIAN);
        view.putLong(Blocks.MAGIC_OFFSET, Blocks.MAGIC).putInt(Blocks.LENGTH_OFFSET, block.length);
        return view.putInt(Blocks.CHECKSUM_OFFSET, Blocks.checksum(new CRC32C(), block, 0, block.length))
                .array();
    }

    static Recording recording(String trace) {
        return Recording.ofTrace("trace", new ByteArrayInputStream(trace.getBytes(UTF_8)));
    }
}
