package io.harqline.simulator.internal.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.harqline.harq.CellConfig;
import io.harqline.harq.HarqEngine;
import io.harqline.harq.UeConfig;
import io.harqline.simulator.Scenarios;
import io.harqline.simulator.internal.model.RandomSource;
import io.harqline.simulator.internal.model.Timetable;
import io.harqline.simulator.internal.model.Transmission;
import io.harqline.simulator.internal.model.UplinkSignal;
import java.lang.management.ManagementFactory;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulationTest {
    private static final String SCENARIOS = "io.harqline.simulator.Scenarios#names";
    private static final UeConfig FDD = Scenarios.byName("fdd");

    @Test
    void theScenariosAreNamed() {
        assertThat(Scenarios.names())
                .containsExactly(
                        "fdd",
                        "fdd-cs",
                        "fdd-f3",
                        "tdd-bundling",
                        "tdd-multiplexing",
                        "tdd-cs",
                        "tdd-f3",
                        "tdd-interband",
                        "fdd-epdcch",
                        "tdd-epdcch",
                        "fdd-tdd",
                        "tdd-fdd",
                        "fdd-control");
        assertThatThrownBy(() -> Scenarios.byName("tdd-f4")).hasMessageContaining("did you mean");
    }

    @ParameterizedTest
    @MethodSource(SCENARIOS)
    void theSeedDecidesEveryEvent(String scenario) {
        LongUnaryOperator digest = seed -> Loop.run(Scenarios.byName(scenario), seed, 0.2, 0.1, 500).ue.digest;
        assertThat(digest.applyAsLong(7))
                .isEqualTo(digest.applyAsLong(7))
                .isNotEqualTo(digest.applyAsLong(8))
                .isNotEqualTo(digest.applyAsLong(7 + (1L << 60)));
    }

    @ParameterizedTest
    @MethodSource(SCENARIOS)
    void aScenarioIsBusyAndHasEveryKindOfEventAndChannel(String scenario) {
        UeConfig config = Scenarios.byName(scenario);
        int subframes = 10_000;
        Loop loop = Loop.run(config, 1, 0.1, 0.05, subframes);
        Timetable timetable = new Timetable(config);
        long places = IntStream.range(0, timetable.cells())
                .mapToLong(cell -> LongStream.range(0, subframes)
                        .filter(tti -> timetable.cell(cell).canCarryPdsch(tti) && !timetable.isInGap(tti))
                        .count())
                .sum();
        assertThat((double) loop.transmissions / places).isGreaterThan(0.7);
        assertThat(loop.channels).containsKeys("pucch", "pusch", "sr", "csi");
        assertThat(loop.ue.counts)
                .containsKeys("ASSIGNMENT", "SPS_ACTIVATION", "SPS_RELEASE", "spsAck", "spsNack")
                .containsKeys("ulGrant", "csiRequest", "phichAck", "phichNack", "UNGRANTED", "sr", "csi");
    }

    @ParameterizedTest
    @ValueSource(strings = {"fdd-epdcch", "tdd-epdcch"})
    void everyResourceOffsetOccursInBothSets(String scenario) {
        Set<String> events =
                Loop.run(Scenarios.byName(scenario), 1, 0, 0, 2000).ue.counts.keySet();

        for (int aro = 0; aro < 4; aro++) {
            assertThat(events).contains("set 1 port 0 aro " + aro);
            for (int port = 107; port <= 110; port++) {
                assertThat(events).contains("set 0 port " + port + " aro " + aro);
            }
        }
    }

    @Test
    void blocksAndPdcchsAreLostAtTheGivenRates() {
        UeConfig oneBlock = UeConfig.builder(CellConfig.fdd(1, 50)).n1PucchAn(0).build();
        Loop loop = Loop.run(oneBlock, 1, 0.2, 0.1, 20_000);
        double detected = loop.ue.count("ASSIGNMENT");
        assertThat(detected / loop.transmissions).isBetween(0.89, 0.91);
        assertThat(loop.ue.count("NACK") / detected).isBetween(0.185, 0.215);
    }

    @Test
    void retransmissionsFollowTheUciAndHoldOnlyTheFailedBlock() {
        Consumer<UplinkSignal> refuseSecondBlock = air -> {
            air.pucch.setAck(air.pucch.ack() & 1, air.pucch.ackLength());
            air.pusch.setAck(air.pusch.ack() & 1, air.pusch.ackLength());
        };
        RecordingUe acknowledged = Loop.run(FDD, 1, 0, 0, 2000).ue;
        RecordingUe refused = Loop.run(FDD, 1, 0, 0, 2000, refuseSecondBlock).ue;
        assertThat(acknowledged.count("ACK")).isLessThan(acknowledged.count("ACK_ACK") / 2);
        assertThat(refused.count("ACK")).isGreaterThan(refused.count("ACK_ACK"));
    }

    @Test
    void aCellHasNoRoomWhileAllItsProcessesWait() {
        HarqProcesses processes = new HarqProcesses(1);
        Transmission first = processes.start(0, 1);
        for (int process = 1; process < 16; process++) {
            assertThat(processes.hasRoom(0)).isTrue();
            processes.start(0, 1);
        }
        assertThat(processes.hasRoom(0)).isFalse();

        processes.settle(first, 1, 8);
        assertThat(processes.hasRoom(0)).isTrue();
    }

    @Test
    void aFailedBlockIsSentFourTimesAndNeverEarly() {
        HarqProcesses processes = new HarqProcesses(1);
        Transmission sent = processes.start(0, 1);
        for (int tti = 8; tti <= 24; tti += 8) {
            processes.settle(sent, 1, tti);
            assertThat(processes.retransmitOrStart(0, tti - 1, 2).blocks).isEqualTo(2);
            assertThat(processes.retransmitOrStart(0, tti, 2)).isSameAs(sent);
            assertThat(sent.blocks).isEqualTo(1);
        }
        processes.settle(sent, 1, 32);
        assertThat(processes.retransmitOrStart(0, 32, 2).blocks).isEqualTo(2);
    }

    @ParameterizedTest
    @MethodSource(SCENARIOS)
    void aSimulationIsSmallAndStaysSo(String scenario) {
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        UeConfig config = Scenarios.byName(scenario);
        HarqEngine ue = HarqEngine.create(0, config, decision -> {});
        Loop.run(config, 1, 0.1, 0.1, 1000); // loads the classes
        long before = threads.getCurrentThreadAllocatedBytes();
        Simulation simulation = simulation(config, 0.1, 0.1);
        for (int tti = 0; tti < 20_000; tti++) {
            simulation.step(tti, ue);
            ue.complete(tti);
        }
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(50_000);
    }

    @Test
    void badArgumentsAreNamed() {
        assertThatThrownBy(() -> simulation(FDD, 1.5, 0)).hasMessage("bler must be 0..1, not 1.5");
        assertThatThrownBy(() -> simulation(FDD, 0, Double.NaN)).hasMessage("pdcchMiss must be 0..1, not NaN");
        assertThatThrownBy(() -> simulation(FDD, 0, 0).step(1, new RecordingUe(FDD)))
                .hasMessage("the next subframe of this simulation is 0, not 1");
    }

    private static Simulation simulation(UeConfig config, double bler, double pdcchMiss) {
        return new Simulation(0, config, new RandomSource(1, bler, pdcchMiss), new LoopListener() {});
    }
}
