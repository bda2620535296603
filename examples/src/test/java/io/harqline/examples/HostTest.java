package io.harqline.examples;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqline.harq.HarqEngine;
import io.harqline.harq.UeConfig;
import io.harqline.simulator.Scenarios;
import io.harqline.simulator.SimulatedEnb;
import org.junit.jupiter.api.Test;

/** A host's own tests, which the manual quotes. */
class HostTest {
    private final UeConfig config = Scenarios.byName("fdd-cs");

    @Test
    void noFailedBlockIsAcknowledged() {
        SimulatedEnb enb = SimulatedEnb.builder(config).bler(0.2).build();
        HarqEngine ue = HarqEngine.create(0, config, enb::receive);
        for (int i = 0; i < 1000; i++) {
            ue.complete(enb.transmit(ue));
        }
        assertThat(enb.blocksAcknowledged()).isPositive();
        assertThat(enb.falseAcks()).isZero();
    }

    @Test
    void aHandoverMovesTheCountForward() {
        HarqEngine ue = HarqEngine.create(5000, config, decision -> {});
        UeConfig targetCell = Scenarios.byName("fdd");
        int sfn = 3;
        int subframe = 7;

        long first = ue.synchronize(sfn, subframe); // the next subframe with this number; the count never goes back
        ue.configure(first, targetCell);

        assertThat(first).isEqualTo(10_240 + 37);
    }
}
