package io.harqline.harq;

import static io.harqline.harq.CqiReportPeriodic.subbandCqi;
import static io.harqline.harq.CqiReportPeriodic.widebandCqi;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** When periodic CSI (7.2.2) and SR (10.1.5) are due. */
class SchedulesTest {
    private static CsiSchedule schedule(String config, CqiReportPeriodic... cells) {
        CsiSchedule schedule = CsiSchedule.of(Configs.parse(config));
        for (int cell = 0; cell < cells.length; cell++) {
            schedule = schedule.with(cell, cells[cell]);
        }
        return schedule;
    }

    private static List<String> reports(CsiSchedule schedule, long from, long to) {
        return LongStream.range(from, to)
                .filter(tti -> schedule.due(tti) != null)
                .mapToObj(tti -> tti + " " + schedule.due(tti))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"csi-timing.csv, 1206", "modelled-csi-timing.csv, 1206"})
    void everyReferenceRowMatches(String file, int count) throws IOException {
        List<ReferenceRow> rows = ReferenceRow.read("vectors/uplink-control/" + file);
        assertThat(rows).hasSize(count);
        for (ReferenceRow row : rows) {
            CsiSchedule.Report report = schedule(row).due(row.number("tti"));
            assertThat(report == null ? "none" : report.type().name())
                    .as(row.place())
                    .isEqualToIgnoringCase(row.text("report"));
            if (report != null) {
                assertThat(report.cell()).as(row.place()).isEqualTo(row.number("cell"));
                assertThat(report.bandwidthPart()).as(row.place()).isEqualTo(row.has("part") ? row.number("part") : -1);
            }
        }
    }

    private static CsiSchedule schedule(ReferenceRow row) {
        String[] prb = row.text("prb").split(" ", -1);
        String[] cqi = row.text("cqiPmiConfigIndex").split(" ", -1);
        String[] ri = row.text("riConfigIndex").split(" ", -1);
        String[] k = row.text("k").split(" ", -1);
        String duplex = row.has("ulDlConfig") ? "tdd" + row.text("ulDlConfig") : "fdd";
        if (duplex.equals("tdd5") && prb.length > 2) {
            // No UE may have so many cells in configuration 5 (10.2). One that agrees on this subframe stands in.
            duplex = row.number("tti") % 10 == 3 ? "tdd2" : "tdd4";
        }
        StringBuilder config = new StringBuilder("format3");
        CqiReportPeriodic[] cells = new CqiReportPeriodic[prb.length];
        for (int cell = 0; cell < prb.length; cell++) {
            config.append(" " + duplex + ":4p" + prb[cell] + (cell == 0 ? "" : "c801"));
            int index = Integer.parseInt(cqi[cell]);
            cells[cell] = k[cell].equals("-") ? widebandCqi(index) : subbandCqi(index, Integer.parseInt(k[cell]));
            if (!ri[cell].equals("-")) {
                cells[cell] = cells[cell].withRiConfigIndex(Integer.parseInt(ri[cell]));
            }
        }
        return schedule(config.toString(), cells);
    }

    /** Index 9 is period 10 and offset 2. With 25 PRB, J is 2, so H is 3. RI index 162 is every second round, 1 early. */
    @Test
    void subbandsFollowEachWidebandReport() {
        CsiSchedule schedule = schedule("fdd:4p25", subbandCqi(9, 1).withRiConfigIndex(162));
        assertThat(reports(schedule, 0, 63))
                .containsExactly(
                        "1 RI of cell 0",
                        "2 WIDEBAND of cell 0",
                        "12 SUBBAND of cell 0, part 0",
                        "22 SUBBAND of cell 0, part 1",
                        "32 WIDEBAND of cell 0",
                        "42 SUBBAND of cell 0, part 0",
                        "52 SUBBAND of cell 0, part 1",
                        "61 RI of cell 0",
                        "62 WIDEBAND of cell 0");
        // 10230 is a whole number of rounds, and SFN 0 cuts the next one short.
        assertThat(reports(schedule, 10_230, 10_243))
                .containsExactly("10232 WIDEBAND of cell 0", "10241 RI of cell 0", "10242 WIDEBAND of cell 0");
    }

    @Test
    void priorityGoesBeforeTheCellAndADeactivatedCellTakesNoPart() {
        CsiSchedule schedule = schedule(
                "fdd:4p10 fdd:4c801 format3", subbandCqi(7, 1), widebandCqi(7).withRiConfigIndex(322));
        assertThat(reports(schedule, 0, 21))
                .containsExactly("0 RI of cell 1", "10 WIDEBAND of cell 1", "20 WIDEBAND of cell 0");
        assertThat(schedule.due(10, 1 << 1)).hasToString("SUBBAND of cell 0, part 0");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> schedule.due(10, 1))
                .withMessageContaining("primary cell");
    }

    @Test
    void tddReportsNeedAnUplinkSubframeOfThePrimaryCell() {
        CsiSchedule schedule = schedule("tdd3:1 tdd0:1c801 format3").with(1, widebandCqi(0));
        assertThat(reports(schedule, 0, 10))
                .containsExactly("2 WIDEBAND of cell 1", "3 WIDEBAND of cell 1", "4 WIDEBAND of cell 1");
    }

    @ParameterizedTest
    @CsvSource({
        "fdd:1, 317, , , csi.cqiPmiConfigIndex, Table 7.2.2-1A",
        "fdd:1, 542, , , csi.cqiPmiConfigIndex, Table 7.2.2-1A",
        "fdd:1, -1, , , csi.cqiPmiConfigIndex, Table 7.2.2-1A",
        "tdd1:1 bundling, 316, , , csi.cqiPmiConfigIndex, Table 7.2.2-1C",
        "tdd2:1 bundling, 0, , , csi.cqiPmiConfigIndex, 7.2.2",
        "tdd5:1 bundling, 0, , , csi.cqiPmiConfigIndex, 7.2.2",
        "tdd3:1 bundling, 3, , , csi.cqiPmiConfigIndex, 7.2.2",
        "tdd5:1 bundling, 3, , , csi.cqiPmiConfigIndex, 7.2.2",
        "fdd:1, 2, 966, , csi.riConfigIndex, Table 7.2.2-1B",
        "fdd:1, 2, 166, , csi.riConfigIndex, 7.2.2",
        "fdd:1, 2, , 0, csi.k, CQI-ReportPeriodic",
        "fdd:1, 2, , 5, csi.k, CQI-ReportPeriodic",
        "fdd:1p7, 2, , 1, csi.k, Table 7.2.2-2",
        "fdd:1 fdd:1 format3, 2, , , cells[1].csi.resource, CQI-ReportPeriodic",
    })
    void anIllegalSettingIsRefused(String line, int cqi, Integer ri, Integer k, String field, String clause) {
        UeConfig config = Configs.parse(line);
        CqiReportPeriodic cqiOnly = k == null ? widebandCqi(cqi) : subbandCqi(cqi, k);
        CqiReportPeriodic reporting = ri == null ? cqiOnly : cqiOnly.withRiConfigIndex(ri);
        assertThatExceptionOfType(ConfigException.class)
                .isThrownBy(() -> CsiSchedule.of(config).with(config.cells().size() - 1, reporting))
                .withMessageStartingWith(field + ": ")
                .withMessageEndingWith(clause + ")");
    }

    /** Table 10.1.5-1: index 18 is period 20 and offset 3, and 157 is every subframe. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"fdd:1 sr=900,18 | [3, 23]", "tdd2:1 bundling sr | [2, 7, 12, 17, 22]", "fdd:1 | []"})
    void srOpportunities(String config, String subframes) {
        SrSchedule schedule = SrSchedule.of(Configs.parse(config));
        assertThat(LongStream.range(0, 25)
                        .filter(schedule::isOpportunity)
                        .boxed()
                        .toList())
                .hasToString(subframes);
    }
}
