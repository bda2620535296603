package io.harqline.ringbuffers.internal.publish;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqline.harq.Flag;
import io.harqline.harq.PhyEvents;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.event.Event;
import io.harqline.harq.internal.event.EventSink;
import io.harqline.harq.internal.event.PackedEngine;
import io.harqline.ringbuffers.Rig;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LossReportTest {
    @ParameterizedTest
    @ValueSource(longs = {40, 100_000, PhyEvents.MAX_TTI})
    void aLaterLostConfigurationDoesNotHideAnEarlierOne(long later) {
        List<Long> trusted = new ArrayList<>();
        PackedEngine engine = PackedEngine.create(0, Rig.FDD, decision -> {
            if (!decision.has(Flag.EVENTS_LOST)) {
                trusted.add(decision.tti());
            }
        });
        LossReport report = new LossReport();
        report.add(later, Event.CONFIG, 0);
        report.add(6, Event.CONFIG, 0);
        report.handTo(engine);
        engine.complete(100);
        assertThat(trusted).allMatch(tti -> tti < 6);
    }

    /** Each row is the lost subframes in their order, with subframe 0 closed last, and then the runs that are told. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            5 48 20                                  | 5-48
            1000000000 5 8000 10                     | 5-10 8000-8000 1000000000-1000000000
            100 113 126 87 140                       | 87-126 140-140
            900 800 700 600 500 400 300 200 100 5 950 | 5-5 100-100 200-200 300-300 400-400 500-500 600-600 700-700 800-800
            """)
    void subframesBeyondTheHorizonStretchNoOtherRun(String lost, String told) {
        LossReport report = new LossReport();
        Arrays.stream(lost.split(" ")).forEach(tti -> report.add(Long.parseLong(tti), Event.SR, 0));
        List<String> runs = new ArrayList<>();

        report.handTo(new EventSink() {
            @Override
            public boolean submit(long tti, int event) {
                return runs.add(Event.firstLost(tti, event) + "-" + tti);
            }

            @Override
            public boolean configure(long tti, UeConfig config) {
                throw new AssertionError("a loss is no configuration");
            }
        });

        assertThat(runs).containsExactlyInAnyOrder(told.split(" "));
    }
}
