package io.harqline.ringbuffers.internal.stats;

import io.harqline.harq.Cause;
import io.harqline.ringbuffers.Counter;
import io.harqline.ringbuffers.HarqRuntime;
import io.harqline.ringbuffers.internal.feed.Threads;
import io.harqline.ringbuffers.internal.stage.Counters;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.MappedByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.locks.LockSupport;
import java.util.zip.CRC32C;
import org.HdrHistogram.Histogram;

/** Copies a runtime's figures to a mapped file from a thread of its own, so that no page fault falls to the stage. */
public final class StatsWriter {
    private static final long PAUSE_NANOS = 100_000_000;
    private static final Counter[] COUNTERS = Counter.values();
    private static final Cause[] CAUSES = Cause.values();

    private final MappedByteBuffer mapped;
    private final ByteBuffer bytes = ByteBuffer.allocate(StatsFormat.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    private final CRC32C crc = new CRC32C();
    private final long pid = ProcessHandle.current().pid();
    private volatile boolean closed;

    /** Creates the file, or takes over one that an earlier run left. Any other file is refused. */
    public StatsWriter(Path file) {
        try {
            if (Files.exists(file) && Files.size(file) > 0 && !StatsFormat.isStatsFile(file)) {
                throw new IllegalArgumentException(file + " exists and is no stats file; name another file");
            }
            try (FileChannel channel = FileChannel.open(
                    file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
                // Written and not only mapped, so that a full disk shows here. Its lists are empty during the warm-up.
                begin(false);
                channel.write(bytes.putLong(0, StatsFormat.MAGIC)
                        .putLong(StatsFormat.CHECKSUM_OFFSET, StatsFormat.checksum(crc, bytes.array()))
                        .clear());
                mapped = channel.map(FileChannel.MapMode.READ_WRITE, 0, StatsFormat.BYTES);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write the stats file " + file + ": " + e, e);
        }
    }

    /** Returns what writes the final figures and ends the thread. */
    public Runnable start(HarqRuntime runtime, Counters counters) {
        Histogram latency = counters.latency();
        write(runtime, latency, false);
        Thread thread = new Thread(
                () -> {
                    for (boolean last = false; !last; ) {
                        LockSupport.parkNanos(closed ? 0 : PAUSE_NANOS);
                        last = closed;
                        counters.copyLatencyInto(latency);
                        write(runtime, latency, last);
                    }
                },
                "harqline-stats");
        thread.setDaemon(true);
        thread.start();
        return () -> {
            closed = true;
            LockSupport.unpark(thread);
            Threads.join(thread);
        };
    }

    private void begin(boolean last) {
        bytes.position(StatsFormat.BODY_OFFSET)
                .putLong(pid)
                .putLong(System.currentTimeMillis())
                .putLong(last ? 1 : 0);
    }

    private void write(HarqRuntime runtime, Histogram latency, boolean last) {
        begin(last);
        bytes.putLong(COUNTERS.length);
        for (Counter counter : COUNTERS) {
            bytes.putLong(runtime.count(counter));
        }
        bytes.putLong(CAUSES.length);
        for (Cause cause : CAUSES) {
            bytes.putLong(runtime.leftOut(cause));
        }
        bytes.putLong(StatsFormat.PERCENTILES.size());
        for (int i = 0; i < StatsFormat.PERCENTILES.size(); i++) {
            bytes.putLong(latency.getValueAtPercentile(StatsFormat.PERCENTILES.get(i)));
        }
        bytes.putLong(StatsFormat.CHECKSUM_OFFSET, StatsFormat.checksum(crc, bytes.array()));
        mapped.put(0, bytes.array());
    }
}
