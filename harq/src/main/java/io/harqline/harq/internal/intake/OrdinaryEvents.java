package io.harqline.harq.internal.intake;

import io.harqline.harq.internal.config.AssignmentRule;
import io.harqline.harq.internal.config.Plan;
import io.harqline.harq.internal.event.Event;
import io.harqline.harq.internal.timing.CellTiming;
import io.harqline.harq.internal.window.DownlinkWord;
import io.harqline.harq.internal.window.GrantWord;
import io.harqline.harq.internal.window.Reception;
import io.harqline.harq.internal.window.Timeline;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * What one cell can receive in one subframe of a frame with nothing to judge: an assignment with its CRC result, a grant and
 * a PHICH. Masks that are worked out once turn these into a reception and a PUSCH. They give what {@link ReceptionReader} and
 * {@link GrantReader} would, and leave all else to those. Immutable.
 */
public final class OrdinaryEvents {
    private static final OrdinaryEvents NOTHING = new OrdinaryEvents();

    /** For the times at which nothing is ordinary. */
    public static final OrdinaryEvents[] NEVER = table(index -> NOTHING);

    // For the word of PDCCH and PDSCH.
    private final int cces;
    private final int checkedBits;
    private final int keptFields;
    private final int addedFields;

    // For the word of grants and PHICHs.
    private final int refusedBits;
    private final int grantWithoutDai;
    private final int keptOfGrant;
    private final int puschDelay;

    private OrdinaryEvents() {
        cces = 0;
        checkedBits = 0;
        keptFields = 0;
        addedFields = 0;
        refusedBits = -1;
        grantWithoutDai = 0;
        keptOfGrant = 0;
        puschDelay = 0;
    }

    private OrdinaryEvents(Plan plan, int cell, int subframe) {
        CellTiming timing = plan.timing(cell);
        AssignmentRule rule = plan.assignmentRule(cell, subframe);
        cces = rule.tpcValues() == 0 ? 0 : rule.cces();
        // A mask cannot allow three values of four, so with such a list the third is judged.
        checkedBits = DownlinkWord.NOT_ORDINARY
                | DownlinkWord.tpcBits(-Integer.highestOneBit(rule.tpcValues()) & 3)
                | (plan.blocks(cell) == 1 ? DownlinkWord.SECOND_BLOCK : 0);
        keptFields = Reception.TPC_AND_LOCATION | (timing.assignmentsHaveDai() ? Reception.DAI : 0);
        addedFields = Reception.ofPdcch(0, timing.assignmentsHaveDai() ? 0 : 1, timing.answerDelay(subframe));

        int grant = Event.ulGrant(cell, 1, 0, false);
        int phich = Event.phich(cell, false, 0);
        refusedBits = ~((GrantReader.check(plan, subframe, grant) == null ? GrantWord.GRANT : 0)
                | (GrantReader.check(plan, subframe, phich) == null ? GrantWord.PHICH : 0));
        grantWithoutDai = timing.grantsHaveDai() ? GrantWord.PRESENT : -1;
        keptOfGrant = GrantWord.GRANT & ~(timing.grantsHaveDai() ? 0 : GrantWord.DAI);
        puschDelay = timing.retransmissionDelay(subframe, 0);
    }

    /** Returns one for each {@link #index}. */
    public static OrdinaryEvents[] allOf(Plan plan) {
        return table(index -> index / 10 < plan.cells() ? new OrdinaryEvents(plan, index / 10, index % 10) : NOTHING);
    }

    private static OrdinaryEvents[] table(IntFunction<OrdinaryEvents> entry) {
        return IntStream.range(0, 10 * Plan.MAX_CELLS).mapToObj(entry).toArray(OrdinaryEvents[]::new);
    }

    static int index(int cell, int subframe) {
        return 10 * cell + subframe;
    }

    /** Keeps the reception of the cell's PDCCH and PDSCH if they are ordinary, and returns whether they are. */
    boolean readDownlink(Timeline timeline, long tti, int cell) {
        int word = timeline.downlink(tti, cell);
        int reception = (word & keptFields) | addedFields | DownlinkWord.results(word);
        if ((word & checkedBits) != DownlinkWord.ORDINARY
                || DownlinkWord.location(word) >= cces
                || (reception & Reception.DAI) == 0) {
            return false;
        }
        timeline.addReception(tti, cell, reception);
        return true;
    }

    /** Keeps the PUSCH that the cell's grant or PHICH asks for if they are ordinary, and returns whether they are. */
    boolean readGrants(Timeline timeline, long tti, int cell) {
        int word = timeline.grants(tti, cell);
        return (word & refusedBits) == 0
                && (word & (GrantWord.PRESENT | GrantWord.DAI)) != grantWithoutDai
                && timeline.tryAddPusch(tti + puschDelay, cell, GrantWord.pusch(word & keptOfGrant, word));
    }
}
