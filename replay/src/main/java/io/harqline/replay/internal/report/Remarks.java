package io.harqline.replay.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A journal reader's notes, or its reports of damage: all are counted, and the first are kept. */
final class Remarks {
    private final List<String> listed = new ArrayList<>();
    private long count;

    void add(String text) {
        if (count++ < Survey.MOST_LISTED) {
            listed.add(text);
        }
    }

    boolean isEmpty() {
        return count == 0;
    }

    Map<String, Object> data() {
        return Tree.of("count", count, "listed", listed);
    }
}
