package io.harqline.importers.internal.qualcomm;

import io.harqline.harq.PhyEvents;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.timing.Frames;
import io.harqline.replay.RecordingListener;
import io.harqline.replay.internal.trace.Annotation;
import io.harqline.replay.internal.trace.TraceWriter;
import io.harqline.replay.internal.trace.UciLine;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The trace of a modem's log, which starts at the log's own number for its first subframe, and the user's messages. */
final class ModemTrace {
    private static final int MOST_MESSAGES = 10;

    private final String name;
    private final TraceWriter out;
    private final RecordingListener messages;
    private final Set<String> said = new LinkedHashSet<>();
    private final List<String> waitingWarnings = new ArrayList<>();
    private boolean started;
    private long origin;

    ModemTrace(String name, TraceWriter out, RecordingListener messages) {
        this.name = name;
        this.out = out;
        this.messages = messages;
    }

    long inTrace(long tti) {
        return tti - origin;
    }

    void config(long tti, UeConfig config) {
        if (!started) {
            started = true;
            origin = tti - Math.floorMod(tti, Frames.CYCLE);
            waitingWarnings.forEach(this::say);
        }
        out.config(0, inTrace(tti), config);
    }

    PhyEvents events(Annotation annotation) {
        return out.ue(0, annotation);
    }

    void expect(long tti, UciLine line, Annotation place) {
        out.expect(0, inTrace(tti), line, place);
    }

    void notImported(long tti, int cell, String what) {
        out.notImported(inTrace(tti), cell, what);
    }

    void flushBefore(long tti) {
        out.flushThrough(inTrace(tti) - 1);
    }

    void note(long tti, String text) {
        if (isNews(text)) {
            out.note(inTrace(tti), text);
            messages.onNote(text);
        }
    }

    /** Before the trace has started, a warning waits: it may turn out to be why there is none. */
    void warn(long tti, String text) {
        if (isNews(text)) {
            if (started) {
                say("at tti " + inTrace(tti) + ", " + text);
            } else {
                waitingWarnings.add(text);
            }
        }
    }

    private boolean isNews(String text) {
        return said.size() < MOST_MESSAGES && said.add(text);
    }

    private void say(String text) {
        messages.onWarning(name + ": " + text);
    }

    /** Returns why the trace has not started, to follow the log's name. */
    String problem() {
        return !waitingWarnings.isEmpty()
                ? " cannot be imported: " + waitingWarnings.get(0)
                : " has no RRCConnectionSetup; start logging before the connection, or give the configuration with --config FILE";
    }
}
