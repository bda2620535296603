package io.harqline.harq.internal.intake;

import io.harqline.harq.Cause;
import io.harqline.harq.internal.config.CellMap;
import io.harqline.harq.internal.config.Plan;
import io.harqline.harq.internal.event.Event;

/**
 * Takes the events that come after their subframe is closed, beyond the horizon, or not at all. In each method {@code
 * undecided} is the next uplink subframe in turn.
 */
public final class UntimelyEvents {
    private final Intake intake;
    private final Losses losses;
    private final LeftOutEvents leftOut;

    public UntimelyEvents(Intake intake, Losses losses, LeftOutEvents leftOut) {
        this.intake = intake;
        this.losses = losses;
        this.leftOut = leftOut;
    }

    /** Returns whether the event could still be used. If not, a window that still waits without it is withheld. */
    public boolean tryLate(long tti, int event, long undecided) {
        if (intake.takeOverdue(tti, event, undecided)) {
            return true;
        }
        if (intake.stillMatters(tti, event, undecided)) {
            losses.lose(tti, tti, undecided);
        }
        return false;
    }

    public boolean refuseLate(long tti, int event, long undecided) {
        if (Event.isSpsCommand(event)) {
            takeLateSpsCommand(tti, event, undecided);
        }
        return refuse(tti, event, Cause.LATE);
    }

    private void takeLateSpsCommand(long tti, int command, long undecided) {
        if (tti < intake.spsSince()) {
            // A later event has set the state of SPS, so only the windows before that one are uncertain.
            losses.lose(tti, intake.spsSince() - 1, undecided);
        } else if (Event.spsIndex(command) != intake.spsIndex()) {
            losses.loseSps(tti, tti, undecided);
            if (Event.isActivation(command)) {
                // SPS results may have been left out for want of it.
                losses.lose(tti, undecided - 1, undecided);
            }
        }
    }

    /** The host numbers the cells of {@code tti} and later by {@code plan}, but up to {@code undecided} they are read as before. */
    public void takeLateConfig(long tti, Plan plan, Plan deciding, long undecided) {
        if (isMisreadUnder(deciding, plan) || isMisreadUnder(intake.plan(), plan)) {
            losses.lose(tti, undecided - 1, undecided);
        }
        if (!plan.keepsPrimaryOf(deciding)) {
            // It ends SPS when it takes effect, though an activation may have come after its own subframe.
            losses.loseSps(undecided, undecided, undecided);
        }
    }

    /** In TDD, PDCCHs that are left out in a row can make the DAI wrap, and put one block's ACK in another's place. */
    private static boolean isMisreadUnder(Plan before, Plan plan) {
        return CellMap.movesACell(CellMap.between(before, plan)) || (plan.isTdd() && plan.allowsMorePdcchsThan(before));
    }

    public boolean refuseEarly(long tti, int event, long undecided) {
        losses.lose(tti, tti, undecided);
        if (Event.changesSps(event)) {
            losses.loseSps(tti, tti, undecided);
        }
        return refuse(tti, event, Cause.TOO_EARLY);
    }

    /** Reports an event that is left out, and returns false. */
    public boolean refuse(long tti, int event, Cause cause) {
        leftOut.report(tti, Event.cell(event), Event.kind(event), cause);
        return false;
    }

    /** Takes the report of a loss to a full ring. */
    public void takeLoss(long last, int loss, long undecided) {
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
