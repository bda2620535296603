package io.harqline.simulator.internal.loop;

import io.harqline.simulator.internal.model.PucchPlan;
import io.harqline.simulator.internal.model.Transmission;
import io.harqline.simulator.internal.model.Window;

/**
 * The PUCCH resources that the DCIs of one window have taken so far. Those of PDCCHs cannot meet each other, but an
 * EPDCCH's can meet any.
 */
final class WindowResources {
    private final HarqProcesses processes;
    private final PucchPlan plan;
    private final Window earlier = new Window();

    WindowResources(HarqProcesses processes, PucchPlan plan) {
        this.processes = processes;
        this.plan = plan;
    }

    /** Looks at the window in which the next DCI is answered. */
    void select(long ackTti) {
        if (plan.epdcch().sets() > 0) {
            processes.findWaiting(ackTti, earlier);
        }
    }

    /** A DCI may need the next resource too, for its second block or port. */
    boolean isFree(int resource, boolean forEpdcch) {
        for (int index = 0; index < earlier.size(); index++) {
            Transmission sent = earlier.get(index);
            int taken = sent.isSps() ? PucchPlan.NONE : plan.resource(sent);
            if (taken >= 0 && Math.abs(taken - resource) <= 1 && (forEpdcch || sent.location.isEpdcch())) {
                return false;
            }
        }
        return true;
    }
}
