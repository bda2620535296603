package io.harqline.harq.internal.engine;

import io.harqline.harq.DecisionListener;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.Plans;
import io.harqline.harq.internal.event.PackedEngine;
import io.harqline.harq.internal.procedure.Outcome;
import io.harqline.harq.internal.window.SharedTimeline;
import io.harqline.harq.internal.window.Timeline;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes the engines of one thread. With many UEs each has left the caches before its next subframe. Their timelines therefore lie
 * side by side, so that a subframe of all UEs is one run through memory, which the processor fetches ahead; and all make their decisions in one place.
 */
public final class EngineGroup {
    /** A block of timelines then takes 512 KiB. */
    private static final int MOST_IN_A_BLOCK = 64;

    private final List<Timeline> timelines = new ArrayList<>();

    private @Nullable Outcome outcome;

    public EngineGroup() {}

    /**
     * For one caller at a time, on any thread. An earlier engine with this index must be {@linkplain PackedEngine#release
     * released} before this one takes an event.
     */
    public PackedEngine create(int index, long firstTti, UeConfig config, DecisionListener listener) {
        while (index >= timelines.size()) {
            timelines.addAll(SharedTimeline.sideBySide(Math.min(MOST_IN_A_BLOCK, timelines.size() + 1)));
        }
        if (outcome == null) {
            outcome = new Outcome(timelines.get(index), Plans.of(config));
        }
        return new Engine(timelines.get(index), outcome, firstTti, config, listener);
    }
}
