package io.harqline.harq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The engine's clock and the checks on its arguments. */
class HarqEngineTest {
    private static Ue startingAt(long firstTti, String config) {
        Ue ue = new Ue(config);
        ue.engine = HarqEngine.create(firstTti, Configs.parse(config), ue);
        return ue;
    }

    @ParameterizedTest
    @CsvSource({"fdd:1, 3, 1a@100 ack=1", "tdd5:1 bundling, 12, 1a@100 ack=1"})
    void aWindowMayStraddleTheWrapOfTheFrameNumber(String config, int answeredAfterWrap, String air) {
        for (long wrap : new long[] {10_240, 10_240L << 20}) {
            Ue ue = startingAt(wrap - 10, config);
            ue.engine.pdcch(ue.engine.tti(1023, 9), 0, 0, 1, 0, PdcchKind.ASSIGNMENT);
            ue.engine.complete(ue.engine.tti(1023, 8));
            ue.engine.pdsch(ue.engine.tti(1023, 9), 0, Crc.ACK);
            ue.engine.complete(ue.engine.tti(1, 0));

            assertThat(ue.busySubframes()).containsExactly(wrap + answeredAfterWrap);
            assertThat(ue.at(wrap + answeredAfterWrap).air()).isEqualTo(air);
            assertThat(ue.engine.tti(1023, 9)).isEqualTo(wrap - 1);
        }
    }

    @Test
    void aFrameNumberMeansTheNearestSubframeThatIsNotNegative() {
        HarqEngine engine = new Ue("fdd:1").engine;
        assertThat(engine.tti(0, 0)).isZero();
        assertThat(engine.tti(1023, 9)).isEqualTo(10_239);

        engine.complete(20_480);
        assertThat(engine.tti(511, 9)).isEqualTo(25_599);
        assertThat(engine.tti(512, 1)).isEqualTo(15_361);
    }

    @Test
    void theFirstSubframesCanBeDecidedOneByOne() {
        assertThat(new Ue("fdd:1").play("-4 complete").decisions)
                .extracting(Sent::tti)
                .containsExactly(0L);
    }

    @Test
    void whatLiesBeforeTheFirstSubframeIsLate() {
        Ue ue = startingAt(100, "fdd:1").play("99 dl; 100 dl A; 100 csi 1; 110 complete");

        assertThat(ue.decisions.get(0).tti()).isEqualTo(100);
        assertThat(ue.busySubframes()).containsExactly(100L, 104L);
        assertThat(ue.leftOut).containsExactly("99 PDCCH LATE");
    }

    @Test
    void aJumpOf1024SubframesStillDecidesEachOne() {
        assertThat(new Ue("fdd:1").play("0 complete; 1024 complete").decisions).hasSize(1029);
    }

    @Test
    void aJumpEndsWithTheSubframeThatItsMarkDecides() {
        List<Sent> decisions = new Ue("fdd:1").play("5000 complete").decisions;

        assertThat(decisions).hasSizeLessThan(1024).last().extracting(Sent::tti).isEqualTo(5004L);
    }

    @Test
    void aLongerJumpAnswersWhatWaitedAndKeepsTheConfigurationAndSps() {
        long far = PhyEvents.MAX_TTI - 99;
        Ue ue = new Ue("tdd5:1 bundling repetition=6,1000")
                .play("0 complete; 39 activate A dai=1 tpc=1; 40 config tdd5:1 bundling repetition=6,1000 n1Sps=1,2")
                .play(far + " complete; " + (far + 3) + " sps A; " + (far + 10) + " complete");

        assertThat(ue.busySubframes()).containsExactly(52L, 62L, 72L, 82L, 92L, 102L, far + 12);
        assertThat(ue.at(far + 12).air()).isEqualTo("1a@2 ack=1");
    }

    @Test
    void aListenerThatThrowsLosesOnlyItsOwnDecision() {
        Ue ue = new Ue("fdd:1");
        ue.engine = HarqEngine.create(0, Configs.parse("fdd:1"), decision -> {
            if (decision.tti() == 4) {
                throw new IllegalStateException("host");
            }
            ue.onDecision(decision);
        });

        assertThatThrownBy(() -> ue.play("0 dl A; 1 dl N; 9 complete")).hasMessage("host");
        assertThat(ue.play("80 complete").busySubframes()).containsExactly(5L);
    }

    @Test
    void noCallReportsALoss() {
        HarqEngine engine = new Ue("fdd:1").engine;

        assertThat(List.of(
                        engine.pdcch(0, 0, 0, 0, 0, PdcchKind.ASSIGNMENT),
                        engine.pdsch(0, 0, Crc.ACK),
                        engine.spsPdsch(1, true),
                        engine.ulGrant(0, 0, 0, 0, false),
                        engine.phich(0, 0, true, 0),
                        engine.pusch(0, 0, PuschKind.GRANTED, 0),
                        engine.csi(0, 0, 1),
                        engine.sr(PhyEvents.MAX_TTI),
                        engine.reset(0),
                        engine.configure(0, Configs.parse("fdd:1")),
                        engine.complete(0)))
                .containsOnly(true);
    }

    @ParameterizedTest
    @CsvSource({
        "-1 dl, tti",
        "1000000000000000 sr, tti",
        "-5 complete, tti",
        "-1 config fdd:1, tti",
        "0 dl5, cell",
        "0 crc5 A, cell",
        "0 dl cce=2048, nCce",
        "0 dl dai=5, dai",
        "0 dl tpc=4, tpc",
        "0 grant index=4, ulIndex",
        "0 grant dai=-1, dai",
        "0 phich N i=2, iPhich",
        "0 pusch GRANTED dai=5, dai",
        "0 csi 000000000000, length"
    })
    void anArgumentOutsideItsRangeIsNamed(String event, String argument) {
        assertThatThrownBy(() -> new Ue("fdd:1").play(event))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageStartingWith(argument + " must be ");
    }

    @Test
    void soAreFrameNumbersAndCsiBits() {
        HarqEngine engine = new Ue("fdd:1").engine;

        assertThatThrownBy(() -> engine.tti(1024, 0)).hasMessage("sfn must be 0..1023, not 1024");
        assertThatThrownBy(() -> engine.tti(0, 10)).hasMessage("subframe must be 0..9, not 10");
        assertThatThrownBy(() -> engine.csi(0, 4, 2)).hasMessage("bits must be 0..3, not 4");
    }

    @Test
    void crcResultsCanBeMadeFromBooleans() {
        assertThat(List.of(Crc.of(false, false), Crc.of(true, false), Crc.of(false, true), Crc.of(true, true)))
                .containsExactly(Crc.NACK_NACK, Crc.ACK_NACK, Crc.NACK_ACK, Crc.ACK_ACK);
    }
}
