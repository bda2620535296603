package io.harqline.harq.internal;

import static java.util.Objects.requireNonNull;

import io.harqline.harq.AckMode;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.config.ConfigRanges;
import io.harqline.harq.internal.config.ConfigRules;
import io.harqline.harq.internal.config.Plan;
import io.harqline.harq.internal.intake.OrdinaryEvents;
import io.harqline.harq.internal.procedure.Procedure;
import io.harqline.harq.internal.procedure.fdd.FddChannelSelection;
import io.harqline.harq.internal.procedure.fdd.FddFormat3;
import io.harqline.harq.internal.procedure.fdd.FddOneCell;
import io.harqline.harq.internal.procedure.tdd.TddBundling;
import io.harqline.harq.internal.procedure.tdd.TddChannelSelection;
import io.harqline.harq.internal.procedure.tdd.TddFormat3;
import io.harqline.harq.internal.procedure.tdd.TddMultiplexing;

/** Checks a configuration, and gives it its {@link Plan} and the {@link Procedure} of its mode. */
public final class Plans {
    private Plans() {}

    /** Called once, when the configuration is built. */
    public static void attachTo(UeConfig config) {
        ConfigRanges.check(config);
        Plan plan = new Plan(config);
        ConfigRules.check(config, plan);
        ((PlanHolder) config).procedure = chooseProcedure(plan);
        ((PlanHolder) config).ordinaryEvents = OrdinaryEvents.allOf(plan);
    }

    private static Procedure chooseProcedure(Plan plan) {
        AckMode mode = plan.config().ackMode();
        if (!plan.isTdd()) {
            if (plan.cells() == 1) {
                return new FddOneCell(plan);
            }
            return mode == AckMode.FORMAT3 ? new FddFormat3(plan) : new FddChannelSelection(plan);
        }
        return switch (mode) {
            case BUNDLING -> new TddBundling(plan);
            case FORMAT3 -> new TddFormat3(plan);
            default -> plan.cells() == 1 ? new TddMultiplexing(plan) : new TddChannelSelection(plan);
        };
    }

    public static Plan of(UeConfig config) {
        return procedureOf(config).plan;
    }

    public static Procedure procedureOf(UeConfig config) {
        return requireNonNull(((PlanHolder) config).procedure);
    }

    public static OrdinaryEvents[] ordinaryEventsOf(Plan plan) {
        return requireNonNull(((PlanHolder) plan.config()).ordinaryEvents);
    }
}
