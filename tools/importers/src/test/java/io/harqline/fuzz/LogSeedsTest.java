package io.harqline.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.harqline.importers.LogImport;
import io.harqline.importers.internal.srsue.SrsueSeeds;
import io.harqline.replay.RecordingListener;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import org.junit.jupiter.api.Test;

/** The fuzz targets' seeds must be logs that import, or the fuzzer would start outside the importer. */
class LogSeedsTest {
    @Test
    void srsue() {
        assertThat(SrsueSeeds.all()).isNotEmpty().allSatisfy(seed -> {
            ByteArrayOutputStream trace = new ByteArrayOutputStream();
            LogImport.srsue("seed", new ByteArrayInputStream(seed)).writeTrace(trace, new RecordingListener() {});
            assertThat(trace.toString(UTF_8)).contains("\"type\":\"pdsch\"");
        });
    }
}
