package io.harqline.simulator.internal.loop;

import io.harqline.simulator.internal.model.EpdcchPlan;
import io.harqline.simulator.internal.model.Transmission;
import java.util.Arrays;

/** What came of the recent downlink subframes of each cell, by the position that the cell had in them. */
final class Receptions {
    private static final int RING = 256;
    private static final int MISSED = -1;

    private final int[][] decoded = new int[RING][5];
    private final int[][] grantDais = new int[RING][5];
    private final boolean[][] awaitsPdcch = new boolean[RING][5];

    /** Makes room for a subframe. */
    void begin(long tti) {
        Arrays.fill(decoded[slot(tti)], MISSED);
        Arrays.fill(awaitsPdcch[slot(tti)], false);
        Arrays.fill(grantDais[slot(tti + 8)], 0);
    }

    void setMissed(long tti, int cell) {
        decoded[slot(tti)][cell] = MISSED;
    }

    /** Notes a PDCCH, whose result may have come first. */
    void setDetected(long tti, int cell, boolean release) {
        decoded[slot(tti)][cell] = release ? 1 : Math.max(0, decoded[slot(tti)][cell]);
        awaitsPdcch[slot(tti)][cell] = false;
    }

    /** Notes the result of an assignment, which counts only with its PDCCH. */
    void setResult(long tti, int cell, int codewords) {
        awaitsPdcch[slot(tti)][cell] |= decoded[slot(tti)][cell] == MISSED;
        set(tti, cell, codewords);
    }

    /** {@code codewords} has a bit for each that was decoded. */
    void set(long tti, int cell, int codewords) {
        decoded[slot(tti)][cell] = codewords;
    }

    void setGrantDai(long puschTti, int cell, int dai) {
        grantDais[slot(puschTti)][cell] = dai;
    }

    /** An EPDCCH whose set is gone when it is answered counts as missed too. */
    boolean missed(Transmission sent) {
        return decoded[slot(sent.tti)][sent.sentOnCell] == MISSED
                || awaitsPdcch[slot(sent.tti)][sent.sentOnCell]
                || sent.resource == EpdcchPlan.NO_PLACE;
    }

    /** Returns a bit for each codeword that was decoded. */
    int decoded(Transmission sent) {
        return missed(sent) ? 0 : decoded[slot(sent.tti)][sent.sentOnCell];
    }

    /** Returns the DAI of the grant for a PUSCH, or 0. */
    int grantDai(long puschTti, int cell) {
        return grantDais[slot(puschTti)][cell];
    }

    private static int slot(long tti) {
        return (int) (tti % RING);
    }
}
