package io.harqline.replay.internal.playback;

import io.harqline.harq.Decision;
import io.harqline.harq.Flag;
import io.harqline.harq.PhyEvents;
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
    /** Lines wait for UEs that lag behind or are yet to come if memory allows, and for the lesser number in any case. */
    private static final int LONG_LAG = 2048;

    private static final int SHORT_LAG = 32;
    private static final int MOST_WAITING_LINES = 100_000;

    /** A snapshot after a gap reaches back over fewer subframes than this. */
    private static final int LONGEST_OVERLAP = 128;

    private static final int MARKS_BETWEEN_FLUSHES = 64;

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
        /** The latest closed subframe. */
        long marked = -1;

        /** Whole cycles of the frame number that are added to the journal's count, since a trace cannot go back. */
        long shift;
    }

    private final TraceWriter out;
    private final int onlyUe;
    private final Observer observer;
    private final Int2ObjectHashMap<Ue> ues = new Int2ObjectHashMap<>();
    private boolean skippingSnapshot;
    private boolean wraps;
    private long newest;
    private long marks;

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
        reader.read(0, Long.MAX_VALUE, this);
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
        boolean fresh = state.complete < state.firstTti - Engine.LEAD;
        long behind = Math.max(ue.lastLine, out.flushed()) - (state.firstTti + ue.shift);
        if (behind > LONGEST_OVERLAP && (fresh || state.complete + ue.shift < ue.marked)) {
            ue.shift += (behind / Frames.CYCLE + 1) * Frames.CYCLE;
            String text = "UE " + id + " starts at subframe " + state.firstTti
                    + ", which the trace has passed; from here its tti is " + ue.shift + " higher than in the journal";
            out.comment(state.firstTti + ue.shift, text);
            observer.onNote(text);
        }
        long firstTti = state.firstTti + ue.shift;
        ue.marked = state.complete + ue.shift;
        // After a gap the snapshot may reach back over lines that are written already. The trace starts anew past them.
        ue.start = Math.max(firstTti, ue.lastLine + 1);
        bridgeWrap(id, ue.start, config);
        boolean placed = out.config(id, ue.start, config);
        if (ue.lastLine >= 0 || state.spsIndex != Event.NO_SPS) {
            out.event(id, ue.start, Event.reset(state.spsIndex));
        }
        misplaced += placed ? 0 : 1;
        ue.isCurrent = placed;
        ue.lastLine = ue.start;
        ue.repetitionFactor = config.repetitionFactor();
        ue.unsureThrough = ue.start > firstTti ? ue.start + Plan.LONGEST_DELAY : -1;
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
    public void event(int id, long inJournal, int event, boolean refused) {
        Ue ue = wanted(id);
        if (ue == null || skippingSnapshot) {
            return;
        }
        long tti = inJournal + ue.shift;
        if (!Event.hasKind(event)) {
            mark(id, ue, tti, event);
        } else if (refused) {
            late++;
            out.commentOut(id, tti, event, "late");
        } else if (ue.isCurrent && tti >= ue.start && out.event(id, tti, event)) {
            ue.lastLine = Math.max(ue.lastLine, tti);

        } else {
            misplaced++;
            // The SPS resource would stay wrong, so the trace must start anew at the next checkpoint.
            ue.isCurrent &= !Event.changesSps(event);
            ue.unsureThrough = Math.max(ue.unsureThrough, tti + Plan.LONGEST_DELAY);
            out.commentOut(id, tti, event, "out of order");
        }
    }

    private void mark(int id, Ue ue, long tti, int event) {
        switch (Event.type(event)) {
            case Event.COMPLETE -> advance(ue, tti);
            case Event.SYNCHRONIZE -> jump(id, ue, tti);
            case Event.FORCED_CLOSE -> {
                out.comment(tti, "the deadline closed subframe " + tti + whose(id));
                advance(ue, tti);
            }
            case Event.LOST ->
                out.comment(tti, "events" + whose(id) + " up to subframe " + tti + " were lost to a full ring");
            default -> {}
        }
    }

    private static String whose(int id) {
        return id == 0 ? "" : " of UE " + id;
    }

    /** A trace has resets in place of a jump: one that drops what waits, and one for what was given ahead. */
    private void jump(int id, Ue ue, long tti) {
        long undecided = ue.marked + Engine.LEAD + 1;
        out.comment(tti, "the count" + whose(id) + " jumps to subframe " + tti);
        if (ue.lastLine >= Math.min(tti, undecided)) {
            ue.unsureThrough = Math.max(ue.unsureThrough, ue.lastLine + Plan.LONGEST_DELAY);
        }
        ue.start = Math.max(tti, undecided);
        ue.isCurrent = ue.isCurrent
                && out.event(id, undecided, Event.reset(Event.NO_SPS))
                && (tti <= undecided || out.event(id, tti, Event.reset(Event.NO_SPS)));
        ue.lastLine = Math.max(ue.lastLine, ue.start);
        advance(ue, ue.start - Engine.LEAD - 1);
    }

    private void advance(Ue ue, long complete) {
        ue.marked = Math.max(ue.marked, complete);
        newest = Math.max(newest, complete);
        if (++marks % ((long) MARKS_BETWEEN_FLUSHES * ues.size()) == 0) {
            long slowest = ues.values().stream()
                    .filter(other -> other.isCurrent)
                    .mapToLong(other -> other.marked)
                    .min()
                    .orElse(newest);
            out.flushThrough(Math.min(newest - LONG_LAG, slowest - SHORT_LAG));
        }
        if (out.waitingLines() > MOST_WAITING_LINES) {
            out.flushThrough(newest - LONG_LAG);
        }
        if (out.waitingLines() > MOST_WAITING_LINES) {
            out.flushThrough(newest - SHORT_LAG);
        }
    }

    @Override
    public void config(int id, long tti, UeConfig config) {
        Ue ue = wanted(id);
        if (ue != null && !skippingSnapshot) {
            long placed = Math.max(tti + ue.shift, ue.start);
            ue.isCurrent &= out.config(id, placed, config);
            ue.lastLine = Math.max(ue.lastLine, Math.min(placed, ue.marked + PhyEvents.HORIZON));
            ue.repetitionFactor = config.repetitionFactor();
        }
    }

    @Override
    public void decision(int id, DecisionValue decision, long latencyNanos) {
        Ue ue = wanted(id);
        if (ue == null) {
            return;
        }
        long tti = decision.tti() + ue.shift;
        boolean silent = !decision.pucch().isSent() && !decision.pusch().isSent();
        if (decision.has(Flag.EVENTS_LOST) || tti <= ue.unsureThrough) {
            ue.silenceNeeded = ue.repetitionFactor - 1;
            unexpected++;
        } else if (ue.silenceNeeded > 0) {
            // The trace may be in a run of repetitions that the UE was not in, or the other way round.
            ue.silenceNeeded = decision.puschForbidden() ? ue.repetitionFactor - 1 : ue.silenceNeeded - 1;
            unexpected++;
        } else if (ue.isCurrent && (expect(id, tti, decision) || silent)) {
            ue.lastLine = Math.max(ue.lastLine, tti);
            expected++;
        } else {
            unexpected++;
        }
    }

    private boolean expect(int id, long tti, Decision decision) {
        boolean placed = true;
        if (decision.pucch().isSent() || !decision.pusch().isSent()) {
            placed = out.expect(id, tti, new UciLine().describe(decision.pucch(), false));
        }
        return decision.pusch().isSent()
                ? out.expect(id, tti, new UciLine().describe(decision.pusch(), false))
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
