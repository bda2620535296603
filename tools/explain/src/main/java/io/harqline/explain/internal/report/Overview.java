package io.harqline.explain.internal.report;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Counts over time, in buckets that widen as the input grows. Only buckets that hold something exist, so a jump in time
 * costs neither memory nor resolution.
 */
final class Overview {
    static final int MOST_BUCKETS = 300;

    private NavigableMap<Long, Counts> buckets = new TreeMap<>();
    private long width = 10;

    Counts at(long tti) {
        while (buckets.size() == MOST_BUCKETS && !buckets.containsKey(startOf(tti))) {
            widen();
        }
        return buckets.computeIfAbsent(startOf(tti), start -> new Counts());
    }

    private long startOf(long tti) {
        return tti - Math.floorMod(tti, width);
    }

    private void widen() {
        width *= 2;
        NavigableMap<Long, Counts> wider = new TreeMap<>();
        buckets.forEach((start, counts) -> wider.merge(startOf(start), counts, Counts::merge));
        buckets = wider;
    }

    Counts total() {
        Counts total = new Counts();
        buckets.values().forEach(total::merge);
        return total;
    }

    Map<String, Object> data() {
        return JsonTree.of(
                "width",
                width,
                "buckets",
                buckets.entrySet().stream()
                        .map(bucket -> bucket.getValue().data("from", bucket.getKey()))
                        .toList());
    }
}
