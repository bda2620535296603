package io.harqline.replay.internal.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.harqline.harq.internal.event.DecisionValue;
import io.harqline.pucch.PucchFormat;
import io.harqline.replay.Journal;
import io.harqline.replay.internal.playback.Range;
import io.harqline.ringbuffers.internal.feed.PackedReader;
import io.harqline.ringbuffers.internal.feed.PackedSink;
import io.harqline.ringbuffers.internal.feed.PackedWriter;
import io.harqline.simulator.Scenarios;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import net.openhft.chronicle.queue.ChronicleQueue;
import net.openhft.chronicle.queue.ExcerptTailer;
import net.openhft.chronicle.queue.impl.single.SingleChronicleQueueBuilder;
import net.openhft.chronicle.wire.DocumentContext;
import org.agrona.concurrent.UnsafeBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RoundTripTest {
    @TempDir
    Path folder;

    static List<String> scenarios() {
        return Scenarios.names();
    }

    @ParameterizedTest
    @MethodSource("scenarios")
    void aRunReplaysAndItsExportRunsTheSame(String scenario) {
        assertRoundTrip(Runs.simulate(scenario, 1, 1200));
    }

    @Test
    void severalUes() {
        assertRoundTrip(Runs.simulate("tdd-cs", 3, 1200));
        assertThat(Findings.of(folder).recorded.stream().map(Findings.Sent::ue).distinct())
                .containsExactly(0, 1, 2);
    }

    @Test
    void aTraceWhoseTtiWrapsIsExportedWrapped() {
        String trace = Pattern.compile("\"tti\":(\\d+)")
                .matcher(Runs.simulate("fdd", 1, 1200))
                .replaceAll(match -> "\"tti\":" + (Long.parseLong(match.group(1)) + 9600) % 10240);
        assertRoundTrip(trace);
        assertThat(Findings.of(folder).within(new Range(10_240, 10_339))).hasSize(100);
        assertThat(Runs.export(folder)).contains("\"tti\":10239,").doesNotContain("\"tti\":10240,");
    }

    private void assertRoundTrip(String trace) {
        String uci = Runs.run(trace, Runs.offline(folder).open());
        Findings replay = Findings.of(folder).sound();
        assertThat(replay.notes).isEmpty();
        assertThat(replay.recorded).hasSizeGreaterThanOrEqualTo(240);
        String export = Runs.export(folder);
        assertThat(Runs.run(export, null)).isNotEmpty().isEqualTo(uci);
        assertThat(Runs.check(export)).isGreaterThanOrEqualTo(replay.recorded.size());
    }

    /** Packs the records anew, with another resource in subframe 52. */
    private static PackedSink tampering(PackedSink writer) {
        byte[] bytes = new byte[1 << 14];
        PackedWriter out = new PackedWriter(bytes);
        PackedReader reader = new PackedReader(new PackedReader.Listener() {
            @Override
            public void event(int ue, long tti, int event, boolean refused) {
                out.event(ue, tti, event, refused);
            }

            @Override
            public void decision(int ue, DecisionValue decision, long latencyNanos) {
                if (decision.tti() == 52) {
                    decision.pucch().clear().onPucch(PucchFormat.F1A, 1234, -1).setAck(1, 1);
                }
                out.decision(ue, decision, latencyNanos);
            }
        });
        return (buffer, start, size, records, lowest, highest) -> {
            out.begin(0);
            reader.read(buffer, start, size);
            writer.packed(new UnsafeBuffer(bytes), 0, out.position(), records, lowest, highest);
        };
    }

    @Test
    void aWrongOutputIsReported() {
        SteppedJournal journal = new SteppedJournal(folder, Long.MAX_VALUE, RoundTripTest::tampering);
        try (Host host = new Host(1, 1, journal)) {
            host.run(100, journal::step);
        }
        assertThat(Findings.of(folder).differences).singleElement().satisfies(difference -> {
            assertThat(difference.tti()).isEqualTo(52);
            assertThat(difference.expected()).contains("1234");
            assertThat(difference.actual()).doesNotContain("1234");
        });
    }

    @Test
    void aFolderThatHoldsARunIsRefused() throws IOException {
        Runs.run(Runs.simulate("fdd", 1, 50), Runs.offline(folder).open());
        List<Findings.Sent> before = Findings.of(folder).recorded;
        assertThatThrownBy(() -> Journal.builder(folder).open()).hasMessageContaining("already holds a journal");
        Files.delete(Marker.path(folder));
        assertThatThrownBy(() -> Runs.offline(folder).open()).hasMessageContaining("already holds a journal");
        assertThat(Findings.of(folder).sound().recorded).isEqualTo(before);
    }

    @Test
    void chroniclesOwnTailerReadsTheSameDocuments() throws IOException {
        List<byte[]> blocks = new ArrayList<>();
        for (Path file : Runs.fiveFiles(folder)) {
            blocks.addAll(Runs.blocks(file).values());
        }
        try (ChronicleQueue queue = SingleChronicleQueueBuilder.binary(folder)
                        .blockSize(1 << 18)
                        .build();
                ExcerptTailer tailer = queue.createTailer()) {
            for (byte[] block : blocks) {
                try (DocumentContext document = tailer.readingDocument()) {
                    assertThat(document.isPresent()).isTrue();
                    assertThat(document.wire().bytes().toByteArray()).isEqualTo(block);
                }
            }
            try (DocumentContext document = tailer.readingDocument()) {
                assertThat(document.isPresent()).isFalse();
            }
        }
    }
}
