package io.harqline.explain.internal.text;

import io.harqline.harq.internal.reasons.Reasons;
import io.harqline.replay.Difference;
import io.harqline.replay.internal.trace.FoundDifference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A trace's differences by cause. */
public final class DifferenceGroups {
    /** A subframe of a UE. */
    public record Place(int ue, long tti) {
        @Override
        public String toString() {
            return tti + (ue == 0 ? "" : " of UE " + ue);
        }
    }

    /** The differences that have one cause. */
    public static final class Group {
        public final String cause;
        public final List<Place> first = new ArrayList<>();
        public long count;

        private Group(String cause) {
            this.cause = cause;
        }
    }

    private static final int MOST_LISTED = 5;
    private static final int MOST_GROUPS = 100;

    /** A trace may be read this far ahead of its decisions. */
    private static final int MOST_REMEMBERED = 8192;

    private final Map<String, Group> groups = new LinkedHashMap<>();
    private final NavigableMap<Long, String> notImported = new TreeMap<>();

    public void onNotImported(long tti, String what) {
        notImported.putIfAbsent(tti, what);
        if (notImported.size() > MOST_REMEMBERED) {
            notImported.pollFirstEntry();
        }
    }

    /** Returns the cause; nothing for a journal's difference, which is not counted. */
    public String add(Difference difference) {
        if (!(difference instanceof FoundDifference found) || found.values() == null) {
            return "";
        }
        String cause = DifferenceText.cause(found.values(), notImported.getOrDefault(found.tti() - Reasons.LEAD, ""));
        Group group = groups.computeIfAbsent(
                groups.size() < MOST_GROUPS || groups.containsKey(cause) ? cause : "Other causes.", Group::new);
        if (group.count++ < MOST_LISTED) {
            group.first.add(new Place(found.ue(), found.tti()));
        }
        return cause;
    }

    /** Returns them with the most frequent first. */
    public List<Group> groups() {
        return groups.values().stream()
                .sorted(Comparator.comparingLong(group -> -group.count))
                .toList();
    }
}
