package io.harqline.replay.internal.playback;

import io.harqline.harq.Decision;
import io.harqline.harq.Flag;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.Checkpoint;
import io.harqline.harq.internal.DecisionValue;
import io.harqline.harq.internal.Engine;
import io.harqline.harq.internal.Event;
import io.harqline.harq.internal.Frames;
import io.harqline.harq.internal.Plan;
import io.harqline.replay.internal.journal.JournalReader;
import io.harqline.replay.internal.journal.JournalSink;
import io.harqline.replay.internal.trace.TraceWriter;
import io.harqline.replay.internal.trace.UciLine;
import org.agrona.collections.Int2ObjectHashMap;
import org.jspecify.annotations.Nullable;

/** Writes a journal as a trace, with its decisions as {@code expect} lines. */
public final class Exporter implements JournalSink {
    /** Lines wait for UEs that lag behind: this many subframes if memory allows, and the lesser number in any case. */
    private static final int LONG_LAG = 2048;

    private static final int SHORT_LAG = 32;
    private static final int MOST_WAITING_LINES = 100_000;

    private static final class Ue {
        /** Whether the trace has all of this UE's events since its last config and reset. */
        boolean isCurrent;
        /** The last subframe that the trace has a line for. */
        long lastLine = -1;
        /** Where the trace last started anew for this UE. Earlier events have no place in it. */
        long start;
        /** Expectations are left out through this subframe. */
        long unsureThrough = -1;
        /** The silent uplink subframes still needed to be sure that no run of repetitions is going on. */
        int silenceNeeded;

        int repetitionFactor = 1;
        final PrimaryResults primaryResults = new PrimaryResults();
    }

    private final TraceWriter out;
    private final int onlyUe;
    private final Observer observer;
    private final Int2ObjectHashMap<Ue> ues = new Int2ObjectHashMap<>();
    private boolean skippingSnapshot;
    private boolean wraps;
    private long newest;

    private long expected;
    private long unexpected;
    private long late;
    private long misplaced;

    /** {@code onlyUe} is -1 for all. The observer gets notes and damage. */
    public Exporter(TraceWriter out, int onlyUe, Observer observer) {
        this.out = out;
        this.onlyUe = onlyUe;
        this.observer = observer;
    }

    /** Returns a summary. */
    public String export(JournalReader reader) {
        reader.read(0, this);
        out.finish();
        return expected + " uplink subframes exported, " + unexpected + " without expect because of a loss or a gap, "
                + late + " late events as comments"
                + (misplaced == 0
                        ? ""
                        : "; " + misplaced
                                + " events are comments because they could not be put in order; if a UE lags far behind the others, export it alone with --ue");
    }

    private @Nullable Ue wanted(int ue) {
        return onlyUe >= 0 && ue != onlyUe ? null : ues.computeIfAbsent(ue, (int unused) -> new Ue());
    }

    @Override
    public void snapshot(int id, Checkpoint state, UeConfig config) {
        Ue ue = wanted(id);
        skippingSnapshot = ue == null || ue.isCurrent;
        if (ue == null || ue.isCurrent) {
            return;
        }
        // After a gap the snapshot may reach back over lines that are written already. The trace starts anew past them.
        ue.start = Math.max(state.firstTti, ue.lastLine + 1);
        bridgeWrap(id, ue.start, config);
        boolean fresh = state.complete < state.firstTti - Engine.LEAD;
        boolean placed = out.config(id, ue.start, config);
        if (ue.lastLine >= 0 || state.spsIndex != Event.NO_SPS) {
            out.event(id, ue.start, Event.reset(state.spsIndex));
        }
        misplaced += placed ? 0 : 1;
        ue.isCurrent = placed;
        ue.lastLine = ue.start;
        ue.repetitionFactor = config.repetitionFactor();
        ue.unsureThrough = ue.start > state.firstTti ? ue.start + Plan.LONGEST_DELAY : -1;
        ue.silenceNeeded = fresh ? 0 : ue.repetitionFactor - 1;
    }

    /** A reader cannot follow a wrapped {@code tti} over a jump of half a cycle, so config lines make steps of it. */
    private void bridgeWrap(int id, long resume, UeConfig config) {
        if (wraps && newest > 0) {
            long end = newest + (resume - newest) % Frames.CYCLE;
            for (long tti = newest + Frames.CYCLE / 4; tti < end; tti += Frames.CYCLE / 4) {
                out.config(id, tti, config);
            }
        }
    }

    @Override
    public void snapshotEnd(int id) {
        skippingSnapshot = false;
    }

    @Override
    public void event(int id, long tti, int event, boolean refused) {
        Ue ue = wanted(id);
        if (ue == null || skippingSnapshot) {
            return;
        }
        if (!Event.hasKind(event)) {
            mark(id, tti, event);
        } else if (refused) {
            late++;
            out.commentOut(id, tti, event, "late");
        } else if (ue.isCurrent && tti >= ue.start && out.event(id, tti, event)) {
            ue.lastLine = Math.max(ue.lastLine, tti);
            ue.primaryResults.keepContradiction(id, tti, event, out);
        } else {
            misplaced++;
            // The SPS resource would stay wrong, so the trace must start anew at the next checkpoint.
            ue.isCurrent &= !Engine.changesSps(event);
            ue.unsureThrough = Math.max(ue.unsureThrough, tti + Plan.LONGEST_DELAY);
            out.commentOut(id, tti, event, "out of order");
        }
    }

    private void mark(int id, long tti, int event) {
        switch (Event.type(event)) {
            case Event.COMPLETE -> advance(tti);
            case Event.FORCED_CLOSE -> {
                out.comment(tti, "the deadline closed subframe " + tti + whose(id));
                advance(tti);
            }
            case Event.LOST ->
                out.comment(tti, "events" + whose(id) + " up to subframe " + tti + " were lost to a full ring");
            default -> {}
        }
    }

    private static String whose(int id) {
        return id == 0 ? "" : " of UE " + id;
    }

    private void advance(long complete) {
        newest = Math.max(newest, complete);
        out.flushThrough(newest - (out.waitingLines() > MOST_WAITING_LINES ? SHORT_LAG : LONG_LAG));
    }

    @Override
    public void config(int id, long tti, UeConfig config) {
        Ue ue = wanted(id);
        if (ue != null && !skippingSnapshot) {
            long placed = Math.max(tti, ue.start);
            ue.isCurrent &= out.config(id, placed, config);
            ue.lastLine = Math.max(ue.lastLine, placed);
            ue.repetitionFactor = config.repetitionFactor();
        }
    }

    @Override
    public void decision(int id, DecisionValue decision, long latencyNanos) {
        Ue ue = wanted(id);
        if (ue == null) {
            return;
        }
        boolean silent = !decision.pucch().isSent() && !decision.pusch().isSent();
        if (decision.has(Flag.EVENTS_LOST) || decision.tti() <= ue.unsureThrough) {
            ue.silenceNeeded = ue.repetitionFactor - 1;
            unexpected++;
        } else if (ue.silenceNeeded > 0) {
            // The trace may be in a run of repetitions that the UE was not in, or the other way round.
            ue.silenceNeeded = decision.puschForbidden() ? ue.repetitionFactor - 1 : ue.silenceNeeded - 1;
            unexpected++;
        } else if (ue.isCurrent && (expect(id, decision) || silent)) {
            ue.lastLine = Math.max(ue.lastLine, decision.tti());
            expected++;
        } else {
            unexpected++;
        }
    }

    private boolean expect(int id, Decision decision) {
        boolean placed = true;
        if (decision.pucch().isSent() || !decision.pusch().isSent()) {
            placed = out.expect(id, decision.tti(), new UciLine().describe(decision.pucch(), false));
        }
        return decision.pusch().isSent()
                ? out.expect(id, decision.tti(), new UciLine().describe(decision.pusch(), false))
                : placed;
    }

    @Override
    public void removed(int id) {
        Ue ue = wanted(id);
        if (ue != null) {
            ue.isCurrent = false;
        }
    }

    @Override
    public void gap(long records) {
        String text = "gap: " + records + " records were not journaled after subframe " + newest;
        out.comment(newest, text);
        observer.onNote(text);
        interrupted();
    }

    @Override
    public void interrupted() {
        ues.values().forEach(ue -> ue.isCurrent = false);
        snapshotEnd(0);
    }

    @Override
    public void ttiWraps() {
        wraps = true;
        out.wrap();
    }

    @Override
    public void note(String text) {
        observer.onNote(text);
    }

    @Override
    public void damage(String text) {
        observer.onDamage(text);
    }

    @Override
    public void time(long epochMillis) {}

    @Override
    public void checkpoint() {}
}
