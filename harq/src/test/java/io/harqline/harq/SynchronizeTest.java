package io.harqline.harq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Jumps of the frame number, and recovery from a wrong mark. */
class SynchronizeTest {
    @ParameterizedTest
    @CsvSource({"10, 0, 10340", "0, 0, 10240", "600, 0, 16240", "600, 1, 6001", "600, 5, 6005", "1023, 9, 10239"})
    void theCountMovesForwardToTheNextSubframeWithThatNumber(int sfn, int subframe, long expected) {
        Ue ue = new Ue("fdd:1").play("6000 complete");

        assertThat(ue.engine.synchronize(sfn, subframe)).isEqualTo(expected);
        assertThat(ue.engine.tti(sfn, subframe)).isEqualTo(expected);
        ue.play(expected + " dl A; " + expected + " complete");
        assertThat(ue.busySubframes()).containsExactly(expected + 4);
        assertThat(ue.decisions).extracting(Sent::tti).isSorted().doesNotHaveDuplicates();
        assertThat(ue.leftOut).isEmpty();
    }

    @Test
    void theListenerIsNotCalledForTheSubframesPassedOver() {
        Ue ue = new Ue("fdd:1").play("0 complete; 500 synchronize; 500 complete");

        assertThat(ue.decisions)
                .extracting(Sent::tti)
                .containsExactly(0L, 1L, 2L, 3L, 4L, 500L, 501L, 502L, 503L, 504L);
    }

    @ParameterizedTest
    @ValueSource(longs = {12, 14, 30, 700})
    void resultsGrantsSpsAndRepeatsAreDropped(long first) {
        Ue ue = new Ue("tdd2:1 bundling repetition=6,1000")
                .play("0 activate A dai=1; 9 dl A dai=1; 13 dl A dai=2; 13 grant dai=2; 17 csi 1; 11 complete")
                .play(first + " synchronize; " + (first / 10 * 10 + 10) + " sps A; " + (first + 40) + " complete");

        assertThat(ue.busySubframes()).containsExactly(7L, 12L);
        assertThat(ue.leftOut).singleElement().asString().endsWith("SPS_NOT_ACTIVATED");
    }

    @Test
    void eventsOfTheOldCountAreLate() {
        Ue ue = new Ue("tdd2:1 bundling")
                .play("10 complete; 505 synchronize; 504 dl A dai=1; 11 dl A dai=1; 520 complete");

        assertThat(ue.busySubframes()).isEmpty();
        assertThat(ue.leftOut).hasSize(4).allMatch(event -> event.endsWith("LATE"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            20 config fdd:1 n1PucchAn=7; 500 synchronize   | 500
            200 config fdd:1 n1PucchAn=7; 500 synchronize  | 500
            500 synchronize; 500 config fdd:1 n1PucchAn=7  | 500
            502 config fdd:1 n1PucchAn=7; 500 synchronize  | 500
            15 config fdd:1 n1PucchAn=7; 11 synchronize    | 11
            12 lostConfig; 20 config fdd:1 n1PucchAn=7; 500 synchronize | 500
            """)
    void aConfigurationMayComeBeforeOrAfterTheCall(String script, long first) {
        Ue ue = new Ue("fdd:1").play("10 complete; " + script + "; " + first + " dl A; " + first + " complete");

        assertThat(ue.at(first + 4).air()).isEqualTo("1a@7 ack=1");
    }

    @Test
    void aLostConfigurationStaysLost() {
        Ue ue = new Ue("fdd:1").play("5 lostConfig; 500 synchronize; 500 dl A; 500 complete");

        assertThat(ue.at(504).flags()).containsExactly(Flag.EVENTS_LOST);
        assertThat(ue.busySubframes()).isEmpty();
    }

    @Test
    void itRecoversFromAMarkFarAhead() {
        Ue ue = new Ue("fdd:1").play("100 complete; 1000000000 complete");

        long tti = ue.engine.synchronize(10, 1);
        ue.play(tti + " dl A; " + tti + " complete");

        assertThat(tti).isEqualTo(1_000_007_781L);
        assertThat(ue.at(tti + 4).air()).isEqualTo("1a@100 ack=1");
    }

    @Test
    void theEndOfTheCountIsNamed() {
        HarqEngine engine = new Ue("fdd:1").play(PhyEvents.MAX_TTI + " complete").engine;

        assertThatThrownBy(() -> engine.synchronize(0, 0)).hasMessageContaining("start this UE anew");
    }

    @ParameterizedTest
    @ValueSource(longs = {100, 170, 3000, 5002, 5030})
    void aLongJumpKeepsAnEarlyConfiguration(long tti) {
        Ue ue = new Ue("fdd:1").play(tti + " config fdd:1 n1PucchAn=7; 5000 complete; 5040 dl A; 5040 complete");

        assertThat(ue.at(5044).air()).isEqualTo("1a@7 ack=1");
    }
}
