package io.harqline.harq.internal.reasons;

import java.util.List;

/**
 * One thing to acknowledge.
 *
 * @param dai its DAI value; 1 on a cell that has none, and 0 for SPS
 * @param slot the DAI without its wrap, from 1; 0 for SPS
 * @param blocks the result for each codeword; a release has one, which is ACK
 * @param lacksCrc whether NACK stands in for results that never came
 */
public record Received(
        Kind kind, long tti, int dai, int slot, int nCce, int tpc, List<Response> blocks, boolean lacksCrc) {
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
