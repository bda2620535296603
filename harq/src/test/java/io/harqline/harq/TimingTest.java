package io.harqline.harq;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which subframe answers which (TS 36.213 8.0, 10.1.5, 10.2), for every configuration and pair of them. */
class TimingTest {
    /** Two format 3 cells. */
    record Pair(int primary, int secondary, boolean crossCarrier) {
        static List<Pair> all() {
            return IntStream.range(0, 98)
                    .mapToObj(i -> new Pair(i / 14, i / 2 % 7, i % 2 == 1))
                    .toList();
        }

        UeConfig config() {
            return Configs.parse("tdd%d:1 tdd%d:1%s format3".formatted(primary, secondary, crossCarrier ? "@0" : ""));
        }

        int scheduler() {
            return crossCarrier ? primary : secondary;
        }

        int ulReference() {
            return TddTiming.ulReference(scheduler(), secondary);
        }
    }

    @Test
    void oneCellAnswersEachDownlinkSubframeOnTheResourceOfItsListPosition() {
        for (int config = 0; config < 7; config++) {
            UeConfig cell = Configs.parse("tdd" + config + ":1 bundling");
            for (int tti = 0; tti < 10; tti++) {
                Ue ue = Ue.after(cell, tti + " dl A dai=1");
                if (TddTiming.isUplink(config, tti)) {
                    assertThat(ue.busySubframes()).isEmpty();
                } else {
                    long answer = (long) tti + TddTiming.answerDelay(config, tti);
                    assertThat(ue.busySubframes()).containsExactly(answer);
                    assertThat(ue.at(answer).pucch().resource()).isEqualTo(100 + 11 * TddTiming.position(config, tti));
                }
            }
        }
    }

    @Test
    void everyPairAnswersEachSchedulableSubframeExactlyOnce() {
        for (Pair pair : Pair.all()) {
            UeConfig config = pair.config();
            int reference = TddTiming.dlReference(pair.primary, pair.secondary, pair.crossCarrier);
            for (int tti = 0; tti < 10; tti++) {
                Ue ue = new Ue(config).play(tti + " dl1 A dai=1; 25 complete");
                if (TddTiming.isUplink(pair.secondary, tti) || TddTiming.isUplink(pair.scheduler(), tti)) {
                    assertThat(ue.busySubframes()).as("%s %d", pair, tti).isEmpty();
                    assertThat(ue.leftOut).contains(tti + " PDCCH1 NOT_DOWNLINK");
                    continue;
                }
                long answer = (long) tti + TddTiming.answerDelay(reference, tti);
                int primarySlots = windowSize(pair.primary, pair.primary, answer);
                assertThat(TddTiming.isUplink(pair.primary, answer)).isTrue();
                assertThat(ue.busySubframes()).as("%s %d", pair, tti).containsExactly(answer);
                assertThat(ue.at(answer).air())
                        .as("%s %d", pair, tti)
                        .isEqualTo("3@40 ack=" + "0".repeat(primarySlots) + "1"
                                + "0".repeat(windowSize(pair.secondary, reference, answer) - 1));
            }
        }
    }

    private static int windowSize(int own, int reference, long answer) {
        return (int) IntStream.range(0, 10)
                .filter(tti -> !TddTiming.isUplink(own, tti) && !TddTiming.isUplink(reference, tti))
                .filter(tti -> (tti + TddTiming.answerDelay(reference, tti)) % 10 == answer % 10)
                .count();
    }

    @Test
    void everySubframeThatIsUplinkOnSomeCellIsDecidedOnceAndInOrder() {
        for (Pair pair : Pair.all()) {
            assertThat(new Ue(pair.config()).play("15 complete; 15 complete; 3 complete").decisions)
                    .extracting(Sent::tti)
                    .isEqualTo(LongStream.range(0, 20)
                            .filter(n -> TddTiming.isUplink(pair.primary, n) || TddTiming.isUplink(pair.secondary, n))
                            .boxed()
                            .toList());
        }
    }

    @Test
    void grantsAndPhichsOfEveryPairFollowTheUlReference() {
        for (Pair pair : Pair.all()) {
            UeConfig config = pair.config();
            for (int tti = 0; tti < 10; tti++) {
                int pusch = TddTiming.pusch(pair.ulReference(), tti);
                boolean possible = pusch >= 0
                        && !TddTiming.isUplink(pair.scheduler(), tti)
                        && TddTiming.isUplink(pair.secondary, pusch);
                int retransmission = pair.ulReference() == 0 && tti % 5 == 1 ? tti + 7 : pusch;
                assertThat(puschsAfter(config, tti + " grant1 dai=1 index=2"))
                        .as("%s %d", pair, tti)
                        .isEqualTo(visible(pair, possible, pusch));
                assertThat(new Ue(config).play(tti + " grant1 dai=1 index=2; 9 complete").leftOut)
                        .hasSize(possible ? 0 : 1);
                assertThat(puschsAfter(config, tti + " phich1 N"))
                        .as("%s %d", pair, tti)
                        .isEqualTo(visible(pair, possible, retransmission));
            }
        }
    }

    /** Where the primary cell is downlink, no UCI can be due. */
    private static List<Long> visible(Pair pair, boolean possible, long pusch) {
        return possible && TddTiming.isUplink(pair.primary, pusch) ? List.of(pusch) : List.of();
    }

    @ParameterizedTest
    @CsvSource({
        "0 grant1 index=1, [7]",
        "1 grant1 index=1, [8]",
        "5 grant1 index=3, '[9, 12]'",
        "6 grant1 index=3, '[12, 13]'",
        "0 phich1 N i=1, [7]",
        "5 phich1 N i=1, [12]",
        "5 phich1 A i=1, []"
    })
    void configuration0ReachesItsOtherSubframesSevenLater(String event, String puschs) {
        assertThat(puschsAfter(new Pair(0, 0, false).config(), event)).hasToString(puschs);
    }

    /** A PUSCH need carry no UCI, so it is made visible by a periodic report in every subframe. */
    private static List<Long> puschsAfter(UeConfig config, String event) {
        Ue ue = new Ue(config).play(event);
        for (long tti = 0; tti < 20; tti++) {
            ue.engine.csi(tti, 1, 1);
        }
        ue.engine.complete(15);
        return ue.decisions.stream()
                .filter(sent -> sent.pusch().isSent())
                .map(Sent::tti)
                .toList();
    }

    @Test
    void everySrIndexGivesItsOpportunitiesAlsoAcrossTheWrap() {
        int index = 0;
        for (int period : new int[] {5, 10, 20, 40, 80, 2, 1}) {
            for (int offset = 0; offset < period; offset++) {
                Ue ue = new Ue("fdd:1");
                ue.engine = HarqEngine.create(10_200, Configs.parse("fdd:1 sr=900," + index++), ue);
                List<Long> expected = new ArrayList<>();
                for (long tti = 10_200; tti < 10_290; tti++) {
                    ue.engine.sr(tti);
                    ue.engine.complete(tti - 4);
                    if (tti % 10_240 % period == offset) {
                        expected.add(tti);
                    }
                }
                assertThat(ue.busySubframes()).isEqualTo(expected);
            }
        }
        assertThat(index).isEqualTo(158);
    }
}
