package io.harqline.explain.internal.report;

import io.harqline.harq.Cause;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The left-out events by cause: how many, and the first. */
final class Causes {
    private final long[] counts = new long[Cause.values().length];
    private final Map<Cause, Finding> first = new EnumMap<>(Cause.class);

    void add(Cause cause, Supplier<Finding> event) {
        if (counts[cause.ordinal()]++ == 0) {
            first.put(cause, event.get());
        }
    }

    List<Map<String, Object>> data() {
        List<Map<String, Object>> causes = new ArrayList<>();
        first.forEach((cause, event) -> causes.add(
                JsonTree.of("cause", cause.description(), "count", counts[cause.ordinal()], "first", event.data())));
        return causes;
    }
}
