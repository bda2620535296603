package io.harqline.pucch;

import static io.harqline.pucch.Fixtures.assertRefused;
import static io.harqline.pucch.Fixtures.cell;
import static io.harqline.pucch.Fixtures.modulate;
import static io.harqline.pucch.Fixtures.pucch;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PucchModulatorTest {
    private static final String FORMATS = "io.harqline.pucch.ReceptionTest#formatsAndPrefixes";

    private final SplittableRandom random = new SplittableRandom(5);
    private final PucchModulator modulator = new PucchModulator(cell().build(), 4711);
    private final Uci ack = pucch(PucchFormat.F1A, 9, "1", "");

    @ParameterizedTest
    @MethodSource(FORMATS)
    void elementsHaveUnitModulusAndFormat3DataUnitPower(PucchFormat format, CyclicPrefix prefix) {
        PucchModulator tested = new PucchModulator(cell().cyclicPrefix(prefix).build(), 4711);
        int symbols = prefix == CyclicPrefix.NORMAL ? 7 : 6;
        Set<Integer> format3Dmrs = prefix == CyclicPrefix.NORMAL ? Set.of(1, 5) : Set.of(3);
        for (int n = 0; n < 18; n++) {
            boolean shortened = n % 3 == 1;
            float[] iq = modulate(tested, Fixtures.random(random, format, n, prefix), n % 10, shortened, 0);
            assertThat(iq).hasSize(48 * symbols);
            for (int l = 0; l < 2 * symbols; l++) {
                double[] moduli = moduli(iq, l);
                if (shortened && l == 2 * symbols - 1 && !format.label().startsWith("2")) {
                    assertThat(moduli).containsOnly(0);
                } else if (format == PucchFormat.F3 && !format3Dmrs.contains(l % symbols)) {
                    assertThat(Arrays.stream(moduli).map(m -> m * m).sum()).isCloseTo(12, within(1e-4));
                } else {
                    assertThat(Arrays.stream(moduli)).allMatch(m -> Math.abs(m - 1) < 1e-6);
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource(FORMATS)
    void eachOfTwoPortsSendsItsOwnResourceAtHalfPower(PucchFormat format, CyclicPrefix prefix) {
        PucchModulator tested = new PucchModulator(cell().cyclicPrefix(prefix).build(), 4711);
        int[] resources = {3, 16};
        Uci pair = Fixtures.random(random, format, 0, prefix).onPucch(format, resources[0], resources[1]);
        for (int port = 0; port < 2; port++) {
            Uci alone = new Uci().copyFrom(pair).onPucch(format, resources[port], Uci.NO_RESOURCE);
            float[] expected = modulate(tested, alone, 7, false, 0);
            for (int i = 0; i < expected.length; i++) {
                expected[i] /= (float) Math.sqrt(2);
            }
            assertThat(modulate(tested, pair, 7, false, port)).containsExactly(expected, within(1e-6f));
            assertThat(tested.prb(pair, port, 1)).isEqualTo(tested.prb(alone, 0, 1));
        }
        assertThat(tested.prb(pair, 1, 0)).isNotEqualTo(tested.prb(pair, 0, 0));
    }

    // The cell has 25 PRBs. Format 2 has m = 0, the mixed block m = 1 with 6 format 1 resources, a full one has 18.
    @ParameterizedTest
    @CsvSource({
        "F2, 11, 0, 24",
        "F2, 12, 24, 0",
        "F1, 5, 24, 0",
        "F1, 6, 1, 23",
        "F1, 23, 1, 23",
        "F1, 24, 23, 1",
        "F3, 4, 0, 24",
        "F3, 5, 24, 0",
        "F3, 249, 0, 24"
    })
    void blocksFillTheBandFromItsEdgesAndHop(PucchFormat format, int resource, int first, int second) {
        assertThat(modulator.prb(pucch(format, resource), 0, 0)).isEqualTo(first);
        assertThat(modulator.prb(pucch(format, resource), 0, 1)).isEqualTo(second);
    }

    @Test
    void writesOnlyItsPartOfAnArrayOrBuffer() {
        float[] expected = new float[400];
        Arrays.fill(expected, 9);
        float[] array = expected.clone();
        List<FloatBuffer> buffers = List.of(
                FloatBuffer.allocate(410).position(10).slice().put(expected),
                ByteBuffer.allocateDirect(1600)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .asFloatBuffer()
                        .put(expected),
                ByteBuffer.allocateDirect(1600)
                        .order(ByteOrder.BIG_ENDIAN)
                        .asFloatBuffer()
                        .put(expected));
        System.arraycopy(modulate(modulator, ack, 3, true, 0), 0, expected, 21, 336);

        modulator.modulate(ack, 3, true, 0, array, 21);
        assertThat(array).containsExactly(expected);
        for (FloatBuffer buffer : buffers) {
            modulator.modulate(ack, 3, true, 0, buffer.position(5), 21);
            assertThat(buffer.position()).isEqualTo(5);
            assertThat(buffer.rewind()).isEqualTo(FloatBuffer.wrap(expected));
        }
    }

    @Test
    void refusesABufferWithoutRoom() {
        assertRefused(() -> modulator.modulate(ack, 0, false, 0, new float[335], 0), "too small", "336", "335");
        assertRefused(() -> modulator.modulate(ack, 0, false, 0, new float[336], 1), "too small", "offset 1");
        assertRefused(() -> modulator.modulate(ack, 0, false, 0, new float[336], Integer.MAX_VALUE), "too small");
        assertRefused(() -> modulator.modulate(ack, 0, false, 0, new float[400], -1), "offset is -1");
        FloatBuffer buffer = FloatBuffer.allocate(400);
        assertRefused(() -> modulator.modulate(ack, 0, false, 0, buffer.asReadOnlyBuffer(), 0), "read-only");
        assertRefused(() -> modulator.modulate(ack, 0, false, 0, buffer.limit(300), 0), "too small", "300");
    }

    @Test
    void refusesAResourceThatTheCellDoesNotHave() {
        assertUciRefused(pucch(PucchFormat.F3, 250, "1", ""), "resource 250", "outside the band", "PRB 25");
        assertUciRefused(pucch(PucchFormat.F1, 6 + 48 * 18), "outside the band", "PRB 25");
        assertUciRefused(pucch(PucchFormat.F1, Integer.MAX_VALUE), "outside the band");
        assertUciRefused(pucch(PucchFormat.F2, 18, "", "1"), "n(2)PUCCH is 18", "only 18");
        assertUciRefused(pucch(PucchFormat.F1, -7), "-7", "negative");
        assertRefused(() -> modulator.prb(pucch(PucchFormat.F3, 250), 0, 0), "outside the band");
    }

    @Test
    void refusesAUciThatDoesNotFit() {
        assertUciRefused(Fixtures.pusch("1"), "not sent on PUCCH");
        assertUciRefused(pucch(PucchFormat.F1A, 0, "11", ""), "format 1a", "2 HARQ-ACK bits");
        assertUciRefused(pucch(PucchFormat.F2, 0, "1", "1010"), "only with the extended");
        PucchModulator extended =
                new PucchModulator(cell().cyclicPrefix(CyclicPrefix.EXTENDED).build(), 1);
        assertRefused(() -> modulate(extended, pucch(PucchFormat.F2A, 0, "1", "1"), 0, false, 0), "2a", "normal");
    }

    @Test
    void refusesArgumentsOutOfRange() {
        assertRefused(() -> modulate(modulator, ack, 10, false, 0), "subframe is 10");
        assertRefused(() -> modulate(modulator, ack, 0, false, 2), "antenna port is 2");
        assertRefused(() -> modulate(modulator, ack, 0, false, 1), "no PUCCH resource for antenna port 1");
        assertRefused(() -> modulator.prb(ack, 0, 2), "slot is 2");
        assertRefused(() -> new PucchModulator(cell().build(), 65536), "C-RNTI is 65536");
    }

    @Test
    void refusesAnIllegalCellWithTheField() {
        assertRefused(PucchConfig.builder()::build, "ul-Bandwidth is not set");
        assertRefused(cell().ulBandwidth(5)::build, "ul-Bandwidth is 5", "6 to 110");
        assertRefused(cell().physCellId(504)::build, "physCellId is 504", "TS 36.211");
        assertRefused(cell().deltaPucchShift(0)::build, "deltaPUCCH-Shift is 0");
        assertRefused(cell().nRbCqi(99)::build, "nRB-CQI is 99");
        assertRefused(cell().nCsAn(8)::build, "nCS-AN is 8");
        assertRefused(cell().nCsAn(3)::build, "nCS-AN is 3", "multiple of deltaPUCCH-Shift");
    }

    private void assertUciRefused(Uci uci, String... words) {
        float[] iq = new float[336];
        assertRefused(() -> modulator.modulate(uci, 0, false, 0, iq, 0), words);
        assertThat(iq).containsOnly(0);
    }

    private static double[] moduli(float[] iq, int symbol) {
        return IntStream.range(0, 12)
                .mapToDouble(k -> Complex.at(iq, symbol, k).abs())
                .toArray();
    }

    @Test
    void withoutAFlagTheValueSaysWhetherTheLastSymbolIsLeftOut() {
        for (boolean shortened : new boolean[] {false, true}) {
            float[] iq = new float[48 * 7];
            modulator.modulate(ack.setShortened(shortened), 3, 0, iq, 0);

            assertThat(Arrays.stream(moduli(iq, 13)))
                    .allMatch(modulus -> Math.abs(modulus - (shortened ? 0 : 1)) < 1e-6);
            assertThat(iq).isEqualTo(modulate(modulator, ack, 3, shortened, 0));
        }
    }
}
