package io.harqline.pucch;

import static io.harqline.pucch.Fixtures.assertRefused;
import static io.harqline.pucch.Fixtures.cell;
import static io.harqline.pucch.Fixtures.pucch;
import static org.assertj.core.api.Assertions.assertThat;

import io.harqline.pucch.internal.GoldSequence;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** TS 36.211 5.5.1.5, held against cells that have the virtual identity as their physical one. */
class VirtualCellTest {
    private static final int SUBFRAME = 3;

    private static float[] modulate(PucchConfig.Builder cell, Uci uci) {
        return Fixtures.modulate(
                new PucchModulator(cell.groupHoppingEnabled(true).build(), 4711), uci, SUBFRAME, false, 0);
    }

    @Test
    void formatsWithoutScramblingAreThoseOfTheVirtualCell() {
        Uci ack = pucch(PucchFormat.F1B, 9, "10", "");

        assertThat(modulate(cell().physCellId(211).nPucchIdentity(97), ack))
                .isEqualTo(modulate(cell().physCellId(97), ack))
                .isNotEqualTo(modulate(cell().physCellId(211), ack));
    }

    @Test
    void theScramblingKeepsThePhysicalIdentity() {
        Uci csi = pucch(PucchFormat.F2, 3, "", "1011");
        float[] virtual = modulate(cell().physCellId(211).nPucchIdentity(97), csi);
        float[] physical = modulate(cell().physCellId(97), csi);

        // The two differ only in the scrambling of 5.4.2, so in the sign of I or Q of each d(n), and not in the DMRS.
        long flips = scrambling(211) ^ scrambling(97);
        int[] dataSymbols = {0, 2, 3, 4, 6, 7, 9, 10, 11, 13};
        for (int symbol = 0; symbol < 14; symbol++) {
            int n = Arrays.binarySearch(dataSymbols, symbol);
            boolean same =
                    Arrays.equals(virtual, 24 * symbol, 24 * symbol + 24, physical, 24 * symbol, 24 * symbol + 24);
            assertThat(same).as("symbol %d", symbol).isEqualTo(n < 0 || (flips >>> (2 * n) & 3) == 0);
        }
        assertThat(flips).isNotZero();
    }

    private static long scrambling(int physCellId) {
        return new GoldSequence((((SUBFRAME + 1) * (2 * physCellId + 1)) << 16) + 4711).next(20);
    }

    @Test
    void theIdentityHasTheRangeOfAPhysicalOne() {
        assertRefused(() -> cell().nPucchIdentity(504).build(), "nPUCCH-Identity is 504", "5.5.1.5");
    }
}
