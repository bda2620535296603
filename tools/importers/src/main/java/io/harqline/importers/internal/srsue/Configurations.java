package io.harqline.importers.internal.srsue;

import static io.harqline.importers.internal.srsue.LogLine.NONE;

import io.harqline.harq.ConfigException;
import io.harqline.harq.Decision;
import io.harqline.harq.UeConfig;
import io.harqline.importers.internal.rrc.RrcState;
import io.harqline.importers.internal.rrc.ServingCell;
import io.harqline.importers.internal.rrc.Setup;
import io.harqline.replay.Recording;
import io.harqline.replay.RecordingListener;
import io.harqline.replay.internal.trace.TraceWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Gives each closed subframe its configuration, and passes it to the writer. Where the log does not state all of it,
 * subframes are held back, and the rest is inferred from what the UE did in them.
 */
final class Configurations {
    /** Ten seconds show every periodic setting many times, and take a few megabytes. */
    private static final int MOST_HELD = 10_240;

    private static final int MOST_NAMED = 100;

    private record Connection(CellEvidence cell, ResourceEvidence resources) {
        Connection() {
            this(new CellEvidence(), new ResourceEvidence());
        }
    }

    /** The subframes from one change to the next. */
    private record Stretch(RrcState stated, Connection connection, DedicatedEvidence evidence) {}

    private record Held(Subframe subframe, Stretch stretch) {}

    private record Inferred(@Nullable Setup setup, Set<String> settings) {}

    private final TraceWriter out;
    private final SubframeWriter writer;
    private final Consumer<String> warnings;
    private final Consumer<String> notes;
    private final @Nullable Setup given;
    private final List<Held> held = new ArrayList<>();
    private final Set<String> named = new HashSet<>();
    private Connection connection = new Connection();
    private @Nullable Stretch stretch;
    private @Nullable Setup stated;
    private String lastProblem = "";

    Configurations(
            TraceWriter out,
            SubframeWriter writer,
            @Nullable UeConfig given,
            Consumer<String> warnings,
            Consumer<String> notes) {
        this.out = out;
        this.writer = writer;
        this.given = given == null ? null : Setup.given(given);
        this.warnings = warnings;
        this.notes = notes;
    }

    void take(Subframe subframe) {
        if (given != null) {
            writer.write(subframe, given);
            return;
        }
        RrcState change = subframe.change;
        if (subframe.macReset) {
            connection = new Connection();
            change = change == null && stretch != null ? stretch.stated : change;
        }
        if (change != null && change.isComplete()) {
            flush();
            stretch = null;
            stated = setupOf(change);
        } else if (change != null) {
            stretch = new Stretch(change, connection, new DedicatedEvidence());
        }
        if (stretch == null) {
            writer.write(subframe, stated);
            return;
        }
        stretch.evidence.add(subframe);
        connection.cell.add(subframe);
        held.add(new Held(subframe, stretch));
        if (held.size() == MOST_HELD) {
            flush();
        }
    }

    /** Writes the subframes that are held back. */
    void flush() {
        if (held.isEmpty()) {
            return;
        }
        learnResources();
        Map<Stretch, Inferred> setups = new HashMap<>();
        for (Held next : held) {
            Inferred inferred =
                    setups.computeIfAbsent(next.stretch, key -> infer(key, key.connection.resources.values()));
            if (writer.write(next.subframe, inferred.setup) && !inferred.settings.isEmpty()) {
                name(writer.inTrace(next.subframe), inferred.settings);
            }
        }
        held.clear();
    }

    private void learnResources() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        TraceWriter trace = new TraceWriter(bytes);
        SubframeWriter trial = new SubframeWriter(trace, () -> true);
        Map<Stretch, Inferred> setups = new HashMap<>();
        Map<Long, Held> byUplink = new HashMap<>();
        for (Held next : held) {
            Setup setup = setups.computeIfAbsent(next.stretch, key -> infer(key, ResourceEvidence.MARKERS)).setup;
            if (trial.write(next.subframe, setup) && !next.subframe.uncertain) {
                byUplink.put(trial.inTrace(next.subframe) + 4, next);
            }
        }
        trace.finish();
        Recording.ofTrace("the inferred configuration", new ByteArrayInputStream(bytes.toByteArray()))
                .replay(new RecordingListener() {
                    @Override
                    public void onDecision(int ue, Decision decision) {
                        Held sent = byUplink.get(decision.tti());
                        if (sent != null && sent.subframe.pucch != null) {
                            sent.stretch.connection.resources.add(sent.subframe.pucch, decision.pucch());
                        }
                    }
                });
    }

    private Inferred infer(Stretch of, ResourceEvidence.Values resources) {
        Set<String> settings = new LinkedHashSet<>();
        RrcState rrc = of.stated.copy();
        ServingCell primary = rrc.cell(0);
        if (primary.common.n1PucchAn() == NONE) {
            primary.common = primary.common.withN1PucchAn(resources.n1PucchAn());
            settings.add(
                    of.connection.resources.showsN1PucchAn()
                            ? "n1PUCCH-AN " + resources.n1PucchAn()
                            : "n1PUCCH-AN 0, which no subframe needs");
        }
        primary.common = of.connection.cell.complete(primary.common, settings);
        if (!rrc.knowsDedicated()) {
            of.evidence.complete(rrc, resources, settings);
        }
        return new Inferred(setupOf(rrc), settings);
    }

    /** Says each setting once. */
    private void name(long tti, Set<String> settings) {
        List<String> news = settings.stream().filter(this::isNews).toList();
        settings.clear();
        if (!news.isEmpty()) {
            String text = "from tti " + tti + ", inferred from what the UE did, so no independent check: "
                    + String.join("; ", news);
            out.note(tti, text);
            notes.accept(text);
        }
    }

    private boolean isNews(String text) {
        return named.size() < MOST_NAMED && named.add(text);
    }

    private @Nullable Setup setupOf(RrcState rrc) {
        try {
            Setup setup = rrc.setup();
            setup.problems.stream().filter(this::isNews).forEach(warnings);
            return setup;
        } catch (ConfigException e) {
            String problem = String.valueOf(e.getMessage());
            if (!problem.equals(lastProblem)) {
                warnings.accept("the subframes under a configuration before this line are left out: " + problem);
            }
            lastProblem = problem;
            return null;
        }
    }

    /** Returns why a configuration could not be used, or nothing. */
    String problem() {
        return lastProblem;
    }
}
