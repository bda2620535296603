package io.harqline.importers.internal.srsue;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.harqline.importers.internal.LogKind;
import io.harqline.importers.internal.Rewindable;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Measurement gaps, SRS, subband reports and time alignment. */
class ControlImportTest {
    private static String config(Log log) {
        return Imported.of(log.toString() + new Log().block(300, 2, true)).lastConfig();
    }

    private static Log sounding(String subframeConfig, int index) {
        return Log.connected("'soundingRS-UL-ConfigDedicated':{'setup':{'srs-ConfigIndex':" + index + "}}")
                .rx(
                        "BCCH-DL-SCH",
                        "'sib2':{'radioResourceConfigCommon':{'soundingRS-UL-ConfigCommon':{'setup':{'srs-SubframeConfig':'"
                                + subframeConfig + "','ackNackSRS-SimultaneousTransmission':true}}}}")
                .applied(120, 0);
    }

    @Test
    void theUesSrsNeedsTheCellsAndIsReleasedAlone() {
        assertThat(config(Log.connected("'soundingRS-UL-ConfigDedicated':{'setup':{'srs-ConfigIndex':17}}")))
                .doesNotContain("srs");
        assertThat(config(sounding("sc3", 17)))
                .contains("srs:{subframeConfig:3,ackNackSrsSimultaneousTransmission:true,configIndex:17}");
        assertThat(config(sounding("sc3", 17).reconfigure(140, "'soundingRS-UL-ConfigDedicated':{}")))
                .contains("srs:{")
                .doesNotContain("configIndex");
    }

    /** The cell's subframes are 0 and 5, and index 7 is subframe 0. The PUCCH in 155 should be shortened. */
    @Test
    void aLoneSrsAndTheShortenedFormatAreCompared() {
        Imported imported = Imported.of(sounding("sc3", 7)
                .worker(136, "SRS: tx_tti=140")
                .worker(138, "SRS: tx_tti=142")
                .assignment(141, 0, 2, "OK")
                .worker(141, "PUCCH: cc=0, tti_tx=145, shortened, rnti=0x4a, f=1a, n_pucch=32, ack=1")
                .block(151, 2, true)
                .block(162, 2, true));

        assertThat(imported.lines("srs|expect"))
                .contains("srs,tti:140", "expect,tti:140,channel:srs")
                .doesNotContain("srs,tti:142");
        assertThat(imported.check().differences())
                .extracting(Imported.Difference::tti)
                .containsExactly(155L);
        assertThat(imported.check().leftOut()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"sc15,7,srs:,not 15", "sc3,700,configIndex:700,not 700", "spare,7,srs:,srs-SubframeConfig"})
    void anUnusableSrsSettingIsLeftOutAlone(String subframeConfig, int index, String leftOut, String cause) {
        Imported imported = Imported.of(
                sounding(subframeConfig, index).reconfigure(130, Log.SR).block(152, 2, true));

        assertThat(imported.lastConfig()).contains("sr:").doesNotContain(leftOut);
        assertThat(imported.warnings()).singleElement().asString().contains("SRS is left out", cause);
        assertThat(imported.lines("expect")).singleElement().asString().contains("tti:156");
        assertThat(imported.check().differences()).isEmpty();
    }

    @Test
    void gapsAreSetUpKeptAndReleased() {
        Log log = Log.connected("")
                .reconfiguration("'measConfig':{'measGapConfig':{'setup':{'gapOffset':{'gp1':66}}}}")
                .applied(120, 0)
                .reconfigure(130, Log.SR);
        assertThat(config(log)).contains("measGap:{gapPattern:1,gapOffset:66}");
        assertThat(config(
                        log.reconfiguration("'measConfig':{'measGapConfig':{}}").applied(140, 0)))
                .doesNotContain("measGap");
    }

    @Test
    void anExcerptInsideAnRrcMessageIsNamedAsSuch() throws IOException {
        byte[] excerpt = "      },\n      \"pucch-ConfigCommon\": {\n        \"nRB-CQI\": 1,\n".getBytes(UTF_8);

        assertThat(LogKind.of(new Rewindable(new ByteArrayInputStream(excerpt))))
                .isEqualTo(LogKind.SRSUE);
        assertThatThrownBy(() -> Imported.ofBytes(excerpt)).hasMessageContaining("only the inside of an RRC message");
    }

    /** With 50 PRBs and k = 1, an RI comes once in four reports (7.2.2). */
    @Test
    void subbandReportsStretchTheRiPeriod() {
        String subbands = Log.CQI.replace(
                "'cqi-FormatIndicatorPeriodic':{}",
                "'cqi-FormatIndicatorPeriodic':{'subbandCQI':{'k':1}},'ri-ConfigIndex':0");
        Imported imported = Imported.of(Log.connected(subbands)
                .pucch(129, "f=2, n_pucch=9, cqi=15 (cc=0)")
                .block(139, 2, true)
                .block(159, 2, true));

        assertThat(imported.lines("csi")).endsWith("csi,tti:143,bits:0000", "csi,tti:163,bits:0");
    }

    @Test
    void anAnswerWhileTheTimerIsStoppedDiffers() {
        Imported imported = Imported.of(Log.connected(Log.SR)
                .block(130, 2, true)
                .mac(130, "Time Alignment Timer expired")
                .block(150, 2, true)
                .response(170)
                .mac(170, "RA:    Rx:      RAPID=3, TA=1, T-CRNTI=0x4b")
                .block(190, 2, true)
                .pucch(196, "f=1, n_pucch=4, sr=yes"));

        assertThat(imported.lines("timeAlignment"))
                .containsExactly("timeAlignment,tti:135,running:false", "timeAlignment,tti:170,running:true");
        assertThat(imported.check().differences())
                .extracting(Imported.Difference::tti)
                .containsExactly(154L);
        assertThat(imported.check().leftOut()).isZero();
    }
}
