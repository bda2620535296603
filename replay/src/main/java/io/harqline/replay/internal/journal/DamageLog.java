package io.harqline.replay.internal.journal;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Words the reports of damage. The subframes that a loss affects are known only once the next checkpoint is found. */
final class DamageLog {
    private final JournalSink sink;
    private @Nullable String openLoss;
    private long lostFrom;
    private @Nullable Path lastNamed;

    DamageLog(JournalSink sink) {
        this.sink = sink;
    }

    /** Returns whether records must be passed over until the next checkpoint. */
    boolean isLosing() {
        return openLoss != null;
    }

    /** Returns whether the last report was about this file. */
    boolean hasNamed(Path file) {
        return file.equals(lastNamed);
    }

    /** Reports damage that costs no record, once for a file. */
    void harmless(Path file, String cause) {
        if (!hasNamed(file)) {
            sink.damage(file + ": " + cause + "; no subframe is affected");
        }
        lastNamed = file;
    }

    /** Reports that records cannot be read, from subframe {@code from} on; 0 stands for the start. */
    void lose(Path file, String cause, long from) {
        if (openLoss == null) {
            openLoss = file + ": " + cause;
            lostFrom = from;
            sink.interrupted();
        } else if (!hasNamed(file)) {
            sink.damage(file + ": " + cause + "; its subframes are among those named next");
        }
        lastNamed = file;
    }

    /** Ends a loss at a checkpoint. */
    void resume(long decidedBefore) {
        endLoss(decidedBefore < lostFrom ? "no subframe is affected" : lostThrough(String.valueOf(decidedBefore)));
    }

    void end() {
        endLoss(lostThrough("the end"));
    }

    private String lostThrough(String end) {
        return "subframes from " + (lostFrom == 0 ? "the start" : lostFrom) + " to " + end + " cannot be read";
    }

    private void endLoss(String effect) {
        if (openLoss != null) {
            sink.damage(openLoss + "; " + effect);
            openLoss = null;
        }
    }
}
