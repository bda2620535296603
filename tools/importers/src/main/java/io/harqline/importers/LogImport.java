package io.harqline.importers;

import io.harqline.harq.UeConfig;
import io.harqline.importers.internal.LogKind;
import io.harqline.importers.internal.Rewindable;
import io.harqline.importers.internal.qualcomm.QualcommImport;
import io.harqline.importers.internal.srsue.SrsueImport;
import io.harqline.replay.InputException;
import io.harqline.replay.Progress;
import io.harqline.replay.Recording;
import io.harqline.replay.RecordingListener;
import io.harqline.replay.internal.io.Failures;
import io.harqline.replay.internal.io.LineInput;
import io.harqline.replay.internal.io.Spool;
import io.harqline.replay.internal.trace.TraceWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Turns another UE's log into a trace: what the UE received becomes events, and what it sent becomes {@code expect} lines.
 * The log is read once, plain or gzip, in constant memory. A Qualcomm log needs Wireshark's {@code tshark} on the
 * {@code PATH}, unless it is given a {@link #config}.
 *
 * <pre>{@code
 * try (LogImport log = LogImport.open(file); Recording recording = log.toRecording(listener)) {
 *     recording.replay(listener);
 * }
 * }</pre>
 */
public final class LogImport implements Progress, AutoCloseable {
    private final String name;
    private final InputStream in;
    private final Rewindable input;
    private final long size;
    private final @Nullable Path file;
    private @Nullable LogKind kind;
    private @Nullable UeConfig config;
    private boolean handedOver;

    private LogImport(String name, InputStream in, @Nullable Path file, @Nullable LogKind kind) {
        this.name = name;
        this.in = in;
        this.input = new Rewindable(in);
        this.file = file != null && Files.isRegularFile(file) ? file : null;
        this.size = file == null ? 0 : LineInput.sizeOf(file);
        this.kind = kind;
    }

    private static LogImport of(Path file, @Nullable LogKind kind) {
        return new LogImport(file.toString(), LineInput.openFile(file, kind == null ? "trace" : "log"), file, kind);
    }

    /** Opens a log of any kind, which is known by its content, or a trace. */
    public static LogImport open(Path file) {
        return of(file, null);
    }

    /** Takes one from a stream, which {@link #close} closes. {@code name} is for messages. */
    public static LogImport open(String name, InputStream in) {
        return new LogImport(name, in, null, null);
    }

    /** Opens a log of srsUE (srsLTE and srsRAN 4G). */
    public static LogImport srsue(Path log) {
        return of(log, LogKind.SRSUE);
    }

    /** Takes one from a stream. */
    public static LogImport srsue(String name, InputStream log) {
        return new LogImport(name, log, null, LogKind.SRSUE);
    }

    /** Opens a diagnostic log of a Qualcomm modem: .mi2log, .qmdl or .dlf. */
    public static LogImport qualcomm(Path log) {
        return of(log, LogKind.QUALCOMM);
    }

    /** Takes one from a stream. */
    public static LogImport qualcomm(String name, InputStream log) {
        return new LogImport(name, log, null, LogKind.QUALCOMM);
    }

    /** Sets one configuration for the whole log, in place of what the log shows. */
    public LogImport config(UeConfig config) {
        this.config = Objects.requireNonNull(config);
        return this;
    }

    /** Returns false for an input that is taken to be a trace. This reads its start. */
    public boolean isLog() {
        try {
            kind = kind == null ? LogKind.of(input) : kind;
        } catch (IOException e) {
            throw Failures.of("cannot read " + name, e);
        }
        return kind != LogKind.OTHER;
    }

    /**
     * Writes the trace. The stream is flushed, also before an exception, and left open.
     *
     * @param messages gets a warning for what was not understood, and a note for what was inferred
     * @return one line on what was imported
     * @throws InputException for a log that cannot be used
     */
    public String writeTrace(OutputStream out, RecordingListener messages) {
        if (!isLog()) {
            throw new InputException(name + " is neither an srsUE log nor a Qualcomm log");
        }
        return kind == LogKind.QUALCOMM
                ? QualcommImport.run(name, input.last(), new TraceWriter(out), config, messages)
                : SrsueImport.run(new LineInput(name, input.last(), size), new TraceWriter(out), config, messages);
    }

    /**
     * Returns a trace as it is, and a log as a trace in a temporary file, for one pass. Closing the recording removes that file.
     *
     * @param messages gets the import's warnings, and its summary as a note. Its other notes come with the pass.
     * @throws InputException for a log that cannot be used
     */
    public Recording toRecording(RecordingListener messages) {
        if (!isLog()) {
            handedOver = file == null;
            return file == null ? Recording.ofTrace(name, input.last()) : Recording.ofTrace(file);
        }
        Spool trace = new Spool();
        try {
            messages.onNote(name + ": "
                    + writeTrace(trace.writer(), new RecordingListener() {
                        @Override
                        public void onWarning(String text) {
                            messages.onWarning(text);
                        }
                    }));
            return Recording.ofImportedLog(name, trace.reader(true));
        } catch (RuntimeException e) {
            trace.close();
            throw e;
        }
    }

    /** Returns the bytes of the log that were read. */
    @Override
    public long done() {
        return input.done();
    }

    @Override
    public long total() {
        return size;
    }

    /** Closes the input, unless a recording has taken it over. */
    @Override
    public void close() {
        try {
            if (!handedOver) {
                in.close();
            }
        } catch (IOException e) {
            throw Failures.of("cannot close " + name, e);
        }
    }
}
