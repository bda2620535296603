package io.harqline.pucch;

import static io.harqline.pucch.Fixtures.assertRefused;
import static io.harqline.pucch.Fixtures.cell;
import static io.harqline.pucch.Fixtures.modulate;
import static io.harqline.pucch.Fixtures.pucch;
import static io.harqline.pucch.Fixtures.pusch;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.FloatBuffer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The edges of the PUCCH regions and of the coders' arguments. */
class BoundariesTest {
    /**
     * TS 36.211 5.4.1 with N_cs = 4 and a shift of 2: h = (n + 2) mod 6 gives n' = 4, 1, 3, 5, 0, 2 in the second slot,
     * and these have the cyclic shifts below.
     */
    @Test
    void theMixedBlockIsRemappedInTheSecondSlot() {
        PucchModulator modulator = new PucchModulator(cell().build(), 70);

        assertThat(IntStream.range(0, 6)
                        .map(n -> Math.floorMod(Math.round(lastShift(modulator, n) - lastShift(modulator, 0)), 12)))
                .containsExactly(0, 2, 3, 2, 0, 1);
    }

    /** Returns the turn from the last symbol's first subcarrier to its second, in twelfths. */
    private static double lastShift(PucchModulator modulator, int resource) {
        float[] iq = modulate(modulator, pucch(PucchFormat.F1A, resource, "1", ""), 0, false, 0);
        int at = iq.length - 24;
        return (Math.atan2(iq[at + 3], iq[at + 2]) - Math.atan2(iq[at + 1], iq[at])) * 6 / Math.PI;
    }

    @Test
    void withoutAMixedBlockFormat1StartsRightAfterFormat2() {
        PucchModulator modulator = new PucchModulator(cell().nRbCqi(2).nCsAn(0).build(), 70);

        assertThat(modulator.prb(pucch(PucchFormat.F2, 23, "", "1"), 0, 0)).isEqualTo(24);
        assertThat(modulator.prb(pucch(PucchFormat.F1A, 0, "1", ""), 0, 0)).isEqualTo(1);
        assertRefused(() -> modulator.prb(pucch(PucchFormat.F2, 24, "", "1"), 0, 0), "only 24 resources");
    }

    @Test
    void aBufferGetsTheUciOfItsOwnCall() {
        PucchModulator modulator = new PucchModulator(cell().build(), 70);
        Uci uci = pucch(PucchFormat.F1B, 9, "10", "");
        FloatBuffer buffer = FloatBuffer.allocate(modulator.floatsPerSubframe());

        modulator.modulate(uci, 3, false, 0, buffer, 0);

        assertThat(buffer.array()).isEqualTo(modulate(modulator, uci, 3, false, 0));
    }

    /** The first column of the (32, O) code is all ones. */
    @Test
    void format3TakesOneBitOfAnyKind() {
        assertThat(Fixtures.pucchCoded(pucch(PucchFormat.F3, 0, "1", ""))).isEqualTo("1".repeat(48));
        assertThat(Fixtures.pucchCoded(pucch(PucchFormat.F3, 0).setSr(true, true)))
                .isEqualTo("1".repeat(48));
    }

    @Test
    void thePuschMayBeFrom1To110PrbsWide() {
        assertThat(PuschAckCoder.interleaverRow(0, 12)).isEqualTo(11);
        assertThat(PuschAckCoder.interleaverRow(0, 1320)).isEqualTo(1319);
        assertRefused(() -> PuschAckCoder.interleaverRow(0, 1332), "mSc is 1332");
    }

    @Test
    void strayBitsAndATooSmallFirstBlockAreRefused() {
        assertRefused(() -> PucchCoder.encode(pucch(PucchFormat.F1A, 0).setAck(2, 1)), "HARQ-ACK");
        assertRefused(() -> PuschAckSymbols.withTwoBlocks(pusch("1"), 0, 12, 12, 12, 39, 12, 12, 40, 2), "sumKr1");
    }
}
