package io.harqline.harq.internal;

import org.jspecify.annotations.Nullable;

/** Lets a configuration carry its {@link Plan} without a public method for it. */
public abstract class PlanHolder {
    // Set once, before the configuration leaves its builder.
    volatile @Nullable Plan plan;

    protected PlanHolder() {}
}
