package io.harqline.cli;

import static io.harqline.cli.Cli.FDD;
import static io.harqline.cli.Cli.TDD;
import static io.harqline.cli.Cli.ack;
import static io.harqline.cli.Cli.json;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            4 | 'channel':'pucch','format':'1a','resource':20,'ack':'1','sr':false,'csi':'' | 0
            4 | 'ack':'1'                                                                    | 0
            5 | 'channel':'none'                                                             | 0
            4 | 'channel':'none'                                                             | 1
            5 | 'channel':'pucch'                                                            | 1
            4 | 'channel':'pusch'                                                            | 1
            4 | 'format':'1b'                                                                | 1
            4 | 'resource':21                                                                | 1
            4 | 'resourceP1':21                                                              | 1
            4 | 'ack':'0'                                                                    | 1
            4 | 'ack':'10'                                                                   | 1
            4 | 'sr':true                                                                    | 1
            4 | 'csi':'0'                                                                    | 1
            4 | 'nBundled':1                                                                 | 1
            4 | 'coded':'1'                                                                  | 1
            """)
    void eachFieldThatIsPresentIsCompared(int tti, String fields, int differences) {
        Cli result = Cli.withInput(
                json(FDD, ack(0, "'nCce':8"), "{'type':'expect','tti':" + tti + "," + fields + "}"), "check", "-");

        assertThat(result.out()).endsWith("1 checked, " + differences + " differ\n");
        assertThat(result.status()).isEqualTo(differences);
    }

    @Test
    void aDifferenceNamesItsLineAndTheCommandThatExplainsIt(@TempDir Path folder) throws IOException {
        Path trace = Files.writeString(
                folder.resolve("my trace"),
                json(TDD.replace("'tti':0", "'tti':0,'ue':3"), "{'type':'expect','tti':4,'ue':3,'channel':'pucch'}"));

        assertThat(Cli.run("check", "example", trace).out().lines())
                .containsExactly(
                        trace + ":2: tti 4 ue 3: expected {\"channel\":\"pucch\"}, decided {\"channel\":\"none\"}",
                        "The differences in " + trace + " by cause:",
                        "  1 time: The UE sent PUCCH, where the standard asks for no control information: no HARQ-ACK, SR or periodic CSI is due (TS 36.213 10.1). Subframe 4 of UE 3.",
                        "For the first difference: harqline explain '" + trace + "' --tti 4 --ue 3",
                        "7 checked, 1 differ");
    }

    @Test
    void aTraceWithNothingToCheckGetsAWarning() {
        Cli result = Cli.withInput(json(FDD, ack(0, "'nCce':8")), "check", "-");

        assertThat(result.err()).contains("has no expect lines");
        assertThat(result.out()).isEqualTo("Nothing was compared, so this is no pass.\n0 checked, 0 differ\n");
    }

    @Test
    void anInputWithoutEventsIsRefused() {
        assertThat(List.of(Cli.withInput("", "check", "-"), Cli.withInput(json(FDD), "check", "-")))
                .allSatisfy(result -> {
                    assertThat(result.status()).isEqualTo(2);
                    assertThat(result.out()).isEmpty();
                    assertThat(result.err()).contains("<stdin> has no events");
                });
    }

    /** TS 36.211 Table 5.4.2-1 gives -1 for both 1 and 11. */
    @ParameterizedTest
    @CsvSource({"11, 0", "10, 1", "00, 1"})
    void format2bWithOneBitTwiceIsTheSameSignalAs2a(String bits, int differences) {
        String trace = json(
                FDD.replace("12}", "12,'csi':{'resource':1},'simultaneousAckNackAndCqi':true}"),
                ack(0, "'nCce':8"),
                "{'type':'csi','tti':4,'bits':'1'}",
                "{'type':'expect','tti':4,'format':'2b','resource':1,'ack':'" + bits + "'}");

        assertThat(Cli.withInput(trace, "check", "-").status()).isEqualTo(differences);
    }
}
