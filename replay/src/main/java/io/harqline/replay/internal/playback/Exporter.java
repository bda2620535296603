package io.harqline.replay.internal.playback;

import io.harqline.harq.Decision;
import io.harqline.harq.Flag;
import io.harqline.harq.PhyEvents;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.event.Checkpoint;
import io.harqline.harq.internal.event.ControlEvent;
import io.harqline.harq.internal.event.DecisionValue;
import io.harqline.harq.internal.event.Event;
import io.harqline.harq.internal.event.Limits;
import io.harqline.replay.RecordingListener;
import io.harqline.replay.internal.journal.JournalReader;
import io.harqline.replay.internal.journal.JournalSink;
import io.harqline.replay.internal.trace.Field;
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

        /** Whether an SPS command came too late to be in the trace, whose state of SPS may therefore be another. */
        boolean spsMayDiffer;

        final ExportedControl control = new ExportedControl();
        /** The latest closed subframe. */
        long marked = -1;

        /** Whole cycles of the frame number that are added to the journal's count, since a trace cannot go back. */
        long shift;

        /** Set within its snapshot, whose changes took effect when they say. */
        boolean restoring;

        /** Returns where a configuration or reset took effect, which for a late one is the first undecided subframe. */
        long effective(long tti) {
            return restoring ? tti : Math.max(tti, marked + Limits.LEAD + 1);
        }

        long effective(long tti, int event) {
            if (event == ControlEvent.TIMER_STARTS && !restoring) {
                return Math.max(tti, Math.max(start, marked + 1));
            }
            return Event.type(event) == Event.RESET || event == ControlEvent.TIMER_STOPS ? effective(tti) : tti;
        }
    }

    private final TraceWriter out;
    private final Range range;
    private final RecordingListener listener;
    private final Int2ObjectHashMap<Ue> ues = new Int2ObjectHashMap<>();
    private boolean skippingSnapshot;
    private boolean wraps;
    private long newest;
    private long marks;

    private long expected;
    private long unexpected;
    private long late;
    private long misplaced;

    /** The listener gets gaps, notes and damage. */
    public Exporter(TraceWriter out, Range range, RecordingListener listener) {
        this.out = out;
        this.range = range;
        this.listener = listener;
    }

    /** Returns a summary. */
    public String export(JournalReader reader) {
        reader.read(range.from(), range.to(), this);
        out.finish();
        return expected + " uplink subframes exported, " + unexpected + " without expect because of a loss or a gap, "
                + late + " late events as comments"
                + (misplaced == 0
                        ? ""
                        : "; " + misplaced
                                + " events are comments because they could not be put in order; if a UE lags far behind the others, export it alone with --ue");
    }

    private @Nullable Ue wanted(int ue) {
        return !range.includesUe(ue) ? null : ues.computeIfAbsent(ue, (int unused) -> new Ue());
    }

    @Override
    public void snapshot(int id, Checkpoint state, UeConfig config) {
        Ue ue = wanted(id);
        skippingSnapshot = ue == null || ue.isCurrent || state.firstTti > range.to();
        if (ue == null || skippingSnapshot) {
            return;
        }
        boolean fresh = state.complete < state.firstTti - Limits.LEAD;
        long behind = Math.max(ue.lastLine, out.flushed()) - (state.firstTti + ue.shift);
        // After a gap a snapshot reaches back over closed subframes too, but it does not end before them.
        long open = (fresh ? state.firstTti : state.complete + 1) + ue.shift;
        if (open <= (fresh ? Math.max(ue.marked, out.flushed()) : ue.marked)) {
            ue.shift += (Math.max(0, behind) / Limits.CYCLE + 1) * Limits.CYCLE;
            String text = "UE " + id + " starts at subframe " + state.firstTti
                    + ", which the trace has passed; from here its tti is " + ue.shift + " higher than in the journal";
            out.comment(state.firstTti + ue.shift, text);
            listener.onNote(text);
        }
        long firstTti = state.firstTti + ue.shift;
        ue.marked = state.complete + ue.shift;
        ue.restoring = true;
        // After a gap the snapshot may reach back over lines that are written already. The trace starts anew past them.
        // A trace applies a reset after the configurations of its subframe, and one of those may end SPS. So SPS is set
        // before.
        int spsLead = state.spsIndex == Event.NO_SPS || firstTti == 0 ? 0 : 1;
        ue.start = Math.max(firstTti, ue.lastLine + 1 + spsLead);
        bridgeWrap(id, ue.start - spsLead, config);
        boolean placed = out.config(id, ue.start - spsLead, config);
        if (ue.lastLine >= 0 || state.spsIndex != Event.NO_SPS) {
            out.event(id, ue.start - spsLead, Event.reset(state.spsIndex));
        }
        ue.control.onRestart();
        if (ue.control.hasAlignmentFrom(0)) {
            // A snapshot states time alignment only if it is not as a UE starts.
            out.event(id, ue.start, ControlEvent.statedAlignment(true, false));
        }
        misplaced += placed ? 0 : 1;
        ue.isCurrent = placed;
        ue.lastLine = ue.start;
        ue.repetitionFactor = config.repetitionFactor();
        ue.unsureThrough = ue.start > firstTti ? ue.start + Limits.LONGEST_DELAY : -1;
        ue.silenceNeeded = fresh ? 0 : ue.repetitionFactor - 1;
    }

    /** A reader cannot follow a wrapped {@code tti} over a jump of half a cycle, so config lines make steps of it. */
    private void bridgeWrap(int id, long resume, UeConfig config) {
        if (wraps && newest > 0) {
            long end = newest + (resume - newest) % Limits.CYCLE;
            for (long tti = newest + Limits.CYCLE / 4; tti < end; tti += Limits.CYCLE / 4) {
                out.config(id, tti, config);
            }
        }
    }

    @Override
    public void snapshotEnd(int id) {
        Ue ue = ues.get(id);
        if (ue != null) {
            ue.restoring = false;
            ue.control.onSnapshotEnd();
        }
        skippingSnapshot = false;
    }

    @Override
    public void event(int id, long inJournal, int event, boolean refused) {
        Ue ue = wanted(id);
        if (ue == null || inJournal > range.to()) {
            return;
        }
        if (skippingSnapshot) {
            restatePower(id, ue, inJournal + ue.shift, event);
            return;
        }
        long tti = ue.effective(inJournal + ue.shift, event);
        if (event == ControlEvent.TIMER_STARTS && !ue.restoring && ue.control.wasSilencedFrom(tti)) {
            // In a trace the timer runs from this very subframe, which live was decided before the start came.
            long withdrawn = out.withdrawExpectations(id, tti);
            expected -= withdrawn;
            unexpected += withdrawn;
            ue.control.doubtPower(tti);
        }
        if (!Event.hasKind(event)) {
            mark(id, ue, tti, event);
        } else if (refused) {
            late++;
            ue.spsMayDiffer |= Event.isSpsCommand(event);
            out.commentOut(id, tti, event, "late");
        } else if (ue.isCurrent && tti >= ue.start && out.event(id, tti, event)) {
            ue.lastLine = Math.max(ue.lastLine, tti);
            ue.control.onWritten(tti, event);
            ue.spsMayDiffer &= !Event.changesSps(event) || (Event.isSpsCommand(event) && Event.isRelease(event));
            if (ue.spsMayDiffer && Event.type(event) == Event.PDSCH && Event.isSps(event)) {
                ue.unsureThrough = Math.max(ue.unsureThrough, tti + Limits.LONGEST_DELAY);
            }
        } else {
            misplaced++;
            // The SPS resource or time alignment would stay wrong, so the trace must start anew at the next checkpoint.
            ue.isCurrent &= !Event.changesSps(event) && Event.type(event) != ControlEvent.TIME_ALIGNMENT;
            ue.control.doubtPower(tti);
            ue.unsureThrough = Math.max(ue.unsureThrough, tti + Limits.LONGEST_DELAY);
            out.commentOut(id, tti, event, "out of order");
        }
    }

    /** Takes g and the path loss from a snapshot that the trace has no other need of. */
    private void restatePower(int id, Ue ue, long tti, int event) {
        // A path loss that the host gave ahead for that subframe must stay the last.
        boolean wanted = ControlEvent.isStatedPower(event) || Event.type(event) == ControlEvent.PATH_LOSS;
        if (wanted
                && ue.control.powerMayDiffer()
                && ue.isCurrent
                && tti == ue.marked + Limits.LEAD + 1
                && out.event(id, tti, event)) {
            ue.control.onWritten(tti, event);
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

    /** A trace has resets in place of a jump: one where the decisions stop, and one where they go on. */
    private void jump(int id, Ue ue, long requested) {
        long tti = Math.max(requested, Math.max(ue.start, ue.marked + 1));
        long undecided = ue.marked + Limits.LEAD + 1;
        // A reset would keep the events that were given ahead, and change the decisions that were made ahead.
        long withdrawn = out.withdraw(id, Math.min(tti, undecided), "dropped by a jump");
        expected -= withdrawn;
        unexpected += withdrawn;
        out.comment(tti, "the count" + whose(id) + " jumps to subframe " + tti);
        ue.start = tti;
        // What was withdrawn may have acted on the decisions that were made ahead, and stays in force.
        ue.control.doubtPower(tti);
        ue.isCurrent = ue.isCurrent
                && (!ue.control.hasAlignmentFrom(tti) || tti >= undecided)
                && (tti <= undecided || out.event(id, undecided, Event.reset(Event.NO_SPS)))
                && out.event(id, tti, Event.reset(Event.NO_SPS));
        ue.lastLine = Math.max(ue.lastLine, tti);
        advance(ue, tti - Limits.LEAD - 1);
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
        if (ue != null && !skippingSnapshot && tti <= range.to()) {
            long placed = Math.max(ue.effective(tti + ue.shift), ue.start);
            ue.isCurrent &= out.config(id, placed, config);
            ue.lastLine = Math.max(ue.lastLine, Math.min(placed, ue.marked + PhyEvents.HORIZON));
            ue.repetitionFactor = config.repetitionFactor();
        }
    }

    @Override
    public void decision(int id, DecisionValue decision, long latencyNanos) {
        Ue ue = wanted(id);
        if (ue == null || !range.contains(decision.tti())) {
            return;
        }
        long tti = decision.tti() + ue.shift;
        boolean silent = !decision.pucch().isSent() && !decision.pusch().isSent();
        ue.control.onDecision(tti, decision.rule());

        if (decision.has(Flag.EVENTS_LOST) || tti <= ue.unsureThrough) {
            ue.control.doubtPower(tti);
            ue.silenceNeeded = ue.repetitionFactor - 1;
            unexpected++;
        } else if (ue.silenceNeeded > 0) {
            // The trace may be in a run of repetitions that the UE was not in, or the other way round.
            ue.silenceNeeded = decision.puschForbidden() ? ue.repetitionFactor - 1 : ue.silenceNeeded - 1;
            ue.control.doubtPower(tti);
            unexpected++;
        } else if (ue.isCurrent && (expect(id, tti, decision, !ue.control.powerMayDiffer()) || silent)) {
            ue.lastLine = Math.max(ue.lastLine, tti);
            expected++;
        } else {
            unexpected++;
        }
    }

    private boolean expect(int id, long tti, Decision decision, boolean withPower) {
        boolean placed = true;
        if (decision.pucch().isSent() || !decision.pusch().isSent()) {
            UciLine line = new UciLine().describe(decision, decision.pucch(), false);
            placed = out.expect(id, tti, withPower ? line : line.remove(Field.POWER));
        }
        return decision.pusch().isSent()
                ? out.expect(id, tti, new UciLine().describe(decision, decision.pusch(), false))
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
        listener.onGap(records, text);
        interrupted();
    }

    @Override
    public void interrupted() {
        ues.values().forEach(ue -> ue.isCurrent = false);
        skippingSnapshot = false;
    }

    @Override
    public void ttiWraps() {
        wraps = true;
        out.wrap();
    }

    @Override
    public void note(String text) {
        listener.onNote(text);
    }

    @Override
    public void damage(String text) {
        listener.onDamage(text);
    }
}
