package io.harqline.harq;

import io.harqline.pucch.Uci;

/**
 * What the UE sends in one uplink subframe. The object and its two {@link Uci} values are reused: they are valid only
 * during the listener's call, on the thread of that call. Hosts do not implement this interface.
 */
public interface Decision {
    /** Returns the uplink subframe, as a 64-bit count. */
    long tti();

    /** Returns what goes on PUCCH; see {@link Uci#isSent}. */
    Uci pucch();

    /** Returns the HARQ-ACK and periodic CSI that go on a PUSCH; see {@link Uci#isSent} and {@link Uci#cell}. */
    Uci pusch();

    /**
     * Returns whether the host must send no PUSCH in this subframe, even one that was granted: HARQ-ACK is being
     * repeated (10.1.4, 10.2), a positive SR takes the place of a PUSCH with only an aperiodic report (7.2.1), a
     * measurement gap closes the subframe, or the UE is not time aligned.
     */
    default boolean puschForbidden() {
        return has(Flag.PUSCH_FORBIDDEN);
    }

    /** Returns n_HARQ for PUCCH power control (5.1.2.1, 10.1); 0 when no HARQ-ACK goes on PUCCH. */
    int nHarq();

    /** Returns whether the SRS that {@link PhyEvents#srs} announced is to be sent (8.2). */
    default boolean sendsSrs() {
        return false;
    }

    /**
     * Returns P_PUCCH in dBm, to 0.1 dB, for both antenna ports together (5.1.2.1). It is NaN if no PUCCH is sent, without
     * {@link UeConfig#powerControl}, and before the first {@link PhyEvents#pathLoss}.
     */
    default double pucchPower() {
        return Double.NaN;
    }

    /** Returns the rule that made this decision. */
    Rule rule();

    /** Returns whether a flag is set. */
    boolean has(Flag flag);
}
