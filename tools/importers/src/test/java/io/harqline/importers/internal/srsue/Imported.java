package io.harqline.importers.internal.srsue;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.harqline.harq.Cause;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.event.EventSink;
import io.harqline.harq.internal.event.PackedEngine;
import io.harqline.replay.RecordingListener;
import io.harqline.replay.internal.io.LineInput;
import io.harqline.replay.internal.parse.TraceFeeder;
import io.harqline.replay.internal.parse.TraceLine;
import io.harqline.replay.internal.parse.TraceReader;
import io.harqline.replay.internal.trace.LineType;
import io.harqline.replay.internal.trace.TraceWriter;
import io.harqline.replay.internal.trace.UciLine;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The result of an import. Its lines are given without quotes, which keeps the tests readable. */
record Imported(String trace, String summary, List<String> warnings) {
    record Difference(long tti, String expected, String decided) {}

    record Checked(List<Difference> differences, int compared, long leftOut) {}

    static Imported of(Object log) {
        return ofBytes(log.toString().getBytes(UTF_8));
    }

    static Imported ofBytes(byte[] log) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        List<String> warnings = new ArrayList<>();
        String summary = SrsueImport.run(input("ue.log", log), new TraceWriter(out), null, new RecordingListener() {
            @Override
            public void onWarning(String text) {
                warnings.add(text);
            }
        });
        return new Imported(out.toString(UTF_8), summary, warnings);
    }

    List<String> notes() {
        return trace.lines().filter(line -> line.startsWith("# note: ")).toList();
    }

    /** Returns the trace without what leads back to the log, which differs between two forms of it. */
    String events() {
        return trace.replaceAll(",\"logLine\":\\d+", "");
    }

    static LineInput input(String name, byte[] bytes) {
        return new LineInput(name, new ByteArrayInputStream(bytes), bytes.length);
    }

    /** Returns the lines of some types, such as {@code pdcch,tti:120,nCce:8}, but for the expectations of silence. */
    List<String> lines(String types) {
        return trace.replaceAll(",\"(logLine|process|placeholder)\":\\w+|,\"(ndi|rv)\":\\[.*?]", "")
                .lines()
                .filter(line -> line.startsWith("{") && !line.contains("\"none\""))
                .map(line ->
                        line.substring("{\"type\":".length(), line.length() - 1).replace("\"", ""))
                .filter(line -> line.substring(0, line.indexOf(',')).matches(types))
                .toList();
    }

    String lastConfig() {
        List<String> configs = lines("config");
        return configs.get(configs.size() - 1);
    }

    Checked check() {
        return checkAgainst(expectations(input("trace", trace.getBytes(UTF_8))));
    }

    static Map<Long, List<UciLine>> expectations(LineInput trace) {
        Map<Long, List<UciLine>> expected = new TreeMap<>();
        TraceReader reader = reader(trace);
        for (TraceLine line = reader.next(); line != null; line = reader.next()) {
            if (line.type == LineType.EXPECT) {
                expected.computeIfAbsent(line.tti, unused -> new ArrayList<>()).add(line.expected.copy());
            }
        }
        return expected;
    }

    /** Runs the trace through the engine. */
    Checked checkAgainst(Map<Long, List<UciLine>> expected) {
        List<Difference> differences = new ArrayList<>();
        List<PackedEngine> engines = new ArrayList<>();
        int[] compared = {0};
        TraceFeeder.Target target = new TraceFeeder.Target() {
            @Override
            public EventSink addUe(int ue, long tti, UeConfig config) {
                engines.add(PackedEngine.create(tti, config, decision -> {
                    for (UciLine line : expected.getOrDefault(decision.tti(), List.of())) {
                        compared[0]++;
                        if (!line.isMetBy(decision, new UciLine())) {
                            differences.add(new Difference(
                                    decision.tti(),
                                    line.toString().replace("\"", ""),
                                    UciLine.text(decision, false).replace("\"", "")));
                        }
                    }
                }));
                return engines.get(0);
            }

            @Override
            public void onLine(TraceLine line) {}
        };
        new TraceFeeder(reader(input("trace", trace.getBytes(UTF_8))), target).feed();
        long leftOut = engines.stream()
                .flatMapToLong(engine -> Arrays.stream(Cause.values()).mapToLong(engine::leftOut))
                .sum();
        return new Checked(differences, compared[0], leftOut);
    }

    private static TraceReader reader(LineInput trace) {
        return new TraceReader(trace, new RecordingListener() {}, false);
    }
}
