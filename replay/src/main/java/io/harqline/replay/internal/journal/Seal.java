package io.harqline.replay.internal.journal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.zip.CRC32C;

/**
 * Sixteen bytes behind all that Chronicle wrote to a finished file: a magic number and the CRC-32C of everything before
 * it. Blocks have their own checksums; this one also covers Chronicle's headers, its index and the padding.
 *
 * <p>It need not be at the end of the file, since Chronicle's tailer lengthens each file that it maps.
 */
final class Seal {
    enum State {
        ABSENT,
        INTACT,
        BROKEN
    }

    private static final int BYTES = 16;
    /** Chronicle sizes its files in whole pages. */
    private static final int PAGE_BYTES = 4096;

    private Seal() {}

    /** Seals a file of which Chronicle has written at most {@code mostBytes}, and returns its length up to there. */
    static long append(Path file, long mostBytes) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            long at = Math.min(channel.size(), mostBytes) / PAGE_BYTES * PAGE_BYTES;
            ByteBuffer seal = of(channel, at);
            while (seal.hasRemaining()) {
                channel.write(seal, at + seal.position());
            }
            channel.force(true);
            return at + BYTES;
        }
    }

    /** A kill can come between a file's last block and its seal, so a seal may be absent without any damage. */
    static State check(FileChannel channel, long lastBlockEnd) throws IOException {
        long size = channel.size();
        ByteBuffer found = ByteBuffer.allocate(BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (long at = (lastBlockEnd + PAGE_BYTES - 1) / PAGE_BYTES * PAGE_BYTES;
                at + BYTES <= size;
                at += PAGE_BYTES) {
            channel.read(found.clear(), at);
            if (found.getLong(0) == ~Blocks.MAGIC) {
                return found.flip().equals(of(channel, at)) ? State.INTACT : State.BROKEN;
            }
        }
        return size % PAGE_BYTES == 0 ? State.ABSENT : State.BROKEN;
    }

    private static ByteBuffer of(FileChannel channel, long size) throws IOException {
        CRC32C crc = new CRC32C();
        ByteBuffer chunk = ByteBuffer.allocate(1 << 16);
        for (long at = 0; at < size; ) {
            int read = channel.read(chunk.clear().limit((int) Math.min(chunk.capacity(), size - at)), at);
            if (read < 0) {
                break;
            }
            at += read;
            crc.update(chunk.flip());
        }
        return ByteBuffer.allocate(BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putLong(~Blocks.MAGIC)
                .putLong(crc.getValue())
                .flip();
    }
}
