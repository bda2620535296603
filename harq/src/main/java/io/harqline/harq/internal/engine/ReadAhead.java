package io.harqline.harq.internal.engine;

import io.harqline.harq.Decision;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.Plans;
import io.harqline.harq.internal.config.Plan;
import io.harqline.harq.internal.intake.Intake;
import io.harqline.harq.internal.intake.LeftOutEvents;
import io.harqline.harq.internal.intake.Losses;
import io.harqline.harq.internal.procedure.Outcome;
import io.harqline.harq.internal.timing.Frames;
import io.harqline.harq.internal.window.TimeAlignment;
import io.harqline.harq.internal.window.Timeline;
import org.jspecify.annotations.Nullable;

/** An engine that reads a long stretch of events first, so that a benchmark can time the decisions alone. */
public final class ReadAhead {
    private final Plan plan;
    private final int subframes;
    private final Timeline timeline;
    private final Losses losses = new Losses();
    private final Decider decider;
    private final int[] uplinks;

    /** Takes events for subframes 0 up to {@code subframes}, and the few after it that they ask a PUSCH for. */
    public ReadAhead(UeConfig config, int subframes) {
        int size = Integer.highestOneBit(subframes + 64) << 1;
        this.plan = Plans.of(config);
        this.subframes = subframes;
        this.uplinks = new int[subframes];
        this.timeline = new Timeline(size);
        this.decider = new Decider(timeline, plan, losses, new Outcome(timeline, plan));
    }

    public void store(long tti, int event) {
        timeline.store(tti, event);
    }

    public void readAll() {
        Intake intake = new Intake(timeline, plan, losses, new LeftOutEvents(decision -> {}), Plans::ordinaryEventsOf);
        for (int tti = 0; tti < subframes; tti++) {
            intake.readDownlink(tti, Frames.subframe(tti));
            uplinks[tti] =
                    intake.readUplink(tti, Frames.subframe(tti), timeline.contents(tti), plan, TimeAlignment.ALIGNED);
        }
    }

    /** Returns the decision for any subframe that was read, or null if it is not uplink. */
    public @Nullable Decision decide(long tti) {
        return decider.decide(tti, Frames.subframe(tti), uplinks[(int) tti], 0);
    }
}
