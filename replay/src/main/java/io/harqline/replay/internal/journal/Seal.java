package io.harqline.replay.internal.journal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.zip.CRC32C;

/**
 * Sixteen bytes at the very end of a finished file: a magic number and the CRC-32C of all before it. Blocks have their
 * own checksums; this one also covers Chronicle's headers, its index and the padding.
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

    static void append(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            long size = channel.size();
            ByteBuffer seal = of(channel, size);
            while (seal.hasRemaining()) {
                channel.write(seal, size + seal.position());
            }
            channel.force(true);
        }
    }

    /** A kill can come between a file's last block and its seal, so a seal may be absent without any damage. */
    static State check(FileChannel channel) throws IOException {
        long size = channel.size();
        if (size % PAGE_BYTES != BYTES) {
            return size % PAGE_BYTES == 0 ? State.ABSENT : State.BROKEN;
        }
        ByteBuffer found = ByteBuffer.allocate(BYTES);
        channel.read(found, size - BYTES);
        return found.flip().equals(of(channel, size - BYTES)) ? State.INTACT : State.BROKEN;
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
