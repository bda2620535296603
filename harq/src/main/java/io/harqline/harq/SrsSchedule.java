package io.harqline.harq;

import io.harqline.harq.internal.Plans;
import io.harqline.harq.internal.event.Arguments;
import io.harqline.harq.internal.timing.SrsSubframes;

/**
 * When the primary cell has SRS subframes, and when this UE sounds (8.2; TS 36.211 5.5.3.3). Immutable, so any thread may
 * use it; no call allocates. Under a configuration without SRS every answer is false.
 */
public final class SrsSchedule {
    private final SrsSubframes subframes;

    private SrsSchedule(SrsSubframes subframes) {
        this.subframes = subframes;
    }

    /** Returns the schedule of a configuration. */
    public static SrsSchedule of(UeConfig config) {
        return new SrsSchedule(Plans.of(config).srsSubframes());
    }

    /** Returns whether any UE of the cell may sound in a subframe. */
    public boolean isCellSubframe(long tti) {
        return subframes.isCellSubframe(Arguments.tti(tti));
    }

    /** Returns whether this UE has an SRS instance in a subframe. If it means to use it, it calls {@link PhyEvents#srs}. */
    public boolean isInstance(long tti) {
        return subframes.isInstance(Arguments.tti(tti));
    }

    /**
     * Returns whether it has one at a value of k_SRS, 0..9. That is the subframe's number, or one less for the first of two
     * UpPTS symbols (Table 8.2-3).
     */
    public boolean isInstance(long tti, int kSrs) {
        return subframes.isInstance(Arguments.tti(tti), Arguments.range("kSrs", kSrs, 0, 9));
    }
}
