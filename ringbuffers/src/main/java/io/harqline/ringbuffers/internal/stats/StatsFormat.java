package io.harqline.ringbuffers.internal.stats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import java.util.zip.CRC32C;

/**
 * A stats file is 4 KiB of little-endian 64-bit numbers: the magic, the CRC-32C of the rest, the process ID, the time in
 * milliseconds, whether the runtime is closed, and three lists, each after its length: counters, causes and latencies. Lists grow only at their ends.
 */
public final class StatsFormat {
    public static final List<Double> PERCENTILES = List.of(50.0, 90.0, 99.0, 99.99, 100.0);

    static final int BYTES = 4096;
    static final int CHECKSUM_OFFSET = Long.BYTES;
    static final int BODY_OFFSET = 2 * Long.BYTES;

    /** "harqstat" in ASCII. */
    static final long MAGIC = 0x7461_7473_7172_6168L;

    /** A read that meets a write fails its checksum. */
    private static final int ATTEMPTS = 50;

    /** What a file says. */
    public record Contents(
            long pid,
            long updatedMillis,
            boolean closed,
            List<Long> counts,
            List<Long> leftOut,
            List<Long> latencies) {}

    private StatsFormat() {}

    static long checksum(CRC32C crc, byte[] bytes) {
        crc.reset();
        crc.update(bytes, BODY_OFFSET, BYTES - BODY_OFFSET);
        return crc.getValue();
    }

    static boolean isStatsFile(Path file) throws IOException {
        return hasMagic(numbers(bytesOf(file)));
    }

    private static byte[] bytesOf(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(BYTES);
        }
    }

    private static ByteBuffer numbers(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static boolean hasMagic(ByteBuffer bytes) {
        return bytes.capacity() >= Long.BYTES && bytes.getLong(0) == MAGIC;
    }

    public static Contents read(Path file) throws IOException {
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            byte[] read = bytesOf(file);
            ByteBuffer bytes = numbers(read);
            if (!hasMagic(bytes)) {
                throw new IOException("it is no stats file; a host asks for one with HarqRuntime.Builder.statsFile");
            }
            if (bytes.capacity() == BYTES && bytes.getLong(CHECKSUM_OFFSET) == checksum(new CRC32C(), read)) {
                bytes.position(BODY_OFFSET);
                return new Contents(
                        bytes.getLong(), bytes.getLong(), bytes.getLong() != 0, list(bytes), list(bytes), list(bytes));
            }
            LockSupport.parkNanos(2_000_000);
        }
        throw new IOException("the stats file is damaged or cut short");
    }

    private static List<Long> list(ByteBuffer bytes) throws IOException {
        long length = bytes.getLong();
        if (length < 0 || length > BYTES / Long.BYTES / 4) {
            throw new IOException("the stats file is damaged");
        }
        return Stream.generate(bytes::getLong).limit(length).toList();
    }
}
