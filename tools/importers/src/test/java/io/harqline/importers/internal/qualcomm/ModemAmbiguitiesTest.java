package io.harqline.importers.internal.qualcomm;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Logs of a faultless modem that a careless reading would blame. */
class ModemAmbiguitiesTest {
    private static final String CQI =
            "'cqi-ReportConfig':{'cqi-ReportPeriodic':{'setup':{'cqi-PUCCH-ResourceIndex':9,'cqi-pmi-ConfigIndex':20,'simultaneousAckNackAndCQI':false}}}";
    private static final String TARGET = "'radioResourceConfigCommon':{'pucch-ConfigCommon':{'n1PUCCH-AN':50}}";

    private static ModemImport faultless(ModemLog log) {
        ModemImport imported = ModemImport.of(log);
        assertThat(imported.faults()).isEmpty();
        return imported;
    }

    private static ModemLog randomAccess(ModemLog log, int message3) {
        return log.dci(message3 - 6, 0, 2, 3, 0, log.format1a(7, 0, 0, 0, 0)).pusch(message3, 0, "", 0);
    }

    /** A sample of subpacket version 2, which names no carrier. */
    private static void deliveredOnAnyCell(ModemLog log, int tti) {
        log.add(
                tti + 55,
                0xB063,
                new Fields(24)
                        .setAll(0, "1 4 5 6:0-15 8", 1, 7, 2, 20, 1)
                        .setAll(9, "0:0-13 2 11", tti / 10 * 16 + tti % 10, 0, 3));
    }

    @Test
    void oneKindOfPacketEndsBeforeTheOthers() {
        faultless(new ModemLog()
                .connect("")
                .pusch(120, 0, "", 0)
                .block(130, 2, true)
                .grant(130, 0, 0, false)
                .block(140, 2, true)
                .pucch(144, 1, 32, "1"));
        faultless(new ModemLog().connect("").pusch(120, 0, "", 0).pusch(134, 0, "", 22));
        faultless(new ModemLog()
                .connect("")
                .block(130, 2, true)
                .grant(136, 0, 0, false)
                .pusch(140, 0, "", 0));
    }

    @ParameterizedTest
    @ValueSource(ints = {200, 450, 600, 1000})
    void silenceBeforeAReestablishment(int silence) {
        ModemLog log = new ModemLog().connect(CQI);
        for (int tti = 123; tti <= 303; tti += 20) {
            log.pusch(tti, 0, "", 4);
        }
        int setup = 330 + silence;
        faultless(randomAccess(log, setup - 27)
                .message(setup, 1, "'rrcConnectionReestablishment':{" + ModemLog.dedicated("") + "}")
                .block(setup, 8, true)
                .pucch(setup + 4, 1, 38, "1"));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 60, 150, 3000, 10_050, 10_090, 10_140, 10_180, 10_210})
    void aHandoverToACellWithAnySfn(int shift) {
        ModemLog log = new ModemLog().connect("");
        for (int tti = 120; tti <= 1000; tti += 10) {
            log.block(tti, 2, true).pucch(tti + 4, 1, 32, "1");
        }
        log.reconfigure(1000, "'mobilityControlInfo':{" + TARGET + "}").sfnShift = shift;
        randomAccess(log, 1046);
        for (int tti = 1063; tti < 2000; tti += 10) {
            log.block(tti, 4, true).pucch(tti + 4, 1, 54, "1");
        }

        assertThat(faultless(log).lines("expect"))
                .filteredOn(line -> line.contains("resource:54"))
                .hasSizeGreaterThan(90);
    }

    @Test
    void aHandoverFromTddToAnFddBand() {
        ModemLog log = new ModemLog();
        log.tdd = true;
        log.message(
                        45,
                        0,
                        "'systemInformationBlockType1':{'tdd-Config':{'subframeAssignment':'sa2','specialSubframePatterns':'ssp7'}}")
                .setUp(105, "")
                .block(105, 8, true)
                .pucch(112, 1, 49, "1")
                .reconfigure(200, "'mobilityControlInfo':{'carrierFreq':{'dl-CarrierFreq':1300}," + TARGET + "}");
        log.tdd = false;
        randomAccess(log, 246).block(270, 4, true).pucch(274, 1, 54, "1");

        assertThat(faultless(log).lines("config")).last().asString().contains("duplex:fdd");
    }

    @Test
    void anSpsRetransmissionIsNeverTakenForARepeat() {
        ModemLog log = new ModemLog()
                .connect("")
                .reconfigure(
                        120,
                        "'radioResourceConfigDedicated':{'sps-Config':{'sps-ConfigDL':{'setup':{'semiPersistSchedIntervalDL':'sf20','n1PUCCH-AN-PersistentList':[11,12]}}}}");
        String retransmission = log.format1a(7, 9, 1, 1, 0);
        log.dci(150, 0, 2, 1, 4, log.format1a(7, 9, 0, 1, 0))
                .delivered(150, 1)
                .pucch(154, 1, 34, "1")
                .pucch(174, 1, 12, "0")
                .dci(178, 0, 2, 1, 2, retransmission)
                .delivered(178, 1)
                .pucch(182, 1, 32, "1")
                .pucch(194, 1, 12, "0")
                .dci(198, 0, 2, 1, 2, retransmission)
                .pucch(202, 1, 32, "0")
                .dci(206, 0, 2, 1, 2, retransmission)
                .delivered(206, 1)
                .pucch(210, 1, 32, "1");

        assertThat(faultless(log).trace()).contains("# left out at tti 198");
    }

    @Test
    void aBlockThatNamesNoCarrierCountsForOneCellOnly() {
        ModemLog log = new ModemLog()
                .connect("")
                .reconfigure(
                        130,
                        ModemLog.dedicated(
                                        "'antennaInfo':{'explicitValue':{'transmissionMode':'tm1'}},'pucch-ConfigDedicated-v1020':{'pucch-Format-r10':{'channelSelection-r10':{'n1PUCCH-AN-CS-r10':{'setup':{'n1PUCCH-AN-CS-List-r10':[[60,61,62,63]]}}}}}")
                                + ",'sCellToAddModList-r10':[{'sCellIndex-r10':1,'radioResourceConfigCommonSCell-r10':{'dl-Bandwidth-r10':'n50'},'radioResourceConfigDedicatedSCell-r10':{"
                                + "'antennaInfo':{'explicitValue':{'transmissionMode':'tm1'}}}}]");
        for (int tti : new int[] {160, 180}) {
            log.dci(tti, 0, 2, 0, 2, log.format1a(7, 9, tti / 20 % 2, 1, 0))
                    .dci(tti, 1, 2, 0, 2, log.format1a(7, 9, tti / 20 % 2, 1, 0));
            deliveredOnAnyCell(log, tti);
        }
        deliveredOnAnyCell(log, 180);
        log.pucch(164, 2, 32, "11").pucch(184, 2, 61, "11");

        assertThat(faultless(log).lines("pdsch"))
                .containsExactly("pdsch,tti:100,tb:[ack]", "pdsch,tti:180,tb:[ack]", "pdsch,tti:180,cell:1,tb:[ack]");
    }
}
