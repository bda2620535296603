package io.harqline.replay.internal.journal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A journal of format version 2. Its run had two UEs, jumps, forced closes, batches out of order, a full ring and an append that failed. */
class Version2Test {
    @TempDir
    Path folder;

    /** The count and the checksum are of the decisions that the run's listener was given, outside the gap. */
    @Test
    void itOpensWhole() throws IOException {
        Runs.unpack("version-2.zip", folder);

        Findings all = Findings.of(folder);
        CRC32 checksum = new CRC32();
        checksum.update(all.recorded.toString().getBytes(UTF_8));

        assertThat(all.recorded).hasSize(1061);
        assertThat(checksum.getValue()).isEqualTo(0x2498_960FL);
        assertThat(all.notes).containsExactly("gap: 319 records were not journaled, for subframes from 552 to 581");
        all.sound();
    }

    /**
     * This run had an FDD and a TDD cell, an EPDCCH, gaps, SRS, power control and a loss of time alignment. The resource is ECCE 4,
     * n' 1, the offset 2 and the set's 40; the powers are 0.5 dBm of open loop, with g of 1 and then 4 dB.
     */
    @Test
    void theWordsOfUplinkControlKeepTheirMeaning() throws IOException {
        Runs.unpack("version-2-control.zip", folder);

        assertThat(Findings.of(folder).sound().recorded)
                .map(Findings.Sent::uci)
                .filteredOn(uci -> uci.contains("power"))
                .satisfiesExactly(
                        uci -> assertThat(uci)
                                .contains("\"resource\":47,", "\"shortened\":true,\"srs\":true,\"power\":1.5"),
                        uci -> assertThat(uci)
                                .contains("\"resource\":14,", "\"shortened\":true,\"srs\":false,\"power\":4.5"));
        assertThat(Runs.export(folder))
                .contains(
                        "\"db\":100.5,\"pCmax\":23",
                        "\"nEcce\":4",
                        "\"format\":\"3A\"",
                        "\"rampUp\":2",
                        "\"running\":false");
    }
}
