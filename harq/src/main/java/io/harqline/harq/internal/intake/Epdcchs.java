package io.harqline.harq.internal.intake;

import io.harqline.harq.AckMode;
import io.harqline.harq.Cause;
import io.harqline.harq.internal.config.Plan;
import io.harqline.harq.internal.timing.AssociationSet;
import io.harqline.harq.internal.timing.Frames;
import io.harqline.harq.internal.window.Reception;
import io.harqline.harq.internal.window.Timeline;
import org.jspecify.annotations.Nullable;

/** Judges EPDCCHs: when they are read, and again if the configuration changes while they wait. */
public final class Epdcchs {
    /** So many missing in a row leave the DAI looking whole. */
    private static final int DAI_VALUES = 4;

    private Epdcchs() {}

    /**
     * Returns why a DCI for a cell cannot be used, or null. One that was sent on a secondary cell gives no resource.
     *
     * @param followsDai1 whether its window has an earlier assignment with DAI 1
     */
    static @Nullable Cause check(Plan plan, int cell, int epdcch, int dai, boolean followsDai1, int subframe) {
        if (plan.timing(cell).schedulingCell() != 0) {
            return null;
        }
        Cause cause = plan.epdcchResources().check(epdcch, subframe);
        if (cause == null
                && givesResource(plan, cell, dai, followsDai1)
                && plan.epdcchResources().resource(epdcch, subframe) < 0) {
            return Cause.NEGATIVE_RESOURCE;
        }
        return cause;
    }

    /** Returns whether the answer can go on the DCI's implicit resource (10.1.3.2.1, 10.1.3.2.2). */
    private static boolean givesResource(Plan plan, int cell, int dai, boolean followsDai1) {
        if (plan.config().ackMode() == AckMode.FORMAT3) {
            return cell == 0 && dai == 1 && !followsDai1;
        }
        return plan.cells() == 1 || dai <= 2;
    }

    /**
     * Drops the receptions of an uplink subframe's window that its plan rules out, so that they look like missed ones.
     *
     * @return false if the DAI might not show that, and the window must be withheld
     */
    public static boolean dropImpossible(Timeline timeline, Plan plan, long tti) {
        int mostDropped = 0;
        for (int cell = 0; cell < plan.cells(); cell++) {
            AssociationSet set = plan.timing(cell).set(Frames.subframe(tti));
            int dropped = 0;
            boolean seenDai1 = false;
            for (int i = 0; i < set.size(); i++) {
                long received = tti - set.delayInTimeOrder(i);
                int reception = timeline.reception(received, cell);
                if (Reception.isEpdcch(reception)
                        && check(
                                        plan,
                                        cell,
                                        Reception.location(reception),
                                        Reception.dai(reception),
                                        seenDai1,
                                        Frames.subframe(received))
                                != null) {
                    timeline.setReception(received, cell, 0);
                    dropped++;
                } else {
                    seenDai1 |= Reception.dai(reception) == 1;
                }
            }
            mostDropped = Math.max(mostDropped, dropped);
        }
        return mostDropped < DAI_VALUES;
    }
}
