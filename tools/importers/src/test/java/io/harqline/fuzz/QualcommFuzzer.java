package io.harqline.fuzz;

import io.harqline.importers.internal.qualcomm.ModemImport;
import io.harqline.importers.internal.qualcomm.ModemLogs;
import java.io.IOException;

/** Jazzer's target for Qualcomm logs. Their RRC messages are JSON, so that no tshark is started. */
public final class QualcommFuzzer {
    private QualcommFuzzer() {}

    public static void fuzzerInitialize(String[] args) throws IOException {
        LogFuzzing.writeSeeds(args[0], ModemLogs.seeds());
    }

    public static void fuzzerTestOneInput(byte[] data) {
        LogFuzzing.importOrRefuse(() -> ModemImport.of(data).trace());
    }
}
