package io.harqline.replay.internal.journal;

import io.harqline.harq.internal.Outcome;
import io.harqline.replay.internal.explain.Inquiry;
import io.harqline.replay.internal.fuzz.Fuzzing;
import io.harqline.replay.internal.io.JournalFolder;
import io.harqline.replay.internal.playback.Exporter;
import io.harqline.replay.internal.playback.Observer;
import io.harqline.replay.internal.playback.Range;
import io.harqline.replay.internal.playback.Recording;
import io.harqline.replay.internal.trace.TraceWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.agrona.IoUtil;

/**
 * Jazzer's target for journals. An input that starts with an even byte is a file as it is. Any other is cut into blocks
 * at each magic number, and these get right lengths and checksums, so that the records in them are reached.
 */
public final class JournalFuzzer {
    private static final int SEED_BYTES = 3000;

    private JournalFuzzer() {}

    public static void fuzzerInitialize(String[] args) throws IOException {
        Fuzzing.plant(args[0], seeds());
    }

    public static void fuzzerTestOneInput(byte[] data) throws IOException {
        Path folder = Files.createTempDirectory("harqline-fuzz");
        try {
            Files.write(folder.resolve("1.cq4"), data.length > 0 && data[0] % 2 != 0 ? repaired(data) : data);
            long[] last = {0};
            Observer silent = new Observer() {};
            Fuzzing.mayRefuse(() -> Recording.ofJournal(folder).play(Range.ALL, new Observer() {
                @Override
                public void onDecision(int ue, Outcome outcome) {
                    last[0] = outcome.tti();
                }
            }));
            Fuzzing.mayRefuse(() -> new Exporter(new TraceWriter(OutputStream.nullOutputStream()), -1, silent)
                    .export(new JournalReader(folder)));
            Fuzzing.mayRefuse(() -> new Inquiry(0, last[0], silent).answer(Recording.ofJournal(folder)));
        } finally {
            IoUtil.delete(folder.toFile(), false);
        }
    }

    private static byte[] repaired(byte[] data) {
        List<byte[]> blocks = new ArrayList<>();
        ByteBuffer view = ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN);
        int end = data.length;
        for (int at = end - Blocks.HEADER_BYTES; at >= 0; at--) {
            if (at <= end - Blocks.HEADER_BYTES && view.getLong(at + Blocks.MAGIC_OFFSET) == Blocks.MAGIC) {
                blocks.add(0, Runs.repair(Arrays.copyOfRange(data, at, end)));
                end = at;
            }
        }
        ByteBuffer file = ByteBuffer.allocate(2 * data.length + 8).order(ByteOrder.LITTLE_ENDIAN);
        for (byte[] block : blocks) {
            file.putInt(block.length).put(block).put(new byte[-block.length & 3]);
        }
        return file.array();
    }

    /** Each is the start of a checkpoint of a troubled run, in both forms. */
    public static List<byte[]> seeds() throws IOException {
        List<byte[]> seeds = new ArrayList<>();
        for (int seed = 0; seed < 12; seed++) {
            Path folder = Files.createTempDirectory("harqline-fuzz");
            SteppedJournal journal = new SteppedJournal(folder, 1);
            try (Host host = new Host(seed, 1, journal)) {
                host.troubled = true;
                host.run(900, journal::step);
                host.run(95, () -> {});
                for (int i = 0; i < 20; i++) {
                    host.run(1, () -> {});
                }
            }
            List<Path> files = JournalFolder.files(folder);
            ByteArrayOutputStream blocks = new ByteArrayOutputStream();
            blocks.write(1);
            Runs.blocks(files.get(files.size() - 1)).values().forEach(blocks::writeBytes);
            byte[] bytes = Arrays.copyOf(blocks.toByteArray(), Math.min(blocks.size(), SEED_BYTES));
            seeds.add(bytes);
            seeds.add(repaired(bytes));
            IoUtil.delete(folder.toFile(), false);
        }
        return seeds;
    }
}
