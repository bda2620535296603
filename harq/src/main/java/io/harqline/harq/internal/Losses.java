package io.harqline.harq.internal;

import io.harqline.harq.PhyEvents;

/**
 * Which uplink subframes a lost event may bear on. Their results are withheld: what is missing could have been the
 * NACK of a bundle, a reset or the DAI that showed a gap, so an ACK might be false.
 */
public final class Losses {
    /** The size of the state that {@link #save} writes. */
    public static final int STATE_LONGS = 12;

    private static final long NONE = -1;
    private static final long UNTIL_MENDED = Long.MAX_VALUE;

    /** A run of uplink subframes. */
    private static final class Doubt {
        long from;
        long through = NONE;
        /** The latest loss; nothing before it can mend the doubt. */
        long lostAt = NONE;

        void add(long first, long last, long until, long undecided) {
            from = through >= undecided ? Math.min(from, first) : first;
            through = Math.max(through, until);
            lostAt = Math.max(lostAt, last);
        }

        boolean mend(long tti) {
            boolean mends = through == UNTIL_MENDED && tti >= lostAt;
            through = mends ? tti + Plan.LONGEST_DELAY : through;
            return mends;
        }

        boolean covers(long tti) {
            return tti <= through && tti >= from;
        }
    }

    private final Doubt events = new Doubt();
    /** Apart, so that one event with a wild subframe does not stretch the doubt about a near one up to it. */
    private final Doubt farEvents = new Doubt();

    private final Doubt config = new Doubt();
    private final Doubt sps = new Doubt();
    private final Doubt[] all = {events, farEvents, config, sps};
    private long lastDoubted = NONE;

    public Losses() {}

    /** Notes that events of subframes {@code first} to {@code last} are lost, with {@code undecided} next in turn. */
    void lose(long first, long last, long undecided) {
        Doubt doubt = first > undecided + PhyEvents.HORIZON ? farEvents : events;
        doubt.add(first, last, last + Plan.LONGEST_DELAY, undecided);
        update();
    }

    /** The SPS resource is unknown until the next activation. */
    void loseSps(long tti, long undecided) {
        sps.add(tti, tti, UNTIL_MENDED, undecided);
        if (tti < undecided) {
            // A late reset would have dropped all before this, and a late activation kept an SPS PDSCH from being left
            // out.
            lose(tti, undecided - 1, undecided);
        }
        update();
    }

    /** Everything is unknown until the next configuration. */
    void loseConfig(long tti, long undecided) {
        // A late one would have replaced any other late one, which therefore cannot mend its loss.
        config.add(tti, tti < undecided ? undecided + 1 : tti, UNTIL_MENDED, undecided);
        update();
    }

    void onActivation(long tti) {
        if (sps.mend(tti)) {
            update();
        }
    }

    void onConfig(long tti) {
        if (config.mend(tti)) {
            // An activation that was read under the wrong configuration may have been taken or left out wrongly.
            loseSps(tti, tti);
        }
    }

    private void update() {
        lastDoubted = Math.max(Math.max(events.through, farEvents.through), Math.max(config.through, sps.through));
    }

    /** A quick test that is false for nearly every subframe. */
    boolean mayBearOn(long tti) {
        return tti <= lastDoubted;
    }

    boolean bearOn(long tti) {
        return events.covers(tti) || farEvents.covers(tti) || config.covers(tti);
    }

    boolean bearOnSps(long tti) {
        return sps.covers(tti);
    }

    /** Returns whether the SPS index is unknown for a PDSCH, whose window is then sure to be withheld. */
    boolean hideSpsIndex(long tti) {
        return sps.covers(tti) && sps.covers(tti + Plan.LONGEST_DELAY);
    }

    void save(long[] state) {
        for (int i = 0; i < all.length; i++) {
            state[3 * i] = all[i].from;
            state[3 * i + 1] = all[i].through;
            state[3 * i + 2] = all[i].lostAt;
        }
    }

    void restore(long[] state) {
        for (int i = 0; i < all.length; i++) {
            all[i].from = state[3 * i];
            all[i].through = state[3 * i + 1];
            all[i].lostAt = state[3 * i + 2];
        }
        update();
    }
}
