package io.harqline.harq.internal;

/**
 * Which uplink subframes a lost event may bear on. Their results are withheld: what is missing could have been the
 * NACK of a bundle, a reset or the DAI that showed a gap, so an ACK might be false.
 */
public final class Losses {
    /** The size of the state that {@link #save} writes. */
    public static final int STATE_LONGS = 5;

    private static final long NONE = -1;
    private static final long NEVER = Long.MAX_VALUE;

    private long from = NEVER;
    private long through = NONE;
    private long configLostAt = NONE;
    private long spsLostAt = NONE;
    private long spsDoubtedThrough = NONE;

    /** Notes that events of subframes {@code first} to {@code last} are lost, with {@code undecided} next in turn. */
    void lose(long first, long last, long undecided) {
        boolean open = through >= undecided || configLostAt != NONE;
        from = open ? Math.min(from, first) : first;
        through = Math.max(through, last + Plan.LONGEST_DELAY);
    }

    /** The SPS resource is unknown until the next activation. */
    void loseSps(long tti) {
        spsLostAt = Math.max(spsLostAt, tti);
        spsDoubtedThrough = NEVER;
    }

    /** Everything is unknown until the next configuration. */
    void loseConfig(long tti) {
        configLostAt = Math.max(configLostAt, tti);
    }

    void onActivation(long tti) {
        if (spsDoubtedThrough == NEVER && tti >= spsLostAt) {
            spsDoubtedThrough = tti + Plan.LONGEST_DELAY;
        }
    }

    void onConfig(long tti) {
        if (configLostAt != NONE && tti >= configLostAt) {
            configLostAt = NONE;
            through = Math.max(through, tti + Plan.LONGEST_DELAY);
        }
    }

    boolean bearOn(long tti) {
        return tti >= from && (tti <= through || configLostAt != NONE);
    }

    boolean bearOnSps(long tti) {
        return tti <= spsDoubtedThrough;
    }

    void save(long[] state) {
        state[0] = from;
        state[1] = through;
        state[2] = configLostAt;
        state[3] = spsLostAt;
        state[4] = spsDoubtedThrough;
    }

    void restore(long[] state) {
        from = state[0];
        through = state[1];
        configLostAt = state[2];
        spsLostAt = state[3];
        spsDoubtedThrough = state[4];
    }
}
