package io.harqline.replay.internal.trace;

import static java.util.Objects.requireNonNull;

import io.harqline.harq.PhyEvents;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.event.ControlEvent;
import io.harqline.harq.internal.event.Event;
import io.harqline.harq.internal.event.EventEncoder;
import io.harqline.harq.internal.event.Limits;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.agrona.collections.LongHashSet;
import org.jspecify.annotations.Nullable;

/**
 * Writes a trace from lines that come somewhat out of order, as a live host gives them. They wait until their subframe
 * is {@linkplain #flushThrough flushed}. Each method that adds a line returns false if its subframe already was.
 */
public final class TraceWriter {
    /** One of {@code config}, {@code expected} and {@code remark} may be set; with a remark, -1 stands for no event. */
    private record Line(
            int ue,
            int event,
            @Nullable UeConfig config,
            @Nullable UciLine expected,
            @Nullable String remark,
            Annotation annotation) {
        Line(int ue, int event, @Nullable UeConfig config, @Nullable UciLine expected, @Nullable String remark) {
            this(ue, event, config, expected, remark, Annotation.NONE);
        }

        /** Returns 0 for a configuration or a reset, 1 for time alignment, and 2 for the rest. */
        int rank() {
            if (config != null || (remark == null && Event.type(event) == Event.RESET)) {
                return 0;
            }
            return remark == null && Event.type(event) == ControlEvent.TIME_ALIGNMENT ? 1 : 2;
        }
    }

    private static final int NO_EVENT = -1;

    private final LineWriter out;
    private final NavigableMap<Long, List<Line>> waiting = new TreeMap<>();
    private final LongHashSet assigned = new LongHashSet();
    private List<Line> lastUsed = new ArrayList<>();
    private long lastUsedTti = -1;
    private long flushed = -1;
    private int waitingLines;
    private boolean wraps;

    public TraceWriter(OutputStream out) {
        this.out = new LineWriter(out);
    }

    /** Returns a view that takes one UE's events as a host publishes them. Marks are ignored. */
    public PhyEvents ue(int ue) {
        return ue(ue, Annotation.NONE);
    }

    /** The same, for events that get an annotation. */
    public PhyEvents ue(int ue, Annotation annotation) {
        return new EventEncoder() {
            @Override
            protected long lastClosed() {
                return flushed;
            }

            @Override
            public boolean submit(long tti, int event) {
                return !Event.hasKind(event) || add(tti, new Line(ue, event, null, null, null, annotation));
            }

            @Override
            public boolean configure(long tti, UeConfig config) {
                return config(ue, tti, config);
            }
        };
    }

    /** From now on, writes {@code tti} modulo 10240. */
    public void wrap() {
        wraps = true;
    }

    public boolean event(int ue, long tti, int event) {
        return add(tti, new Line(ue, event, null, null, null));
    }

    public boolean config(int ue, long tti, UeConfig config) {
        return add(tti, new Line(ue, NO_EVENT, config, null, null));
    }

    /** Keeps {@code expected}, so the caller must not reuse it. */
    public boolean expect(int ue, long tti, UciLine expected) {
        return expect(ue, tti, expected, Annotation.NONE);
    }

    public boolean expect(int ue, long tti, UciLine expected, Annotation annotation) {
        return add(tti, new Line(ue, NO_EVENT, null, expected, null, annotation));
    }

    /** Writes a comment that a reader passes on as a note. */
    public void note(long tti, String text) {
        comment(tti, ImportComments.note(text));
    }

    /** Writes a comment that the explanation of a subframe shows: what an import left out of it, and why. */
    public void notImported(long tti, int cell, String what) {
        comment(tti, ImportComments.leftOut(tti, cell, what));
    }

    /** Writes a comment, at its subframe if that is still possible. */
    public void comment(long tti, String text) {
        if (!add(tti, new Line(0, NO_EVENT, null, null, text))) {
            out.comment(text);
        }
    }

    /** Writes an event as a comment that starts with {@code remark}. */
    public void commentOut(int ue, long tti, int event, String remark) {
        if (!add(tti, new Line(ue, event, null, null, remark))) {
            out.event(
                    ue,
                    written(tti),
                    event,
                    remark,
                    Event.type(event) == Event.PDSCH && Event.isSps(event),
                    Annotation.NONE);
        }
    }

    /**
     * Takes back a UE's waiting lines from a subframe on, apart from configurations. Events stay, as comments that start
     * with {@code remark}. Returns in how many subframes it had expectations.
     */
    public long withdraw(int ue, long from, String remark) {
        for (List<Line> lines : waiting.tailMap(from, true).values()) {
            lines.replaceAll(line -> line.ue == ue && line.event != NO_EVENT && line.remark == null
                    ? new Line(ue, line.event, null, null, remark)
                    : line);
        }
        return withdrawExpectations(ue, from);
    }

    /** The same for its expectations alone. */
    public long withdrawExpectations(int ue, long from) {
        long subframes = 0;
        for (List<Line> lines : waiting.tailMap(from, true).values()) {
            int before = lines.size();
            subframes += lines.removeIf(line -> line.ue == ue && line.expected != null) ? 1 : 0;
            waitingLines -= before - lines.size();
        }
        return subframes;
    }

    private boolean add(long tti, Line line) {
        if (tti <= flushed) {
            return false;
        }
        if (tti != lastUsedTti) {
            lastUsed = waiting.computeIfAbsent(tti, unused -> new ArrayList<>());
            lastUsedTti = tti;
        }
        lastUsed.add(line);
        waitingLines++;
        return true;
    }

    /** Returns the last subframe that was written, or -1. */
    public long flushed() {
        return flushed;
    }

    public int waitingLines() {
        return waitingLines;
    }

    /** Writes the lines of all subframes up to and including {@code tti}. */
    public void flushThrough(long tti) {
        while (!waiting.isEmpty() && waiting.firstKey() <= tti) {
            Map.Entry<Long, List<Line>> subframe = requireNonNull(waiting.pollFirstEntry());
            write(written(subframe.getKey()), subframe.getValue());
            waitingLines -= subframe.getValue().size();
            flushed = subframe.getKey();
        }
    }

    /** Writes all that waits, and flushes the stream. */
    public void finish() {
        finishThrough(Long.MAX_VALUE);
    }

    /** Ends the trace after a subframe, and flushes the stream. */
    public void finishThrough(long tti) {
        flushThrough(tti);
        out.flush();
    }

    private long written(long tti) {
        return wraps ? tti % Limits.CYCLE : tti;
    }

    private void write(long tti, List<Line> lines) {
        assigned.clear();
        for (Line line : lines) {
            if (line.remark == null && Event.type(line.event) == Event.PDCCH) {
                assigned.add(place(line));
            }
        }
        lines.sort(Comparator.comparingInt(Line::rank));
        lines.forEach(line -> write(tti, line));
    }

    private void write(long tti, Line line) {
        if (line.config != null) {
            out.config(line.ue, tti, line.config);
        } else if (line.expected != null) {
            out.uci(LineType.EXPECT.word(), line.ue, tti, line.expected, line.annotation);
        } else if (line.event == NO_EVENT) {
            out.comment(requireNonNull(line.remark));
        } else {
            out.event(line.ue, tti, line.event, line.remark, mustStateSps(line), line.annotation);
        }
    }

    /** A reader tells SPS from a dynamic PDSCH by the PDCCH, so a line that this would misread must say which it is. */
    private boolean mustStateSps(Line line) {
        return Event.type(line.event) == Event.PDSCH
                && Event.isSps(line.event) != (Event.couldBeSps(line.event) && !assigned.contains(place(line)));
    }

    private static long place(Line line) {
        return (long) line.ue << 4 | Event.cell(line.event);
    }
}
