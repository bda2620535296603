package io.harqline.fuzz;

import io.harqline.importers.LogImport;
import io.harqline.importers.internal.srsue.SrsueSeeds;
import java.io.ByteArrayInputStream;
import java.io.IOException;

/** Jazzer's target for srsUE logs. */
public final class SrsueFuzzer {
    private SrsueFuzzer() {}

    public static void fuzzerInitialize(String[] args) throws IOException {
        LogFuzzing.writeSeeds(args[0], SrsueSeeds.all());
    }

    public static void fuzzerTestOneInput(byte[] data) {
        LogFuzzing.importOrRefuse(LogImport.srsue("input", new ByteArrayInputStream(data)));
    }
}
