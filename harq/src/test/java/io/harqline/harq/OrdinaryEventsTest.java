package io.harqline.harq;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqline.harq.internal.Plans;
import io.harqline.harq.internal.config.Plan;
import io.harqline.harq.internal.event.Event;
import io.harqline.harq.internal.intake.Intake;
import io.harqline.harq.internal.intake.LeftOutEvents;
import io.harqline.harq.internal.intake.Losses;
import io.harqline.harq.internal.intake.OrdinaryEvents;
import io.harqline.harq.internal.window.TimeAlignment;
import io.harqline.harq.internal.window.Timeline;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** The masks for ordinary events must give what the readers give that judge each event. */
class OrdinaryEventsTest {
    private static final int SUBFRAMES = 400;

    @Test
    void masksAgreeWithTheReaders() {
        long receptions = 0;
        for (long seed = 0; seed < 300; seed++) {
            Plan plan = Plans.of(new Traffic(seed, Traffic.Noise.NONE, false).config);
            List<String> judged = read(plan, seed, any -> OrdinaryEvents.NEVER);
            assertThat(read(plan, seed, Plans::ordinaryEventsOf))
                    .as("seed %d", seed)
                    .isEqualTo(judged);
            receptions +=
                    judged.stream().filter(line -> line.startsWith("reception")).count();
        }
        assertThat(receptions).isGreaterThan(10_000);
    }

    private static List<String> read(Plan plan, long seed, Function<Plan, OrdinaryEvents[]> ordinary) {
        List<String> results = new ArrayList<>();
        DecisionListener listener = new DecisionListener() {
            @Override
            public void onDecision(Decision decision) {}

            @Override
            public void onLeftOut(long tti, int cell, EventKind event, Cause cause) {
                results.add(tti + " " + cell + " " + event + " " + cause);
            }
        };
        Timeline timeline = new Timeline(512);
        Intake intake = new Intake(timeline, plan, new Losses(), new LeftOutEvents(listener), ordinary);
        SplittableRandom random = new SplittableRandom(seed);
        for (int tti = 0; tti < SUBFRAMES; tti++) {
            for (int events = random.nextInt(5); events > 0; events--) {
                store(timeline, tti, random.nextInt(Math.min(Plan.MAX_CELLS, plan.cells() + 1)), random);
            }
            intake.readDownlink(tti, tti % 10);
            results.add(tti + " holds " + timeline.contents(tti) + ", sends "
                    + intake.readUplink(tti, tti % 10, timeline.contents(tti), plan, TimeAlignment.ALIGNED));
            for (int cell = 0; cell < Plan.MAX_CELLS; cell++) {
                if (timeline.reception(tti, cell) != 0) {
                    results.add("reception " + timeline.reception(tti, cell));
                }
            }
        }
        return results;
    }

    private static void store(Timeline timeline, long tti, int cell, SplittableRandom random) {
        int dai = random.nextInt(5);
        boolean usual = random.nextInt(8) > 0;
        switch (random.nextInt(4)) {
            case 0 ->
                timeline.store(tti, Event.ulGrant(cell, dai, usual ? 0 : random.nextInt(4), random.nextBoolean()));
            case 1 -> timeline.store(tti, Event.phich(cell, random.nextBoolean(), usual ? 0 : 1));
            default -> {
                PdcchKind kind = PdcchKind.values()[usual ? 0 : random.nextInt(3)];
                int blocks = random.nextInt(1, 3);
                timeline.store(tti, Event.pdcch(cell, random.nextInt(70), dai, random.nextInt(4), kind));
                timeline.store(tti, Event.pdsch(cell, random.nextInt(1 << blocks), blocks, false));
            }
        }
    }
}
