package io.harqline.harq.internal.reasons;

import io.harqline.harq.Decision;
import io.harqline.harq.Duplex;
import io.harqline.harq.Flag;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.config.Plan;
import io.harqline.harq.internal.timing.Frames;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why one uplink subframe carried what it did. It is a copy, and stays valid after the listener's call.
 *
 * @param cells what each configured cell received in its window
 * @param layout how the bits, or the responses that went into a table, stand for what was received
 * @param blocks for {@link Layout#BLOCKS_OF_CELLS}, the block that each position stands for
 * @param row the row of a selection table that was used, if any
 */
public record Reasons(
        Decision decision,

        Timing timing,
        List<CellReceptions> cells,
        Due due,
        Layout layout,
        List<Block> blocks,
        @Nullable TableRow row,
        ResourceOrigin resource,
        Control control) {

    /** Uplink subframe n is decided when n - LEAD is complete. */
    public static final int LEAD = Frames.SHORTEST_DELAY;

    /** The most subframes that a window reaches back. */
    public static final int LONGEST_DELAY = Frames.LONGEST_DELAY;

    public static final int MAX_CELLS = Plan.MAX_CELLS;

    /** What an engine gives its listener. */
    public interface Source {
        Reasons reasons();

        Timing timing();
    }

    /** Reads an engine's decision during the listener's call. This allocates. */
    public static Reasons of(Decision decision) {
        return ((Source) decision).reasons();
    }

    /** Reads only the configuration that it was made under, which is much quicker. */
    public static Timing timingOf(Decision decision) {
        return ((Source) decision).timing();
    }

    public UeConfig config() {
        return timing.config();
    }

    public long tti() {
        return decision.tti();
    }

    public boolean has(Flag flag) {
        return decision.has(flag);
    }

    /** Returns whether the primary cell is TDD, which picks the procedure. */
    public boolean isTdd() {
        return config().duplex() == Duplex.TDD;
    }

    /** Returns whether the subframe can have a PUCCH. Each other subframe of a TDD primary cell is itself answered. */
    public boolean isPrimaryUplink() {
        return !isTdd() || timing.answerDelay(0, tti()) == 0;
    }

    public CellReceptions cell(int cell) {
        return cells.get(cell);
    }

    /** A codeword of a cell. */
    public record Block(int cell, int codeword) {}

    /** A configuration, and its timing for any subframe. */
    public interface Timing {
        UeConfig config();
        /** Returns whether a subframe is uplink on some cell. */
        boolean isUplink(long tti);

        /** Returns the k after which a cell's downlink subframe is answered, or 0 if it never is. */
        int answerDelay(int cell, long tti);

        /** Returns the DL-reference configuration (10.2); -1 under an FDD primary cell. */
        int dlReference(int cell);

        /** Returns the UL-reference configuration (8.0); -1 for an FDD cell. */
        int ulReference(int cell);

        /** Returns whether it is an SRS subframe of the primary cell (TS 36.211 5.5.3.3). */
        boolean isSrsSubframe(long tti);

        /** Returns the subframes of the PUSCHs that a grant asks for (8.0); none if there can be none. */
        List<Long> grantedPuschs(int cell, long tti, int ulIndex);

        /** Returns the subframe of the PUSCH that a NACK on PHICH asks for. */
        long retransmission(int cell, long tti, int iPhich);

        boolean isSrOpportunity(long tti);

        /** Returns the first CCE that gives a PDCCH of the primary cell in {@code tti} this resource, or -1 (10.1.2.1, 10.1.3.1). */
        int cceOfResource(long tti, int resource);
    }

    /**
     * What else the subframe held.
     *
     * @param csi the bits of the periodic report that was due, first bit first; or empty
     * @param carrier the cell whose PUSCH would carry control information
     * @param dai the DAI of that PUSCH's grant, or 0
     */
    public record Due(boolean sr, String csi, int csiCell, boolean pusch, int carrier, int dai, boolean aperiodicCsi) {}
}
