package io.harqline.cli;

import static io.harqline.cli.Cli.FDD;
import static io.harqline.cli.Cli.TDD;
import static io.harqline.cli.Cli.ack;
import static io.harqline.cli.Cli.json;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExplainTest {
    private static String explain(int tti, String... lines) {
        return Cli.withInput(json(lines), "explain", "-", "--tti", tti).out();
    }

    @Test
    void theResourceFormulaHasItsNumbers() {
        // 50 PRBs give N_1 = 11 and N_2 = 27.
        assertThat(explain(12, TDD, ack(8, "'nCce':16,'dai':1")))
                .contains(
                        "M = 4, m = 2, c = 1",
                        "1 * 11 + 2 * 27 + 16 + 10 = 91",
                        "TS 36.213 10.1.3.1",
                        "codeword 0, the AND of ACK in 8");
    }

    @Test
    void silenceAfterAMissedAssignmentNamesTheSubframesAndTheClause() {
        assertThat(explain(12, TDD, ack(6, "'nCce':0,'dai':2")))
                .contains("Sent\n  nothing", "TS 36.213 10.2", "the first DAI is 2: 1 PDCCH lost, in subframe 4 or 5");
    }

    @Test
    void channelSelectionShowsItsResponsesAndItsRow() {
        assertThat(explain(12, TDD.replace("bundling", "multiplexing"), ack(5, "'nCce':0,'dai':1")))
                .contains(
                        "HARQ-ACK(0) = DTX   cell 0, subframe 4: nothing received",
                        "HARQ-ACK(1) = ACK   cell 0, subframe 5: ACK",
                        "Table 10.1.3-4, row 16 (ND A ND ND): resource n(1)PUCCH,1 with b(0)b(1) = 01");
    }

    @Test
    void whatWasDroppedOrLeftOutIsNamedWithItsReason() {
        String text = explain(
                14,
                FDD.replace("12}", "12,'csi':{'resource':1}}"),
                "{'type':'pdcch','tti':10,'nCce':0}",
                "{'type':'csi','tti':14,'bits':'1'}",
                "{'type':'sr','tti':14}",
                "{'type':'expect','tti':14,'ack':'11'}");

        assertThat(text)
                .contains(
                        "NACK NACK (no CRC result came)",
                        "simultaneousAckNackAndCqi is not set",
                        "sr in subframe 14, cell 0: this is not an SR opportunity",
                        "line 5 expects {\"ack\":\"11\"}");
    }

    @Test
    void aDownlinkSubframePointsToItsAnswer() {
        assertThat(explain(14, TDD, ack(14, "'nCce':0,'dai':1"))).contains("not an uplink subframe", "--tti 22");
    }

    @Test
    void aSubframeFarFromAnyEventIsSilent() {
        assertThat(explain(5000, FDD, ack(0, "'nCce':0"), ack(9000, "'nCce':0")))
                .contains("Sent\n  nothing");
    }

    @Test
    void aUeOrSubframeThatIsNotThereIsRefused(@TempDir Path folder) {
        Cli.run("run", "example", "--journal", folder);

        assertThat(Cli.run("explain", "example", "--tti", 14, "--ue", 4).err())
                .contains("there is no UE 4", "--ue can be 0");
        assertThat(Cli.run("explain", folder, "--tti", 9002))
                .extracting(Cli::status)
                .isEqualTo(2);
        assertThat(Cli.run("explain", folder, "--tti", 212).out())
                .isEqualTo(Cli.run("explain", "example", "--tti", 212).out());
    }
}
