package io.harqline.ringbuffers;

import io.harqline.harq.Cause;
import io.harqline.ringbuffers.internal.stats.StatsFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** A runtime's figures as another process sees them in its {@linkplain HarqRuntime.Builder#statsFile stats file}. */
public final class RuntimeStats {
    private final StatsFormat.Contents contents;

    private RuntimeStats(StatsFormat.Contents contents) {
        this.contents = contents;
    }

    /**
     * Reads a stats file once. It takes no lock, and the runtime does not notice.
     *
     * @throws IOException also if the file is of another kind or damaged; the message says which
     */
    public static RuntimeStats read(Path file) throws IOException {
        return new RuntimeStats(StatsFormat.read(file));
    }

    /** Returns the ID of the process that writes the file. */
    public long pid() {
        return contents.pid();
    }

    /** Returns when the figures were written, which a live runtime does ten times a second. */
    public Instant updated() {
        return Instant.ofEpochMilli(contents.updatedMillis());
    }

    /** Returns whether the runtime was closed, so that these are its final figures. */
    public boolean isClosed() {
        return contents.closed();
    }

    /** Returns {@link HarqRuntime#count}. */
    public long count(Counter counter) {
        return at(contents.counts(), counter.ordinal());
    }

    /** Returns {@link HarqRuntime#leftOut}. */
    public long leftOut(Cause cause) {
        return at(contents.leftOut(), cause.ordinal());
    }

    /** Returns latencies since the start in nanoseconds, by percentile: 50, 90, 99, 99.99 and 100. All are 0 if no subframe had a budget. */
    public SortedMap<Double, Long> latency() {
        SortedMap<Double, Long> latency = new TreeMap<>();
        for (int i = 0; i < StatsFormat.PERCENTILES.size(); i++) {
            latency.put(StatsFormat.PERCENTILES.get(i), at(contents.latencies(), i));
        }
        return latency;
    }

    /** The file of an earlier release may have fewer. */
    private static long at(List<Long> values, int index) {
        return index < values.size() ? values.get(index) : 0;
    }
}
