package io.harqline.bench.internal;

import java.util.Locale;
import org.HdrHistogram.Histogram;

/** One side's latencies in nanoseconds, and how many of them were above 1 ms. */
public record Figures(Histogram latencies, long misses) {
    public long at(double percentile) {
        return latencies.getValueAtPercentile(percentile);
    }

    public String json() {
        return String.format(
                Locale.ROOT,
                "{\"p50\":%d,\"p90\":%d,\"p99\":%d,\"p9999\":%d,\"max\":%d,\"misses\":%d}",
                at(50),
                at(90),
                at(99),
                at(99.99),
                latencies.getMaxValue(),
                misses);
    }

    /** Returns the column heads for {@link #row}. */
    public static String heads() {
        return String.format(
                Locale.ROOT,
                "%-12s %9s %9s %9s %9s %9s %8s %10s",
                "latency, us",
                "p50",
                "p90",
                "p99",
                "p99.99",
                "max",
                "misses",
                "decisions");
    }

    public String row(String name) {
        return String.format(
                Locale.ROOT,
                "%-12s %9.2f %9.2f %9.2f %9.2f %9.2f %8d %10d",
                name,
                at(50) / 1e3,
                at(90) / 1e3,
                at(99) / 1e3,
                at(99.99) / 1e3,
                latencies.getMaxValue() / 1e3,
                misses,
                latencies.getTotalCount());
    }
}
