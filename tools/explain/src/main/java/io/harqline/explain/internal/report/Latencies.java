package io.harqline.explain.internal.report;

import java.util.Map;
import java.util.stream.IntStream;
import org.HdrHistogram.Histogram;

/** The times from the start of a budget to its decision, as a live journal recorded them. */
final class Latencies {
    /** A journal does not say which budget its host set, so misses are counted against the default. */
    static final long BUDGET_NANOS = 1_000_000;

    private static final int STEPS_A_NINE = 10;

    private final Histogram histogram = new Histogram(3);
    private long worst;

    void add(long nanos) {
        histogram.recordValue(nanos);
        worst = Math.max(worst, nanos);
    }

    /** The curve has the latency at 1 - 10^(-i/stepsANine), up to the percentile that only the worst lies above. */
    Map<String, Object> data() {
        long count = histogram.getTotalCount();
        int steps = count == 0 ? 0 : 1 + (int) Math.ceil(STEPS_A_NINE * Math.log10((double) count));
        long[] curve = IntStream.range(0, steps)
                .mapToLong(step -> at(100 - 100 * Math.pow(10, -(double) step / STEPS_A_NINE)))
                .toArray();
        return JsonTree.of(
                "count", count,
                "budget", BUDGET_NANOS,
                "percentiles", JsonTree.of("p50", at(50), "p99", at(99), "p99.9", at(99.9), "max", worst),
                "stepsANine", STEPS_A_NINE,
                "curve", curve);
    }

    private long at(double percentile) {
        return Math.min(worst, histogram.getValueAtPercentile(percentile));
    }
}
