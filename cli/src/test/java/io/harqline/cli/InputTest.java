package io.harqline.cli;

import static io.harqline.cli.Cli.FDD;
import static io.harqline.cli.Cli.ack;
import static io.harqline.cli.Cli.json;
import static io.harqline.cli.Cli.pucch1a;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Files as people save them, and files that must be refused. */
class InputTest {
    private static final String TRACE = json(FDD.replace("12}", "12,'note':'caf\u00e9'}"), ack(100, "'nCce':8"));

    private static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    static Stream<Arguments> forms() throws IOException {
        ByteArrayOutputStream members = new ByteArrayOutputStream();
        members.write(gzip(TRACE.substring(0, 50).getBytes(UTF_8)));
        members.write(gzip(TRACE.substring(50).getBytes(UTF_8)));
        Stream<Arguments> texts = Map.of(
                        "byte order mark", "\uFEFF" + TRACE,
                        "CRLF", TRACE.replace("\n", "\r\n"),
                        "CR", TRACE.replace("\n", "\r"),
                        "blank lines and comments", "\n" + TRACE.replace("\n", " \n\t\n  # remark\n "),
                        "no final newline", TRACE.strip(),
                        "upper case", TRACE.toUpperCase(Locale.ROOT),
                        "lower case", TRACE.toLowerCase(Locale.ROOT),
                        "spaces", TRACE.replace(":", " : ").replace(",", ", "),
                        "whole numbers as floats", TRACE.replace(":8", ":8.0").replace(":50", ":5e1"))
                .entrySet()
                .stream()
                .map(form -> Arguments.of(form.getKey(), form.getValue().getBytes(UTF_8)));
        Stream<Arguments> encodings = Stream.of("UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")
                .flatMap(name -> Stream.of(
                        Arguments.of(name, TRACE.getBytes(Charset.forName(name))),
                        Arguments.of(name + " with a mark", ("\uFEFF" + TRACE).getBytes(Charset.forName(name)))));
        return Stream.of(
                        texts,
                        encodings,
                        Stream.of(
                                Arguments.of("Latin-1 in a note", TRACE.getBytes(StandardCharsets.ISO_8859_1)),
                                Arguments.of("gzip", gzip(TRACE.getBytes(UTF_8))),
                                Arguments.of("gzip of UTF-16", gzip(TRACE.getBytes(StandardCharsets.UTF_16))),
                                Arguments.of("gzip in two members", members.toByteArray())))
                .flatMap(stream -> stream);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("forms")
    void everyFormReadsTheSame(String form, byte[] bytes, @TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("trace.txt"), bytes);

        assertThat(Cli.run("run", file).out()).isEqualTo(json(pucch1a(104, 20)));
        assertThat(Cli.withInput(bytes, "run", "-").out()).isEqualTo(json(pucch1a(104, 20)));
        assertThat(Cli.run("simulate", file, "--subframes", 1).out()).contains("\"n1PucchAn\":12");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'type':'pdcch','tti':9,'nCee':1}                  | unknown field "nCee" for type pdcch; did you mean "nCce"?
            {'type':'sr','tti':9,'cell':1}                     | unknown field "cell" for type sr
            {'type':'pdcch','tti':9,'nCce':1,'NCCE':1}         | duplicate field "nCce"
            {'type':'pdcch','tti':9,'nCce':1.5}                | nCce must be a whole number, not 1.5
            {'type':'pdcch','tti':9,'nCce':'1'}                | nCce must be a whole number, not the text "1"
            {'type':'pdcch','tti':9,'nCce':null}               | nCce must be a whole number, not null
            {'type':'pdcch','tti':9,'nCce':-1}                 | nCce must be 0..2047, not -1
            {'type':'pdcch','tti':9,'nCce':1,'dai':0}          | dai must be 1..4, not 0
            {'type':'pdcch','tti':9}                           | the field "nCce" is missing
            {'type':'pdcc','tti':9}                            | did you mean "pdcch"?
            {'type':'uci','tti':9}                             | uci lines are output
            {'type':'pdsch','tti':9,'tb':[]}                   | tb must be a list of one or two results
            {'type':'pdsch','tti':9,'tb':['ack','ack','ack']}  | tb must be a list of one or two results
            {'type':'pdsch','tti':9,'tb':['dtx']}              | tb cannot be "dtx"
            {'type':'pdsch','tti':9,'tb':[' ack ']}            | did you mean "ack"?
            {'type':'phich','tti':9,'ack':'1'}                 | ack must be true or false
            {'type':'csi','tti':9,'bits':'102'}                | bits must be 1 to 11 zeros and ones
            {'type':'pusch','tti':9,'kind':'csiOnly','granted':false} | granted cannot be false with kind csiOnly
            {'type':'sr','tti':4}                              | lines are out of order: tti 4 comes after 5
            {'type':'reset','tti':5}                           | reset must come before the other lines of its tti
            {'type':'sr','tti':100000000000001}                | tti must be 0..100000000000000
            {'type':'sr','tti':99999999999999999999999}        | tti must be 0..100000000000000
            {'type':'sr','tti':1e999999999999}                 | tti must be 0..100000000000000
            {'type':'sr','tti':9,'ue':2}                       | a config line for UE 2 must come before this sr line
            {'type':'sr','tti':9}{'type':'sr','tti':9}         | there is more text after the object
            {'type':'sr','tti':9                               | it ends before the object does
            [{'type':'sr','tti':9}]                            | expected a JSON object
            2026-01-01T00:00:00.0 [UE ] [I] Built              | expected a JSON object
            {'type':'pdcch','tti':9,'nCce':0,'dai':0}          | logs print the raw field, which is one less
            {'type':'pdcch','tti':9,'nCce':0,'ndi':1}          | ndi must be a list
            {'type':'pdcch','tti':9,'nCce':0,'rv':[4]}         | rv must be 0..3
            {'type':'pdcch','tti':9,'nCce':1,'nEcce':2}        | nCce on PDCCH or nEcce on EPDCCH, not both
            {'type':'pdcch','tti':9,'nCce':1,'aro':2}          | belong to an EPDCCH
            {'type':'pdcch','tti':9,'nEcce':1,'antennaPort':7} | antennaPort must be 107..110, not 7
            {'type':'pathLoss','tti':9,'db':90.55,'pCmax':23}  | db must have at most one decimal, not 90.55
            {'type':'pathLoss','tti':9,'db':1e999,'pCmax':23}  | db must be 0..250, not 1e999
            {'type':'tpc','tti':9,'tpc':2,'format':'3A'}       | tpc must be 0..1, not 2
            {'type':'rar','tti':9,'tpc':1,'g':2}               | g takes the place of tpc and rampUp
            {'type':'timeAlignment','tti':9}                   | the field "running" is missing
            {'type':'config','tti':9,'duplex':'fdd','cells':[{'tm':11,'prb':6}],'n1PucchAn':0}          | cells[0].tm: must be 1..10, not 11 (TS 36.213 7.1)
            {'type':'config','tti':9,'duplex':'fdd','cells':[{'tm':1,'Prbs':6}],'n1PucchAn':0}          | unknown field "Prbs" in cells[0]; did you mean "prb"?
            {'type':'config','tti':9,'duplex':'fdd','cells':[{'tm':1,'TM':1,'prb':6}],'n1PucchAn':0}    | duplicate field "tm"
            {'type':'config','tti':9,'duplex':'fdd','cells':[{'tm':1,'prb':6.5}],'n1PucchAn':0}         | cells[0].prb must be a whole number
            {'type':'config','tti':9,'duplex':'fdd','cells':[{'tm':1,'prb':6,'ulDlConfig':1}]}          | cells[0].ulDlConfig: is for TDD only
            {'type':'config','tti':9,'duplex':'fdd','cells':[{'tm':1,'prb':6}],'n1PucchAn':0,'n3':[1]}  | n3: needs ackMode format3
            """)
    void aBadLineIsRefusedWithItsPlaceAndCause(String line, String cause) {
        Cli result = Cli.withInput(json(FDD, "", "{'type':'pdcch','tti':5,'nCce':0}", line), "run", "-");

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).startsWith("harqline: <stdin>:4: ").contains(cause);
    }

    @Test
    void aCutOffGzipFileIsRefusedAfterWhatItHolds() throws IOException {
        byte[] whole = gzip(Cli.run("simulate", "fdd").out().getBytes(UTF_8));

        Cli result = Cli.withInput(Arrays.copyOf(whole, whole.length / 2), "run", "-");

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).isNotEmpty();
        assertThat(result.err()).containsPattern("<stdin>:\\d+: the gzip file is cut off");
    }

    @Test
    void aJournalAndATraceAreNotTakenForEachOther(@TempDir Path folder) throws IOException {
        Path trace = Files.writeString(folder.resolve("trace"), TRACE);
        Path journal = folder.resolve("journal");
        Cli.run("run", trace, "--journal", journal);

        assertThat(Cli.run("check", journal))
                .extracting(Cli::status, Cli::err)
                .containsExactly(
                        2,
                        "harqline: " + journal
                                + " is a journal, not a trace; give its folder to replay, or to export for a trace of it\n");
        assertThat(Cli.run("replay", trace))
                .extracting(Cli::status, Cli::err)
                .containsExactly(
                        2,
                        "harqline: " + trace + " is a file, but a journal is a folder; a trace goes to run or check\n");
    }

    @Test
    void aScenarioMayBePrettyPrinted() {
        String pretty = "# my cell\n"
                + json(FDD).replace(",", ",\n  ").replace("{", "{\n  ").replace("}", "\n}");

        assertThat(Cli.withInput(pretty, "simulate", "-").out())
                .isNotEmpty()
                .isEqualTo(Cli.withInput(json(FDD), "simulate", "-").out());
    }

    @ParameterizedTest
    @CsvSource({
        "line, longer than the limit of 1048576 bytes",
        "brackets, nested deeper than the limit of 64",
        "ues, more UEs than the limit of 4096"
    })
    void whatIsBeyondALimitIsRefusedInASmallHeap(String excess, String message, @TempDir Path folder) throws Exception {
        Path trace = folder.resolve("trace");
        try (Writer out = Files.newBufferedWriter(trace)) {
            for (int i = 0; i < 100_000; i++) {
                out.write(
                        switch (excess) {
                            case "line" -> "x".repeat(1000);
                            case "brackets" -> i == 0 ? "{\"note\":[" : "[";
                            default -> json(FDD.replace("'tti':0", "'tti':0,'ue':" + i));
                        });
            }
        }
        List<String> command = Cli.javaCommand("-Xmx64m");
        command.addAll(List.of("run", trace.toString()));

        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();

        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
                .contains(message)
                .hasLineCount(1);
        assertThat(process.waitFor()).isEqualTo(2);
    }
}
