package io.harqline.simulator.internal.loop;

import io.harqline.harq.Cause;
import io.harqline.harq.UeConfig;
import io.harqline.simulator.internal.model.RandomSource;
import io.harqline.simulator.internal.model.UplinkSignal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** A simulation without mishaps, and its judge. */
final class Loop extends Judge {
    final RecordingUe ue;
    private final Consumer<UplinkSignal> tamper;

    private Loop(UeConfig config, RecordingUe ue, Consumer<UplinkSignal> tamper) {
        super(config, ue.receptions, ue.receptions);
        this.ue = ue;
        this.tamper = tamper;
    }

    static Loop run(UeConfig config, long seed, double bler, double pdcchMiss, int subframes) {
        return run(config, seed, bler, pdcchMiss, subframes, air -> {});
    }

    static Loop run(
            UeConfig config, long seed, double bler, double pdcchMiss, int subframes, Consumer<UplinkSignal> tamper) {
        Loop loop = new Loop(config, new RecordingUe(config), tamper);
        Simulation simulation = new Simulation(0, config, new RandomSource(seed, bler, pdcchMiss), loop);
        for (int tti = 0; tti < subframes; tti++) {
            simulation.step(tti, loop.ue);
            loop.ue.endSubframe(tti);
        }
        return loop;
    }

    List<Cause> impossibleEvents() {
        return Arrays.stream(Cause.values())
                .filter(cause -> ue.engine.leftOut(cause) > 0)
                .toList();
    }

    @Override
    public void onSignal(UplinkSignal air) {
        tamper.accept(air);
        super.onSignal(air);
    }
}
