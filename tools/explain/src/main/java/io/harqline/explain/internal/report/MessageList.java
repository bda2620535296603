package io.harqline.explain.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A journal reader's notes, or its reports of damage: all are counted, and the first are kept. */
final class MessageList {
    private final List<String> listed = new ArrayList<>();
    private long count;

    void add(String text) {
        if (count++ < ReportData.MOST_LISTED) {
            listed.add(text);
        }
    }

    boolean isEmpty() {
        return count == 0;
    }

    Map<String, Object> data() {
        return JsonTree.of("count", count, "listed", listed);
    }
}
