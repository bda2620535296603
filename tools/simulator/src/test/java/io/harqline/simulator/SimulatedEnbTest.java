package io.harqline.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqline.harq.AckMode;
import io.harqline.harq.CellConfig;
import io.harqline.harq.HarqEngine;
import io.harqline.harq.PhyEvents;
import io.harqline.harq.UeConfig;
import io.harqline.ringbuffers.HarqRuntime;
import io.harqline.ringbuffers.UePublisher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SimulatedEnbTest {
    private static final UeConfig FDD = Scenarios.byName("fdd-f3");

    private static void run(SimulatedEnb enb, PhyEvents ue) {
        for (int i = 0; i < 2000; i++) {
            ue.complete(enb.transmit(ue));
        }
    }

    @Test
    void inFddJustTheDecodedBlocksAreAcknowledged() {
        SimulatedEnb enb = SimulatedEnb.builder(FDD).firstTti(500).pdcchMiss(0).build();

        run(enb, HarqEngine.create(500, FDD, enb::receive));

        assertThat(enb.falseAcks()).isZero();
        assertThat(enb.blocksAcknowledged()).isEqualTo(enb.blocksDecoded());
        assertThat((double) enb.blocksDecoded() / enb.blocksSent()).isBetween(0.88, 0.92);
    }

    @Test
    void aHostThatAlwaysSendsAckIsFoundOut() {
        SimulatedEnb enb = SimulatedEnb.builder(FDD).build();

        run(enb, HarqEngine.create(0, FDD, decision -> {
            decision.pucch()
                    .setAck(
                            (1 << decision.pucch().ackLength()) - 1,
                            decision.pucch().ackLength());
            enb.receive(decision);
        }));

        assertThat(enb.falseAcks()).isGreaterThan(100);
    }

    @Test
    void aLateAnswerIsNoAnswer() {
        SimulatedEnb enb = SimulatedEnb.builder(FDD).build();
        HarqEngine ue = HarqEngine.create(0, FDD, enb::receive);

        for (int i = 0; i < 200; i++) {
            ue.complete(enb.transmit(ue) - 1);
        }

        assertThat(enb.blocksDecoded()).isPositive();
        assertThat(enb.blocksAcknowledged()).isZero();
    }

    @Test
    void aRuntimeGetsAsManyAcksAsAnEngine() {
        SimulatedEnb direct = SimulatedEnb.builder(FDD).build();
        run(direct, HarqEngine.create(0, FDD, direct::receive));
        SimulatedEnb enb = SimulatedEnb.builder(FDD).build();

        try (HarqRuntime runtime = HarqRuntime.builder((id, decision) -> enb.receive(decision))
                .warmUp(false)
                .start()) {
            UePublisher ue = runtime.addUe(0, 0, FDD);
            for (int i = 0; i < 2000; i++) {
                ue.complete(enb.transmit(ue));
                runtime.drain();
            }
        }

        assertThat(enb.blocksAcknowledged()).isPositive().isEqualTo(direct.blocksAcknowledged());
    }

    @Test
    void aReconfigurationReachesBothSides() {
        UeConfig oneCell = Scenarios.byName("fdd");
        SimulatedEnb enb = SimulatedEnb.builder(oneCell).pdcchMiss(0).build();
        HarqEngine ue = HarqEngine.create(0, oneCell, enb::receive);
        run(enb, ue);
        long before = enb.blocksAcknowledged();

        ue.configure(enb.reconfigure(FDD), FDD);
        run(enb, ue);

        assertThat(enb.falseAcks()).isZero();
        assertThat(enb.blocksAcknowledged() - before).isGreaterThan(4 * before);
    }

    /** The secondary cell's four PDSCHs then have three slots, and the next bits are another cell's. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9})
    void aSpecialSubframeThatBecomesShortGivesNoFalseAck(int subframe) {
        SimulatedEnb enb =
                SimulatedEnb.builder(threeCells(7)).bler(0.3).pdcchMiss(0).build();
        HarqEngine ue = HarqEngine.create(0, threeCells(7), enb::receive);
        for (int i = 0; i < 2000; i++) {
            if (i % 30 == 20 + subframe) {
                UeConfig next = threeCells(i / 30 % 2 == 0 ? 0 : 7);
                ue.configure(enb.reconfigure(next), next);
            }
            ue.complete(enb.transmit(ue));
        }

        assertThat(enb.blocksAcknowledged()).isPositive();
        assertThat(enb.falseAcks()).isZero();
    }

    private static UeConfig threeCells(int secondSpecialSubframe) {
        CellConfig cell = CellConfig.tdd(1, 50, 2, 7);
        return UeConfig.builder(cell)
                .addSecondaryCell(CellConfig.tdd(1, 50, 2, secondSpecialSubframe))
                .addSecondaryCell(cell)
                .ackMode(AckMode.FORMAT3)
                .n1PucchAn(0)
                .n3PucchAnList(1)
                .build();
    }
}
