package io.harqline.harq.internal;

import io.harqline.harq.Cause;

/**
 * Takes the events that come after their subframe is closed, beyond the horizon, or not at all. In each method {@code
 * undecided} is the next uplink subframe in turn.
 */
final class UntimelyEvents {
    private final Intake intake;
    private final Losses losses;
    private final LeftOutEvents leftOut;

    UntimelyEvents(Intake intake, Losses losses, LeftOutEvents leftOut) {
        this.intake = intake;
        this.losses = losses;
        this.leftOut = leftOut;
    }

    /** Returns whether the event could still be used. If not, a window that still waits without it is withheld. */
    boolean tryLate(long tti, int event, long undecided) {
        if (intake.takeOverdue(tti, event, undecided)) {
            return true;
        }
        if (intake.stillMatters(tti, event, undecided)) {
            losses.lose(tti, tti, undecided);
        }
        return false;
    }

    boolean refuseLate(long tti, int event, long undecided) {
        if (Event.isSpsCommand(event)) {
            takeLateSpsCommand(tti, event, undecided);
        }
        return refuse(tti, event, Cause.LATE);
    }

    private void takeLateSpsCommand(long tti, int command, long undecided) {
        if (tti < intake.spsSince()) {
            // A later event has set the state of SPS, so only the windows before that one are in doubt.
            losses.lose(tti, intake.spsSince() - 1, undecided);
        } else if (Event.spsIndex(command) != intake.spsIndex()) {
            losses.loseSps(tti, tti, undecided);
            if (Event.isActivation(command)) {
                // SPS results may have been left out for want of it.
                losses.lose(tti, undecided - 1, undecided);
            }
        }
    }

    boolean refuseEarly(long tti, int event, long undecided) {
        losses.lose(tti, tti, undecided);
        if (Event.changesSps(event)) {
            losses.loseSps(tti, tti, undecided);
        }
        return refuse(tti, event, Cause.TOO_EARLY);
    }

    /** Reports an event that is left out, and returns false. */
    boolean refuse(long tti, int event, Cause cause) {
        leftOut.report(tti, Event.cell(event), Event.kind(event), cause);
        return false;
    }

    /** Takes the report of a loss to a full ring. */
    void takeLoss(long last, int loss, long undecided) {
        long first = Event.firstLost(last, loss);
        switch (Event.type(loss)) {
            case Event.LOST -> losses.lose(first, last, undecided);
            case Event.LOST_CONFIG -> losses.loseConfig(first, last, undecided);
            default -> {
                if (last >= intake.spsSince()) {
                    losses.loseSps(first, last, undecided);
                }
                if (first < undecided) {
                    // A late reset would have dropped all before this, and an activation kept SPS results from being
                    // left out.
                    losses.lose(first, undecided - 1, undecided);
                }
            }
        }
    }
}
