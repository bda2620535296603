package io.harqline.harq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** TS 36.213 8.3 and 9.1.2. */
class PhichTest {
    private static Phich phich(String config, int cell, Phich.Resource ng) {
        return Phich.of(Configs.parse(config), cell, ng);
    }

    @Test
    void fddAnswersFourSubframesLaterOnTheSchedulingCell() {
        Phich phich = phich("fdd:1 fdd:1 fdd:1@1 format3", 2, Phich.Resource.ONE);

        assertThat(phich.cell()).isEqualTo(1);
        assertThat(phich.subframe(10_239)).isEqualTo(10_243);
        assertThat(phich.iPhich(4)).isZero();
        assertThat(phich.puschSubframe(4, 0)).isZero();
        assertThat(phich.puschSubframe(3, 0)).isEqualTo(Phich.NONE);
        assertThat(phich.puschSubframe(14, 1)).isEqualTo(Phich.NONE);
    }

    @Test
    void everyPairFollowsTheUlReferenceWhereTheSchedulingCellHasThePhich() {
        for (TimingTest.Pair pair : TimingTest.Pair.all()) {
            Phich phich = Phich.of(pair.config(), 1, Phich.Resource.ONE);
            for (int[] round : TddTiming.rounds(pair.ulReference())) {
                if (!TddTiming.isUplink(pair.secondary(), round[1])) {
                    assertThatThrownBy(() -> phich.subframe(round[1])).hasMessageContaining("cannot hold a PUSCH");
                    continue;
                }
                int iPhich = pair.ulReference() == 0 && (round[1] == 4 || round[1] == 9) ? 1 : 0;
                // A cell has PHICHs where it has grants, and only configuration 0 has the second set.
                boolean exists =
                        TddTiming.pusch(pair.scheduler(), round[2] % 10) >= 0 && (iPhich == 0 || pair.scheduler() == 0);
                assertThat(phich.iPhich(round[1])).isEqualTo(iPhich);
                assertThat(phich.subframe(round[1])).as("%s", pair).isEqualTo(exists ? round[2] : Phich.NONE);
                assertThat(phich.puschSubframe(round[2], iPhich)).isEqualTo(round[1]);
            }
        }
    }

    @Test
    void anFddCellThatATddCellSchedulesIsAnsweredAfterSixSubframesWhereThatHasAPhich() {
        // Configuration 1 has PHICHs in subframes 1, 4, 6 and 9.
        Phich phich = phich("tdd1:1 fdd:1@0 format3", 1, Phich.Resource.ONE);

        assertThat(LongStream.of(5, 8, 4).map(phich::subframe)).containsExactly(11L, 14L, Phich.NONE);
        assertThat(phich.puschSubframe(11, 0)).isEqualTo(5);
    }

    @Test
    void anFddCellHasNoSecondSetOfPhichsForConfiguration0() {
        Phich phich = phich("fdd:1 tdd0:1@0 format3", 1, Phich.Resource.ONE);

        assertThat(LongStream.of(2, 3, 4).map(phich::subframe)).containsExactly(6L, 10L, Phich.NONE);
    }

    @Test
    void configuration0AnswersTwoPuschsInSubframes0And5() {
        Phich phich = phich("tdd0:1 bundling", 0, Phich.Resource.ONE);

        assertThat(LongStream.of(3, 4, 8, 9).map(phich::subframe)).containsExactly(10L, 10L, 15L, 15L);
        assertThat(phich.puschSubframe(10, 0)).isEqualTo(3);
        assertThat(phich.puschSubframe(11, 1)).isEqualTo(Phich.NONE);
        assertThat(phich.puschSubframe(12, 0)).isEqualTo(Phich.NONE);
    }

    @ParameterizedTest
    @CsvSource({
        // configuration, cell, Ng, PUSCH, lowest PRB, cyclic shift, group, sequence; the number of groups
        "fdd:1, 0, ONE_SIXTH, 4, 21, 4, 1, 6", // 2
        "fdd:1p48, 0, ONE_SIXTH, 4, 21, 4, 0, 1", // 1
        "fdd:1, 0, HALF, 4, 21, 5, 2, 2", // 4
        "fdd:1, 0, ONE, 4, 21, 5, 5, 0", // 7
        "fdd:1p110, 0, TWO, 4, 109, 7, 4, 2", // 28
        "fdd:1 extended, 0, ONE, 4, 21, 5, 12, 2", // 14
        "tdd0:1 bundling, 0, ONE, 3, 21, 5, 5, 0", // 7
        "tdd0:1 bundling, 0, ONE, 4, 21, 5, 12, 0", // 7, and the second set
        "fdd:1p25 fdd:1p100@0 format3, 1, ONE, 4, 90, 0, 2, 6", // 4, by the scheduling cell
    })
    void groupAndSequence(
            String config, int cell, Phich.Resource ng, long tti, int prb, int shift, int group, int seq) {
        assertThat(phich(config, cell, ng).group(tti, prb, shift)).isEqualTo(group);
        assertThat(phich(config, cell, ng).sequence(prb, shift)).isEqualTo(seq);
    }

    @Test
    void argumentsAreChecked() {
        Phich phich = phich("fdd:1", 0, Phich.Resource.ONE);

        assertThatThrownBy(() -> phich("fdd:1", 1, Phich.Resource.ONE)).hasMessage("cell must be 0..0, not 1");
        assertThatThrownBy(() -> phich.group(4, 111, 0)).hasMessageStartingWith("lowestPrb must be");
        assertThatThrownBy(() -> phich.sequence(0, 8)).hasMessageStartingWith("cyclicShift must be");
        assertThatThrownBy(() -> phich.subframe(-1)).hasMessageStartingWith("tti must be");
    }
}
