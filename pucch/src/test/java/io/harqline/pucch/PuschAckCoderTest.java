package io.harqline.pucch;

import static io.harqline.pucch.Fixtures.assertRefused;
import static io.harqline.pucch.Fixtures.pusch;
import static io.harqline.pucch.Fixtures.puschCoded;
import static org.assertj.core.api.Assertions.assertThat;

import io.harqline.pucch.internal.Bits;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PuschAckCoderTest {
    @ParameterizedTest
    @CsvSource({
        "0, 2, 3, 0, 0y0y0y",
        "1, 6, 2, 0, 1yxxxx1yxxxx",
        "01, 2, 4, 0, 01101101",
        "11, 4, 4, 0, 11xx01xx10xx11xx",
        "0, 2, 3, 1, 111111",
        "0, 4, 3, 3, 11xx00xx11xx",
        "1, 2, 5, 8, 0110011001",
        "00, 2, 7, 2, 11100011100011",
        "01, 4, 7, 7, 10xx01xx00xx01xx10xx11xx10xx"
    })
    void oneAndTwoBitsFollowTheirTables(String ack, int qm, int qPrime, int nBundled, String expected) {
        assertThat(puschCoded(pusch(ack).setNBundled(nBundled), qm, qPrime)).isEqualTo(expected);
    }

    @Test
    void theBlockCodeHasTheMinimumDistancesOfItsTable() {
        assertThat(IntStream.rangeClosed(3, 11)
                        .map(length -> IntStream.range(1, 1 << length)
                                .map(bits -> puschCoded(pusch(Bits.text(bits, length)), 2, 16)
                                        .replace("0", "")
                                        .length())
                                .min()
                                .orElseThrow()))
                .containsExactly(16, 16, 16, 16, 12, 12, 12, 12, 10);
    }

    @Test
    void longerCodebooksRepeatOneWordOrTwo() {
        SplittableRandom random = new SplittableRandom(5226);
        for (int trial = 0; trial < 1000; trial++) {
            int length = random.nextInt(3, 22);
            String ack = Bits.text(random.nextInt(), length);
            int qm = 2 * random.nextInt(1, 4);
            int qPrime = random.nextInt(1, 80);
            String expected = length <= 11
                    ? repeated(ack, qm * qPrime)
                    : repeated(ack.replaceAll("(.).?", "$1"), (qPrime - qPrime / 2) * qm)
                            + repeated(ack.replaceAll(".(.?)", "$1"), qPrime / 2 * qm);
            assertThat(puschCoded(pusch(ack).setNBundled(trial % 5), qm, qPrime))
                    .isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "10", "1101", "1101000111011"})
    void writesOnlyItsPartOfTheBuffer(String ack) {
        for (int qPrime = 1; qPrime < 40; qPrime++) {
            byte[] alone = new byte[4 * qPrime];
            PuschAckCoder.encode(pusch(ack), 4, qPrime, alone, 0);
            byte[] expected = new byte[200];
            Arrays.fill(expected, (byte) 9);
            byte[] coded = expected.clone();
            System.arraycopy(alone, 0, expected, 7, alone.length);
            PuschAckCoder.encode(pusch(ack), 4, qPrime, coded, 7);
            assertThat(coded).isEqualTo(expected);
        }
    }

    @Test
    void aPuschWithCsiAloneHasNoEntries() {
        assertThat(puschCoded(pusch("").setCsi(5, 4), 2, 0)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"NORMAL, 2, 3, 8, 9", "EXTENDED, 1, 2, 6, 7"})
    void symbolsFillFourColumnsFromTheBottom(CyclicPrefix prefix, int c0, int c1, int c2, int c3) {
        int symbol = 0;
        for (int row = 23; row >= 0; row--) {
            for (int column : new int[] {c0, c3, c2, c1}) {
                assertThat(PuschAckCoder.interleaverRow(symbol, 24)).isEqualTo(row);
                assertThat(PuschAckCoder.interleaverColumn(symbol++, prefix)).isEqualTo(column);
            }
        }
        assertRefused(() -> PuschAckCoder.interleaverRow(96, 24), "symbol is 96", "0 to 95");
        assertRefused(() -> PuschAckCoder.interleaverColumn(-1, prefix), "symbol is -1");
    }

    @Test
    void refusesBadInputAndLeavesTheBuffer() {
        byte[] coded = new byte[16];
        assertRefused(() -> PuschAckCoder.encode(pusch("1"), 4, 4, coded, 1), "too small", "16 entries");
        assertRefused(() -> PuschAckCoder.encode(pusch("1"), 3, 4, coded, 0), "modulation order is 3");
        assertRefused(() -> PuschAckCoder.encode(pusch("1"), 2, 0, coded, 0), "Q' is 0");
        assertRefused(() -> PuschAckCoder.encode(pusch("1"), 4, 1 << 30, coded, 0), "Q' is");
        assertRefused(() -> PuschAckCoder.encode(pusch(""), 2, 1, coded, 0), "no HARQ-ACK bits");
        assertRefused(() -> PuschAckCoder.encode(pusch("1".repeat(22)), 2, 8, coded, 0), "is 22", "0 to 21");
        assertRefused(() -> PuschAckCoder.encode(pusch("").setAck(2, 1), 2, 8, coded, 0), "beyond its length");
        assertRefused(() -> PuschAckCoder.encode(pusch("1").setNBundled(-1), 2, 8, coded, 0), "nBundled is -1");
        assertRefused(() -> PuschAckCoder.encode(Fixtures.pucch(PucchFormat.F1, 0), 2, 8, coded, 0), "on PUCCH");
        assertThat(coded).containsOnly(0);
    }

    /** Returns the (32, O) word, with which format 3 starts, repeated to a length. */
    private static String repeated(String bits, int length) {
        String word =
                Fixtures.pucchCoded(Fixtures.pucch(PucchFormat.F3, 0, bits, "")).substring(0, 32);
        return word.repeat(length / 32 + 1).substring(0, length);
    }
}
