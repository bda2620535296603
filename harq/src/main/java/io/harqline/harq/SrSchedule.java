package io.harqline.harq;

import io.harqline.harq.internal.Plans;
import io.harqline.harq.internal.config.Plan;
import io.harqline.harq.internal.event.Arguments;

/**
 * The subframes in which a scheduling request may be sent (10.1.5). Immutable, so any thread may use it; no call
 * allocates.
 */
public final class SrSchedule {
    private final Plan plan;

    private SrSchedule(Plan plan) {
        this.plan = plan;
    }

    /** Returns the schedule of a configuration's sr-ConfigIndex. Without SR it has no opportunity. */
    public static SrSchedule of(UeConfig config) {
        return new SrSchedule(Plans.of(config));
    }

    /** Returns whether {@link PhyEvents#sr} may be given for a subframe. Measurement gaps are not considered. */
    public boolean isOpportunity(long tti) {
        return plan.isSrOpportunity(Arguments.tti(tti));
    }
}
