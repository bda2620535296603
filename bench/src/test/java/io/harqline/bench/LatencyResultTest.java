package io.harqline.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.harqline.bench.internal.Figures;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.stream.LongStream;
import org.HdrHistogram.Histogram;
import org.HdrHistogram.HistogramLogReader;
import org.junit.jupiter.api.Test;

class LatencyResultTest {
    private static Figures figures(String tag, long step, long misses) {
        Histogram latencies = new Histogram(3);
        LongStream.rangeClosed(1, 100).forEach(i -> latencies.recordValue(i * step));
        latencies.setTag(tag);
        return new Figures(latencies, misses);
    }

    private final LatencyResult result = new LatencyResult(
            figures("pipeline", 2, 7),
            figures("last", 3, 8),
            figures("floor", 1, 3),
            figures("oneHop", 4, 9),
            16,
            4,
            5,
            6);

    @Test
    void aRunThatLostEventsSaysSoBesideItsPercentiles() {
        assertThat(result.table()).containsPattern("pipeline .*INCOMPLETE: 4 forced closes, 5 events lost");
    }

    @Test
    void theJsonHasTheDocumentedFields() {
        assertThat(result.json().replace('"', '\''))
                .isEqualTo(
                        "{'pipeline':{'p50':100,'p90':180,'p99':198,'p9999':200,'max':200,'misses':7},'floor':{'p50':50,'p90':90,'p99':99,'p9999':100,'max':100,'misses':3},'allocatedBytes':16,"
                                + "'lastAnswer':{'p50':150,'p90':270,'p99':297,'p9999':300,'max':300,'misses':8},'oneHop':{'p50':200,'p90':360,'p99':396,'p9999':400,'max':400,'misses':9},"
                                + "'forcedCloses':4,'lostEvents':5,'journalDrops':6}");
    }

    @Test
    void hdrHistogramReadsTheLog() {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        result.writeLog(new PrintStream(log, true, UTF_8));

        try (HistogramLogReader reader = new HistogramLogReader(new ByteArrayInputStream(log.toByteArray()))) {
            assertThat(reader.nextIntervalHistogram())
                    .isEqualTo(result.pipeline())
                    .extracting("tag")
                    .isEqualTo("pipeline");
            assertThat(reader.nextIntervalHistogram())
                    .isEqualTo(result.bareDisruptor())
                    .extracting("tag")
                    .isEqualTo("floor");
        }
    }
}
