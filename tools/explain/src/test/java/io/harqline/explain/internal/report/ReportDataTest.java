package io.harqline.explain.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.harqline.harq.Cause;
import io.harqline.harq.internal.event.DecisionValue;
import io.harqline.replay.Recording;
import io.harqline.replay.RecordingListener;
import io.harqline.replay.internal.io.Json;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReportDataTest {
    private static final String FDD = "'duplex':'fdd','cells':[{'tm':4,'prb':50}],'n1PucchAn':30";
    /** Subframe 12 answers 4, 5, 6 and 8 (TS 36.213 Table 10.1.3.1-1). */
    private static final String TDD = "'duplex':'tdd','ackMode':'bundling','n1PucchAn':30,"
            + "'cells':[{'tm':2,'prb':25,'ulDlConfig':2,'specialSubframe':7}]";

    private final StringBuilder trace = new StringBuilder();
    private ReportData data = new ReportData(DetailRange.ALL, ReportData.ALL_UES, new RecordingListener() {});
    private int ue;

    private void line(String type, long tti, String fields) {
        trace.append(("{'type':'" + type + "','ue':" + ue + ",'tti':" + tti + "," + fields + "}\n").replace('\'', '"'));
    }

    private void fdd(long tti, String blocks) {
        line("pdcch", tti, "'nCce':0");
        line("pdsch", tti, "'tb':[" + blocks + "]");
    }

    private void tdd(long tti, int dai) {
        line("pdcch", tti, "'nCce':0,'dai':" + dai);
        line("pdsch", tti, "'tb':['ack']");
    }

    private void busyFdd(int subframes) {
        line("config", 0, FDD);
        for (int tti = 0; tti < subframes; tti++) {
            fdd(tti, "'ack'");
        }
    }

    private Object report() throws IOException {
        InputStream in = new ByteArrayInputStream(trace.toString().getBytes(UTF_8));
        try (Recording recording = Recording.ofTrace("trace", in)) {
            data.read(recording);
        }
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        data.writeJson(new ReportData.Commands("trace", "harqline", List.of()), json);
        return Json.tree(json.toString(UTF_8));
    }

    private static Object at(Object tree, String path) {
        Object node = tree;
        for (String step : path.split("/", -1)) {
            node = node instanceof List<?> list ? list.get(Integer.parseInt(step)) : ((Map<?, ?>) node).get(step);
        }
        return node;
    }

    private static long number(Object tree, String path) {
        return ((BigDecimal) at(tree, path)).longValueExact();
    }

    private static List<Object> list(Object tree, String path) {
        return List.copyOf((List<?>) at(tree, path));
    }

    private static Object row(Object report, long tti) {
        return list(report, "detail/rows").stream()
                .filter(row -> number(row, "tti") == tti)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void hasThePowerGapsAndSrsOnlyWhereTheyOccur() throws IOException {
        // The gap is 13 to 18, and closes 19 too. The power is -100 + 120 dBm, plus 3 dB for each command up to 23.
        line(
                "config",
                0,
                FDD + ",'measGap':{'gapPattern':1,'gapOffset':13},'srs':{'subframeConfig':0,'configIndex':0},"
                        + "'powerControl':{'p0NominalPucch':-100,'p0UePucch':0}");
        line("pathLoss", 0, "'db':120,'pCmax':23");
        for (int tti = 0; tti < 3; tti++) {
            line("pdcch", tti, "'nCce':0,'tpc':" + (1 + tti));
        }
        line("srs", 4, "'note':'beside a PUCCH'");
        line("srs", 8, "'note':'alone'");
        line("timeAlignment", 20, "'running':false");
        line("timeAlignment", 22, "'running':true");
        Object report = report();

        assertThat(at(report, "total/power")).hasToString("{lowest=20.0, mean=21.33, highest=23.0}");
        assertThat(Stream.of("limited", "closedByGap", "notAligned", "srsSent", "srsDropped")
                        .map(name -> number(report, "total/" + name)))
                .containsExactly(1L, 7L, 2L, 1L, 1L);
        assertThat(at(row(report, 6), "power"))
                .hasToString("{withoutFormat=24.0, g=4.0, pCmax=23.0, limited=true, pucch=23.0}");
        assertThat(at(row(report, 19), "inGap")).hasToString("[13, 14, 15, 16, 17, 18]");
        assertThat(at(row(report, 8), "srs")).isEqualTo("sent");
        assertThat(at(row(report, 20), "events/0/1")).isEqualTo("↓");
        assertThat(at(row(report, 7), "power/pucch")).isNull();
        assertThat(at(report, "overview/buckets/1/power")).isNull();
    }

    @Test
    void countsBlocksAndFormatsButNotAMissingCrcResult() throws IOException {
        line("config", 0, FDD);
        fdd(10, "'ack','nack'");
        fdd(11, "'ack'");
        line("pdcch", 12, "'nCce':0");
        fdd(13, "'nack'");
        line("ulGrant", 13, "'cell':0");
        Object report = report();

        assertThat(number(report, "total/blocks/0")).isEqualTo(4);
        assertThat(number(report, "total/failed/0")).isEqualTo(2);
        assertThat(number(report, "total/formats/" + Counts.FORMATS.indexOf("PUSCH")))
                .isEqualTo(1);
        assertThat(at(row(report, 14), "window")).hasToString("[[0, 4, AN]]");
        assertThat(at(row(report, 14), "format")).isEqualTo("1b");
        assertThat(at(row(report, 15), "format")).isEqualTo("1a");
        assertThat(at(row(report, 16), "window/0/2").toString()).matches("n+");
    }

    @Test
    void marksWhereAMissedAssignmentWasOrMayHaveBeen() throws IOException {
        line("config", 0, TDD);
        tdd(4, 1);
        tdd(6, 3);
        tdd(14, 1);
        tdd(18, 3);
        tdd(24, 1);
        tdd(26, 2);
        line("ulGrant", 28, "'dai':3");
        Object report = report();

        assertThat(at(row(report, 12), "window")).hasToString("[[0, 8, A], [0, 7, !], [0, 6, A], [0, 4, ]]");
        assertThat(at(row(report, 22), "window")).hasToString("[[0, 8, A], [0, 7, ?], [0, 6, ?], [0, 4, A]]");
        assertThat(at(row(report, 32), "window")).hasToString("[[0, 8, A], [0, 7, ], [0, 6, A], [0, 4, ?]]");
        assertThat(at(report, "findings/0/text")).isEqualTo("PDCCH lost in subframe 5 on cell 0");
        assertThat(at(report, "findings/1/text")).isEqualTo("PDCCH lost in subframe 15 or 16 on cell 0");
        assertThat(number(report, "detail/focus")).isEqualTo(12);
    }

    @Test
    void movesTheDetailFromAMissedAssignmentToALaterDifference() throws IOException {
        line("config", 0, TDD);
        tdd(6, 2);
        for (int frame = 10; frame <= 30_000; frame += 10) {
            tdd(frame + 4, 1);
        }
        line("expect", 30_012, "'channel':'none'");
        Object report = report();

        assertThat(number(report, "detail/focus")).isEqualTo(30_012);
        assertThat(at(row(report, 30_012), "explanation").toString()).contains("Uplink subframe 30012", "30004");
        assertThat(at(row(report, 30_002), "window/0/2")).isEqualTo("A");
        assertThat(list(report, "detail/findings")).hasSize(1);
        assertThat(data.summary()).contains("1 with a missed assignment, 1 differ");
    }

    @Test
    void cutsALongRangeAndSaysWhereToGoOn() throws IOException {
        busyFdd(5000);
        data = new ReportData(new DetailRange(100, 4000), ReportData.ALL_UES, new RecordingListener() {});
        Object report = report();

        assertThat(list(report, "detail/rows")).hasSize(2000);
        assertThat(data.shortfall().orElseThrow()).contains("cut after subframe 2099", "--from 2100");
        assertThat(number(report, "total/blocks/0")).isEqualTo(5000);
    }

    @Test
    void aRangeThatJustFitsIsNotCut() throws IOException {
        busyFdd(2200);
        data = new ReportData(new DetailRange(100, 2099), ReportData.ALL_UES, new RecordingListener() {});

        assertThat(list(report(), "detail/rows")).hasSize(2000);
        assertThat(data.shortfall()).isEmpty();
    }

    @Test
    void aJumpCostsNoResolution() throws IOException {
        busyFdd(10_000);
        fdd(1_000_000_000, "'nack'");
        Object report = report();

        List<Object> buckets = list(report, "overview/buckets");
        assertThat(number(report, "overview/width")).isEqualTo(40);
        assertThat(buckets).hasSizeLessThanOrEqualTo(Overview.MOST_BUCKETS);
        assertThat(buckets.stream()
                        .mapToLong(bucket -> number(bucket, "blocks/0"))
                        .sum())
                .isEqualTo(10_001);
        assertThat(buckets)
                .filteredOn(bucket -> number(bucket, "failed/0") == 1)
                .extracting(bucket -> number(bucket, "from"))
                .containsExactly(1_000_000_000L);
    }

    @Test
    void countsEveryLeftOutEventAndListsTheFirst() throws IOException {
        line("config", 0, FDD);
        for (int tti = 10; tti < 3010; tti++) {
            line("pdcch", tti, "'cell':3,'nCce':0");
        }
        Object report = report();

        assertThat(number(report, "leftOut/0/count")).isEqualTo(3000);
        assertThat(number(report, "leftOut/0/first/tti")).isEqualTo(10);
        assertThat(at(report, "leftOut/0/cause")).isEqualTo(Cause.CELL_NOT_CONFIGURED.description());
        assertThat(list(report, "findings")).hasSize(ReportData.MOST_LISTED);
    }

    @Test
    void followsTheUeWithTheFindingOrTheOneAskedFor() throws IOException {
        line("config", 0, TDD);
        ue = 7;
        line("config", 0, TDD);
        tdd(6, 2);
        Object all = report();
        assertThat(number(all, "detail/ue")).isEqualTo(7);
        assertThat(list(all, "ues")).hasSize(2);

        data = new ReportData(DetailRange.ALL, 0, new RecordingListener() {});
        assertThat(list(report(), "findings")).isEmpty();

        data = new ReportData(DetailRange.ALL, 3, new RecordingListener() {});
        assertThatThrownBy(this::report).hasMessage("there is no UE 3; --ue can be 0, 7");
    }

    @Test
    void givesPercentilesAndCountsWhatIsOverTheBudget() throws IOException {
        for (int i = 1; i <= 100; i++) {
            data.onRecorded(0, new DecisionValue(), i * 20_000L);
        }
        data.onRecorded(0, new DecisionValue(), -1);
        Object report = report();

        assertThat(number(report, "latency/count")).isEqualTo(100);
        assertThat(number(report, "latency/percentiles/p50")).isBetween(1_000_000L, 1_001_000L);
        assertThat(number(report, "latency/curve/10")).isBetween(1_800_000L, 1_802_000L);
        assertThat(number(report, "latency/percentiles/max")).isEqualTo(2_000_000);
        assertThat(number(report, "total/findings/" + Finding.Kind.DEADLINE_MISS.ordinal()))
                .isEqualTo(50);
    }
}
