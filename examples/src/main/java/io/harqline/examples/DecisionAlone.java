package io.harqline.examples;

import io.harqline.harq.CellConfig;
import io.harqline.harq.Crc;
import io.harqline.harq.HarqEngine;
import io.harqline.harq.PdcchKind;
import io.harqline.harq.UeConfig;

/** The decision alone. It needs only the {@code harq} dependency, and no JVM flag. */
public final class DecisionAlone {
    private DecisionAlone() {}

    /** Prints the answer to one PDSCH. */
    public static void main(String[] args) {
        UeConfig config = UeConfig.builder(CellConfig.fdd(4, 50)).n1PucchAn(12).build();
        HarqEngine ue = HarqEngine.create(100, config, decision -> {
            if (decision.pucch().isSent()) {
                System.out.println(decision); // 104: PUCCH 1b resource 20 ack 10
            }
        });
        ue.pdcch(100, 0, 8, 0, 0, PdcchKind.ASSIGNMENT); // subframe 100, cell 0, first CCE 8
        ue.pdsch(100, 0, Crc.ACK_NACK);
        ue.complete(100); // decides subframe 104
    }
}
