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
    void aGrantOrANackExplainsItsPusch() {
        String[] trace = {FDD, "{'type':'ulGrant','tti':32}", "{'type':'phich','tti':40,'ack':false}"};

        assertThat(explain(36, trace))
                .contains(
                        "Sent\n  a PUSCH on cell 0 without control information\n",
                        "subframe 32: an uplink grant on cell 0");
        assertThat(explain(40, trace)).contains("PHICH NACK on cell 0, so the PUSCH is retransmitted in subframe 44");
        assertThat(explain(44, trace)).contains("retransmitted after the NACK on PHICH in subframe 40");
    }

    @Test
    void anAckOnTheSrResourceIsPointedOutOnlyInAnOpportunity() {
        String config = FDD.replace("12}", "12,'sr':{'resource':14,'configIndex':5}}");

        assertThat(explain(20, config, ack(16, "'nCce':2"))).contains("falls on the SR resource 14", "cannot tell");
        assertThat(explain(21, config, ack(17, "'nCce':2"))).doesNotContain("SR resource");
    }

    @Test
    void aChangeInsideTheWindowIsNamed() {
        String change = FDD.replace("'tti':0", "'tti':32").replace("12}", "50}");

        assertThat(explain(34, FDD, ack(30, "'nCce':2"), change))
                .contains("n1PUCCH-AN went from 12 to 50 in subframe 32, after the PDCCH in 30");
        assertThat(explain(36, FDD, change, ack(32, "'nCce':2"))).doesNotContain("went from");
    }

    /** Subframe 8 has m = 2, so with N_1 = 11 its first CCE gives 2 * 11 + 10. */
    @Test
    void aLostLastPdcchIsFoundByItsResource() {
        assertThat(explain(12, TDD, ack(4, "'nCce':0,'dai':1"), "{'type':'expect','tti':12,'resource':32}"))
                .contains(
                        "cannot show a loss after the last PDCCH, in subframe 5 or 6 or 8",
                        "resource 32 is that of a PDCCH in subframe 8 with first CCE 0");
    }

    @Test
    void aRowThatMeansSilenceSaysSo() {

        String twoCells = FDD.replace(
                "{'tm':4,'prb':50}]",
                "{'tm':1,'prb':50},{'tm':1,'prb':50}],'ackMode':'channelSelection','n1Cs':[[1,2,3,4]]");

        assertThat(explain(9, twoCells, "{'type':'pdcch','tti':5,'cell':1,'nCce':0}"))
                .contains("Sent\n  nothing", "means no transmission")
                .doesNotContain("pick a resource");
    }

    @Test
    void whatAnImportAddsIsShown() {
        String text = explain(
                22,
                FDD.replace("12}", "12,'csi':{'resource':1},'simultaneousAckNackAndCqi':true}"),
                "{'type':'pdcch','tti':10,'nCce':0,'process':3,'ndi':[1],'rv':[0]}",
                "{'type':'pdsch','tti':10,'tb':['nack']}",
                ack(18, "'nCce':0,'process':3,'ndi':[1],'rv':[2],'logLine':77"),
                "# left out at tti 18 on cell 0: a grant that no PUSCH followed",
                "{'type':'csi','tti':22,'bits':'0000','placeholder':true}");

        assertThat(text)
                .contains(
                        "process 3, NDI 1, transmission 2 of the block: 10 NACK (RV 0), 18 ACK (RV 2); log line 77",
                        "subframe 18, cell 0: a grant that no PUSCH followed",
                        "csi (bits not known)")
                .doesNotContain("0000");
    }

    @Test
    void aSubframeCanBeNamedByItsSfn() {
        String trace = json(FDD.replace("'tti':0", "'tti':9000"), ack(10_250, "'nCce':0"), ack(21_000, "'nCce':0"));

        assertThat(Cli.withInput(trace, "explain", "-", "--tti", "1.4").out())
                .startsWith("Uplink subframe 10254 (SFN 1, subframe 4)")
                .contains("resource 12 ack 1", "the next is --tti 20494");
        assertThat(Cli.withInput(trace, "explain", "-", "--tti", "1.10").err()).contains("from 0 to 9, not 10");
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
