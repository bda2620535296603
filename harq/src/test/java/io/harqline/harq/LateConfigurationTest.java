package io.harqline.harq;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LateConfigurationTest {
    private static UeConfig withResources(int... format3) {
        return UeConfig.builder(CellConfig.tdd(2, 50, 5, 7))
                .ackMode(AckMode.FORMAT3)
                .n1PucchAn(10)
                .n3PucchAnList(format3)
                .build();
    }

    /** Subframe 32 answers 19 to 28 (Table 10.1.3.1-1). Without four of them, the DAI puts the sixth block in the second's place. */
    @Test
    void pdcchsThatOnlyItAllowsDoNotMakeTheDaiWrap() {
        List<Integer> acks = new ArrayList<>();
        HarqEngine ue = HarqEngine.create(0, withResources(5), decision -> {
            if (decision.tti() == 32) {
                acks.add(decision.pucch().ack());
            }
        });
        int count = 0;
        for (long tti : new long[] {19, 20, 21, 23, 24, 25, 26, 27, 28}) {
            ue.pdcch(tti, 0, 0, count % 4 + 1, 1, PdcchKind.ASSIGNMENT);
            ue.pdsch(tti, 0, Crc.of(count++ != 1));
            if (tti == 21) {
                ue.configure(19, withResources(5, 6));
            }
            ue.complete(tti);
        }

        assertThat(acks).singleElement().matches(ack -> (ack & 2) == 0, "does not acknowledge the second block");
    }
}
