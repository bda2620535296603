package io.harqline.replay.internal.playback;

import io.harqline.harq.Rule;
import io.harqline.harq.internal.event.ControlEvent;
import io.harqline.harq.internal.event.Event;
import io.harqline.harq.internal.event.Limits;

/** What an exported trace holds of one UE's power control and time alignment, and whether that can differ from the run's. */
final class ExportedControl {
    private boolean hasPathLoss;
    private boolean powerMayDiffer;

    /** What the snapshot in progress has given the trace. */
    private boolean gIsStated;

    private boolean pathLossIsStated;

    private long lastDoubt = Long.MIN_VALUE;
    private long statedIn;
    private long lastAlignment = -1;
    private long lastSilenced = -1;

    /** Notes an event that the trace has taken. */
    void onWritten(long tti, int event) {
        int type = Event.type(event);
        hasPathLoss |= type == ControlEvent.PATH_LOSS;
        if (ControlEvent.isStatedPower(event)) {
            statedIn = tti;
            gIsStated |= type == ControlEvent.RESPONSE;
            pathLossIsStated |= type == ControlEvent.PATH_LOSS;
        } else if (type == ControlEvent.TIME_ALIGNMENT) {
            lastAlignment = Math.max(lastAlignment, tti);
        }
    }

    void onDecision(long tti, Rule rule) {
        lastSilenced = rule == Rule.NOT_TIME_ALIGNED ? tti : lastSilenced;
    }

    /** The trace starts anew. No line can take a path loss away, so one that it has may now be wrong. */
    void onRestart() {
        powerMayDiffer |= hasPathLoss;
    }

    /** Notes that the trace may lack a power command of a subframe, or decide it otherwise. g then stays different. */
    void doubtPower(long tti) {
        powerMayDiffer = true;
        lastDoubt = Math.max(lastDoubt, tti);
    }

    void onSnapshotEnd() {
        boolean commandsAreKnown = lastDoubt < statedIn - Limits.LONGEST_DELAY;
        powerMayDiffer &= !(gIsStated && (pathLossIsStated || !hasPathLoss) && commandsAreKnown);
        gIsStated = false;
        pathLossIsStated = false;
    }

    boolean powerMayDiffer() {
        return powerMayDiffer;
    }

    /** Returns whether the trace has an event of time alignment in a subframe or later. */
    boolean hasAlignmentFrom(long tti) {
        return lastAlignment >= tti;
    }

    /** Returns whether a subframe or a later one was decided while the timer was stopped. */
    boolean wasSilencedFrom(long tti) {
        return lastSilenced >= tti;
    }
}
