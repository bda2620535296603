package io.harqline.explain.internal.text;

import static io.harqline.explain.internal.text.Trace.FDD;
import static io.harqline.explain.internal.text.Trace.tdd;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The numbers are worked out from TS 36.213 10.1.2.1 and 10.1.3.1, and TS 36.211 6.8A. */
class EpdcchTextTest {
    private static final String SETS = ",'epdcchSets':["
            + "{'transmissionType':'localised','numberPrbPairs':8,'pucchResourceStartOffset':70},"
            + "{'transmissionType':'distributed','numberPrbPairs':2,'pucchResourceStartOffset':300}]";

    @Test
    void aLocalisedSetCountsFromThePrbPairByTheAntennaPort() {
        Trace trace =
                new Trace(FDD + SETS + ",'twoAntennaPorts':true").ack(10, 0, "'nEcce':10,'antennaPort':110,'aro':2");

        assertThat(trace.explain(14))
                .contains(
                        "from the EPDCCH for cell 0 in subframe 10: set 0, localised, 8 PRB pairs\n",
                        "+ n' + delta_ARO + N_e1 = floor(10 / 4) * 4 + 3 - 2 + 70 = 79",
                        "n' = 3, by antenna port 110",
                        "delta_ARO = -2, by aro 2 (Table 10.1.2.1-1)",
                        "antenna port 1: 80, the next resource")
                .containsPattern(
                        "nCce +tpc +set +nEcce +port +aro +result\n +0 +10 +4 +0 +assignment +0 +0 +10 +110 +2 +ACK");
        assertThat(trace.explain(10)).contains("an EPDCCH for cell 0, answered in subframe 14");
    }

    @Test
    void inTddTheEarlierSubframesOfTheListAreAdded() {
        // Two pairs have 8 ECCEs. Subframe 8 is at m = 2, and aro 1 takes off both earlier subframes and 2.
        assertThat(new Trace(tdd("bundling", 2) + SETS)
                        .ack(8, 0, "'nEcce':5,'epdcchSet':1,'aro':1,'dai':1")
                        .explain(12))
                .contains(
                        "set 1, distributed, 2 PRB pairs, m = 2",
                        "nEcce + sum + delta_ARO + N_e1 = 5 + 16 - 18 + 300 = 303",
                        "sum = 8 + 8 = 16, the set's ECCEs before it in the list K, in subframes 4, 5",
                        "delta_ARO = -16 - 2 = -18, by aro 1 (Table 10.1.3.1-2)");
    }

    @Test
    void aSpecialSubframeHasFewerEccesAndComesLastInTheList() {
        // With pattern 7 a pair has 2 ECCEs, and port 109 is n' = 1. At m = 3, aro 2 takes off ceil(3 / 3) subframes
        // and 1.
        assertThat(new Trace(tdd("bundling", 2) + SETS)
                        .ack(6, 0, "'nEcce':6,'antennaPort':109,'aro':2,'dai':1")
                        .explain(12))
                .contains(
                        "floor(6 / 2) * 2 + 1 + 96 - 33 + 70 = 140",
                        "in subframes 4, 5, 8\n",
                        "-32 - 1 = -33, by aro 2 (Table 10.1.3.1-2), which takes off the ECCEs of subframe 8\n");
    }

    @Test
    void theAriIsTheOffsetFieldOnlyForThePrimaryCell() {
        assertThat(new Trace(tdd("format3", 2) + SETS)
                        .ack(5, 0, "'nEcce':0,'epdcchSet':1,'aro':3,'tpc':1,'dai':2")
                        .explain(12))
                .contains("n3[3] = 53, by the aro (ARI) of the EPDCCH for cell 0 in subframe 5");

        String twoCells = "'duplex':'fdd','ackMode':'format3','n1PucchAn':10,'n3':[50,51,52,53],"
                + "'cells':[{'tm':2,'prb':50},{'tm':2,'prb':50,'schedulingCell':0}]";
        assertThat(new Trace(twoCells + SETS)
                        .ack(10, 1, "'nEcce':0,'epdcchSet':1,'tpc':1")
                        .explain(14))
                .contains("n3[1] = 51, by the tpc (ARI) of the EPDCCH for cell 1");
    }
}
