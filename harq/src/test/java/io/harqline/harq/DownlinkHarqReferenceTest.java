package io.harqline.harq;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqline.harq.HarqProcess.Action;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the entity against srsUE's, against model-labelled cases, and against Table 7-1. */
class DownlinkHarqReferenceTest {
    @ParameterizedTest
    @CsvSource({"dl-harq.csv, 1202", "modelled-dl-harq.csv, 1963"})
    void everyRowMatches(String file, int count) throws IOException {
        List<ReferenceRow> rows = ReferenceRow.read("vectors/uplink-control/" + file);
        assertThat(rows).hasSize(count);
        DownlinkHarq harq = null;
        for (ReferenceRow row : rows) {
            switch (row.text("event")) {
                case "start" -> harq = start(row);
                case "temporaryRnti" -> harq.newTemporaryRnti();
                case "reset" -> harq.reset();
                case "timerExpired" -> harq.timeAlignmentTimerExpired();
                case "timerStarted" -> harq.timeAlignmentTimerStarted();
                case "deactivate" -> harq.flush();
                case "spsRelease" ->
                    assertThat(harq.spsRelease() ? "ack" : "none")
                            .as(row.place())
                            .isEqualTo(row.text("response0"));
                default -> check(harq, row);
            }
        }
    }

    private static DownlinkHarq start(ReferenceRow row) {
        String config = row.has("dlReference") ? "tdd" + row.text("dlReference") + ":4 bundling" : "fdd:4";
        DownlinkHarq harq = DownlinkHarq.of(Configs.parse(config), 0);
        assertThat(harq.processes()).as(row.place()).isEqualTo(row.number("process"));
        if (row.has("spsInterval")) {
            harq.configureSps(row.number("spsInterval"), row.number("spsProcesses"));
        }
        return harq;
    }

    private static void check(DownlinkHarq harq, ReferenceRow row) {
        HarqProcess process = switch (row.text("event")) {
            case "assignment" -> harq.assignment(row.number("process"));
            case "temporary" -> harq.temporaryAssignment(row.number("process"));
            case "spsActivation" -> harq.spsActivation(row.number("tti"));
            case "sps" -> harq.spsOccasion(row.number("tti"));
            case "spsRetransmission" -> harq.spsRetransmission(row.number("process"));
            case "broadcastFirst" -> harq.broadcast(true);
            case "broadcast" -> harq.broadcast(false);
            default -> throw new AssertionError(row.place() + ": unknown event");
        };
        assertThat(process == null)
                .as(row.place())
                .isEqualTo(row.text("action0").equals("none"));
        if (process == null) {
            return;
        }
        assertThat(process.number())
                .as(row.place())
                .isEqualTo(row.has("process") ? row.number("process") : HarqProcess.BROADCAST);
        int[] blocks =
                IntStream.of(0, 1).filter(block -> row.has("size" + block)).toArray();
        for (int block : blocks) {
            Action action = process.receive(block, row.text("ndi" + block).equals("1"), row.number("size" + block));
            process.crc(block, row.text("crc" + block).equals("ok"));
            assertThat(action.name()).as(row.place()).isEqualToIgnoringCase(row.text("action" + block));
            assertThat(process.delivers(block)).as(row.place()).isEqualTo(row.number("deliver" + block) == 1);
        }
        if (row.text("resolved").equals("1")) {
            harq.contentionResolved();
        }
        Crc response = process.response(false);
        assertThat(response == null ? String.join("_", Collections.nCopies(blocks.length, "none")) : response.name())
                .as(row.place())
                .isEqualToIgnoringCase(IntStream.of(blocks)
                        .mapToObj(block -> row.text("response" + block))
                        .collect(Collectors.joining("_")));
    }

    @Test
    void tddProcessCounts() throws IOException {
        assertThat(ReferenceRow.read("spec/tables/36213-7-1.csv"))
                .hasSize(7)
                .allSatisfy(row -> assertThat(
                                DownlinkHarq.of(Configs.parse("tdd" + row.text("config") + ":1 bundling"), 0)
                                        .processes())
                        .isEqualTo(row.number("processes")));
    }
}
