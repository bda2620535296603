package io.harqline.simulator.internal.loop;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqline.harq.AckMode;
import io.harqline.harq.CellConfig;
import io.harqline.harq.SrsConfig;
import io.harqline.harq.UeConfig;
import io.harqline.pucch.Uci;
import io.harqline.simulator.Scenarios;
import io.harqline.simulator.internal.model.UplinkSignal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClosedLoopTest {
    private static final int CONFIGS = 400;
    private static final int SUBFRAMES = 1500;
    private static final double[] RATES = {0, 0.05, 0.2, 0.5};

    @Test
    void withNoLossEveryBlockIsAcknowledged() {
        RandomConfigs configs = new RandomConfigs(1, false);
        for (int seed = 0; seed < CONFIGS; seed++) {
            Loop loop = Loop.run(configs.next(), seed, 0, 0, SUBFRAMES);
            assertSound(loop, seed);
            assertThat(loop.blocksAcknowledged).as("seed %d", seed).isPositive().isEqualTo(loop.blocksDecoded);
        }
    }

    @Test
    void withLossOnlyTheOpenCasesAcknowledgeAFailedBlock() {
        RandomConfigs configs = new RandomConfigs(2, false);
        for (int seed = 0; seed < 2 * CONFIGS; seed++) {
            assertSound(Loop.run(configs.next(), seed, RATES[seed % 3], RATES[seed % 4], SUBFRAMES), seed);
        }
    }

    @Test
    void noEventIsImpossibleAtExtremeRatesOrWithClashingResources() {
        RandomConfigs configs = new RandomConfigs(3, true);
        double[] rates = {0, 0.3, 1};
        for (int seed = 0; seed < CONFIGS; seed++) {
            Loop loop = Loop.run(configs.next(), seed, rates[seed % 3], rates[seed / 3 % 3], SUBFRAMES / 3);
            assertThat(loop.impossibleEvents()).as("seed %d", seed).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "fdd,",
        "fdd-cs,",
        "fdd-f3,",
        "tdd-bundling,ACK_COUNT_WRAPS",
        "tdd-multiplexing,ACK_COUNT_WRAPS MULTIPLEXING_ROWS_MERGE",
        "tdd-cs,ACK_COUNT_WRAPS ONE_ACK_READS_AS_FOUR",
        "tdd-f3,",
        "tdd-interband,",
        "fdd-epdcch,",
        "tdd-epdcch,",
        "fdd-tdd,",
        "tdd-fdd,DAI_WRAPS",
        "fdd-control,"
    })
    void eachScenarioShowsTheOpenCasesOfItsModeAndNoOther(String scenario, String expected) {
        Loop loop = Loop.run(Scenarios.byName(scenario), 1, 0.1, 0.3, 20_000);
        assertSound(loop, 1);
        assertThat(loop.openCases.keySet().stream().map(OpenCase::name))
                .containsExactly(expected == null ? new String[0] : expected.split(" "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"fdd-epdcch", "tdd-epdcch", "fdd-tdd", "tdd-fdd", "fdd-control"})
    void aLongRunHasNoImpossibleEventAndNoFalseAck(String scenario) {
        Loop loop = Loop.run(Scenarios.byName(scenario), 1, 0.1, 0.01, 100_000);

        assertSound(loop, 1);
        assertThat(loop.openCases).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"BUNDLING", "FORMAT3"})
    void theDaiWrapsInConfiguration5(AckMode mode) {
        UeConfig.Builder builder =
                UeConfig.builder(CellConfig.tdd(1, 50, 5, 7)).ackMode(mode).n1PucchAn(0);
        if (mode == AckMode.FORMAT3) {
            builder.n3PucchAnList(1);
        }
        Loop loop = Loop.run(builder.build(), 1, 0, 0.5, 5000);
        assertSound(loop, 1);
        assertThat(loop.openCases).containsOnlyKeys(OpenCase.DAI_WRAPS);
    }

    @Test
    void theCodebookSizeWrapsWithTwoCellsInConfiguration5() {
        CellConfig cell = CellConfig.tdd(4, 50, 5, 7);
        UeConfig config = UeConfig.builder(cell)
                .addSecondaryCell(cell)
                .ackMode(AckMode.FORMAT3)
                .n1PucchAn(0)
                .n3PucchAnList(1)
                .build();
        Loop loop = Loop.run(config, 1, 0, 0.5, 30_000);
        assertSound(loop, 1);
        assertThat(loop.openCases).containsOnlyKeys(OpenCase.DAI_WRAPS, OpenCase.CODEBOOK_SIZE_WRAPS);
    }

    /** Subframe 2 answers 3 + 3 + 6 subframes with 12 bundled bits. Read as W_DAI = 2, that is 12 bits without bundling. */
    @Test
    void theCodebookSizeWrapsWithAnFddCellBesideTwoTddCells() {
        CellConfig tdd = CellConfig.tdd(4, 50, 3, 7);
        UeConfig config = UeConfig.builder(tdd)
                .addSecondaryCell(tdd)
                .addSecondaryCell(CellConfig.fdd(4, 50))
                .ackMode(AckMode.FORMAT3)
                .n1PucchAn(0)
                .n3PucchAnList(1)
                .build();

        Loop loop = Loop.run(config, 1, 0.1, 0.5, 30_000);

        assertSound(loop, 1);
        assertThat(loop.openCases).containsOnlyKeys(OpenCase.DAI_WRAPS, OpenCase.CODEBOOK_SIZE_WRAPS);
    }

    @Test
    void theNackForAMissedAssignmentStartsNoRepeatsAndLeavesTheSrs() {
        UeConfig config = UeConfig.builder(CellConfig.tdd(4, 50, 2, 7))
                .ackMode(AckMode.BUNDLING)
                .n1PucchAn(10)
                .ackNackRepetition(2, 7)
                .schedulingRequest(3, 7)
                .srs(SrsConfig.of(1, true).withConfigIndex(12))
                .build();
        List<Long> both = new ArrayList<>();

        Loop loop = Loop.run(config, 1, 0, 0.3, 3000, air -> {
            if (air.srs && air.pucch.ackLength() > 0) {
                both.add(air.tti);
            }
        });

        assertSound(loop, 1);
        assertThat(both).isNotEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"fdd", "fdd-f3", "fdd-tdd"})
    void whereEachBlockHasItsOwnBitEveryDecodedBlockIsAcknowledged(String scenario) {
        Loop loop = Loop.run(Scenarios.byName(scenario), 1, 0.3, 0.3, 5000);
        assertThat(loop.blocksAcknowledged).isPositive().isEqualTo(loop.blocksDecoded);
    }

    @ParameterizedTest
    @MethodSource("io.harqline.simulator.Scenarios#names")
    void aUeThatTurnsANackIntoAnAckIsCaught(String scenario) {
        Loop onPucch = Loop.run(Scenarios.byName(scenario), 1, 0.2, 0, 1000, air -> setAllBits(air.pucch));
        Loop onPusch = Loop.run(Scenarios.byName(scenario), 1, 0.2, 0, 1000, air -> setAllBits(air.pusch));
        assertThat(onPucch.falseAcks).isNotEmpty();
        assertThat(onPusch.falseAcks).isNotEmpty();
    }

    @ParameterizedTest
    @MethodSource("io.harqline.simulator.Scenarios#names")
    void aUeThatAnswersInTheWrongPlaceIsCaught(String scenario) {
        List<Consumer<UplinkSignal>> faults = List.of(
                air -> move(air.pucch, air.pucch.resource() + 1, air.pucch.resourceP1()),
                air -> move(air.pucch, air.pucch.resource(), 0),
                air -> air.pusch.onPusch(air.pusch.cell() + 1));
        for (Consumer<UplinkSignal> fault : faults) {
            assertThat(Loop.run(Scenarios.byName(scenario), 1, 0, 0, 500, fault).lostAcks)
                    .isNotEmpty();
        }
    }

    @Test
    void aWrongScramblingSequenceIsCaught() {
        Consumer<UplinkSignal> fault = air -> air.pusch.setNBundled(air.pusch.nBundled() + 1);
        assertThat(Loop.run(Scenarios.byName("tdd-bundling"), 1, 0, 0, 500, fault).lostAcks)
                .isNotEmpty();
    }

    @Test
    void aMissingRepeatIsCaught() {
        int repeatResource = 7;
        UeConfig config = UeConfig.builder(CellConfig.fdd(1, 50))
                .n1PucchAn(10)
                .ackNackRepetition(2, repeatResource)
                .build();
        Consumer<UplinkSignal> fault = air -> {
            if (air.pucch.resource() == repeatResource) {
                air.pucch.clear();
            }
        };
        assertThat(Loop.run(config, 1, 0, 0, 100, fault).blocksAcknowledged).isZero();
        assertThat(Loop.run(config, 1, 0, 0, 100).blocksAcknowledged).isPositive();
    }

    private static void assertSound(Loop loop, int seed) {
        assertThat(loop.impossibleEvents())
                .as("impossible events, seed %d", seed)
                .isEmpty();
        assertThat(loop.falseAcks).as("false ACKs, seed %d", seed).isEmpty();
        assertThat(loop.lostAcks).as("lost ACKs, seed %d", seed).isEmpty();
        assertThat(loop.controlFaults).as("control faults, seed %d", seed).isEmpty();
    }

    private static void setAllBits(Uci uci) {
        uci.setAck((1 << uci.ackLength()) - 1, uci.ackLength());
    }

    private static void move(Uci pucch, int resource, int resourceP1) {
        if (pucch.isPucch()) {
            pucch.onPucch(pucch.format(), resource, resourceP1);
        }
    }
}
