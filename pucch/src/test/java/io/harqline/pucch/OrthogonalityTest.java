package io.harqline.pucch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** All resources of a block must be orthogonal in each slot, in the data and in the DMRS apart (TS 36.211 5.4). */
class OrthogonalityTest {
    private final SplittableRandom random = new SplittableRandom(54);

    static Stream<Arguments> cells() {
        List<Arguments> cells = new ArrayList<>();
        for (CyclicPrefix prefix : CyclicPrefix.values()) {
            for (int delta = 1; delta <= 3; delta++) {
                for (int nCsAn = 0; nCsAn <= 7; nCsAn += delta) {
                    cells.add(Arguments.of(prefix, delta, nCsAn));
                }
            }
        }
        return cells.stream();
    }

    @ParameterizedTest
    @MethodSource("cells")
    void formats1And2InFullAndMixedBlocks(CyclicPrefix prefix, int delta, int nCsAn) {
        PucchModulator modulator = new PucchModulator(
                Fixtures.cell()
                        .cyclicPrefix(prefix)
                        .deltaPucchShift(delta)
                        .nCsAn(nCsAn)
                        .build(),
                77);
        int covers = prefix == CyclicPrefix.NORMAL ? 3 : 2;
        int mixed = covers * nCsAn / delta;
        Set<Integer> dmrs = prefix == CyclicPrefix.NORMAL ? Set.of(2, 3, 4) : Set.of(2, 3);
        List<Uci> mixedBlock = new ArrayList<>(draw(PucchFormat.F1B, 0, mixed, prefix));
        mixedBlock.addAll(draw(PucchFormat.F2, 12, nCsAn == 0 ? 0 : 10 - nCsAn, prefix));
        for (boolean shortened : new boolean[] {false, true}) {
            assertOrthogonal(modulator, draw(PucchFormat.F2, 0, 12, prefix), shortened, dmrs);
            assertOrthogonal(modulator, mixedBlock, shortened, dmrs);
            assertOrthogonal(modulator, draw(PucchFormat.F1B, mixed, covers * 12 / delta, prefix), shortened, dmrs);
        }
    }

    @ParameterizedTest
    @EnumSource
    void format3(CyclicPrefix prefix) {
        PucchModulator modulator =
                new PucchModulator(Fixtures.cell().cyclicPrefix(prefix).build(), 77);
        Set<Integer> dmrs = prefix == CyclicPrefix.NORMAL ? Set.of(1, 5) : Set.of(3);
        for (int first = 0; first < 20; first += 5) {
            assertOrthogonal(modulator, draw(PucchFormat.F3, first, 5, prefix), false, dmrs);
            assertOrthogonal(modulator, draw(PucchFormat.F3, first, 4, prefix), true, dmrs);
        }
    }

    private List<Uci> draw(PucchFormat format, int first, int count, CyclicPrefix prefix) {
        return IntStream.range(first, first + count)
                .mapToObj(resource -> Fixtures.random(random, format, resource, prefix))
                .toList();
    }

    private void assertOrthogonal(PucchModulator modulator, List<Uci> block, boolean shortened, Set<Integer> dmrs) {
        int subframe = random.nextInt(10);
        int symbols = modulator.floatsPerSubframe() / 48;
        List<float[]> grids = block.stream()
                .map(uci -> Fixtures.modulate(modulator, uci, subframe, shortened, 0))
                .toList();
        for (int a = 1; a < block.size(); a++) {
            assertThat(modulator.prb(block.get(a), 0, 0)).isEqualTo(modulator.prb(block.get(0), 0, 0));
            for (int b = 0; b < a; b++) {
                // By slot, and by data or DMRS.
                Complex[] products = {Complex.ZERO, Complex.ZERO, Complex.ZERO, Complex.ZERO};
                for (int l = 0; l < 2 * symbols; l++) {
                    int part = 2 * (l / symbols) + (dmrs.contains(l % symbols) ? 1 : 0);
                    products[part] = products[part].plus(innerProduct(grids.get(a), grids.get(b), l));
                }
                assertThat(products)
                        .as("%s against %s", block.get(a), block.get(b))
                        .allMatch(product -> product.abs() < 1e-4);
            }
        }
    }

    private static Complex innerProduct(float[] a, float[] b, int symbol) {
        return Complex.sum(12, k -> Complex.at(a, symbol, k).timesConjugate(Complex.at(b, symbol, k)));
    }
}
