package io.harqline.bench;

import io.harqline.bench.internal.Figures;
import java.io.PrintStream;
import java.util.Locale;
import org.HdrHistogram.Histogram;
import org.HdrHistogram.HistogramLogWriter;

/** What {@link LatencyBenchmark} measured. The counts are the pipeline's, after warm-up. */
public final class LatencyResult {
    private final Figures pipeline;
    private final Figures lastAnswers;
    private final Figures bare;
    private final Figures oneHop;
    private final long allocatedBytes;
    private final long forcedCloses;
    private final long lostEvents;
    private final long journalDrops;

    LatencyResult(
            Figures pipeline,
            Figures lastAnswers,
            Figures bare,
            Figures oneHop,
            long allocatedBytes,
            long forcedCloses,
            long lostEvents,
            long journalDrops) {
        this.pipeline = pipeline;
        this.lastAnswers = lastAnswers;
        this.bare = bare;
        this.oneHop = oneHop;
        this.allocatedBytes = allocatedBytes;
        this.forcedCloses = forcedCloses;
        this.lostEvents = lostEvents;
        this.journalDrops = journalDrops;
    }

    /** Returns a table of one row, in the form of {@link #table()}, for any latencies in nanoseconds. */
    public static String table(String name, Histogram latencies, long misses) {
        return Figures.heads() + "\n" + new Figures(latencies, misses).row(name);
    }

    /** Returns the pipeline's latencies, in nanoseconds. */
    public Histogram pipeline() {
        return pipeline.latencies();
    }

    /** Returns the bare Disruptor's latencies, in nanoseconds. */
    public Histogram bareDisruptor() {
        return bare.latencies();
    }

    /** Returns what the publishing thread and the stage thread allocated. */
    public long allocatedBytes() {
        return allocatedBytes;
    }

    /** Returns the figures as {@code bench latency --json} prints them. */
    public String json() {
        return "{\"pipeline\":" + pipeline.json() + ",\"floor\":" + bare.json() + ",\"allocatedBytes\":"
                + allocatedBytes + ",\"lastAnswer\":" + lastAnswers.json() + ",\"oneHop\":" + oneHop.json()
                + ",\"forcedCloses\":" + forcedCloses + ",\"lostEvents\":" + lostEvents + ",\"journalDrops\":"
                + journalDrops + "}";
    }

    /** Returns the figures as a table for people. */
    public String table() {
        String ratio =
                String.format(Locale.ROOT, "%-12s %9.2f %9.2f %9.2f", "to one hop", ratio(50), ratio(90), ratio(99));
        return String.join(
                "\n",
                Figures.heads(),
                pipeline.row("pipeline") + (lostEvents + journalDrops > 0 ? "  INCOMPLETE: " + mishaps() : ""),
                lastAnswers.row("last answer"),
                bare.row("bare ring"),
                oneHop.row("one hop"),
                ratio,
                allocatedBytes + " bytes allocated on the publishing and stage threads");
    }

    /** Returns one line with the forced closes, the lost events and the records that were not journaled. */
    public String mishaps() {
        return forcedCloses + " forced closes, " + lostEvents + " events lost to a full ring, " + journalDrops
                + " records not journaled";
    }

    private double ratio(double percentile) {
        return (double) pipeline.at(percentile) / oneHop.at(percentile);
    }

    /** Writes HdrHistogram's log format, with one interval tagged pipeline and one tagged floor. */
    void writeLog(PrintStream out) {
        HistogramLogWriter log = new HistogramLogWriter(out);
        log.outputLogFormatVersion();
        log.outputStartTime(pipeline.latencies().getStartTimeStamp());
        log.outputLegend();
        log.outputIntervalHistogram(pipeline.latencies());
        log.outputIntervalHistogram(bare.latencies());
    }
}
