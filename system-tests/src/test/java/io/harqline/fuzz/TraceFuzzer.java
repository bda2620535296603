package io.harqline.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.harqline.explain.Explanation;
import io.harqline.harq.UeConfig;
import io.harqline.replay.ConfigFile;
import io.harqline.replay.Recording;
import io.harqline.replay.RecordingListener;
import io.harqline.replay.internal.trace.TraceWriter;
import io.harqline.replay.internal.trace.UciLine;
import io.harqline.ringbuffers.internal.warmup.RandomTraffic;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;

/** Jazzer's target for traces and scenario files. */
public final class TraceFuzzer {
    private TraceFuzzer() {}

    public static void fuzzerInitialize(String[] args) throws IOException {
        Fuzzing.writeSeeds(args[0], seeds());
    }

    public static void fuzzerTestOneInput(byte[] data) {
        RecordingListener silent = new RecordingListener() {};
        Fuzzing.mayRefuse(() -> ConfigFile.read("input", Fuzzing.input(data)));
        Fuzzing.mayRefuse(() -> Explanation.of(Recording.ofTrace("input", Fuzzing.input(data)), 0, 12, silent));
        Fuzzing.mayRefuse(() -> Recording.ofTrace("input", Fuzzing.input(data)).replay(silent));
        Fuzzing.mayRefuse(() -> Recording.ofTrace("input", Fuzzing.input(data)).read(silent));
    }

    static List<byte[]> seeds() throws IOException {
        List<byte[]> seeds = new ArrayList<>();
        for (int seed = 0; seed < 24; seed++) {
            RandomTraffic traffic = new RandomTraffic(seed);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (OutputStream out = seed % 8 == 1 ? new GZIPOutputStream(bytes) : bytes) {
                TraceWriter trace = new TraceWriter(out);
                UeConfig config = traffic.config();
                trace.config(0, 0, config);
                for (int tti = 0; tti < 10; tti++) {
                    traffic.publish(tti, config.cells().size(), trace.ue(0));
                }
                trace.expect(
                        0,
                        12,
                        new UciLine().channel(UciLine.Channel.PUCCH).ack(1, 2).resource(3));
                trace.ue(0).reset(14);
                trace.config(seed % 2, 15, traffic.config());
                trace.finish();
            }
            seeds.add(seed % 8 == 2 ? bytes.toString(UTF_8).getBytes(StandardCharsets.UTF_16) : bytes.toByteArray());
        }
        return seeds;
    }
}
