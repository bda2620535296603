package io.harqline.replay.internal.playback;

import static java.util.Objects.requireNonNull;

import io.harqline.replay.internal.io.LineInput;
import io.harqline.replay.internal.io.Progress;
import io.harqline.replay.internal.journal.JournalReader;
import io.harqline.replay.internal.trace.TraceReader;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A trace or a journal. It can be played once. */
public final class Recording implements AutoCloseable {
    private final @Nullable JournalReader journal;
    private final @Nullable LineInput trace;

    private Recording(@Nullable JournalReader journal, @Nullable LineInput trace) {
        this.journal = journal;
        this.trace = trace;
    }

    public static Recording ofJournal(Path folder) {
        return new Recording(new JournalReader(folder), null);
    }

    public static Recording ofTrace(LineInput trace) {
        return new Recording(null, trace);
    }

    public boolean isJournal() {
        return journal != null;
    }

    public Progress progress() {
        return journal != null ? journal : requireNonNull(trace);
    }

    /** In a trace, a long stretch in which a UE has no line and nothing waits is passed over without decisions. */
    public void play(Range range, Observer observer) {
        if (journal != null) {
            new Replayer(range, observer).replay(journal);
        } else {
            new TracePlayback(range, observer).play(new TraceReader(requireNonNull(trace)));
        }
    }

    @Override
    public void close() {
        if (trace != null) {
            trace.close();
        }
    }
}
