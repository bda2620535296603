package io.harqline.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.harqline.importers.LogImport;
import io.harqline.importers.internal.srsue.SrsueSeeds;
import io.harqline.replay.RecordingListener;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;

/** Jazzer's target for srsUE logs. */
public final class SrsueFuzzer {
    private SrsueFuzzer() {}

    public static void fuzzerInitialize(String[] args) throws IOException {
        LogFuzzing.writeSeeds(args[0], SrsueSeeds.all());
    }

    public static void fuzzerTestOneInput(byte[] data) {
        LogFuzzing.importOrRefuse(() -> {
            ByteArrayOutputStream trace = new ByteArrayOutputStream();
            LogImport.open("input", new ByteArrayInputStream(data)).isLog();
            LogImport.srsue("input", new ByteArrayInputStream(data)).writeTrace(trace, new RecordingListener() {});
            return trace.toString(UTF_8);
        });
    }
}
