package io.harqline.explain.internal.text;

import static io.harqline.explain.internal.text.Trace.FDD;
import static io.harqline.explain.internal.text.Trace.tdd;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The numbers are worked out from TS 36.213 5.1.2.1. */
class PowerTextTest {
    private static final String POWER = ",'powerControl':{'p0NominalPucch':-105,'p0UePucch':-3,"
            + "'deltaF':{'format1bCS':2,'format2':1,'format3':4},'deltaTxD':{'format1a1b':-2}}";

    private static Trace withPathLoss(String config, double db) {
        return new Trace(config + POWER).add("pathLoss", 0, "'db':" + db + ",'pCmax':23");
    }

    @Test
    void eachTermHasItsNumbers() {
        // 10 log10(8 / 4) = 3.01
        String text = withPathLoss(FDD + ",'csi':{'resource':1}", 110.5)
                .add("tpc", 300, "'tpc':3")
                .add("tpc", 301, "'tpc':0,'format':'3A'")
                .add("csi", 305, "'bits':'10101010'")
                .explain(305);

        assertThat(text)
                .contains(
                        "csi 10101010; 8.5 dBm",
                        "P_0 + PL + h + delta_F + delta_TxD + g(i) = -108 + 110.5 + 3.01 + 1 + 0 + 2 = 8.51 dBm",
                        "min(23, 8.51) = 8.5 dBm\n",
                        "p0NominalPucch + p0UePucch = -105 - 3 = -108 dBm",
                        "PL = 110.5 dB, as reported in subframe 0",
                        "h = 10 * log10(n_CQI / 4) = 10 * log10(8 / 4) = 3.01 dB",
                        "delta_F = 1 dB, for format 2\n",
                        "g(i) = g(i-1) + the commands = 3 - 1 = 2 dB",
                        "subframe 301: tpc 0 of DCI 3A is a command of -1 dB (Table 5.1.2.1-2)");
    }

    @Test
    void inFormat3OnlyTheFirstTpcFieldOfAPdcchIsACommand() {
        Trace trace = withPathLoss(
                        tdd("format3", 2) + ",'epdcchSets':[{'transmissionType':'distributed',"
                                + "'numberPrbPairs':4,'pucchResourceStartOffset':100}],'sr':{'resource':3,'configIndex':2}",
                        100)
                .ack(4, 0, "'nCce':0,'dai':1,'tpc':3")
                .add("tpc", 4, "'tpc':0")
                .ack(5, 0, "'nCce':0,'dai':2,'tpc':2")
                .add("tpc", 5, "'tpc':0")
                .ack(6, 0, "'nEcce':0,'dai':3,'tpc':2,'aro':2");

        assertThat(trace.explain(12))
                .contains(
                        "(3 + 1 + 0 - 1) / 2 = 1.5 dB",
                        "-108 + 100 + 1.5 + 4 + 0 + 3 = 0.5 dBm",
                        "the commands = 0 + 3 - 1 + 1 = 3 dB",
                        "subframe 4: tpc 3 of the PDCCH is a command of +3 dB (Table 5.1.2.1-1)",
                        "subframe 4: tpc 0 of DCI 3 gives way",
                        "subframe 5: tpc 2 of the PDCCH is no command: it picks the format 3 resource",
                        "subframe 5: tpc 0 of DCI 3 is a command of -1 dB",
                        "subframe 6: tpc 2 of the EPDCCH is a command of +1 dB");
        assertThat(trace.explain(5)).contains("DCI 3 with tpc 0, for the PUCCH power from subframe 12");
    }

    @Test
    void channelSelectionCountsTheBlocksOfBothCells() {
        String config = "'duplex':'fdd','ackMode':'channelSelection','n1PucchAn':10,'n1Cs':[[1,2,3,4]],"
                + "'cells':[{'tm':2,'prb':50},{'tm':2,'prb':50}]";

        assertThat(withPathLoss(config, 100)
                        .ack(10, 0, "'nCce':0,'tpc':1")
                        .ack(10, 1, "'nCce':0,'tpc':3")
                        .explain(14))
                .contains(
                        "h = (n_HARQ - 1) / 2 = (2 - 1) / 2 = 0.5 dB",
                        "delta_F = 2 dB, for format 1b with channel selection",
                        "-108 + 100 + 0.5 + 2 + 0 + 0 = -5.5 dBm",
                        "a secondary cell's assignment is never a command");
    }

    @Test
    void aCommandAtALimitIsLeftOut() {
        assertThat(withPathLoss(FDD + ",'twoAntennaPorts':true", 135)
                        .ack(10, 0, "'nCce':0,'tpc':2")
                        .explain(14))
                .contains(
                        "delta_TxD = -2 dB, on two antenna ports",
                        "min(23, 25) = 23.0 dBm, which is the limit",
                        "+1 dB (Table 5.1.2.1-1), left out because the power before it, 25 dBm, has reached P_CMAX of 23 dBm");
        assertThat(withPathLoss(FDD, 60).ack(10, 0, "'nCce':0,'tpc':0").explain(14))
                .contains("-48 dBm, has reached the minimum of -40 dBm", "g(i) = g(i-1) = 0 dB");
    }

    @Test
    void aRandomAccessResponseSetsGAnew() {
        // 23 - (-108 + 124.5) leaves 6.5 dB of the ramp-up, and tpc 1 is -4 dB in Table 6.2-1.
        Trace trace = withPathLoss(FDD, 124.5).ack(10, 0, "'nCce':0,'tpc':3").add("rar", 14, "'tpc':1,'rampUp':8");

        assertThat(trace.explain(14))
                .contains(
                        "delta_P_rampup + delta_msg2 = 6.5 - 4 = 2.5 dB",
                        "ramped up by 8 dB, of which 6.5 dB fit below P_CMAX",
                        "tpc 3 of the PDCCH is dropped",
                        "= 19.0 dBm",
                        "a random access response with tpc 1 after a ramp-up of 8 dB");
    }

    @Test
    void withoutAPathLossThereIsOnlyG() {
        assertThat(new Trace(FDD + ",'n1Sps':[1,2,3,4]" + POWER)
                        .ack(10, 0, "'nCce':0,'tpc':3,'kind':'spsActivation'")
                        .explain(14))
                .contains(
                        "no path loss is known", "g(i) = g(i-1) = 0 dB", "an SPS activation or release counts as 0 dB")
                .doesNotContain("NaN");
    }

    @Test
    void aDifferenceNamesTheTermThatIsMissing() {
        Trace trace = withPathLoss(FDD, 100);
        for (int tti = 10; tti <= 20; tti += 10) {
            trace.ack(tti, 0, "'nCce':0,'tpc':3").add("expect", tti + 4, "'format':'1a','power':-8");
        }

        assertThat(trace.explain(24))
                .contains(
                        "the UE sent PUCCH format 1a, -8.0 dBm",
                        "6 dB too low; it is what the formula gives without g(i)\n");
        assertThat(trace.causes())
                .containsExactly("2 times: The UE sent PUCCH format 1a with less power than the standard asks for"
                        + " (TS 36.213 5.1.2.1). Subframes 14, 24.");
        assertThat(new Trace(FDD)
                        .ack(10, 0, "'nCce':0")
                        .add("expect", 14, "'power':1")
                        .causes())
                .singleElement()
                .asString()
                .contains("it needs a PUCCH, and powerControl and a path loss");
    }
}
