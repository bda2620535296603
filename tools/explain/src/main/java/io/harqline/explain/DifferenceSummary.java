package io.harqline.explain;

import io.harqline.explain.internal.text.DifferenceGroups;
import io.harqline.replay.Difference;
import io.harqline.replay.RecordingListener;
import java.util.List;
import java.util.stream.Collectors;

/** Groups the differences from a trace's {@code expect} lines by cause. Give it to a pass, or pass on its two calls. */
public final class DifferenceSummary implements RecordingListener {
    private final DifferenceGroups groups = new DifferenceGroups();

    /** Makes one that has no differences. */
    public DifferenceSummary() {}

    @Override
    public void onDifference(Difference difference) {
        groups.add(difference);
    }

    @Override
    public void onNotImported(long tti, int cell, String what) {
        groups.onNotImported(tti, what);
    }

    /** Returns a line for each cause, with its count and its first subframes. The wording may change between releases. */
    public List<String> lines() {
        return groups.groups().stream()
                .map(group -> group.count
                        + (group.count == 1 ? " time: " : " times: ")
                        + group.cause
                        + (group.count == 1 ? " Subframe " : " Subframes ")
                        + group.first.stream().map(String::valueOf).collect(Collectors.joining(", "))
                        + (group.count > group.first.size() ? " and later." : "."))
                .toList();
    }
}
