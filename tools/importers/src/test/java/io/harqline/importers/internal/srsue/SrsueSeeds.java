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
                                .reconfigure(220, Log.SR),
                        new Log()
                                .rrc("Set PHY config ded: SR-n_pucch=7, SR-ConfigIndex=5")
                                .rrc("Set cqi-PUCCH-ResourceIndex=3, cqi-pmi-ConfigIndex=22")
                                .block(200, 4, true)
                                .assignment(210, 1, 2, "OK")
                                .pucch(210, "f=3, n_pucch=9, ack=01")
                                .pucch(220, "f=2a, n_pucch=3, ack=1, cqi=3")
                                .pdcch(224, 0, "f=2, cce=0, pid=1, ndi={0/1}, dai=0")
                                .pdsch(224, 0, "nof_prb=50, crc={OK/KO}"),
                        new Log()
                                .raw("ue | \u001b[32m09:00:00.000200 [RRC ] [I] Set PUCCH ConfigCommon: N1=20")
                                .worker(508, "PDCCH: DL DCI Format1A cce_index=8, L=4")
                                .worker(508, "PDSCH: l_crb=50, harq=2, CW0: rv=0, crc=KO")
                                .worker(508, "PUCCH: tti_tx=512, n_pucch=28, n_prb=1, ack=0, sr=no"))
                .map(log -> log.toString().getBytes(UTF_8))
                .toList();
    }
}
