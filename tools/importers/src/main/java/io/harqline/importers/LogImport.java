package io.harqline.importers;

import io.harqline.importers.internal.srsue.SrsueImport;
import io.harqline.replay.Progress;
import io.harqline.replay.internal.io.LineInput;
import io.harqline.replay.internal.trace.TraceWriter;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * Turns another UE's log into a trace: what the UE received becomes events, and what it sent becomes {@code expect}
 * lines. The log is read once, plain or gzip, in constant memory.
 */
public final class LogImport implements Progress, AutoCloseable {
    private final LineInput log;

    private LogImport(LineInput log) {
        this.log = log;
    }

    /** Opens a log of srsUE (srsRAN 4G). */
    public static LogImport srsue(Path log) {
        return new LogImport(LineInput.open(log, "log"));
    }

    /** Takes one from a stream. {@code name} is for messages. */
    public static LogImport srsue(String name, InputStream log) {
        return new LogImport(new LineInput(name, log, 0));
    }

    /**
     * Writes the trace. The stream is flushed, also before an exception, and left open.
     *
     * @param warnings takes what was not understood or was left out, with its line
     * @return one line on what was imported
     * @throws io.harqline.replay.InputException for a log that cannot be used
     */
    public String writeTrace(OutputStream out, Consumer<String> warnings) {
        return SrsueImport.run(log, new TraceWriter(out), warnings);
    }

    /** Returns the bytes of the log that were read. */
    @Override
    public long done() {
        return log.done();
    }

    @Override
    public long total() {
        return log.total();
    }

    @Override
    public void close() {
        log.close();
    }
}
