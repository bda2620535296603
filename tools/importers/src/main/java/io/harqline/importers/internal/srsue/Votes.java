package io.harqline.importers.internal.srsue;

import java.util.LinkedHashMap;
import java.util.Map;

/** Finds the value that most observations agree on. */
final class Votes {
    private final Map<Integer, Integer> counts = new LinkedHashMap<>();

    void add(int value) {
        counts.merge(value, 1, Integer::sum);
    }

    boolean isEmpty() {
        return counts.isEmpty();
    }

    /** Among equals, the one that was seen first wins. */
    int winner(int ifEmpty) {
        return counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(ifEmpty);
    }
}
