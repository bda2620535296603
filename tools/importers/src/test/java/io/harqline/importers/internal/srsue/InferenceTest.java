package io.harqline.importers.internal.srsue;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.harqline.harq.CellConfig;
import io.harqline.harq.UeConfig;
import io.harqline.importers.LogImport;
import io.harqline.replay.RecordingListener;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Logs that do not state their configuration. */
class InferenceTest {
    /** Answers on CCE + 30, a report every 20 subframes on resource 9, and an SR every 10 on resource 4. */
    private static Log excerpt() {
        Log log = new Log();
        for (int frame = 1000; frame < 1200; frame += 20) {
            log.block(frame, frame / 20 % 7, true)
                    .pucch(frame + 3, "f=2, n_pucch=9, cqi=5 (cc=0)")
                    .pucch(frame + 6, "f=1, n_pucch=4, sr=yes")
                    .pucch(frame + 16, "f=1, n_pucch=4, sr=yes");
        }
        return log;
    }

    @Test
    void whatTheUeDidShowsItsSettings() {
        Imported imported = Imported.of(excerpt());

        // Tables 10.1.5-1 and 7.2.2-1A: period 10 from index 5, and period 20 from index 17.
        assertThat(imported.lastConfig()).contains("n1PucchAn:30", "sr:{resource:4,configIndex:5}", "csi:{resource:9}");
        assertThat(String.join("\n", imported.notes()))
                .contains(
                        "start of the log is missing",
                        "no independent check",
                        "n1PUCCH-AN 30",
                        "cqi-pmi-ConfigIndex 24",
                        "one transport block");
        assertThat(imported.check().differences()).isEmpty();
    }

    @Test
    void aWrongResourceIsOutvotedAndShown() {
        Imported imported = Imported.of(new Log()
                .assignment(990, 0, 2, "OK")
                .pucch(990, "f=1a, n_pucch=50, ack=1")
                .raw(excerpt().toString()));

        assertThat(imported.check().differences()).map(Imported.Difference::tti).containsExactly(994L);
    }

    @Test
    void infoLinesCountButNotTheirN1() {
        Imported imported = Imported.of(new Log()
                .start()
                .rrc("Set PUCCH ConfigCommon: DeltaShift=1, CyclicShift=0, N1=0, NRB=1")
                .rrc("Set PHY config ded: SR-n_pucch=7, SR-ConfigIndex=5")
                .applied(900, 0)
                .raw(excerpt().toString()));

        assertThat(imported.lastConfig()).contains("n1PucchAn:30", "sr:{resource:7,configIndex:5}");
        assertThat(imported.check().differences()).hasSize(20);
    }

    @Test
    void eachConnectionHasItsOwnN1() {
        Log log = excerpt().mac(1200, "Resetting MAC").response(1300);
        for (int tti = 1310; tti < 1340; tti += 10) {
            log.assignment(tti, 0, 2, "OK").pucch(tti, "f=1a, n_pucch=62, ack=1");
        }
        Imported imported = Imported.of(log);

        assertThat(imported.lastConfig()).contains("n1PucchAn:60");
        assertThat(imported.check().differences()).isEmpty();
    }

    @Test
    void anExcerptThatStartsAfterAnAssignmentShowsNoDifference() {
        Imported imported = Imported.of(new Log()
                .pdsch(996, 0, "crc={OK}")
                .pucch(996, "f=1a, n_pucch=32, ack=1")
                .raw(excerpt().toString()));

        assertThat(imported.check().differences()).isEmpty();
        assertThat(imported.warnings()).isEmpty();
    }

    /** Table 10.1.2.2.1-3: an ACK on the secondary cell takes the resource that its TPC field picks. */
    @Test
    void aSecondCellAndItsResourcesShow() {
        Imported imported = Imported.of(new Log()
                .assignment(100, 0, 2, "OK")
                .pucch(100, "f=1b, n_pucch=32, ack=10")
                .assignment(110, 1, 6, "OK")
                .pucch(110, "f=1b, n_pucch=77, ack=01"));

        assertThat(imported.lastConfig()).contains("ackMode:channelSelection", "n1PucchAn:30", "n1Cs:[[0,77,0,0]");
        assertThat(imported.check().differences()).isEmpty();
    }

    /** In configuration 1, subframes 4, 5 and 9 are answered 4, 7 and 4 later (Table 10.1.3.1-1). Each has m = 0. */
    @Test
    void theTimingShowsTheTddConfiguration() {
        Log log = new Log();
        for (int frame = 100; frame < 200; frame += 10) {
            log.pdcch(frame + 4, 0, "f=1, cce=0, pid=1, dai=0")
                    .pdsch(frame + 4, 0, "nof_prb=50, crc={OK}")
                    .pucch(frame + 4, "f=1a, n_pucch=12, ack=1");
            log.pdcch(frame + 5, 0, "f=1, cce=2, pid=2, dai=0")
                    .pdsch(frame + 5, 0, "crc={KO}")
                    .pucch(frame + 8, "f=1a, n_pucch=14, ack=0");
        }
        Imported imported = Imported.of(log);

        assertThat(imported.lastConfig()).contains("prb:50,ulDlConfig:1", "ackMode:bundling", "n1PucchAn:12");
        assertThat(imported.check().differences()).isEmpty();
    }

    @Test
    void aGivenConfigurationOverridesTheLog() {
        ByteArrayOutputStream trace = new ByteArrayOutputStream();
        LogImport.srsue(
                        "ue.log",
                        new ByteArrayInputStream(
                                Log.attached().block(120, 2, true).toString().getBytes(UTF_8)))
                .config(UeConfig.builder(CellConfig.fdd(1, 25)).n1PucchAn(31).build())
                .writeTrace(trace, new RecordingListener() {});

        assertThat(new Imported(trace.toString(UTF_8), "", List.of()).check().differences())
                .singleElement()
                .asString()
                .contains("resource:32", "resource:33");
    }

    @Test
    void linesLeadBackToTheLog() {
        assertThat(Imported.of(new Log()
                                .pdcch(7, 0, "f=1, cce=2, pid=5, ndi={1}")
                                .pdsch(7, 0, "rv={2}, crc={OK}")
                                .pucch(7, "f=1a, n_pucch=9, ack=1"))
                        .trace())
                .contains(
                        "\"nCce\":2,\"process\":5,\"ndi\":[1],\"rv\":[2],\"logLine\":1}",
                        "\"tb\":[\"ack\"],\"logLine\":2}",
                        "\"csi\":\"\",\"logLine\":3}");
    }
}
