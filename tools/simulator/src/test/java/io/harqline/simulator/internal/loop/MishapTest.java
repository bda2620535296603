package io.harqline.simulator.internal.loop;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqline.harq.AckMode;
import io.harqline.harq.Cause;
import io.harqline.harq.CellConfig;
import io.harqline.harq.UeConfig;
import io.harqline.replay.Difference;
import io.harqline.replay.Recording;
import io.harqline.replay.RecordingListener;
import io.harqline.ringbuffers.Counter;
import io.harqline.ringbuffers.HarqRuntime;
import io.harqline.simulator.Scenarios;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The closed loop through the runtime, with mishaps. {@code -Dharqline.seeds=N} runs more of it, and {@code
 * -Dharqline.firstSeed=N} other traffic.
 */
class MishapTest {
    private static final long FIRST_SEED = Long.getLong("harqline.firstSeed", 0);
    private static final int SEEDS = Integer.getInteger("harqline.seeds", 200);
    private static final int SUBFRAMES = 1320;

    /** The modes in which an answer without SPS can look like one with it, and one in which it cannot. */
    private static final List<UeConfig> VOICE_CONFIGS = List.of(
            Scenarios.byName("tdd-bundling"),
            Scenarios.byName("tdd-cs"),
            Scenarios.byName("tdd-multiplexing"),
            format3WithOneCell(1),
            format3WithOneCell(3));

    @TempDir
    static Path journal;

    private static final List<String> falseAcks = new ArrayList<>();
    private static final List<String> lostAcks = new ArrayList<>();
    private static final List<String> controlFaults = new ArrayList<>();
    private static final Map<String, Long> counts = new TreeMap<>();
    private static HarqRuntime runtime;

    @BeforeAll
    static void run() {
        try (SteppedRuntime stage = new SteppedRuntime(journal)) {
            runtime = stage.runtime;
            for (long seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
                TroubledHost host = seed % 4 == 0
                        ? TroubledHost.inVoiceCall(
                                stage, seed, VOICE_CONFIGS.get((int) (seed / 4 % VOICE_CONFIGS.size())))
                        : TroubledHost.any(stage, seed);
                host.run(SUBFRAMES);
                String name = "\nseed " + seed + ":";
                host.judge.falseAcks.forEach(finding -> falseAcks.add(name + finding));
                host.judge.lostAcks.forEach(finding -> lostAcks.add(name + finding));
                host.judge.controlFaults.forEach(finding -> controlFaults.add(name + finding));
                host.judge.features.forEach((feature, count) -> count(host.calls() + feature, count));
                host.mishaps.forEach((mishap, count) -> count(mishap.name(), count));
                host.judge.openCases.forEach((open, count) -> count(open.name(), count));
                count(host.judge.config.duplex() + " " + host.judge.config.ackMode(), 1);
                count("transmissions", host.judge.transmissions);
                count("obliged", host.judge.obliged);
                count("recoveries", host.judge.recoveries);
            }
        }
        System.out.println("closed loop with mishaps: " + counts);
    }

    private static UeConfig format3WithOneCell(int configuration) {
        return UeConfig.builder(CellConfig.tdd(4, 50, configuration, 7))
                .ackMode(AckMode.FORMAT3)
                .n1PucchAn(10)
                .n1PucchAnPersistentList(2)
                .n3PucchAnList(1)
                .build();
    }

    private static void count(String name, long count) {
        counts.merge(name, count, Long::sum);
    }

    @Test
    void noFailedBlockIsTakenAsAcknowledgedApartFromTheOpenCases() {
        assertThat(falseAcks.stream().limit(5).toList())
                .as("%d false ACKs", falseAcks.size())
                .isEmpty();
    }

    @Test
    void soonAfterTheLastMishapEveryWindowThatWasDecodedIsAcknowledged() {
        assertThat(lostAcks.stream().limit(5).toList())
                .as("%d lost ACKs", lostAcks.size())
                .isEmpty();
        assertThat(counts.get("recoveries")).isGreaterThan(SEEDS);
    }

    @Test
    void gapsAlignmentSrsAndPowerAreRightAgainAfterAMishap() {
        assertThat(controlFaults.stream().limit(5).toList())
                .as("%d faults", controlFaults.size())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"single calls: ", "batches: "})
    void everyFeatureOccurs(String calls) {
        assertThat(List.of(
                        "EPDCCH",
                        "FDD with the other, CHANNEL_SELECTION",
                        "FDD with the other, FORMAT3",
                        "TDD with the other, CHANNEL_SELECTION",
                        "TDD with the other, FORMAT3",
                        "TIME_ALIGNMENT",
                        "TPC",
                        "silenced windows",
                        "judged SRS",
                        "judged powers"))
                .allSatisfy(feature -> assertThat(counts).containsKey(calls + feature));
    }

    @Test
    void theJournalReplays() {
        List<Object> findings = new ArrayList<>();
        long replayed = Recording.ofJournal(journal).replay(new RecordingListener() {
            @Override
            public void onDifference(Difference difference) {
                findings.add(difference);
            }

            @Override
            public void onNote(String text) {
                findings.add(text);
            }

            @Override
            public void onDamage(String text) {
                findings.add(text);
            }
        });

        assertThat(findings).isEmpty();
        assertThat(replayed).isEqualTo(runtime.count(Counter.DECISIONS));
    }

    @Test
    void everyModeAndMishapOccurs() {
        assertThat(counts)
                .containsKeys(Arrays.stream(TroubledHost.Mishap.values())
                        .map(Enum::name)
                        .toArray(String[]::new))
                .containsKeys("FDD SINGLE", "FDD CHANNEL_SELECTION", "FDD FORMAT3", "TDD BUNDLING")
                .containsKeys("TDD MULTIPLEXING", "TDD CHANNEL_SELECTION", "TDD FORMAT3");
        assertThat(List.of(Counter.FORCED_CLOSES, Counter.LOST_EVENTS))
                .allMatch(counter -> runtime.count(counter) > SEEDS);
        assertThat(List.of(Cause.LATE, Cause.TOO_EARLY, Cause.CONTRADICTION))
                .allMatch(cause -> runtime.leftOut(cause) > SEEDS);
    }
}
