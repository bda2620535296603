package io.harqline.cli;

import static io.harqline.cli.Cli.FDD;
import static io.harqline.cli.Cli.TDD;
import static io.harqline.cli.Cli.ack;
import static io.harqline.cli.Cli.json;
import static io.harqline.cli.Cli.pucch1a;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RunTest {
    private static Cli run(String... lines) {
        return Cli.withInput(json(lines), "run", "-");
    }

    @Test
    void theEndOfTheTraceAnswersWhatWaits() {
        Cli result = run(FDD, ack(100, "'nCce':8"));

        assertThat(result.out()).isEqualTo(json(pucch1a(104, 20)));
        assertThat(result.err()).contains("1 with control information; 0 impossible events");
        assertThat(result.status()).isZero();
    }

    @Test
    void anEmptyTraceGetsAWarning() {
        assertThat(run("# nothing").err()).contains("the trace is empty");
    }

    @Test
    void aPdschIsSpsOnlyIfItsSubframeHasNoPdcchOnAnyLine() {
        String config = FDD.replace("12}", "12,'n1Sps':[70,71]}");

        Cli result = run(
                config,
                "{'type':'pdsch','tti':10,'tb':['ack']}",
                "{'type':'pdcch','tti':10,'nCce':3,'tpc':1,'kind':'spsActivation'}",
                "{'type':'pdsch','tti':30,'tb':['ack']}");

        assertThat(result.out()).isEqualTo(json(pucch1a(14, 15), pucch1a(34, 71)));
    }

    @Test
    void aConfigurationAnswersTheResultsThatWaitForIt() {
        Cli result = run(
                FDD,
                ack(99, "'nCce':1"),
                ack(100, "'nCce':1"),
                FDD.replace("'tti':0", "'tti':104").replace("12}", "40}"));

        assertThat(result.out()).isEqualTo(json(pucch1a(103, 13), pucch1a(104, 41)));
    }

    @Test
    void outputWrapsOnlyIfTheInputDoes() {
        assertThat(run(FDD, ack(10238, "'nCce':0"), ack(10241, "'nCce':1")).out())
                .isEqualTo(json(pucch1a(10242, 12), pucch1a(10245, 13)));
        assertThat(run(FDD, ack(10238, "'nCce':0"), ack(1, "'nCce':1")).out())
                .isEqualTo(json(pucch1a(2, 12), pucch1a(5, 13)));
    }

    @Test
    void aTddWindowAndAnSrPeriodStraddleTheWrap() {
        String config = TDD.replace("10}", "10,'sr':{'resource':3,'configIndex':77}}");

        Cli result =
                run(config, ack(10234, "'nCce':0,'dai':1"), ack(10238, "'nCce':0,'dai':2"), "{'type':'sr','tti':2}");

        // Two ACKs are 10 in Table 7.3-1.
        assertThat(result.out())
                .isEqualTo(
                        json(
                                "{'type':'uci','tti':2,'channel':'pucch','format':'1b','resource':3,'ack':'10','sr':true,'csi':''}"));
    }

    @Test
    @Timeout(60)
    void aJumpOfATrillionSubframesIsPassedOver() {
        assertThat(run(FDD, ack(0, "'nCce':0"), ack(1_000_000_000_000L, "'nCce':1"))
                        .out())
                .isEqualTo(json(pucch1a(4, 12), pucch1a(1_000_000_000_004L, 13)));
    }

    @Test
    void severalUesComeOutBySubframeAndThenByNumber() {
        Cli result = run(
                FDD.replace("'tti':0", "'tti':0,'ue':9"),
                FDD,
                "{'type':'pdcch','tti':5,'ue':9,'nCce':0}",
                "{'type':'pdcch','tti':6,'ue':9,'nCce':0}",
                "{'type':'pdcch','tti':6,'nCce':0}");

        assertThat(result.out().lines().map(line -> line.substring(14, line.indexOf(",\"channel"))))
                .containsExactly("\"tti\":9,\"ue\":9", "\"tti\":10", "\"tti\":10,\"ue\":9");
    }

    @Test
    void codedBitsAreAddedForFormats2And3Only() {
        String trace = json(
                FDD.replace("12}", "12,'csi':{'resource':1}}"),
                ack(0, "'nCce':0"),
                "{'type':'csi','tti':9,'bits':'1'}");

        // The first basis sequence of TS 36.212 Table 5.2.3.3-1 is all ones.
        assertThat(Cli.withInput(trace, "run", "-", "--coded").out())
                .isEqualTo(json(
                        pucch1a(4, 12),
                        "{'type':'uci','tti':9,'channel':'pucch','format':'2','resource':1,'ack':'','sr':false,'csi':'1','coded':'"
                                + "1".repeat(20) + "'}"));
    }

    @Test
    void impossibleEventsAreLeftOutWithTheirLines() {
        Cli result = run(
                TDD,
                "{'type':'sr','tti':2}",
                "{'type':'pdcch','tti':4,'nCce':0,'dai':1}",
                "{'type':'pdcch','tti':4,'nCce':1,'dai':1}",
                "{'type':'pdsch','tti':4,'tb':['ack']}");

        assertThat(result.status()).isZero();
        assertThat(result.out()).isEmpty();
        assertThat(result.err())
                .contains(
                        "<stdin>:2: sr at tti 2 is left out: this is not an SR opportunity",
                        "<stdin>:3: pdcch at tti 4, and line 4, is left out: it contradicts",
                        "<stdin>:5: pdsch",
                        "3 impossible events left out (1 contradiction, ");
    }

    @Test
    void whatCameBeforeABadLineIsWrittenAndJournaled(@TempDir Path folder) {
        Cli result = Cli.withInput(json(FDD, ack(100, "'nCce':8"), "{'type':"), "run", "-", "--journal", folder);

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).isEqualTo(json(pucch1a(104, 20)));
        assertThat(result.err()).contains("<stdin>:4: not valid JSON");
        assertThat(Cli.run("export", folder).out()).contains("\"tti\":104,\"channel\":\"pucch\"");
    }

    @Test
    void realtimeGivesTheSameDecisionsAndEndsWithTheLatencies() {
        String trace = Cli.run("simulate", "tdd-cs", "--subframes", 100).out();

        Cli result = Cli.withInput(trace, "run", "-", "--realtime");

        assertThat(result.out())
                .isNotEmpty()
                .isEqualTo(Cli.withInput(trace, "run", "-").out());
        assertThat(result.err()).contains("p50", "p99.99", "misses of the 1 ms budget");
    }

    @ParameterizedTest
    @MethodSource("io.harqline.simulator.Scenarios#names")
    void simulatedTrafficIsRepeatableAndHoldsNoImpossibleEvent(String scenario) {
        Object[] simulate = {
            "simulate", scenario, "--subframes", 3000, "--ues", 2, "--bler", 0.2, "--pdcch-miss", 0.1, "--seed", 7
        };
        String trace = Cli.run(simulate).out();

        assertThat(Cli.run(simulate).out()).isEqualTo(trace).contains("\"ue\":1", "nack");
        assertThat(Cli.withInput(trace, "run", "-").err()).endsWith("; 0 impossible events\n");
    }

    /** Table 8-2: in configuration 1 a grant in subframe 1 is for subframe 7, later than anything that an FDD cell waits for. */
    @Test
    void theRunGoesOnToThePuschOfATddSecondaryCell() {
        String trace = json(
                "{'type':'config','tti':0,'duplex':'fdd','ackMode':'format3','n1PucchAn':10,'n3':[50],'cells':[{'tm':2,'prb':50},"
                        + "{'duplex':'tdd','tm':2,'prb':50,'ulDlConfig':1,'specialSubframe':7}]}",
                "{'type':'ulGrant','tti':11,'cell':1}");

        assertThat(Cli.withInput(trace, "run", "-").err()).startsWith("19 uplink subframes decided");
    }
}
