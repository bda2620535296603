package io.harqline.importers.internal.srsue;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubframeImportTest {
    private static final String TWO_BLOCKS = "f=2, cce=4, pid=5, tpc_pucch=1, tb_sw=0";

    @Test
    void ordersInterleavedWorkersAndCountsOnPastTheWrap() {
        Imported imported = Imported.of(new Log()
                .start()
                .camp(1, 30, "", "len1")
                .response(10230)
                .block(0, 2, true)
                .block(10239, 8, false)
                .block(6000, 1, true));

        assertThat(imported.lines("config")).singleElement().asString().startsWith("config,tti:10230,");
        assertThat(imported.lines("pdsch"))
                .containsExactly("pdsch,tti:10239,tb:[nack]", "pdsch,tti:10240,tb:[ack]", "pdsch,tti:16240,tb:[ack]");
        assertThat(imported.check().differences()).isEmpty();
    }

    @Test
    void aWrongResourceAndAMissingAnswerAreDifferences() {
        Imported imported = Imported.of(Log.attached()
                .assignment(120, 0, 2, "OK")
                .pucch(120, "f=1a, n_pucch=33, ack=1")
                .assignment(130, 0, 2, "OK")
                .block(140, 2, true));

        assertThat(imported.check().differences())
                .extracting(Imported.Difference::tti)
                .containsExactly(124L, 134L);
    }

    @Test
    void broadcastsOrdersAndUnusedDcisGetNoFeedback() {
        Imported imported = Imported.of(Log.attached()
                .pdcch(120, 0, "f=1C, cce=0, pid=0")
                .worker(120, "PDSCH: cc=0, rnti=0xfffe, crc={OK}")
                .pdcch(121, 0, "f=1A, cce=0, preamb_idx=3, prach_mask_idx=0")
                .pdcch(122, 0, "f=1, cce=6, pid=2")
                .pdcch(123, 0, "f=0, cce=6, cqi=no"));

        assertThat(imported.lines("pdcch|pdsch|ulGrant")).isEmpty();
        assertThat(imported.trace()).contains("# left out at tti 122", "# left out at tti 123");
        assertThat(imported.warnings()).isEmpty();
    }

    @Test
    void duplicatesAreAcknowledgedInTheirOwnCodeword() {
        Imported imported = Imported.of(Log.connected(Log.TM4)
                .pdcch(120, 0, TWO_BLOCKS)
                .duplicate(119, 5, 0)
                .pdsch(120, 0, "nof_tb=2, crc={KO}")
                .pdcch(128, 0, TWO_BLOCKS)
                .duplicate(128, 5, 1)
                .pdsch(128, 0, "nof_tb=2, crc={KO}")
                .pdcch(136, 0, TWO_BLOCKS)
                .duplicate(136, 5, 0)
                .duplicate(136, 5, 1)
                .pdcch(144, 0, TWO_BLOCKS)
                .duplicate(144, 5, 1)
                .pdcch(152, 0, TWO_BLOCKS.replace("sw=0", "sw=1"))
                .pdsch(152, 0, "nof_tb=2, crc={OK/KO}"));

        assertThat(imported.lines("pdsch"))
                .containsExactly(
                        "pdsch,tti:120,tb:[ack,nack]",
                        "pdsch,tti:128,tb:[nack,ack]",
                        "pdsch,tti:136,tb:[ack,ack]",
                        "pdsch,tti:144,tb:[ack]",
                        "pdsch,tti:152,tb:[nack,ack]");
    }

    @Test
    void aDuplicateOnAnotherCellNeverTurnsANackIntoAnAck() {
        Imported imported = Imported.of(Log.connected(Log.SELECTION)
                .addCell(120, 3, "")
                .pdcch(140, 0, "f=1, cce=2, pid=3")
                .pdcch(141, 3, "f=1, cce=4, pid=3, tpc_pucch=2")
                .duplicate(140, 3, 0)
                .pdsch(140, 0, "crc={KO}"));

        assertThat(imported.lines("pdcch|pdsch"))
                .containsExactly(
                        "pdcch,tti:140,nCce:2",
                        "pdsch,tti:140,tb:[nack]",
                        "pdcch,tti:141,cell:1,nCce:4,tpc:2",
                        "pdsch,tti:141,cell:1,tb:[ack]");
    }

    @Test
    void aPhichGoesToTheCellThatSentThePuschAndOnlyIfTheMacFollowsIt() {
        Imported imported = Imported.of(Log.connected(Log.SELECTION)
                .addCell(120, 1, "")
                .pdcch(140, 0, "f=0, cce=2, cqi=no")
                .pdcch(140, 1, "f=0, cce=2, cqi=no")
                .pusch(140, 0, "tbs=20")
                .pusch(140, 1, "tbs=20")
                .worker(148, "PHICH: hi=1, corr=1.0")
                .worker(148, "PHICH: hi=0, corr=1.0")
                .pusch(148, 1, "tbs=20")
                .worker(156, "PHICH: hi=0, corr=1.0"));

        assertThat(imported.lines("ulGrant|phich|pusch"))
                .containsExactly(
                        "ulGrant,tti:140",
                        "ulGrant,tti:140,cell:1",
                        "phich,tti:148,ack:true",
                        "phich,tti:148,cell:1,ack:false");
    }

    @Test
    void contentionResolutionIsAnsweredOnlyWhenItSucceeds() {
        Imported imported = Imported.of(Log.attached()
                .mac(100, "RA:    Rx:      RAPID=3, TA=1, T-CRNTI=0x4a")
                .pusch(102, 0, "tbs=7")
                .assignment(112, 0, 2, "KO")
                .assignment(120, 0, 2, "OK")
                .mac(120, "RA:    ConRes:  Transmitted UE Contention Id differs from received")
                .assignment(128, 0, 2, "OK")
                .mac(128, "RA:    ConRes:  Random Access Complete.")
                .assignment(136, 0, 2, "KO"));

        assertThat(imported.lines("pusch|pdsch"))
                .containsExactly(
                        "pusch,tti:106,kind:randomAccess", "pdsch,tti:128,tb:[ack]", "pdsch,tti:136,tb:[nack]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "cqi=12 (cc=0)|1100",
                "cqi=1, pmi=2 (cc=0)|000110",
                "cqi=7, diff_cqi=4, pmi=1 (cc=0)|01111001",
                "cqi=8, label=1, sb_idx=3 (cc=0)|100001",
                "ri=1|1"
            })
    void packsPeriodicReports(String fields, String bits) {
        Imported imported = Imported.of(Log.connected(Log.CQI).pucch(119, "f=2, n_pucch=9, " + fields));

        assertThat(imported.lines("csi")).containsExactly("csi,tti:123,bits:" + bits);
        assertThat(imported.check().differences()).isEmpty();
    }

    @Test
    void aSecondaryCellsReportHasItsOwnResource() {
        // Index 11 is subframe 4 of each frame, and the RI takes every second one (Tables 7.2.2-1A and -1B).
        Imported imported = Imported.of(Log.connected(Log.SELECTION + "," + Log.CQI)
                .addCell(
                        120,
                        3,
                        "'cqi-ReportPeriodicSCell-r10':{'setup':{'cqi-PUCCH-ResourceIndex-r10':6,"
                                + "'cqi-pmi-ConfigIndex':11,'ri-ConfigIndex':161}}")
                .pucch(140, "f=2, n_pucch=6, ri=1")
                .pucch(150, "f=2, n_pucch=9, cqi=15 (cc=3)"));

        assertThat(imported.lines("csi")).containsExactly("csi,tti:144,cell:1,bits:1", "csi,tti:154,cell:1,bits:1111");
        assertThat(imported.check().differences()).singleElement().asString().contains("154", "resource:6");
    }

    @Test
    void anAperiodicReportIsNoPeriodicOne() {
        Imported imported = Imported.of(Log.connected(Log.CQI)
                .assignment(119, 0, 2, "OK")
                .pdcch(119, 0, "f=0, cce=4, cqi=yes")
                .pusch(119, 0, "tbs=20, ack=1, ri=0, cqi=9, diff=0, N=9 (cc=0)"));

        assertThat(imported.lines("ulGrant|csi|expect"))
                .containsExactly("ulGrant,tti:119,csiRequest:true", "expect,tti:123,channel:pusch,cell:0,ack:1,csi:");
    }

    @Test
    void aDroppedReportGetsPlaceholderBits() {
        Imported imported = Imported.of(Log.connected(Log.CQI)
                .pucch(119, "f=2, n_pucch=9, cqi=15 (cc=0)")
                .block(128, 2, true)
                .block(129, 2, true));

        assertThat(imported.lines("csi")).containsExactly("csi,tti:123,bits:1111", "csi,tti:133,bits:0000");
        assertThat(imported.check().differences()).isEmpty();
    }

    @Test
    void aPreambleMayDisplaceAnAnswer() {
        Imported imported = Imported.of(Log.attached()
                .phy(120, "PRACH: Transmitted preamble=9, tti_tx=124, CFO=0.01 KHz")
                .assignment(120, 0, 2, "OK")
                .block(140, 2, true));

        assertThat(imported.trace()).contains("\"tti\":123,").doesNotContain("\"tti\":124,");
    }

    @Test
    void readsTddWithItsDaiAndGrantTiming() {
        String tdd = "'tdd-Config':{'subframeAssignment':'sa1','specialSubframePatterns':'ssp7'}";
        // In configuration 1, subframe 2 answers 5 and 6, and a grant in 6 is for it.
        Imported imported = Imported.of(new Log()
                .start()
                .camp(1, 30, tdd, "len1")
                .response(100)
                .pdcch(115, 0, "f=1, cce=2, pid=9, dai=0")
                .pdsch(115, 0, "crc={OK}")
                .pdcch(116, 0, "f=0, cce=4, cqi=no, ul_idx=0, dai=0")
                .pusch(118, 0, "tbs=20, ack=1, n_bundle=1"));

        assertThat(imported.lines("pdcch|ulGrant|pusch"))
                .containsExactly("pdcch,tti:115,nCce:2,dai:1", "ulGrant,tti:116,dai:1");
        // Uplink subframes 107, 108, 112, 113, 117, 118 and 122.
        assertThat(imported.check()).isEqualTo(new Imported.Checked(List.of(), 7, 0));
    }
}
