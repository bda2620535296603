package io.harqline.replay.internal.journal;

import io.harqline.replay.internal.io.JournalFolder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.agrona.IoUtil;

/** Inputs for the journal's fuzz target. */
public final class FuzzedJournals {
    private static final int SEED_BYTES = 3000;

    private FuzzedJournals() {}

    /** Cuts the bytes into blocks at each magic number, and gives these right lengths and checksums. */
    public static byte[] repaired(byte[] data) {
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
