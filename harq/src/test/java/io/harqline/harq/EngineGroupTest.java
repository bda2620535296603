package io.harqline.harq;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqline.harq.internal.engine.EngineGroup;
import io.harqline.harq.internal.event.PackedEngine;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Engines that share their memory must decide as each does alone. */
class EngineGroupTest {
    /** More than the small blocks hold. */
    private static final int UES = 120;

    @Test
    void neighboursAndPredecessorsLeaveNoTrace() {
        EngineGroup group = new EngineGroup();
        for (int round = 0; round < 2; round++) {
            List<Traffic> traffic = new ArrayList<>();
            List<Ue> grouped = new ArrayList<>();
            for (int index = 0; index < UES; index++) {
                traffic.add(new Traffic(round * UES + index, Traffic.Noise.EVERYTHING, false));
                Ue ue = new Ue(traffic.get(index).config);
                ue.engine = group.create(index, 0, traffic.get(index).config, ue);
                grouped.add(ue);
            }
            // Each stops in mid-run, with events in its timeline.
            int steps =
                    traffic.stream().mapToInt(one -> one.steps.size() - 1).min().orElseThrow();
            for (int step = 0; step < steps; step++) {
                for (int index = 0; index < UES; index++) {
                    grouped.get(index).play(traffic.get(index).steps.subList(step, step + 1));
                }
            }
            for (int index = 0; index < UES; index++) {
                Ue alone = new Ue(traffic.get(index).config)
                        .play(traffic.get(index).steps.subList(0, steps));
                assertThat(grouped.get(index).decisions).isNotEmpty().isEqualTo(alone.decisions);
                assertThat(grouped.get(index).leftOut).isEqualTo(alone.leftOut);
                ((PackedEngine) grouped.get(index).engine).release();
            }
        }
    }
}
