package io.harqline.ringbuffers.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqline.harq.Flag;
import io.harqline.harq.internal.Engine;
import io.harqline.harq.internal.Event;
import io.harqline.ringbuffers.Rig;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LossReportTest {
    @ParameterizedTest
    @ValueSource(longs = {40, 100_000, Engine.MAX_TTI})
    void aLaterLostConfigurationDoesNotHideAnEarlierOne(long later) {
        List<Long> trusted = new ArrayList<>();
        Engine engine = new Engine(0, Rig.FDD, decision -> {
            if (!decision.has(Flag.EVENTS_LOST)) {
                trusted.add(decision.tti());
            }
        });
        LossReport report = new LossReport();
        report.add(later, Event.CONFIG);
        report.add(6, Event.CONFIG);
        report.handTo(engine);
        engine.complete(100);
        assertThat(trusted).allMatch(tti -> tti < 6);
    }
}
