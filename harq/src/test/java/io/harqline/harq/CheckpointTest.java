package io.harqline.harq;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the random traffic of {@link PropertiesTest} seldom reaches. */
class CheckpointTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fdd:1 | 20 complete; 68 config fdd:1 n1PucchAn=7 | 60 complete; 64 dl A | 68 | 1a@7 ack=1
            fdd:1 | 0 activate A; 30 complete | 10 activate tpc=1; 60 sps A | 64 | nothing
            tdd5:1 format3 n3=40 | 0 dl dai=1; 6 activate dai=1 tpc=2; 12 complete | 15 sps A | 22 | 1a@320 ack=1
            """)
    void aRestoredEngineAgreesWithTheOriginal(String config, String before, String after, long tti, String air) {
        Ue original = new Ue(config).play(before).play(after + "; 90 complete");
        Ue restored = new Ue(config).play(before).restoreFromCheckpoint().play(after + "; 90 complete");

        assertThat(restored.decisions).isEqualTo(original.decisions);
        assertThat(restored.at(tti).air()).isEqualTo(air);
    }
}
