package io.harqline.importers.internal.srsue;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ConfigImportTest {
    private static final String FORMAT3 = "'pucch-ConfigDedicated-v1020':{'pucch-Format-r10':{'format3-r10':{"
            + "'n3PUCCH-AN-List-r13':[1,2,3,4],'twoAntennaPortActivatedPUCCH-Format3-r13':{'setup':{"
            + "'n3PUCCH-AN-ListP1-r13':[5,6,7,8]}}}},'simultaneousPUCCH-PUSCH-r10':'true'}";

    private static String config(Log log) {
        Imported imported = Imported.of(log.toString() + new Log().block(300, 2, true));
        assertThat(imported.warnings()).isEmpty();
        return imported.lastConfig();
    }

    @Test
    void appliesFiveSubframesAfterThePhyTakesItAndOnlyIfItChanged() {
        Log log = Log.connected(Log.SR)
                .block(120, 2, true)
                .reconfigure(130, Log.SR)
                .block(140, 2, true);

        assertThat(Imported.of(log).lines("config"))
                .containsExactly(
                        "config,tti:100,duplex:fdd,cells:[{tm:1,prb:50}],ackMode:single,n1PucchAn:30",
                        "config,tti:115,duplex:fdd,cells:[{tm:1,prb:50}],ackMode:single,n1PucchAn:30,"
                                + "sr:{resource:4,configIndex:5}");
    }

    @Test
    void keepsWhatAMessageLeavesOutAndDropsWhatItReleases() {
        Log log = Log.connected(Log.SR + "," + Log.CQI).reconfigure(120, Log.TM4 + ",'cqi-ReportConfig':{}");
        assertThat(config(log)).contains("tm:4", "sr:{", "csi:{resource:9}");

        log.reconfigure(
                130, "'schedulingRequestConfig':{},'antennaInfo':{},'cqi-ReportConfig':{'cqi-ReportPeriodic':{}}");
        assertThat(config(log)).contains("tm:1").doesNotContain("sr:", "csi:");
    }

    @Test
    void readsTheRelease10And11Forms() {
        Log log = Log.connected(Log.SR
                + ",'antennaInfo-r10':{'explicitValue-r10':{'transmissionMode-r10':'tm9-v1020'}},"
                + "'cqi-ReportConfig-r10':{'cqi-ReportPeriodic-r10':{'setup':{'cqi-PUCCH-ResourceIndex-r10':11,"
                + "'cqi-PUCCH-ResourceIndexP1-r10':12,'cqi-pmi-ConfigIndex':7,'simultaneousAckNackAndCQI':true}}},"
                + "'schedulingRequestConfig-v1020':{'sr-PUCCH-ResourceIndexP1-r10':14},"
                + "'pucch-ConfigDedicated-v1130':{'nPUCCH-Param-r11':{'setup':{'n1PUCCH-AN-r11':99}}}");

        assertThat(config(log))
                .contains("tm:9", "n1PucchAn:99", "resource:11,resourceP1:12", "resourceP1:14", "AndCqi:true");
    }

    @Test
    void addsModifiesAndReleasesSecondaryCells() {
        Log log = Log.connected(FORMAT3 + ",'cqi-ReportConfig-v1130':{'cqi-ReportPeriodic-v1130':"
                + "{'simultaneousAckNackAndCQI-Format3-r11':'setup'}}");
        assertThat(config(log)).contains("ackMode:single").doesNotContain("n3");

        log.addCell(120, 4, "'schedulingCellInfo-r10':{'other-r10':{'schedulingCellId-r10':0}}")
                .addCell(130, 2, "'antennaInfo-r10':{'transmissionMode-r10':'tm3'}");
        assertThat(config(log))
                .contains(
                        "cells:[{tm:1,prb:50},{tm:3,prb:15,sCellIndex:2},{tm:2,prb:15,schedulingCell:0,sCellIndex:4}]",
                        "ackMode:format3")
                .contains("n3:[1,2,3,4]", "n3P1:[5,6,7,8]", "PucchPusch:true", "Format3:true");

        log.reconfiguration(
                        Log.dedicated("'pucch-ConfigDedicated-v1020':{'pucch-Format-r10':{'format3-r10':{}}}")
                                + ",'nonCriticalExtension':{'sCellToReleaseList-r10':[2],'sCellToAddModList-r10':[{"
                                + "'sCellIndex-r10':4,'radioResourceConfigDedicatedSCell-r10':{'transmissionMode-r10':'tm4'}}]}")
                .entry("RRC", 'D', "SRB1 - Tx rrcConnectionReconfigurationComplete (2 B)");
        assertThat(config(log))
                .contains("cells:[{tm:1,prb:50},{tm:4,prb:15,schedulingCell:0,sCellIndex:4}]", "n3:[1,2,3,4]")
                .doesNotContain("PucchPusch:true");
    }

    @Test
    void readsRepetitionAndSps() {
        Log log = Log.connected("'pucch-ConfigDedicated':{'ackNackRepetition':{'setup':{'repetitionFactor':'n4',"
                        + "'n1PUCCH-AN-Rep':77}}}")
                .reconfiguration("'radioResourceConfigDedicated':{'sps-Config':{'sps-ConfigDL':{'setup':{"
                        + "'n1PUCCH-AN-PersistentList':[21,22]}}}}")
                .applied(120, 0);
        assertThat(config(log)).contains("repetition:{factor:4,n1:77}", "n1Sps:[21,22]");

        log.reconfiguration("'radioResourceConfigDedicated':{'sps-Config':{'sps-ConfigDL':{}}}")
                .reconfigure(130, "'pucch-ConfigDedicated':{'ackNackRepetition':{}}");
        assertThat(config(log)).doesNotContain("repetition", "n1Sps");
    }

    @Test
    void readsTddAndTheExtendedPrefix() {
        String sib1 = "'tdd-Config':{'subframeAssignment':'sa2','specialSubframePatterns':'ssp5'},"
                + "'nonCriticalExtension':{'tdd-Config-v1130':{'specialSubframePatterns-v1130':'ssp7'}}";
        Log log = new Log().start().camp(1, 30, sib1, "len2").response(100);
        assertThat(config(log)).contains("tdd", "extended", "ulDlConfig:2,specialSubframe:7", "ackMode:bundling");

        log.setUp(110, "'pucch-ConfigDedicated':{'ackNackRepetition':{},'tdd-AckNackFeedbackMode':'multiplexing'}");
        assertThat(config(log)).contains("ackMode:multiplexing");
    }

    @Test
    void aFailedSrReleasesSrAndCsi() {
        Log log = Log.connected(Log.SR + "," + Log.CQI + "," + Log.TM4)
                .rrc("Setting default PHY config dedicated")
                .applied(200, 0);

        assertThat(config(log)).contains("tm:4").doesNotContain("sr:", "csi:");
    }

    @Test
    void aHandoverResetsAndTakesTheTargetsFrameNumberAndSettings() {
        Imported imported = Imported.of(Log.connected(Log.CQI + "," + Log.TM4)
                .block(200, 2, true)
                .reconfiguration("'mobilityControlInfo':{'radioResourceConfigCommon':{'pucch-ConfigCommon':"
                        + "{'n1PUCCH-AN':28},'ul-CyclicPrefixLength':'len1'}}," + Log.dedicated(Log.SR))
                .serve(2)
                .mac(201, "Resetting MAC")
                .rrc("Setting default PHY config dedicated")
                .applied(201, 0)
                .response(190)
                .assignment(200, 0, 2, "OK")
                .pucch(200, "f=1a, n_pucch=30, ack=1"));

        assertThat(imported.lines("reset")).containsExactly("reset,tti:205");
        assertThat(imported.lastConfig())
                .contains("tti:10430", "tm:4", "n1PucchAn:28", "sr:{")
                .doesNotContain("csi:");
        assertThat(imported.check().differences()).isEmpty();
    }

    @Test
    void aNewConnectionStartsFromTheStoredSystemInformationOfItsCell() {
        Log log = new Log()
                .start()
                .camp(1, 30, "", "len1")
                .camp(2, 44, "", "len1")
                .response(100)
                .setUp(110, Log.SR)
                .block(120, 2, true)
                .mac(130, "Resetting MAC")
                .serve(1)
                .rrc("Setting default PHY config (common and dedicated)")
                .applied(250, 0)
                .response(260);

        assertThat(config(log)).contains("tti:260", "n1PucchAn:30").doesNotContain("sr:");
        assertThat(Imported.of(log).trace()).doesNotContain("\"tti\":200,");
    }

    @Test
    void subframesUnderAnIllegalConfigurationAreLeftOut() {
        Imported imported = Imported.of(Log.connected("")
                .addCell(120, 1, "")
                .block(140, 2, true)
                .reconfigure(150, Log.SELECTION)
                .block(160, 2, true));

        assertThat(imported.warnings()).singleElement().asString().contains("two cells need");
        assertThat(imported.lines("pdsch")).containsExactly("pdsch,tti:160,tb:[ack]");
    }
}
