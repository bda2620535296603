package io.harqline.explain.internal.report;

import java.util.Locale;
import java.util.Map;

/** Something in one subframe that an engineer would want to look at. */
record Finding(Kind kind, int ue, long tti, String text) {
    /** The page knows these by name. */
    enum Kind {
        DIFFERENCE(3),
        EVENTS_LOST(2),
        FORCED_CLOSE(2),
        MISSED_ASSIGNMENT(1),
        DEADLINE_MISS(0),
        LEFT_OUT(0),
        NOT_IMPORTED(0);

        /** The default detail is placed at the first finding of the greatest weight above 0. */
        final int weight;

        Kind(int weight) {
            this.weight = weight;
        }

        String words() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    Map<String, Object> data() {
        return JsonTree.of("kind", kind, "ue", ue, "tti", tti, "text", text);
    }
}
