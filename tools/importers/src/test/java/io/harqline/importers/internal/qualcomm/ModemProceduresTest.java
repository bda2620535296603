package io.harqline.importers.internal.qualcomm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModemProceduresTest {
    private static ModemImport faultless(ModemLog log) {
        ModemImport imported = ModemImport.of(log);
        assertThat(imported.faults()).isEmpty();
        return imported;
    }

    @Test
    void recordsBecomeEventsAndExpectations() {
        ModemImport imported = faultless(ModemLogs.plain(new ModemLog()));

        assertThat(imported.lines("config"))
                .containsExactly(
                        "config,tti:100,duplex:fdd,cells:[{tm:2,prb:50}],ackMode:single,n1PucchAn:30",
                        "config,tti:105,duplex:fdd,cells:[{tm:2,prb:50}],ackMode:single,n1PucchAn:30,sr:{resource:4,configIndex:5}");
        assertThat(imported.lines("pdsch|ulGrant|pusch|sr"))
                .containsExactly(
                        "pdsch,tti:100,tb:[ack]",
                        "sr,tti:130",
                        "pdsch,tti:131,tb:[nack]",
                        "pdsch,tti:141,tb:[ack]",
                        "ulGrant,tti:141",
                        "ulGrant,tti:150,csiRequest:true",
                        "pusch,tti:162",
                        "sr,tti:180");
        assertThat(imported.lines("expect"))
                .containsExactly(
                        "expect,tti:104,channel:pucch,format:1a,ack:1",
                        "expect,tti:130,channel:pucch,format:1,resource:4,ack:",
                        "expect,tti:135,channel:pucch,format:1a,resource:32,ack:0",
                        "expect,tti:145,channel:pusch,cell:0,ack:1",
                        "expect,tti:162,channel:none",
                        "expect,tti:180,channel:pucch,format:1,resource:4,ack:");
        assertThat(imported.trace())
                .contains(
                        "# note: the log has no SIB2",
                        "# left out at tti 170 on cell 0: a grant that no PUSCH followed",
                        "\"process\":0,\"ndi\":[0],\"rv\":[0],\"logTime\":\"07:06:40.102\"");
    }

    @Test
    void aModemsMistakesShow() {
        ModemLog log = new ModemLog()
                .connect("")
                .block(130, 2, false)
                .pucch(134, 1, 32, "1")
                .block(140, 2, true)
                .block(150, 2, true)
                .pucch(154, 1, 33, "1");

        assertThat(ModemImport.of(log).faults()).containsExactly(134L, 144L, 154L);
    }

    @Test
    void sib2GivesN1PucchAn() {
        ModemLog log = new ModemLog()
                .message(50, 0, "'sib2':{'radioResourceConfigCommon':{'pucch-ConfigCommon':{'n1PUCCH-AN':31}}}")
                .connect("");

        assertThat(ModemImport.of(log).faults()).containsExactly(104L);
    }

    @Test
    void withoutCrcResultsTheMacsBlocksDecide() {
        ModemLog log = new ModemLog()
                .connect("")
                .assignment(130, 0, 1, 0)
                .pucch(134, 1, 30, "0")
                .assignment(138, 0, 1, 0)
                .delivered(138, 0)
                .pucch(142, 1, 30, "1")
                .assignment(146, 0, 1, 0)
                .pucch(150, 1, 30, "1")
                .assignment(160, 0, 0, 0)
                .delivered(160, 0)
                .pucch(164, 1, 30, "1")
                .assignment(170, 0, 1, 0)
                .pucch(174, 1, 30, "1");
        ModemImport imported = faultless(log);

        assertThat(imported.lines("pdsch"))
                .endsWith(
                        "pdsch,tti:130,tb:[nack]",
                        "pdsch,tti:138,tb:[ack]",
                        "pdsch,tti:146,tb:[ack]",
                        "pdsch,tti:160,tb:[ack]");
        assertThat(imported.trace()).contains("# left out at tti 170").doesNotContain("\"tti\":174");
    }

    @Test
    void tdd() {
        ModemImport imported = faultless(ModemLogs.tdd());

        assertThat(imported.lines("config"))
                .containsExactly(
                        "config,tti:105,duplex:tdd,cells:[{tm:2,prb:50,ulDlConfig:2,specialSubframe:7}],ackMode:bundling,n1PucchAn:30");
        assertThat(imported.lines("pdcch|ulGrant"))
                .contains("pdcch,tti:138,nCce:2,dai:2,tpc:1", "ulGrant,tti:148,dai:1");
        assertThat(imported.lines("expect")).hasSize(3);
    }

    @Test
    void tddNeedsSib1() {
        ModemLog log = ModemLogs.tdd();
        log.packets.remove(0);

        assertThatThrownBy(() -> ModemImport.of(log)).hasMessageContainingAll("no SIB1", "--config");
    }

    @Test
    void aScheduledSecondaryCell() {
        ModemImport imported = faultless(ModemLogs.twoCells());

        assertThat(imported.lines("pdsch|ulGrant"))
                .contains("pdsch,tti:160,cell:1,tb:[ack,nack]", "ulGrant,tti:170,cell:1");
        // In 146 the UE may still have one cell.
        assertThat(imported.lines("expect"))
                .map(line -> line.split(",", -1)[1])
                .containsExactly("tti:104", "tti:164", "tti:174");
    }

    @Test
    void sps() {
        ModemImport imported = faultless(ModemLogs.sps());

        assertThat(imported.lines("pdcch|pdsch"))
                .containsSequence(
                        "pdcch,tti:150,nCce:4,tpc:1,kind:spsActivation",
                        "pdsch,tti:150,tb:[ack]",
                        "pdsch,tti:170,tb:[ack]",
                        "pdsch,tti:190,tb:[nack]",
                        "pdcch,tti:198,nCce:2,tpc:1",
                        "pdsch,tti:198,tb:[ack]",
                        "pdcch,tti:205,nCce:6,kind:spsRelease",
                        "pdcch,tti:240,nCce:0,tpc:1");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3000, 9900})
    void aHandoverMovesOnToTheNewCellsCount(int sfnShift) {
        ModemImport imported = faultless(ModemLogs.handover(sfnShift));

        assertThat(imported.lines("reset")).containsExactly("reset,tti:205");
        assertThat(imported.lines("expect"))
                .contains("expect,tti:204,channel:pucch,format:1a,resource:32,ack:1")
                .endsWith("expect,tti:" + (274 + sfnShift) + ",channel:pucch,format:1a,resource:54,ack:1");
    }

    @Test
    void aLaterConnectionStartsAnew() {
        ModemLog log = new ModemLog()
                .connect(ModemLogs.SR)
                .message(150, 2, "'rrcConnectionRelease':{}")
                .pucch(400, 0, 4, "")
                .setUp(30_000, "")
                .block(30_000, 0, true)
                .pucch(30_004, 1, 44, "1");
        ModemImport imported = faultless(log);

        assertThat(imported.lines("reset|sr")).containsExactly("reset,tti:30000");
        assertThat(imported.lines("config")).last().asString().endsWith("n1PucchAn:44");
        assertThat(imported.summary()).contains("2 connections");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "'x':1; 143 163 183",
                "'measGapConfig':{'setup':{'gapOffset':{'gp0':20}}}; 163",
                "'mac-MainConfig':{'explicitValue':{'drx-Config':{'setup':{}}}}; \"\""
            })
    void aReportIsMissingUnlessTheUeMaySleepOrMeasure(String setting, String missing) {
        ModemLog log = new ModemLog()
                .connect(ModemLogs.CQI)
                .reconfigure(110, setting)
                .pusch(123, 0, "", 4)
                .pusch(190, 0, "", 0)
                .block(190, 2, true)
                .pucch(194, 1, 32, "1");

        assertThat(ModemImport.of(log).faults().stream().map(String::valueOf).collect(Collectors.joining(" ")))
                .isEqualTo(missing);
    }
}
