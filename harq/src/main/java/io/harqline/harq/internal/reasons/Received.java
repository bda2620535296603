package io.harqline.harq.internal.reasons;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One thing to acknowledge.
 *
 * @param dai its DAI value; 1 on a cell that has none, and 0 for SPS
 * @param slot the DAI without its wrap, from 1; 0 for SPS
 * @param blocks the result for each codeword; a release has one, which is ACK
 * @param lacksCrc whether NACK stands in for results that never came
 */
public record Received(
        Kind kind,
        long tti,
        int dai,
        int slot,
        int nCce,
        @Nullable OnEpdcch epdcch,
        int tpc,
        List<Response> blocks,
        boolean lacksCrc) {
    /** Where an EPDCCH was found. {@code antennaPort} is 0 if the host gave none. */
    public record OnEpdcch(int set, int nEcce, int antennaPort, int aro) {}

    /** Only SPS has no PDCCH. */
    public enum Kind {
        ASSIGNMENT,
        RELEASE,
        SPS
    }

    public boolean isSps() {
        return kind == Kind.SPS;
    }

    public boolean isRelease() {
        return kind == Kind.RELEASE;
    }
}
