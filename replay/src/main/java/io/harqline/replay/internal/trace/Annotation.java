package io.harqline.replay.internal.trace;

import java.util.List;

/**
 * What a line says beyond its event. It never changes a decision, and is not journaled.
 *
 * @param logLine the line of the log that it came from, or 0
 * @param logTime the log's time for it, or empty
 * @param process the HARQ process of an assignment, or {@link #NO_PROCESS}
 * @param ndi the new data indicator of each transport block, if known
 * @param rv the redundancy version of each, if known
 * @param placeholder whether the bits of a CSI report only stand in for bits that are not known
 */
public record Annotation(
        long logLine, String logTime, int process, List<Integer> ndi, List<Integer> rv, boolean placeholder) {
    public static final int NO_PROCESS = -1;
    public static final Annotation NONE = ofLine(0);

    public static Annotation ofLine(long logLine) {
        return new Annotation(logLine, "", NO_PROCESS, List.of(), List.of(), false);
    }

    public static Annotation ofTime(String logTime) {
        return new Annotation(0, logTime, NO_PROCESS, List.of(), List.of(), false);
    }

    public Annotation withHarq(int process, List<Integer> ndi, List<Integer> rv) {
        return new Annotation(logLine, logTime, process, ndi, rv, placeholder);
    }

    public Annotation asPlaceholder() {
        return new Annotation(logLine, logTime, process, ndi, rv, true);
    }

    /** Returns its place in the log in words, or nothing. */
    public String place() {
        return logLine > 0 ? "log line " + logLine : logTime.isEmpty() ? "" : "log time " + logTime;
    }
}
