package io.harqline.replay.internal.parse;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.harqline.harq.internal.event.Limits;
import io.harqline.replay.InputException;
import io.harqline.replay.RecordingListener;
import io.harqline.replay.internal.io.LineInput;
import io.harqline.replay.internal.trace.ImportComments;
import org.jspecify.annotations.Nullable;

/** Reads a trace line by line, in constant memory. It checks their order and undoes the wrap of {@code tti}. */
public final class TraceReader {
    /** Below the engine's limit, with room for the answers to the last line. */
    static final long MAX_TTI = 100_000_000_000_000L;

    private final LineInput input;
    private final RecordingListener comments;
    private final boolean numbersByLog;
    private final LineParser parser = new LineParser();
    private final TraceLine line = new TraceLine();
    private long lastWritten = -1;
    private long wrappedSubframes;

    /** {@code comments} gets what an import noted. With {@code numbersByLog}, a line has the number of its {@code logLine}. */
    public TraceReader(LineInput input, RecordingListener comments, boolean numbersByLog) {
        this.input = input;
        this.comments = comments;
        this.numbersByLog = numbersByLog;
    }

    /** Returns the next line, which is valid until the next call, or null at the end. */
    public @Nullable TraceLine next() {
        while (input.next()) {
            byte[] bytes = input.bytes();
            int start = input.start();
            int end = input.end();
            while (start < end && isBlank(bytes[start])) {
                start++;
            }
            while (start < end && isBlank(bytes[end - 1])) {
                end--;
            }
            if (start < end && bytes[start] == '#') {
                ImportComments.read(new String(bytes, start + 1, end - start - 1, UTF_8), comments);
            } else if (start < end) {
                try {
                    parser.parse(bytes, start, end, line);
                    line.tti = unwrap(line.tti);
                } catch (InputException e) {
                    throw e.at(input.name(), input.number());
                }
                line.number = numbersByLog ? line.annotation.logLine() : input.number();
                return line;
            }
        }
        return null;
    }

    /** 0x1A is what some Windows tools put at the end of a file. */
    private static boolean isBlank(byte b) {
        return b == ' ' || b == '\t' || b == '\f' || b == 0x1A;
    }

    private long unwrap(long written) {
        if (written < lastWritten) {
            if (lastWritten >= Limits.CYCLE || lastWritten - written <= Limits.CYCLE / 2) {
                throw new InputException("lines are out of order: tti " + written + " comes after " + lastWritten);
            }
            wrappedSubframes += Limits.CYCLE;
        }
        lastWritten = written;
        return wrappedSubframes + written;
    }

    /** Returns whether {@code tti} has wrapped in what was read so far. */
    public boolean hasWrapped() {
        return wrappedSubframes > 0;
    }

    /** Returns a subframe as this trace would write it. Output wraps only if the input does. */
    public long asWritten(long tti) {
        boolean countsOn = lastWritten >= Limits.CYCLE && tti >= wrappedSubframes;
        return !hasWrapped() || countsOn ? tti - wrappedSubframes : tti % Limits.CYCLE;
    }

    public LineInput input() {
        return input;
    }
}
