package io.harqline.importers.internal.srsue;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.stream.Stream;

/** Logs with which the fuzzer starts. */
public final class SrsueSeeds {
    private SrsueSeeds() {}

    public static List<byte[]> all() {
        return Stream.of(
                        Log.connected(Log.SR + "," + Log.CQI)
                                .block(200, 4, true)
                                .duplicate(200, 3, 0)
                                .pdcch(201, 0, "f=0, cce=8")
                                .pusch(201, 0, "ack=1, cqi=0101")
                                .pucch(209, "f=2, n_pucch=9, cqi=0101")
                                .pucch(216, "f=1, n_pucch=4, sr=yes")
                                .mac(230, "Resetting MAC"),
                        Log.connected(Log.TM4 + "," + Log.SELECTION)
                                .addCell(150, 1, "")
                                .assignment(200, 1, 2, "OK,KO")
                                .block(200, 4, false)
                                .reconfigure(220, Log.SR))
                .map(log -> log.toString().getBytes(UTF_8))
                .toList();
    }
}
