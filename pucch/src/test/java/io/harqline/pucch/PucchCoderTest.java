package io.harqline.pucch;

import static io.harqline.pucch.Fixtures.assertRefused;
import static io.harqline.pucch.Fixtures.pucch;
import static io.harqline.pucch.Fixtures.pucchCoded;
import static org.assertj.core.api.Assertions.assertThat;

import io.harqline.pucch.internal.Bits;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PucchCoderTest {
    private final SplittableRandom random = new SplittableRandom(523);

    @Test
    void everyCodeIsLinear() {
        for (int length = 1; length <= 22; length++) {
            for (int trial = 0; trial < 200; trial++) {
                int a = random.nextInt(1 << length);
                int b = random.nextInt(1 << length);
                assertThat(format3(a ^ b, length)).isEqualTo(format3(a, length) ^ format3(b, length));
                if (length <= 13) {
                    assertThat(format2(a ^ b, length)).isEqualTo(format2(a, length) ^ format2(b, length));
                }
            }
        }
    }

    // The distances were worked out from Tables 5.2.3.3-1 and 5.2.2.6.4-1, apart from this code.
    @Test
    void format2HasTheMinimumDistancesOfItsTable() {
        assertThat(IntStream.rangeClosed(1, 13).map(n -> leastWeight(n, bits -> format2(bits, n))))
                .containsExactly(20, 10, 8, 8, 8, 8, 6, 6, 6, 6, 4, 4, 4);
    }

    @Test
    void format3HasTheMinimumDistancesOfItsTable() {
        assertThat(IntStream.rangeClosed(1, 11).map(n -> leastWeight(n, bits -> format3(bits, n))))
                .containsExactly(48, 24, 23, 22, 22, 20, 16, 16, 15, 15, 10);
        assertThat(IntStream.rangeClosed(12, 22).map(n -> leastWeight(n, bits -> format3(bits, n))))
                .containsExactly(9, 7, 7, 7, 7, 6, 6, 6, 6, 4, 4);
    }

    @Test
    void theShortCodeIsTheStartOfTheLongOneWhichRepeats() {
        for (int bits = 0; bits < 1 << 11; bits++) {
            long word = format3(bits, 11);
            assertThat(format2(bits, 11)).isEqualTo(word & 0xFFFFF);
            assertThat(word >>> 32).isEqualTo(word & 0xFFFF);
        }
    }

    @Test
    void theDualCodeGivesEvenAndOddBitsAlternatePairs() {
        for (int n = 0; n < 22; n++) {
            String single = Bits.text(format3(1 << (n / 2), 11), 24);
            assertThat(Bits.text(format3(1 << n, 22), 64))
                    .isEqualTo(single.replaceAll("..", n % 2 == 0 ? "$0\\0\\0" : "00$0") + "0".repeat(16));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "110, false, false, '', 110",
        "110, true, false, '', 1100",
        "110, true, true, 0010, 11010010",
        "10010111010, true, true, '', 100101110101",
        "1001011101, false, false, 0111, 10010111010111",
        "1001011101, true, false, 11100010101, 1001011101011100010101"
    })
    void format3CodesAckThenSrThenCsi(String ack, boolean srBit, boolean sr, String csi, String payload) {
        assertThat(PucchCoder.encode(pucch(PucchFormat.F3, 0, ack, csi).setSr(sr, srBit)))
                .isEqualTo(format3((int) Bits.parse(payload), payload.length()));
    }

    @Test
    void onlyFormat2CodesAckWithTheCsi() {
        String csiAlone = pucchCoded(pucch(PucchFormat.F2, 0, "", "01101"));
        assertThat(pucchCoded(pucch(PucchFormat.F2A, 0, "1", "01101"))).isEqualTo(csiAlone);
        assertThat(pucchCoded(pucch(PucchFormat.F2B, 0, "11", "01101"))).isEqualTo(csiAlone);
        assertThat(pucchCoded(pucch(PucchFormat.F2, 0, "01", "01101")))
                .isEqualTo(pucchCoded(pucch(PucchFormat.F2, 0, "", "0110101")));
    }

    @Test
    void format1HasNoCodedBits() {
        assertThat(Arrays.stream(PucchFormat.values()).map(PucchCoder::codedLength))
                .containsExactly(0, 0, 0, 20, 20, 20, 48);
        assertThat(PucchCoder.encode(pucch(PucchFormat.F1B, 0, "11", ""))).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "F1, 1, 0",
        "F1A, 0, 0",
        "F1B, 1, 0",
        "F1B, 2, 4",
        "F2, 0, 0",
        "F2, 0, 14",
        "F2, 2, 12",
        "F2, 3, 4",
        "F2, -1, 4",
        "F2A, 2, 4",
        "F2B, 2, 0",
        "F3, 0, 0",
        "F3, 12, 11",
        "F3, -1, 5",
        "F3, 2147483647, 2147483647"
    })
    void refusesLengthsThatTheFormatCannotCarry(PucchFormat format, int ack, int csi) {
        assertRefused(
                () -> PucchCoder.encode(pucch(format, 0).setAck(0, ack).setCsi(0, csi)),
                "format " + format.label() + " carries",
                "has " + ack + " HARQ-ACK bits, " + csi + " CSI bits");
    }

    @Test
    void refusesWhatWouldBeLostOrMisread() {
        assertRefused(() -> PucchCoder.encode(new Uci()), "not sent on PUCCH");
        assertRefused(() -> PucchCoder.encode(pucch(PucchFormat.F3, 0, "1", "").setSr(true, false)), "no SR bit");
        assertRefused(() -> PucchCoder.encode(pucch(PucchFormat.F2, 0, "", "1").setSr(true, false)), "a positive SR");
        assertRefused(
                () -> PucchCoder.encode(pucch(PucchFormat.F3, 0).setAck(0, 22).setSr(false, true)), "1 to 22");
        assertRefused(() -> format3(0b100, 2), "HARQ-ACK", "beyond its length of 2");
        assertRefused(() -> format2(-1, 4), "CSI", "beyond its length of 4");
    }

    private static long format2(int bits, int length) {
        return PucchCoder.encode(pucch(PucchFormat.F2, 0).setCsi(bits, length));
    }

    private static long format3(int bits, int length) {
        return PucchCoder.encode(pucch(PucchFormat.F3, 0).setAck(bits, length));
    }

    private static int leastWeight(int length, IntToLongFunction code) {
        return IntStream.range(1, 1 << length)
                .mapToLong(code)
                .mapToInt(Long::bitCount)
                .min()
                .orElseThrow();
    }
}
