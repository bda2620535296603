package io.harqline.bench.internal;

import java.io.PrintStream;
import java.util.Locale;
import org.HdrHistogram.HistogramLogWriter;

/** What {@link LatencyHarness} measured. The counts are the pipeline's, after warm-up. */
public record LatencyResult(
        Figures pipeline, Figures floor, long allocatedBytes, long forcedCloses, long lostEvents, long journalDrops) {
    public String json() {
        return "{\"pipeline\":" + pipeline.json() + ",\"floor\":" + floor.json() + ",\"allocatedBytes\":"
                + allocatedBytes + "}";
    }

    public String table() {
        String ratio = String.format(Locale.ROOT, "%-12s %9.2f %9.2f %9.2f", "ratio", ratio(50), ratio(90), ratio(99));
        return String.join(
                "\n",
                Figures.heads(),
                pipeline.row("pipeline"),
                floor.row("floor"),
                ratio,
                allocatedBytes + " bytes allocated on the publishing and stage threads");
    }

    public String mishaps() {
        return forcedCloses + " forced closes, " + lostEvents + " events lost to a full ring, " + journalDrops
                + " records not journaled";
    }

    private double ratio(double percentile) {
        return (double) pipeline.at(percentile) / floor.at(percentile);
    }

    /** Writes HdrHistogram's log format, with one interval tagged pipeline and one tagged floor. */
    public void writeLog(PrintStream out) {
        HistogramLogWriter log = new HistogramLogWriter(out);
        log.outputLogFormatVersion();
        log.outputStartTime(pipeline.latencies().getStartTimeStamp());
        log.outputLegend();
        log.outputIntervalHistogram(pipeline.latencies());
        log.outputIntervalHistogram(floor.latencies());
    }
}
