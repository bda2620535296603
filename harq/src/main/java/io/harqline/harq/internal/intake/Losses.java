package io.harqline.harq.internal.intake;

import io.harqline.harq.internal.event.Checkpoint;
import io.harqline.harq.internal.timing.Frames;

/**
 * Which uplink subframes a lost event may bear on. Their results are withheld: what is missing could have been the
 * NACK of a bundle, a reset or the DAI that showed a gap, so an ACK might be false.
 */
public final class Losses {
    private static final int EVENT_RUNS = 16;
    private static final int OTHER_RUNS = 4;

    /** Every window that can hold one of these subframes is uncertain. */
    private final SubframeRuns events = new SubframeRuns(EVENT_RUNS);

    /** From each of these, everything is uncertain until a configuration for its end or later. */
    private final SubframeRuns configs = new SubframeRuns(OTHER_RUNS);

    /** From each of these, the state of SPS is unknown until an event sets it anew. */
    private final SubframeRuns sps = new SubframeRuns(OTHER_RUNS);

    /** The state of SPS was unknown in these, whose windows may still wait. */
    private final SubframeRuns pastSps = new SubframeRuns(OTHER_RUNS);

    /** In the order of {@link Checkpoint}'s kinds. */
    private final SubframeRuns[] all = {events, configs, sps, pastSps};

    private long lastUncertain = -1;

    public Losses() {}

    /** Notes that events of subframes {@code first} to {@code last} are lost, with {@code undecided} next in turn. */
    public void lose(long first, long last, long undecided) {
        events.removeThrough(undecided - Frames.LONGEST_DELAY - 1);
        events.add(first, last, undecided);
        update();
    }

    public void loseSps(long first, long last, long undecided) {
        sps.add(first, last, undecided);
        update();
    }

    public void loseConfig(long first, long last, long undecided) {
        // A late one would have replaced any other late one, which therefore cannot make up for it.
        configs.add(first, last < undecided ? undecided + 1 : last, undecided);
        update();
    }

    /** Notes that losses up to a subframe no longer bear on the state of SPS. */
    public void onSpsKnown(long tti) {
        if (sps.beginBy(tti)) {
            long first = sps.removeThrough(tti);
            if (first != SubframeRuns.NONE) {
                pastSps.add(first, tti, tti);
                update();
            }
        }
    }

    public void onConfig(long tti) {
        long first = configs.removeThrough(tti);
        if (first != SubframeRuns.NONE) {
            lose(first, tti, tti);
            // An activation that was read under the wrong configuration may have been taken or left out wrongly.
            loseSps(tti, tti, tti);
        }
    }

    private void update() {
        lastUncertain = configs.size() + sps.size() > 0 ? Long.MAX_VALUE : Math.max(end(events), end(pastSps));
    }

    private static long end(SubframeRuns runs) {
        return runs.size() == 0 ? -1 : runs.last(runs.size() - 1) + Frames.LONGEST_DELAY;
    }

    /** A quick test that is false for nearly every subframe. */
    public boolean mayBearOn(long tti) {
        return tti <= lastUncertain;
    }

    public boolean bearOn(long tti) {
        return events.cover(tti, Frames.LONGEST_DELAY) || configs.beginBy(tti);
    }

    public boolean bearOnSps(long tti) {
        return sps.beginBy(tti) || pastSps.cover(tti, Frames.LONGEST_DELAY);
    }

    /** Returns whether the SPS index is unknown for a PDSCH, whose window is then sure to be withheld. */
    boolean hideSpsIndex(long tti) {
        return sps.beginBy(tti) || pastSps.cover(tti, 0);
    }

    public void save(Checkpoint checkpoint) {
        checkpoint.clearLosses();
        for (int kind = 0; kind < all.length; kind++) {
            for (int run = 0; run < all[kind].size(); run++) {
                checkpoint.addLoss(kind, all[kind].first(run), all[kind].last(run));
            }
        }
    }

    public void restore(Checkpoint checkpoint) {
        for (SubframeRuns runs : all) {
            runs.clear();
        }
        for (int loss = 0; loss < checkpoint.losses(); loss++) {
            all[checkpoint.lossKind(loss)].add(
                    checkpoint.firstLost(loss), checkpoint.lastLost(loss), checkpoint.complete);
        }
        update();
    }
}
