package io.harqline.harq.internal.intake;

import static java.util.Objects.requireNonNull;

import io.harqline.harq.internal.config.Plan;
import io.harqline.harq.internal.event.EventSink;
import org.jspecify.annotations.Nullable;

/**
 * Configurations for subframes beyond the horizon, in rising order. They are kept, since a UE that has lost its
 * configuration must stay silent until the next.
 */
public final class EarlyConfigs {
    public static final long NONE = Long.MAX_VALUE;

    private static final int CAPACITY = 4;

    private final long[] ttis = new long[CAPACITY + 1];
    private final @Nullable Plan[] plans = new Plan[CAPACITY + 1];
    private int size;
    private long next = NONE;

    /** Returns the subframe of the one that must go for lack of room, which is the farthest, or {@link #NONE}. */
    public long add(long tti, Plan plan) {
        int at = 0;
        while (at < size && ttis[at] < tti) {
            at++;
        }
        if (at == size || ttis[at] != tti) {
            shift(at, at + 1);
        }
        ttis[at] = tti;
        plans[at] = plan;
        next = ttis[0];
        return size > CAPACITY ? ttis[--size] : NONE;
    }

    /** Returns the subframe of the first, or {@link #NONE}. */
    public long next() {
        return next;
    }

    public Plan takeNext() {
        Plan plan = requireNonNull(plans[0]);
        shift(1, 0);
        next = size == 0 ? NONE : ttis[0];
        return plan;
    }

    private void shift(int from, int to) {
        System.arraycopy(ttis, from, ttis, to, size - from);
        System.arraycopy(plans, from, plans, to, size - from);
        size += to - from;
    }

    public void republish(EventSink sink) {
        for (int i = 0; i < size; i++) {
            sink.configure(ttis[i], requireNonNull(plans[i]).config());
        }
    }
}
