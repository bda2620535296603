package io.harqline.pucch.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** TS 36.213 10.1.2.1 and 10.1.3.1. */
class ImplicitResourceTest {
    @ParameterizedTest
    @CsvSource({"6, 1, 3, 5, 7", "25, 5, 13, 22, 30", "50, 11, 27, 44, 61", "110, 24, 61, 97, 134"})
    void blocksStartWhereTheFormulaSays(int prb, int n1, int n2, int n3, int n4) {
        ImplicitResource formula = new ImplicitResource(prb, 0);

        assertThat(IntStream.rangeClosed(0, 4).map(formula::blockStart)).containsExactly(0, n1, n2, n3, n4);
        assertThat(IntStream.of(0, n1 - 1, n1, n2 - 1, n2, n3 - 1, n3, n4 - 1).map(formula::block))
                .containsExactly(0, 0, 1, 1, 2, 2, 3, 3);
    }

    @Test
    void fddAddsTheFirstCce() {
        assertThat(new ImplicitResource(50, 12).fdd(8)).isEqualTo(20);
    }

    /** The formula interleaves: block by block, and within a block subframe by subframe, with no gap or clash. */
    @Test
    void tddNumbersEveryCceOfTheWindowOnce() {
        for (int prb = 6; prb <= 110; prb++) {
            ImplicitResource formula = new ImplicitResource(prb, 7);
            for (int size : new int[] {1, 2, 3, 4, 9}) {
                List<Integer> resources = new ArrayList<>();
                for (int c = 0; c < 4; c++) {
                    for (int m = 0; m < size; m++) {
                        for (int nCce = formula.blockStart(c); nCce < formula.blockStart(c + 1); nCce++) {
                            resources.add(formula.tdd(nCce, m, size));
                        }
                    }
                }
                assertThat(resources)
                        .isEqualTo(IntStream.range(7, 7 + size * (prb * 11 / 9))
                                .boxed()
                                .toList());
            }
        }
    }
}
