package io.harqline.harq.internal;

import io.harqline.harq.internal.intake.OrdinaryEvents;
import io.harqline.harq.internal.procedure.Procedure;
import org.jspecify.annotations.Nullable;

/** Lets a configuration carry what is worked out from it, without a public method for that. */
public abstract class PlanHolder {
    // Set once, before the configuration leaves its builder.
    volatile @Nullable Procedure procedure;
    volatile OrdinaryEvents @Nullable [] ordinaryEvents;

    protected PlanHolder() {}
}
