package io.harqline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.harqline.explain.Explanation;
import io.harqline.explain.Report;
import io.harqline.harq.Decision;
import io.harqline.harq.EventKind;
import io.harqline.harq.HarqEngine;
import io.harqline.replay.Difference;
import io.harqline.replay.InputException;
import io.harqline.replay.Journal;
import io.harqline.replay.RecordedEvent;
import io.harqline.replay.Recording;
import io.harqline.replay.RecordingListener;
import io.harqline.replay.TraceRun;
import io.harqline.ringbuffers.HarqRuntime;
import io.harqline.simulator.Scenarios;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The Java API of recordings. In FDD the answer comes four subframes later, on the first CCE plus n1PUCCH-AN. */
class RecordingTest {
    private static final String TRACE = """
{"type":"config","tti":0,"duplex":"fdd","cells":[{"tm":2,"prb":50}],"n1PucchAn":12}
{"type":"config","tti":0,"ue":1,"duplex":"fdd","cells":[{"tm":2,"prb":50}],"n1PucchAn":100}
{"type":"pdcch","tti":10,"nCce":3}
{"type":"pdsch","tti":10,"tb":["ack"]}
{"type":"pdcch","tti":11,"ue":1,"nCce":4}
{"type":"pdsch","tti":11,"ue":1,"tb":["nack"]}
{"type":"expect","tti":14,"resource":15,"ack":"1"}
{"type":"expect","tti":15,"ue":1,"resource":104,"ack":"1"}
{"type":"pdcch","tti":20,"nCce":5}
{"type":"pdsch","tti":20,"tb":["ack"]}
""";
    private static final List<String> SENT = List.of(
            "0 14: PUCCH 1a resource 15 ack 1",
            "1 15: PUCCH 1a resource 104 ack 0",
            "0 24: PUCCH 1a resource 17 ack 1");

    @TempDir
    static Path folder;

    private final Log log = new Log();

    private static final class Log implements RecordingListener {
        final List<RecordedEvent> events = new ArrayList<>();
        final List<String> decided = new ArrayList<>();
        final List<String> recorded = new ArrayList<>();
        final List<Difference> differences = new ArrayList<>();

        @Override
        public void onEvent(int ue, RecordedEvent event) {
            events.add(event);
        }

        @Override
        public void onDecision(int ue, Decision decision) {
            addIfSent(decided, ue, decision);
        }

        @Override
        public void onRecorded(int ue, Decision decision, long latencyNanos) {
            addIfSent(recorded, ue, decision);
        }

        @Override
        public void onDifference(Difference difference) {
            differences.add(difference);
        }

        private static void addIfSent(List<String> list, int ue, Decision decision) {
            if (decision.pucch().isSent()) {
                list.add(ue + " " + decision);
            }
        }
    }

    @BeforeAll
    static void record() throws IOException {
        Files.writeString(folder.resolve("trace"), TRACE);
        try (Recording trace = open("trace")) {
            TraceRun.builder(trace)
                    .journal(Journal.builder(folder.resolve("journal"))
                            .offline(true)
                            .open())
                    .start(new Log())
                    .run();
        }
    }

    private static Recording open(String name) {
        return Recording.open(folder.resolve(name));
    }

    @ParameterizedTest
    @ValueSource(strings = {"trace", "journal"})
    void aPartHasOnlyItsOwnEventsAndDecisions(String name) {
        try (Recording recording = open(name)) {
            recording.ue(0).range(5, 15).read(log);
            recording.ue(0).range(5, 15).replay(log);
        }

        assertThat(log.events)
                .map(RecordedEvent::toString)
                .containsExactlyElementsOf(TRACE.lines().skip(2).limit(2).toList());
        assertThat(log.events).map(RecordedEvent::kind).containsExactly(EventKind.PDCCH, EventKind.PDSCH);
        assertThat(log.decided).containsExactly(SENT.get(0));
    }

    @Test
    void aJournalGivesItsDecisionsWithoutDecidingAgain() {
        open("journal").read(log);

        assertThat(log.recorded).isEqualTo(SENT);
        assertThat(log.decided).isEmpty();
    }

    @Test
    void aTraceIsComparedWithItsExpectLines() {
        Recording trace = open("trace");

        assertThat(trace.replay(log)).isEqualTo(2);
        assertThat(log.differences)
                .singleElement()
                .extracting(Difference::ue, Difference::tti, Difference::line)
                .containsExactly(1, 15L, 8L);
        assertThat(Explanation.of(trace, log.differences.get(0))).contains("resource 104 ack 0", "line 8 expects");
    }

    @ParameterizedTest
    @ValueSource(strings = {"trace", "journal"})
    void itPlaysIntoEngines(String name) {
        open(name)
                .playInto(
                        (ue, tti, config) -> HarqEngine.create(tti, config, decision -> log.onDecision(ue, decision)),
                        log);

        assertThat(log.decided).isEqualTo(SENT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"trace", "journal"})
    void itPlaysIntoARuntime(String name) {
        try (HarqRuntime runtime =
                HarqRuntime.builder(log::onDecision).warmUp(false).start()) {
            open(name).playInto(runtime, new Log());
        }

        assertThat(log.decided).isEqualTo(SENT);
    }

    @Test
    void anEventCanBePublishedAgain() {
        open("trace").ue(1).read(log);
        HarqEngine engine = HarqEngine.create(0, Scenarios.byName("fdd"), decision -> log.onDecision(1, decision));

        log.events.forEach(event -> event.publishTo(engine));
        engine.complete(30);

        assertThat(log.decided).containsExactly(SENT.get(1));
    }

    @Test
    void anExportIsAStreamThatAllowsOnePass() {
        ByteArrayOutputStream export = new ByteArrayOutputStream();
        open("journal").ue(1).export(export, log);
        Recording stream = Recording.ofTrace("export", new ByteArrayInputStream(export.toByteArray()));

        stream.replay(log);

        assertThat(log.decided).containsExactly(SENT.get(1));
        assertThat(log.differences).isEmpty();
        assertThatThrownBy(() -> stream.replay(log)).hasMessageContaining("export is a stream, and has been read");
    }

    @Test
    void aReportCoversIt() throws IOException {
        Report report = Report.of(open("trace"), log);
        ByteArrayOutputStream page = new ByteArrayOutputStream();
        report.writeTo(page);

        assertThat(report.summary()).contains("1 differ");
        assertThat(page.toString(UTF_8)).contains("resource 104 ack 0").endsWith("</html>\n");
    }

    @Test
    void mistakesAreNamed() {
        assertThatThrownBy(() -> open("absent")).hasMessageContaining("absent");
        assertThatThrownBy(() -> open("trace").export(OutputStream.nullOutputStream(), log))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("needs a journal's folder");
        assertThatThrownBy(() -> open("journal").range(5, 4)).hasMessageContaining("from 5 to 4");
    }
}
