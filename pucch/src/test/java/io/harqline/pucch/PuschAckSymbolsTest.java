package io.harqline.pucch;

import static io.harqline.pucch.Fixtures.assertRefused;
import static io.harqline.pucch.PuschAckSymbols.withOneBlock;
import static io.harqline.pucch.PuschAckSymbols.withTwoBlocks;
import static io.harqline.pucch.PuschAckSymbols.withoutBlock;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values follow from the formulas of TS 36.212 5.2.2.6 and 5.2.4.1. */
class PuschAckSymbolsTest {
    @Test
    void oneBlockRoundsUpAndStopsAtFourSymbols() {
        // 3 * 48 * 12 * 2.5 = 4320 = 6 * 720
        assertThat(withOneBlock(ack(3), 1, 48, 48, 12, 720)).isEqualTo(6);
        assertThat(withOneBlock(ack(3), 1, 48, 48, 12, 712)).isEqualTo(7);
        assertThat(withOneBlock(ack(20), 14, 1320, 1320, 12, 40)).isEqualTo(5280);
        assertThat(withOneBlock(ack(0), 14, 48, 48, 12, 720)).isZero();
    }

    @Test
    void aRetransmissionKeepsTheInitialRateButHasItsOwnLimit() {
        // 4 * 240 * 11 * 20 / 1600 = 132
        assertThat(withOneBlock(ack(4), 10, 120, 240, 11, 1600)).isEqualTo(132);
        assertThat(withOneBlock(ack(4), 10, 24, 240, 11, 1600)).isEqualTo(96);
    }

    @Test
    void twoBlocksAddTheirRates() {
        // 2880 / 1440 + 1320 / 2640 = 2.5 bits an element, and 5 * 50 / 2.5 = 100
        assertThat(withTwoBlocks(ack(5), 12, 120, 120, 12, 2880, 240, 11, 1320, 2))
                .isEqualTo(100);
        assertThat(withTwoBlocks(ack(5), 12, 24, 120, 12, 2880, 240, 11, 1320, 2))
                .isEqualTo(96);
        // The widest band: 20 * 126 / (5 + 5) = 252
        assertThat(withTwoBlocks(ack(20), 14, 1320, 1320, 12, 79200, 1320, 12, 79200, 6))
                .isEqualTo(252);
    }

    @ParameterizedTest
    @CsvSource({
        "0, 2, 0",
        "1, 6, 1",
        "2, 6, 2",
        "3, 2, 3",
        "3, 4, 2",
        "11, 6, 4",
        "12, 6, 4",
        "13, 4, 7",
        "14, 6, 6",
        "20, 6, 8"
    })
    void twoBlocksAtAHighRateGetTheMinimum(int bits, int qm, int minimum) {
        assertThat(withTwoBlocks(ack(bits), 0, 120, 120, 12, 14400, 120, 12, 14400, qm))
                .isEqualTo(minimum);
    }

    @Test
    void withoutABlockTheReportAndItsOffsetSetTheRate() {
        // 48 * 12 * 6.25 / (2 * 72) = 25
        assertThat(withoutBlock(ack(1), 5, 48, 12, 72, 7)).isEqualTo(25);
        // 48 * 11 * 3.125 / (1.125 * 72) = 20.4
        assertThat(withoutBlock(ack(1), 2, 48, 11, 72, 2)).isEqualTo(21);
        assertThat(withoutBlock(ack(10), 2, 48, 11, 72, 2)).isEqualTo(192);
    }

    /** 1,200 * 12 * 2 / 16 = 1,800 symbols, divided by each offset of Table 8.6.3-3 and rounded up. */
    @Test
    void eachCqiOffsetDividesTheSymbols() {
        assertThat(IntStream.rangeClosed(2, 15).map(index -> withoutBlock(ack(1), 0, 1200, 12, 16, index)))
                .containsExactly(1600, 1440, 1310, 1108, 1029, 900, 800, 720, 627, 576, 515, 450, 360, 288);
    }

    @Test
    @SuppressWarnings("deprecation")
    void theFormWithoutTheCqiOffsetKeepsItsResult() {
        // 48 * 11 * 3.125 / 72 = 22.9
        assertThat(withoutBlock(ack(1), 2, 48, 11, 72)).isEqualTo(23);
    }

    @Test
    void refusesArgumentsOutOfRange() {
        assertRefused(() -> withOneBlock(ack(1), 15, 48, 48, 12, 720), "beta offset index is 15");
        assertRefused(() -> withOneBlock(ack(1), 1, 50, 48, 12, 720), "mSc is 50");
        assertRefused(() -> withOneBlock(ack(1), 1, 48, 4, 12, 720), "initialMSc is 4");
        assertRefused(() -> withOneBlock(ack(1), 1, 48, 48, 14, 720), "initialNSymb is 14");
        assertRefused(() -> withOneBlock(ack(1), 1, 48, 48, 12, 0), "sumKr is 0", "at least 40");
        assertRefused(() -> withOneBlock(ack(22), 1, 48, 48, 12, 720), "HARQ-ACK bits on PUSCH is 22");
        assertRefused(() -> withTwoBlocks(ack(1), 1, 48, 48, 12, 720, 48, 12, 0, 2), "sumKr2 is 0");
        assertRefused(() -> withTwoBlocks(ack(1), 1, 48, 48, 12, 720, 48, 12, 720, 0), "modulation order is 0");
        assertRefused(() -> withoutBlock(ack(1), 1, 48, 12, 0, 2), "oCqiMin is 0");
        assertRefused(() -> withoutBlock(ack(1), 1, 48, 12, 72, 1), "CQI beta offset index is 1");
        assertRefused(() -> withoutBlock(ack(1), 1, 48, 12, 72, 16), "CQI beta offset index is 16");
    }

    private static Uci ack(int bits) {
        return Fixtures.pusch("1".repeat(bits));
    }
}
