package io.harqline.explain.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The cases of TS 36.213 7.3.3, 7.3.4 and 10.1.3A. */
class MixedTextTest {
    private static final String FDD_CELL = "{'duplex':'fdd','tm':4,'prb':50}";

    private static String tddCell(int ulDlConfig) {
        return "{'duplex':'tdd','tm':4,'prb':50,'ulDlConfig':" + ulDlConfig + ",'specialSubframe':7}";
    }

    private static Trace format3(String duplex, String... cells) {
        return new Trace("'duplex':'" + duplex + "','ackMode':'format3','n1PucchAn':10,'n3':[50,51,52,53],'cells':["
                + String.join(",", cells) + "]");
    }

    @Test
    void underAnFddPrimaryCellATddCellHasNoBitsForItsUplinkSubframes() {
        Trace trace = format3("fdd", FDD_CELL, tddCell(2), FDD_CELL)
                .ack(12, 2, "'nCce':0")
                .ack(13, 2, "'nCce':0");

        assertThat(trace.explain(16))
                .contains(
                        "cell 0: FDD, tm 4; cell 1: TDD, tm 4, UL/DL 2; cell 2: FDD, tm 4\n",
                        "cell 1 (TDD): subframe 12 is an uplink subframe there",
                        "cell 0 has bits 0 to 1, cell 1 has no bit, cell 2 has bits 2 to 3",
                        "bit 2  = 1  cell 2, subframe 12, codeword 0: ACK")
                .doesNotContain("DAI check");
        assertThat(trace.explain(17)).contains("cell 1 has bits 2 to 3, cell 2 has bits 4 to 5");
    }

    @Test
    void aTddCellKeepsItsOwnPuschTimingUnderAnFddPrimaryCell() {
        // Table 8-2 has k = 6 for subframe 1 of configuration 1, and nothing for subframe 0.
        Trace trace = format3("fdd", FDD_CELL, tddCell(1))
                .add("ulGrant", 10, "'cell':1")
                .add("ulGrant", 11, "'cell':1")
                .ack(13, 0, "'nCce':0");

        assertThat(trace.explain(17))
                .contains(
                        "subframe 11: an uplink grant on cell 1, for a PUSCH in subframe 17",
                        "ulGrant in subframe 10, cell 1: no PUSCH can follow");
    }

    @Test
    void underATddPrimaryCellAnFddCellHasItsOwnList() {
        Trace trace = format3("tdd", tddCell(2), FDD_CELL, FDD_CELL.replace("}", ",'schedulingCell':0}"))
                .ack(7, 1, "'nCce':0,'dai':1");

        // (4 + 5 + 4) subframes with two blocks each are 26 bits.
        assertThat(trace.explain(12))
                .contains(
                        "cell 0 (TDD): K = {8, 7, 4, 6}, by Table 10.1.3.1-1 for DL reference 2",
                        "cell 1 (FDD): K = {8, 7, 6, 5, 4}, by Table 10.1.3A-1 for DL reference 2",
                        "cell 2 (FDD): K = {8, 7, 4, 6}, by Table 10.1.3.1-1 for DL reference 2, as another cell schedules it",
                        "cell 0 has bits 0 to 3 (B_c = 4), cell 1 has bits 4 to 8 (B_c = 5), cell 2 has bits 9 to 12 (B_c = 4)",
                        "there would be 26 bits, which is more than 21",
                        "bit 4  = 1  cell 1, DAI 1, subframe 7: ACK");
        assertThat(trace.explain(13)).contains("an uplink subframe only on secondary cells");
    }

    @Test
    void aGrantsDaiIsUnwrappedForFiveSubframes() {
        Trace trace = format3("tdd", tddCell(2), FDD_CELL);
        for (int tti = 4; tti <= 8; tti++) {
            trace.ack(tti, 1, "'nCce':0,'dai':" + (1 + tti % 4));
        }

        assertThat(trace.add("ulGrant", 8, "'cell':1,'dai':1").explain(12))
                .contains("(B_c = 5)", "W_DAI, which is 1 and stands for 5");
    }

    @Test
    void withConfiguration0TheDaiOfAnFddCellOnlyPlacesItsBits() {
        assertThat(format3("tdd", tddCell(0), FDD_CELL)
                        .ack(9, 1, "'nCce':0,'dai':2")
                        .explain(13))
                .contains(
                        "K = {5, 4}",
                        "DAI only places its bits",
                        "1 PDCCH lost, in subframe 8",
                        "bit 2  = 1  cell 1, DAI 2")
                .doesNotContain("they agree");
    }
}
