package io.harqline.harq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UeConfigTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fdd:1 fdd:1 fdd:1 fdd:1 fdd:1 fdd:1 format3 | cells                    | maxSCell
            fdd:1 tdd1:1                           | ackMode                       | 36.213 10.1.2
            tdd2:1 fdd:1 selection                 | ackMode                       | 36.213 10.1.3A
            tdd4:1 fdd:1 selection                 | ackMode                       | 36.213 10.1.3A
            tdd2:1 fdd:1 fdd:1 fdd:1 fdd:1 format3 | cells                         | 36.213 10.1.3A
            tdd4:1 fdd:1 fdd:1 fdd:1 format3       | cells                         | 36.213 10.1.3A
            tdd5:1 fdd:1 fdd:1 format3             | cells                         | 36.213 10.1.3.2
            fdd:1 epdcch=D,3,0                     | epdcchSets[0].numberPrbPairs  | EPDCCH-SetConfig
            fdd:1p6 epdcch=D,2,0/L,8,0             | epdcchSets[1].numberPrbPairs  | EPDCCH-SetConfig
            fdd:1 epdcch=D,2,2048                  | epdcchSets[0].pucchResourceStartOffset | EPDCCH-SetConfig
            fdd:1 epdcch=D,2,0/D,2,0/D,2,0         | epdcchSets                    | 36.213 9.1.4
            fdd:1 gap=2,0                          | measGap.gapPattern            | MeasGapConfig
            fdd:1 gap=0,40                         | measGap.gapOffset             | MeasGapConfig
            fdd:1 gap=1,80                         | measGap.gapOffset             | MeasGapConfig
            fdd:1 srs=15,0                         | srs.subframeConfig            | Table 5.5.3.3-1
            tdd1:1 bundling srs=14,0               | srs.subframeConfig            | Table 5.5.3.3-2
            fdd:1 srs=0,0,637                      | srs.configIndex               | Table 8.2-1
            tdd1:1 bundling srs=0,0,645            | srs.configIndex               | Table 8.2-2
            fdd:1 power=-95,0                      | powerControl.p0NominalPucch   | p0-NominalPUCCH
            fdd:1 power=-100,8                     | powerControl.p0UePucch        | p0-UE-PUCCH
            fdd:1 power=-100,0,0,0,7               | powerControl.deltaF.format1bCS | DeltaFList
            fdd:1 power=-100,0,0,0,0,0,0,0,0,0,1   | powerControl.deltaTxD.format1a1b | DeltaTxD
            fdd:0                                  | cells[0].tm                   | 36.213 7.1
            fdd:1 fdd:11 format3                   | cells[1].tm                   | 36.213 7.1
            fdd:1p5                                | cells[0].prb                  | 36.211 6.2.1
            fdd:1p111                              | cells[0].prb                  | 36.211 6.2.1
            tdd7:1 bundling                        | cells[0].ulDlConfig           | Table 4.2-2
            tdd-1:1 bundling                       | cells[0].ulDlConfig           | Table 4.2-2
            tdd1:1s10 bundling                     | cells[0].specialSubframe      | Table 4.2-1
            tdd1:1s8 bundling extended             | cells[0].specialSubframe      | Table 4.2-1
            fdd:1@1 fdd:1 format3                  | cells[0].schedulingCell       | CrossCarrier
            fdd:1 fdd:1@2 format3                  | cells[1].schedulingCell       | CrossCarrier
            fdd:1 fdd:1@0 fdd:1@1 format3          | cells[2].schedulingCell       | CrossCarrier
            fdd:1 n1PucchAn=                       | n1PucchAn                     | PUCCH-ConfigCommon
            fdd:1 n1PucchAn=2048                   | n1PucchAn                     | n1PUCCH-AN
            fdd:1 n1Sps=-1                         | n1Sps                         | PersistentList
            fdd:1 n1Sps=1,2,3,4,5                  | n1Sps                         | PersistentList
            fdd:1 twoPorts n1SpsP1=2048            | n1SpsP1                       | PersistentListP1
            fdd:1 n1SpsP1=1                        | n1SpsP1                       | SPS-ConfigDL
            fdd:1 sr=2048,0                        | sr.resource                   | sr-PUCCH-ResourceIndex
            fdd:1 sr=0,158                         | sr.configIndex                | sr-ConfigIndex
            fdd:1 sr srP1=2048                     | sr.resourceP1                 | ResourceIndexP1
            fdd:1 srP1=1                           | sr.resourceP1                 | SchedulingRequestConfig
            fdd:1 csi=1185                         | csi.resource                  | cqi-PUCCH-ResourceIndex
            fdd:1 csiP1=1185                       | csi.resourceP1                | ResourceIndexP1
            fdd:1 csi= csiP1=1                     | csi.resourceP1                | CQI-ReportPeriodic
            fdd:1 repetition=3,0                   | repetition.factor             | 36.213 10.1.4
            fdd:1 repetition=1,0                   | repetition.factor             | 36.213 10.1.4
            fdd:1 repetition=2,2048                | repetition.n1                 | n1PUCCH-AN-Rep
            fdd:1 repetition=2,0 repetitionP1=2048 | repetition.n1P1               | n1PUCCH-AN-RepP1
            fdd:1 repetitionP1=1                   | repetition.n1P1               | PUCCH-ConfigDedicated
            tdd1:1 multiplexing repetition=2,0     | repetition                    | 36.213 10.1.4
            fdd:1 fdd:1 format3 repetition=2,0     | repetition                    | 36.213 10.1.4
            fdd:1 multiplexing                     | ackMode                       | 36.213 10.1.2
            fdd:1#1                                | cells[0].sCellIndex           | ServCellIndex
            fdd:1 fdd:1#0 format3                  | cells[1].sCellIndex           | SCellIndex
            fdd:1 fdd:1#8 format3                  | cells[1].sCellIndex           | SCellIndex
            fdd:1 fdd:1#2 fdd:1#2 format3          | cells[2].sCellIndex           | SCellIndex
            fdd:1 fdd:1#2 fdd:1 format3            | cells[2].sCellIndex           | SCellIndex
            fdd:1 fdd:1 fdd:1#2 format3            | cells[2].sCellIndex           | SCellIndex
            fdd:1c3                                | cells[0].csi                  | CQI-ReportPeriodic
            fdd:1 fdd:1c1185 format3               | cells[1].csi.resource         | cqi-PUCCH-ResourceIndex
            fdd:1 fdd:1c1/1185 format3             | cells[1].csi.resourceP1       | ResourceIndexP1
            fdd:1 fdd:1c/1 format3                 | cells[1].csi.resourceP1       | CQI-ReportPeriodic
            fdd:1 bundling                         | ackMode                       | 36.213 10.1.2
            fdd:1 fdd:1                            | ackMode                       | 36.213 10.1.2
            fdd:1 fdd:1 fdd:1 selection            | ackMode                       | 36.213 10.1.2
            tdd1:1                                 | ackMode                       | 36.213 10.1.3
            tdd1:1 tdd1:1 bundling                 | ackMode                       | 36.213 10.1.3
            tdd1:1 tdd1:1 multiplexing             | ackMode                       | 36.213 10.1.3
            tdd1:1 tdd1:1 tdd1:1 selection         | ackMode                       | 36.213 10.1.3
            tdd5:1 multiplexing                    | ackMode                       | 10.1.3.2
            tdd2:1 tdd3:1 selection                | ackMode                       | 10.1.3.2
            tdd4:1 tdd4:1 tdd2:1 format3           | cells                         | 10.1.3.2
            fdd:1 fdd:1 format3 n3=                | n3                            | 10.1.2.2.2
            tdd1:1 format3 n3=                     | n3                            | 10.1.3.2.2
            tdd1:1 format3 n3=550                  | n3                            | n3PUCCH-AN-List
            tdd1:1 format3 n3P1=550                | n3P1                          | n3PUCCH-AN-ListP1
            fdd:1 n3=1                             | n3                            | PUCCH-ConfigDedicated
            fdd:1 n3P1=1                           | n3P1                          | PUCCH-ConfigDedicated
            fdd:1 csiOnFormat3                     | simultaneousAckNackAndCqiFormat3 | CQI-ReportPeriodic
            fdd:1 n1Cs=1                           | n1Cs                          | PUCCH-ConfigDedicated
            tdd1:1 multiplexing n1CsP1=1,2         | n1CsP1                        | PUCCH-ConfigDedicated
            fdd:1 fdd:1 selection n1Cs=1/2/3       | n1Cs                          | n1PUCCH-AN-CS-List
            fdd:1 fdd:1 selection n1Cs=1/          | n1Cs                          | n1PUCCH-AN-CS-List
            fdd:1 fdd:1 selection n1Cs=1/2048      | n1Cs                          | n1PUCCH-AN-CS-List
            fdd:1 fdd:1 selection n1Cs=            | n1Cs                          | 10.1.2.2.1
            fdd:1 fdd:4 selection n1Cs=1           | n1Cs                          | 10.1.2.2.1
            tdd1:1 tdd1:1 selection n1Cs=1         | n1Cs                          | 10.1.3.2.1
            fdd:1 fdd:1 selection n1CsP1=1         | n1CsP1                        | n1PUCCH-AN-CS-ListP1
            fdd:1 fdd:1 selection n1CsP1=1,2048    | n1CsP1                        | n1PUCCH-AN-CS-ListP1
            fdd:1 fdd:4 selection n1CsP1=1,2       | n1CsP1                        | 10.1.2.2.1
            tdd1:1 tdd1:1 selection n1CsP1=1,2,3   | n1CsP1                        | 10.1.3.2.1
            tdd3:1 selection n1CsP1=1,2            | n1CsP1                        | 10.1.3
            """)
    void anIllegalConfigurationIsRefusedWithItsFieldAndClause(String line, String field, String clause) {
        assertThatThrownBy(() -> Configs.parse(line)).isInstanceOfSatisfying(ConfigException.class, refusal -> {
            assertThat(refusal.field()).isEqualTo(field);
            assertThat(refusal.clause()).startsWith("TS 36.").contains(clause);
            assertThat(refusal).hasMessageStartingWith(field + ": ").hasMessageEndingWith("(" + refusal.clause() + ")");
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fdd:10p110 n1PucchAn=2047 n1Sps=0,2047 sr=2047,157 csi=1184 repetition=6,2047",
                "tdd6:1s9p6 bundling n1PucchAn=0",
                "tdd0:1s7 format3 extended n3=549",
                "fdd:1@0 fdd:1@1 selection n1Cs=1 n1CsP1=1,2",
                "fdd:4 fdd:4@0 selection n1Cs=",
                "tdd6:4 tdd0:1 selection n1Cs=1 n1CsP1=1,2,3",
                "tdd3:1 selection n1Cs= n1CsP1=1,2,3",
                "tdd2:1 tdd3:1@0 selection",
                "tdd2:1 tdd5:1@0 tdd2:1 format3",
            })
    void theLimitsThemselvesAreLegal(String line) {
        assertThat(new Ue(line).play("9 complete").decisions).isNotEmpty().allMatch(Sent::isIdle);
    }

    @Test
    void modes3And4And8To10HaveTwoBlocks() {
        assertThat(IntStream.rangeClosed(1, 10).map(tm -> CellConfig.fdd(tm, 6).maxTransportBlocks()))
                .containsExactly(1, 1, 2, 2, 1, 1, 1, 2, 2, 2);
    }

    @Test
    void aConfigurationDoesNotChangeWithItsBuilderOrItsArguments() {
        int[] resources = {1, 2};
        UeConfig.Builder builder =
                UeConfig.builder(CellConfig.fdd(1, 6)).n1PucchAn(0).n1PucchAnPersistentList(resources);
        UeConfig config = builder.build();

        resources[0] = 9;
        builder.addSecondaryCell(CellConfig.fdd(1, 6)).addN1PucchAnCsList(3);

        assertThat(config.cells()).hasSize(1);
        assertThat(config.n1PucchAnCsLists()).isEmpty();
        assertThat(config.n1PucchAnPersistentList()).containsExactly(1, 2);
    }
}
