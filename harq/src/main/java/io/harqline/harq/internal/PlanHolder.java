package io.harqline.harq.internal;

import org.jspecify.annotations.Nullable;

/** Lets a configuration carry its {@link Plan} without a public method for it. */
public abstract class PlanHolder {
    // Set once while the configuration is built. A plan has only final fields, so a race would be harmless.
    @Nullable
    Plan plan;

    protected PlanHolder() {}
}
