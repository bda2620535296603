package io.harqline.replay.internal.sim;

import io.harqline.harq.Cause;
import io.harqline.harq.UeConfig;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** A simulation without mishaps, and its judge. */
final class Loop extends Judge {
    final Witness ue;
    private final Consumer<Air> tamper;

    private Loop(UeConfig config, Witness ue, Consumer<Air> tamper) {
        super(config, ue.receptions, ue.receptions);
        this.ue = ue;
        this.tamper = tamper;
    }

    static Loop run(UeConfig config, long seed, double bler, double pdcchMiss, int subframes) {
        return run(config, seed, bler, pdcchMiss, subframes, air -> {});
    }

    static Loop run(UeConfig config, long seed, double bler, double pdcchMiss, int subframes, Consumer<Air> tamper) {
        Loop loop = new Loop(config, new Witness(config), tamper);
        Simulation simulation = new Simulation(config, seed, bler, pdcchMiss, loop);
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
    public void onAir(Air air) {
        tamper.accept(air);
        super.onAir(air);
    }
}
