package io.harqline.harq;

import io.harqline.harq.internal.engine.Engine;
import io.harqline.harq.internal.event.Checkpoint;
import io.harqline.harq.internal.event.PackedEngine;
import java.util.ArrayList;
import java.util.List;

/** An engine that starts in subframe 0, with a record of all that it reported. */
final class Ue implements DecisionListener {
    final List<Sent> decisions = new ArrayList<>();
    final List<String> leftOut = new ArrayList<>();
    HarqEngine engine;

    Ue(String config) {
        this(Configs.parse(config));
    }

    Ue(UeConfig config) {
        engine = HarqEngine.create(0, config, this);
    }

    /** Publishes a script, and then lets time run until everything in its first frames is answered. */
    static Ue after(UeConfig config, String script) {
        return new Ue(config).play(script + "; 90 complete");
    }

    Ue play(String script) {
        return play(Step.parse(script));
    }

    Ue play(List<Step> steps) {
        steps.forEach(step -> step.call().accept(engine));
        return this;
    }

    /** Replaces the engine by one that is rebuilt from its checkpoint. */
    Ue restoreFromCheckpoint() {
        Checkpoint checkpoint = new Checkpoint();
        UeConfig config = ((Engine) engine).save(checkpoint);
        PackedEngine.Restorer restorer =
                PackedEngine.create(checkpoint.firstTti, config, this).restore(checkpoint);
        ((Engine) engine).saveEvents(restorer);
        engine = restorer.finish();
        return this;
    }

    Sent at(long tti) {
        return decisions.stream().filter(sent -> sent.tti() == tti).findFirst().orElseThrow();
    }

    List<Long> busySubframes() {
        return decisions.stream().filter(sent -> !sent.isIdle()).map(Sent::tti).toList();
    }

    @Override
    public void onDecision(Decision decision) {
        decisions.add(Sent.of(decision));
    }

    @Override
    public void onLeftOut(long tti, int cell, EventKind event, Cause cause) {
        leftOut.add(tti + " " + event + (cell == 0 ? "" : cell) + " " + cause);
    }
}
