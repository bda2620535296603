package io.harqline.simulator.internal.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.harqline.harq.Cause;
import io.harqline.harq.CqiReportPeriodic;
import io.harqline.harq.CsiSchedule;
import io.harqline.harq.DownlinkHarq;
import io.harqline.harq.Duplex;
import io.harqline.harq.HarqEngine;
import io.harqline.harq.HarqProcess;
import io.harqline.harq.PdcchKind;
import io.harqline.harq.SrSchedule;
import io.harqline.harq.SrsSchedule;
import io.harqline.harq.UeConfig;
import io.harqline.simulator.RadioSubframe;
import io.harqline.simulator.Scenarios;
import io.harqline.simulator.SimulatedEnb;
import io.harqline.simulator.SimulatedRadio;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The radio against the downlink HARQ entity and the schedules, none of which it uses itself. */
class SimulatedRadioTest {
    private static final int CSI_LENGTH = 7;

    /** A host on one thread. */
    private static final class Host {
        final SimulatedRadio radio;
        final HarqEngine ue;
        final List<DownlinkHarq> entities;
        final SrSchedule sr;
        final SrsSchedule srs;
        final CsiSchedule csi;
        long delivered;
        long skipped;

        Host(UeConfig config, SimulatedEnb.Builder enb, int cqiPmiConfigIndex) {
            radio = enb.radio(cqiPmiConfigIndex, CSI_LENGTH);
            ue = HarqEngine.create(0, config, radio::receive);
            entities = IntStream.range(0, config.cells().size())
                    .mapToObj(cell -> DownlinkHarq.of(config, cell))
                    .toList();
            sr = SrSchedule.of(config);
            srs = SrsSchedule.of(config);
            csi = config.cqiPucchResourceIndex().isEmpty()
                    ? CsiSchedule.of(config)
                    : CsiSchedule.of(config).with(0, CqiReportPeriodic.widebandCqi(cqiPmiConfigIndex));
        }

        /** Marks each subframe {@code delay} subframes after it came. */
        Host run(int subframes, int delay) {
            for (int tti = 0; tti < subframes; tti++) {
                RadioSubframe subframe = radio.next();
                subframe.assignments().forEach(dci -> decode(subframe.tti(), dci));
                subframe.reportControl(ue);
                if (tti % 3 == 0 && sr.isOpportunity(tti + 4)) {
                    ue.sr(tti + 4);
                }
                if (csi.due(tti + 4) != null) {
                    ue.csi(tti + 4, 1, CSI_LENGTH);
                }
                if (srs.isInstance(tti + 4)) {
                    ue.srs(tti + 4);
                }
                ue.complete(tti - delay);
            }
            return this;
        }

        private void decode(long tti, RadioSubframe.Assignment dci) {
            HarqProcess process = entities.get(dci.cell()).assignment(dci.process());
            assertThat(process)
                    .as("process %d of cell %d", dci.process(), dci.cell())
                    .isNotNull();
            for (RadioSubframe.Block block : dci.blocks()) {
                skipped += process.receive(block.index(), block.ndi(), block.size()) == HarqProcess.Action.SKIP ? 1 : 0;
                process.crc(block.index(), block.passesCrc());
                delivered += process.delivers(block.index()) ? 1 : 0;
            }
            ue.pdcch(tti, dci.cell(), dci.nCce(), dci.dai(), dci.tpc(), PdcchKind.ASSIGNMENT);
            ue.pdsch(tti, dci.cell(), process.response(false));
        }
    }

    @Test
    void underAnyConfigurationEachBlockIsDeliveredOnce() {
        RandomConfigs configs = new RandomConfigs(4, false);
        long skipped = 0;
        for (int seed = 0; seed < 200; seed++) {
            UeConfig config = configs.next();
            SimulatedEnb.Builder enb =
                    SimulatedEnb.builder(config).seed(seed).bler(0.3).pdcchMiss(0);
            Host host = new Host(config, enb, 7 + seed % 40).run(600, seed % 4);

            assertThat(host.delivered).as("seed %d", seed).isPositive().isEqualTo(host.radio.blocksToDeliver());
            assertThat(host.radio.controlErrors()).as("seed %d", seed).isZero();
            assertThat(Cause.values()).as("seed %d", seed).allMatch(cause -> host.ue.leftOut(cause) == 0);
            skipped += host.skipped;
        }
        assertThat(skipped).isPositive();
    }

    /** With format 3, a report at another time than the eNB expects makes it miss the HARQ-ACK. */
    @ParameterizedTest
    @CsvSource({
        "fdd-f3,1",
        "fdd-f3,316",
        "fdd-f3,320",
        "fdd-f3,541",
        "fdd-tdd,20",
        "tdd-interband,3",
        "tdd-interband,313"
    })
    void everyDecodedBlockIsAcknowledgedBesideTheHostsOwnReports(String scenario, int cqiPmiConfigIndex) {
        UeConfig config = Scenarios.byName(scenario);
        boolean bundles = config.duplex() == Duplex.TDD;
        SimulatedEnb.Builder enb =
                SimulatedEnb.builder(config).bler(bundles ? 0 : 0.3).pdcchMiss(bundles ? 0 : 0.2);
        Host host = new Host(config, enb, cqiPmiConfigIndex).run(2000, 3);

        assertThat(host.radio.falseAcks()).isZero();
        assertThat(host.radio.blocksAcknowledged()).isPositive().isEqualTo(host.radio.blocksDecoded());
        assertThat(host.delivered).isEqualTo(host.radio.blocksToDeliver());
    }

    @Test
    void anAnswerAfterItsSubframeIsNoAnswer() {
        UeConfig config = Scenarios.byName("fdd");
        Host host = new Host(config, SimulatedEnb.builder(config), 20).run(200, 4);

        assertThat(host.radio.blocksDecoded()).isPositive();
        assertThat(host.radio.blocksAcknowledged()).isZero();
    }

    @Test
    void badArgumentsAreNamed() {
        SimulatedEnb.Builder fdd = SimulatedEnb.builder(Scenarios.byName("fdd"));

        assertThatThrownBy(() -> fdd.radio(317, 4)).hasMessageContaining("317 is reserved");
        assertThatThrownBy(() -> fdd.radio(0, 12)).hasMessageContaining("csiLength");
        assertThatThrownBy(
                        () -> SimulatedEnb.builder(Scenarios.byName("tdd-cs")).radio(316, 4))
                .hasMessageContaining("cqiPmiConfigIndex");
    }
}
