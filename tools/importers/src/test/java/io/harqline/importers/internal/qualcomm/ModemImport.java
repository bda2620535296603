package io.harqline.importers.internal.qualcomm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.harqline.harq.Cause;
import io.harqline.harq.EventKind;
import io.harqline.harq.UeConfig;
import io.harqline.importers.internal.rrc.RrcNode;
import io.harqline.replay.Difference;
import io.harqline.replay.InputException;
import io.harqline.replay.Recording;
import io.harqline.replay.RecordingListener;
import io.harqline.replay.internal.io.Json;
import io.harqline.replay.internal.trace.TraceWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** The result of importing a modem's log. */
public record ModemImport(String trace, String summary, List<String> messages) {
    /** Imports a log whose RRC messages are JSON. */
    public static ModemImport of(byte[] log) {
        return run(log, null, JsonDecoder::new);
    }

    static ModemImport of(ModemLog log) {
        return of(log.hdlc());
    }

    static ModemImport withTshark(byte[] log) {
        assumeTrue(
                Boolean.getBoolean("harqline.needsTshark")
                        || Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                                .anyMatch(folder -> new File(folder, "tshark").canExecute()),
                "no tshark");
        return run(log, null, items -> new Tshark("log", items));
    }

    static ModemImport run(byte[] log, UeConfig given, Function<ItemFile.Reader, RrcDecoder> decoder) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        List<String> messages = new ArrayList<>();
        String summary = QualcommImport.run(
                "log",
                new ByteArrayInputStream(log),
                new TraceWriter(out),
                given,
                new RecordingListener() {
                    @Override
                    public void onWarning(String text) {
                        messages.add(text);
                    }
                },
                decoder);
        return new ModemImport(out.toString(UTF_8), summary, messages);
    }

    /** Returns the lines of some types without quotes and annotations, such as {@code pdcch,tti:120,nCce:8}. */
    List<String> lines(String types) {
        return trace.replaceAll(",\"(process|placeholder)\":\\w+|,\"(ndi|rv)\":\\[.*?]|,\"logTime\":\".*?\"", "")
                .lines()
                .filter(line -> line.matches("\\{\"type\":\"(" + types + ")\".*"))
                .map(line ->
                        line.substring("{\"type\":".length(), line.length() - 1).replace("\"", ""))
                .toList();
    }

    /** Returns the subframes that differ, or that have an impossible event. */
    public List<Long> faults() {
        List<Long> faults = new ArrayList<>();
        Recording.ofTrace("trace", new ByteArrayInputStream(trace.getBytes(UTF_8)))
                .replay(new RecordingListener() {
                    @Override
                    public void onDifference(Difference difference) {
                        faults.add(difference.tti());
                    }

                    @Override
                    public void onLeftOut(int ue, long tti, int cell, EventKind event, Cause cause) {
                        faults.add(tti);
                    }
                });
        return faults;
    }

    private static final class JsonDecoder implements RrcDecoder {
        private final ItemFile.Reader items;
        private final RrcParts parts = new RrcParts();

        JsonDecoder(ItemFile.Reader items) {
            this.items = items;
        }

        @Override
        public RrcNode next() throws IOException {
            byte[] message = null;
            while (message == null) {
                ModemRecord.Rrc part = RrcPacket.in(items.next());
                message = part == null ? null : parts.add(part);
            }
            try {
                return new RrcNode(Json.tree(new String(message, UTF_8).toLowerCase(Locale.ROOT)));
            } catch (InputException malformed) {
                return new RrcNode(Map.of());
            }
        }

        @Override
        public void close() {}
    }
}
