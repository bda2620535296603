package io.harqline.replay.internal.playback;

import static java.util.Objects.requireNonNull;

import io.harqline.replay.InputException;
import io.harqline.replay.Progress;
import io.harqline.replay.RecordingListener;
import io.harqline.replay.internal.io.LineInput;
import io.harqline.replay.internal.journal.JournalReader;
import io.harqline.replay.internal.parse.TraceReader;
import java.io.InputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A journal or a trace, for one pass after another. */
public final class Source implements Progress, AutoCloseable {
    private final String name;
    private final @Nullable Path path;
    private final boolean isJournal;
    private boolean isImported;
    private @Nullable LineInput unread;
    private @Nullable JournalReader unreadJournal;
    private volatile Progress pass;

    private Source(Path folder) {
        name = folder.toString();
        path = folder;
        isJournal = true;
        unreadJournal = new JournalReader(folder);
        pass = unreadJournal;
    }

    private Source(@Nullable Path file, LineInput input) {
        name = input.name();
        path = file;
        isJournal = false;
        unread = input;
        pass = input;
    }

    public static Source ofJournal(Path folder) {
        return new Source(folder);
    }

    public static Source ofTrace(Path file) {
        return new Source(file, LineInput.open(file, "trace"));
    }

    public static Source ofTrace(String name, InputStream in, boolean isImported) {
        Source source = new Source(null, new LineInput(name, in, 0));
        source.isImported = isImported;
        return source;
    }

    public String name() {
        return name;
    }

    public boolean isJournal() {
        return isJournal;
    }

    /** Starts a pass over a journal. */
    public JournalReader journal() {
        if (!isJournal) {
            throw new InputException(name + " is a trace, but this needs a journal's folder");
        }
        JournalReader reader = unreadJournal != null ? unreadJournal : new JournalReader(requireNonNull(path));
        unreadJournal = null;
        pass = reader;
        return reader;
    }

    /** Starts a pass over a trace. The caller closes it. */
    public LineInput trace() {
        if (unread == null && path == null) {
            throw new IllegalStateException(name + " is a stream, and has been read; open a file to read it twice");
        }
        LineInput input = unread != null ? unread : LineInput.open(requireNonNull(path), "trace");
        unread = null;
        pass = input;
        return input;
    }

    public TraceReader reader(LineInput input, RecordingListener listener) {
        return new TraceReader(input, listener, isImported);
    }

    @Override
    public long done() {
        return pass.done();
    }

    @Override
    public long total() {
        return pass.total();
    }

    @Override
    public void close() {
        if (unread != null) {
            unread.close();
            unread = null;
        }
    }
}
