package io.harqline.importers.internal.qualcomm;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Measurement gaps, SRS, time alignment, EPDCCH, and FDD with TDD cells. */
class ModemControlTest {
    private static final String GAPS = "'measConfig':{'measGapConfig':{'setup':{'gapOffset':{'gp0':20}}}}";
    private static final String TIMER =
            "'radioResourceConfigDedicated':{'mac-MainConfig':{'explicitValue':{'timeAlignmentTimerDedicated':'sf500'}}}";
    private static final String FORMAT3 = ModemLog.dedicated(
            "'pucch-ConfigDedicated-v1020':{'pucch-Format-r10':{'format3-r10':{'n3PUCCH-AN-List-r10':[40,41,42,43]}}}");

    private static ModemImport faultless(ModemLog log) {
        ModemImport imported = ModemImport.of(log);
        assertThat(imported.faults()).isEmpty();
        return imported;
    }

    /** The gap is 140 to 145, and closes 146 too. */
    @Test
    void silenceInAGapIsComparedAndAHandoverEndsTheGaps() {
        ModemLog log = new ModemLog()
                .connect("")
                .reconfigure(110, GAPS)
                .block(138, 2, true)
                .block(150, 2, true)
                .pucch(154, 1, 32, "1");
        ModemImport imported = faultless(log);
        assertThat(imported.lines("config")).last().asString().contains("measGap:{gapPattern:0,gapOffset:20}");
        assertThat(imported.lines("expect")).contains("expect,tti:142,channel:none");

        log.block(178, 2, true)
                .pucch(182, 1, 32, "1")
                .reconfigure(200, "'mobilityControlInfo':{}")
                .pucch(300, 1, 32, "1");
        assertThat(ModemImport.of(log).faults()).containsExactly(182L);
        assertThat(ModemImport.of(log).lines("config")).last().asString().doesNotContain("measGap");
    }

    /** srs-SubframeConfig 3 is subframes 0 and 5. The modem of this test never shortens. */
    @Test
    void withSib2TheShortenedFormatIsCompared() {
        ModemImport imported = ModemImport.of(new ModemLog()
                .message(
                        50,
                        0,
                        "'sib2':{'radioResourceConfigCommon':{'pucch-ConfigCommon':{'n1PUCCH-AN':30},'soundingRS-UL-ConfigCommon':{'setup':{'srs-SubframeConfig':'sc3','ackNackSRS-SimultaneousTransmission':true}}}}")
                .connect("'soundingRS-UL-ConfigDedicated':{'setup':{'srs-ConfigIndex':7}}")
                .block(131, 2, true)
                .pucch(135, 1, 32, "1")
                .block(141, 2, true)
                .pucch(145, 1, 32, "1")
                .shortened(false)
                .block(152, 2, true)
                .pucch(156, 1, 32, "1")
                .block(166, 2, true)
                .pucch(170, 1, 32, "1")
                .shortened(true));

        assertThat(imported.lines("config"))
                .last()
                .asString()
                .contains("srs:{subframeConfig:3,ackNackSrsSimultaneousTransmission:true,configIndex:7}");
        assertThat(imported.lines("srs")).containsExactly("srs,tti:170");
        assertThat(imported.faults()).containsExactly(135L);
    }

    private static ModemLog advancedAt200() {
        return new ModemLog()
                .connect(ModemLogs.SR)
                .reconfigure(120, TIMER)
                .block(200, 2, true)
                .timingAdvance(200)
                .pucch(204, 1, 32, "1");
    }

    @Test
    void theTimerExpiresWithoutACommandAndRandomAccessStartsIt() {
        ModemLog log = advancedAt200();
        ModemImport imported = faultless(log.dci(900, 0, 2, 3, 0, log.format1a(7, 0, 0, 0, 0))
                .pusch(906, 0, "", 0)
                .block(930, 2, true)
                .delivered(930, 0)
                .pucch(934, 1, 32, "1"));

        assertThat(imported.lines("timeAlignment"))
                .containsExactly("timeAlignment,tti:700,running:false", "timeAlignment,tti:900,running:true");
        assertThat(imported.lines("config"))
                .last()
                .asString()
                .contains("tti:700")
                .doesNotContain("sr:");
    }

    @Test
    void aModemThatGoesOnTransmittingIsTakenToBeAligned() {
        ModemImport imported =
                faultless(advancedAt200().block(730, 2, true).delivered(730, 0).pucch(734, 1, 32, "1"));

        assertThat(imported.lines("timeAlignment")).isEmpty();
    }

    /** The expiry lies in a silence that is skipped, and the log lacks the response that ends it. */
    @Test
    void aTransmissionShowsThatTheTimerRunsAgain() {
        ModemImport imported = faultless(advancedAt200()
                .pusch(1506, 0, "", 0)
                .block(1530, 2, true)
                .delivered(1530, 0)
                .pucch(1534, 1, 32, "1"));

        assertThat(imported.lines("timeAlignment"))
                .containsExactly("timeAlignment,tti:700,running:false", "timeAlignment,tti:1506,running:true");
        assertThat(imported.lines("expect")).last().asString().contains("tti:1534");
    }

    @Test
    void aNewLengthCountsFromTheNextCommand() {
        ModemImport imported = faultless(new ModemLog()
                .connect(ModemLogs.SR)
                .reconfigure(120, TIMER)
                .block(1530, 2, true)
                .delivered(1530, 0)
                .pucch(1534, 1, 32, "1"));

        assertThat(imported.lines("timeAlignment")).isEmpty();
    }

    @Test
    void aReservedCsiIndexLeavesTheReportsThatWereSent() {
        ModemImport imported = faultless(new ModemLog()
                .connect(ModemLogs.CQI.replace(":20,", ":317,"))
                .pusch(133, 0, "", 4)
                .block(150, 2, true)
                .pucch(154, 1, 32, "1"));

        assertThat(imported.lines("csi")).containsExactly("csi,tti:133,bits:0000");
        assertThat(imported.messages()).singleElement().asString().contains("cqiPmiConfigIndex", "not 317");
    }

    @ParameterizedTest
    @ValueSource(strings = {"'gp2-r14':20", "'gp0':50", "'gp1':'x'"})
    void unusableGapsLeaveAllButSilenceCompared(String offset) {
        ModemImport imported = faultless(new ModemLog()
                .connect("")
                .reconfigure(110, GAPS.replace("'gp0':20", offset))
                .block(138, 2, true)
                .block(150, 2, true)
                .pucch(154, 1, 32, "1"));

        assertThat(imported.lines("expect")).hasSize(2).last().asString().contains("tti:154");
        assertThat(imported.messages()).first().asString().contains("the measurement gaps are left out");
    }

    /** The answers in 142 and 219 are to DCIs that the log lacks; the release may take until 215. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void nothingIsComparedUnderEpdcch(boolean onSecondaryCell) {
        String setUp = "'epdcch-Config-r11':{'config-r11':{'setup':{}}}";
        String fields = onSecondaryCell
                ? FORMAT3 + secondaryCell("},'radioResourceConfigDedicatedSCell-r10':{" + setUp)
                : ModemLog.dedicated(setUp);
        ModemImport imported = faultless(new ModemLog()
                .connect("")
                .reconfigure(110, fields)
                .pucch(142, 1, 200, "1")
                .reconfigure(
                        200,
                        onSecondaryCell
                                ? "'sCellToReleaseList-r10':[1]"
                                : ModemLog.dedicated("'epdcch-Config-r11':{'config-r11':{'release':{}}}"))
                .pucch(219, 1, 200, "1")
                .block(250, 2, true)
                .pucch(254, 1, 32, "1"));

        assertThat(imported.lines("expect")).hasSize(2).last().asString().contains("tti:254");
        assertThat(imported.messages())
                .first()
                .asString()
                .contains("at tti 115, EPDCCH is configured", "nothing is compared");
    }

    private static String secondaryCell(String tdd) {
        return ",'sCellToAddModList-r10':[{'sCellIndex-r10':1,'radioResourceConfigCommonSCell-r10':{'dl-Bandwidth-r10':'n50'"
                + tdd + "}}]";
    }

    /** The TDD cell's assignment has the fields of FDD, and its grant an UL index, whose high bit means 4 subframes. */
    @Test
    void aTddCellUnderAnFddPrimaryCell() {
        ModemLog log = new ModemLog()
                .connect("")
                .reconfigure(
                        120,
                        FORMAT3
                                + secondaryCell(
                                        ",'tdd-Config-r10':{'subframeAssignment':'sa0','specialSubframePatterns':'ssp7'}"));
        log.dci(150, 1, 2, 0, 4, log.format1a(7, 9, 1, 2, 0))
                .result(150, 1, 0, true)
                .pucch(154, 7, 42, "01");
        log.dci(160, 1, 0, 0, 4, "00" + ModemLog.bits(9, 11) + "00011" + "101000" + "10" + "0")
                .block(160, 0, true)
                .pusch(164, 1, "10", 0);
        ModemImport imported = faultless(log);

        assertThat(imported.lines("pdcch|ulGrant"))
                .contains("pdcch,tti:150,cell:1,nCce:4,tpc:2", "ulGrant,tti:160,cell:1,ulIndex:2");
        assertThat(imported.lines("expect")).hasSize(3);
    }

    /** In configuration 2, subframe 2 answers four subframes of the primary cell and five of the FDD cell (Table 10.1.3A-1). */
    @Test
    void anFddCellUnderATddPrimaryCell() {
        ModemLog log = ModemLogs.tdd().reconfigure(160, FORMAT3 + secondaryCell(""));
        log.dci(197, 1, 2, 0, 4, log.format1a(7, 9, 1, 3, 0))
                .result(197, 1, 0, true)
                .pucch(202, 7, 43, "0000" + "10000")
                .grant(208, 0, 0, false);
        ModemImport imported = faultless(log);

        assertThat(imported.lines("pdcch")).contains("pdcch,tti:197,cell:1,nCce:4,dai:1,tpc:3");
        assertThat(imported.lines("expect")).last().asString().contains("tti:202", "format:3");
    }
}
