package io.harqline.replay.internal.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.harqline.explain.Explanation;
import io.harqline.replay.InputException;
import io.harqline.replay.Recording;
import io.harqline.replay.internal.io.JournalFolder;
import io.harqline.replay.internal.playback.Range;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import net.openhft.chronicle.queue.ExcerptAppender;
import net.openhft.chronicle.queue.impl.single.SingleChronicleQueue;
import net.openhft.chronicle.queue.impl.single.SingleChronicleQueueBuilder;
import net.openhft.chronicle.queue.rollcycles.LegacyRollCycles;
import net.openhft.chronicle.wire.DocumentContext;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DamageTest {
    private static final Pattern LOST = Pattern.compile("subframes from (the start|\\d+) to (the end|\\d+) cannot");

    @TempDir
    static Path original;

    private static List<Findings.Sent> everything;

    @TempDir
    Path folder;

    private List<Path> files;

    @BeforeAll
    static void journal() throws IOException {
        Runs.fiveFiles(original);
        everything = Findings.of(original).sound().recorded;
    }

    @BeforeEach
    void restore() throws IOException {
        files = JournalFolder.files(Runs.copy(original, folder));
    }

    /** Asserts that the file is named, and that exactly the subframes that are said to be lost are not replayed. */
    private Findings assertReported(Path file) {
        Findings replay = Findings.of(folder);
        assertThat(replay.differences).isEmpty();
        assertThat(replay.damage)
                .anyMatch(text -> text.contains(file.getFileName().toString()));
        List<Range> lost = LOST.matcher(String.join("\n", replay.damage))
                .results()
                .map(match -> new Range(
                        match.group(1).equals("the start") ? 0 : Long.parseLong(match.group(1)),
                        match.group(2).equals("the end") ? Long.MAX_VALUE : Long.parseLong(match.group(2))))
                .toList();
        assertThat(replay.recorded)
                .isEqualTo(everything.stream()
                        .filter(sent -> lost.stream().noneMatch(range -> range.contains(sent.tti())))
                        .toList());
        return replay;
    }

    @Test
    void aMissingFile() throws IOException {
        Files.delete(files.get(2));
        Findings replay = assertReported(files.get(1));
        assertThat(replay.damage).singleElement().asString().contains("a file is missing between");
        assertThat(replay.recorded).hasSizeBetween(everything.size() - 1100, everything.size() - 1000);
        assertThat(Runs.check(Runs.export(folder))).isGreaterThan(3350);
    }

    @Test
    void aMissingLastFile() throws IOException {
        Files.delete(files.get(4));
        assertReported(files.get(3));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3, 1000, 40_000, 65_536, 262_144, -16, -1})
    void aShortenedFile(int size) throws IOException {
        for (int index : new int[] {0, 2, 4}) {
            restore();
            try (FileChannel channel = FileChannel.open(files.get(index), StandardOpenOption.WRITE)) {
                channel.truncate(size < 0 ? channel.size() + size : size);
            }
            assertReported(files.get(index));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2, 4})
    void aFileOfAnotherRun(int index, @TempDir Path other) throws IOException {
        Runs.run(Runs.simulate("fdd-cs", 1, 50), Runs.offline(other).open());
        Files.copy(JournalFolder.files(other).get(0), files.get(index), StandardCopyOption.REPLACE_EXISTING);
        for (Range range : List.of(Range.ALL, new Range(index * 1000L + 10, Long.MAX_VALUE))) {
            Findings replay = Findings.of(folder, range);
            assertThat(replay.damage).contains(files.get(index) + " belongs to another run, and was left out");
            assertThat(new HashSet<>(everything).containsAll(replay.recorded)).isTrue();
        }
    }

    @Test
    void aFileThatIsThereTwice() throws IOException {
        Path twin = Files.copy(files.get(1), folder.resolve("copy.cq4"));
        assertThat(assertReported(twin).recorded).isEqualTo(everything);
    }

    @Test
    void overwrittenBytes() throws IOException {
        Random random = new Random(1);
        for (int i = 0; i < 4 * Integer.getInteger("harqline.seeds", 5); i++) {
            restore();
            Path file = files.get(random.nextInt(files.size()));
            List<Long> blocks = List.copyOf(Runs.blocks(file).keySet());
            long offset = switch (i % 4) {
                case 0 -> random.nextLong(Files.size(file));
                case 1 -> blocks.get(random.nextInt(blocks.size())) - random.nextInt(5);
                case 2 -> random.nextInt(400);
                default -> random.nextLong(blocks.get(blocks.size() - 1));
            };
            byte[] noise = new byte[4 << random.nextInt(11)];
            random.nextBytes(noise);
            Runs.overwrite(file, offset, noise);
            assertReported(file);
        }
    }

    @Test
    void anOverwrittenMarker() throws IOException {
        Runs.overwrite(Marker.path(folder), 30, new byte[4]);
        assertThat(assertReported(Marker.path(folder)).recorded).isEqualTo(everything);
    }

    /** What a kill leaves: no seal, and a last document that is partly there under a header that is not final. */
    @ParameterizedTest
    @ValueSource(ints = {0, 0x8000_0000, 0x8000_0100})
    void aTornLastHeaderIsWhereTheJournalEnds(int header) throws IOException {
        Files.writeString(
                Marker.path(folder), Files.readString(Marker.path(folder)).replace("closed\n", ""));
        Path last = files.get(4);
        byte[] bytes = Files.readAllBytes(last);
        NavigableMap<Long, byte[]> blocks = Runs.blocks(last);
        int torn = blocks.lowerKey(blocks.lastKey()).intValue();
        Arrays.fill(bytes, torn + Blocks.HEADER_BYTES, bytes.length, (byte) 0);
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(torn - Integer.BYTES, header);
        Files.write(last, Arrays.copyOf(bytes, bytes.length - 16));

        Findings replay = Findings.of(folder).sound();
        int count = replay.recorded.size();
        assertThat(replay.recorded).hasSizeGreaterThanOrEqualTo(4000).isEqualTo(everything.subList(0, count));
        assertThat(replay.notes)
                .singleElement()
                .asString()
                .startsWith("the journal ends at subframe " + (count - 1) + " and was not closed");
    }

    @Test
    void aReadOnlyCopyWithAStaleLockIsReadAndLeftAsItIs(@TempDir Path other) throws IOException {
        // Chronicle holds its write lock, which lives in the metadata file, while a document is open.
        try (SingleChronicleQueue queue = smallQueue(other);
                ExcerptAppender appender = queue.createAppender();
                DocumentContext document = appender.writingDocument()) {
            document.wire().bytes().writeInt(1);
            Files.write(folder.resolve("metadata.cq4t"), Files.readAllBytes(other.resolve("metadata.cq4t")));
        }
        Runs.list(folder).forEach(file -> file.toFile().setReadOnly());
        Map<Path, String> before = fingerprint(folder);
        assertThat(Findings.of(folder).sound().recorded).isEqualTo(everything);
        assertThat(Runs.export(folder)).isEqualTo(Runs.export(original));
        assertThat(Explanation.of(Recording.ofJournal(folder), 0, 2500, new Findings()))
                .contains("2500");
        assertThat(fingerprint(folder)).isEqualTo(before);
    }

    private static Map<Path, String> fingerprint(Path folder) throws IOException {
        Map<Path, String> files = new TreeMap<>();
        for (Path file : Runs.list(folder)) {
            files.put(file, Files.getLastModifiedTime(file) + " " + Arrays.hashCode(Files.readAllBytes(file)));
        }
        return files;
    }

    @Test
    void whatIsNoJournalIsCalledSo(@TempDir Path other) throws IOException {
        assertRefused(other, "is not a harqline journal");
        assertRefused(other.resolve("absent"), "no such folder");
        assertRefused(files.get(0), "give the folder that holds it");
        try (SingleChronicleQueue queue = smallQueue(other);
                ExcerptAppender appender = queue.createAppender()) {
            appender.writeText("someone else's queue");
        }
        assertRefused(other, "is not a harqline journal");
    }

    @Test
    void aLaterVersionIsCalledSo() throws IOException {
        Files.writeString(Marker.path(folder), "harqline journal, format 3\n");
        assertRefused(folder, "format version 3");
        Files.delete(Marker.path(folder));
        Map.Entry<Long, byte[]> first = Runs.blocks(files.get(0)).firstEntry();
        first.getValue()[6] = 4;
        Runs.overwrite(files.get(0), first.getKey(), Runs.repair(first.getValue()));
        assertRefused(folder, "format version 4");
    }

    private static SingleChronicleQueue smallQueue(Path folder) {
        return SingleChronicleQueueBuilder.binary(folder)
                .blockSize(1 << 18)
                .rollCycle(LegacyRollCycles.MINUTELY)
                .build();
    }

    private static void assertRefused(Path folder, String words) {
        assertThatThrownBy(() -> Findings.of(folder))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }
}
