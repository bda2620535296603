package io.harqline.replay.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.harqline.replay.InputException;
import io.harqline.replay.Progress;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a file or of standard input, as UTF-8 bytes without their line end or a byte order mark. This is the one
 * place where text is read, so every kind of file gets the same tolerance and the same limit. It allocates nothing for
 * a line of ASCII.
 */
public final class LineInput implements AutoCloseable, Progress {
    public static final int LONGEST_LINE = 1 << 20;

    private final String name;
    private final Counted raw;
    private final long totalBytes;
    private final boolean isPipe;
    private @Nullable InputStream text;
    private Runnable beforeWaiting = () -> {};

    private byte[] buffer = new byte[1 << 16];
    private int filled;
    private int next;
    private boolean ended;
    private boolean afterCarriageReturn;
    private boolean terminated;

    private byte[] line = buffer;
    private int start;
    private int end;
    private long number;

    /** {@code totalBytes} is 0 for a stream of unknown length, which may keep its reader waiting. */
    public LineInput(String name, InputStream in, long totalBytes) {
        this.name = name;
        this.raw = new Counted(in);
        this.totalBytes = totalBytes;
        this.isPipe = totalBytes == 0;
    }

    /** Opens a file. {@code kind} is what it should be, such as "trace", for messages. */
    public static LineInput open(Path path, String kind) {
        return new LineInput(path.toString(), openFile(path, kind), sizeOf(path));
    }

    /** Returns a file's size, or 0 for anything else, such as a pipe. */
    public static long sizeOf(Path path) {
        return Files.isRegularFile(path) ? path.toFile().length() : 0;
    }

    /** Opens a file's bytes, with the same messages. */
    public static InputStream openFile(Path path, String kind) {
        String name = path.toString();
        if (name.endsWith(".cq4") || JournalFolder.looksLikeOne(path)) {
            throw new InputException(name + " is a journal, not a " + kind
                    + "; give its folder to replay, or to export for a trace of it");
        }
        if (Files.isDirectory(path)) {
            throw new InputException(name + " is a folder, not a " + kind);
        }
        if (Files.notExists(path)) {
            throw new InputException(name + ": no such file");
        }
        try {
            return new FileInputStream(name);
        } catch (IOException e) {
            throw Failures.of("cannot read " + name, e);
        }
    }

    /** Sets what runs before a read that may have to wait for a pipe. */
    public void beforeWaiting(Runnable action) {
        beforeWaiting = action;
    }

    /** Moves to the next line, and returns false at the end. LF, CRLF and CR all end a line. */
    public boolean next() {
        if (afterCarriageReturn && (next < filled || fill()) && buffer[next] == '\n') {
            next++;
        }
        int length = 0;
        int bits = 0;
        terminated = false;
        do {
            int at = next + length;
            while (at < filled && buffer[at] != '\n' && buffer[at] != '\r') {
                bits |= buffer[at++];
            }
            length = at - next;
            terminated = at < filled;
            if (length > LONGEST_LINE) {
                throw new InputException("the line is longer than the limit of " + LONGEST_LINE + " bytes")
                        .at(name, number + 1);
            }
        } while (!terminated && fill());
        if (!terminated && length == 0) {
            return false;
        }
        number++;
        line = buffer;
        start = next;
        end = next + length;
        afterCarriageReturn = terminated && buffer[end] == '\r';
        next = terminated ? end + 1 : end;
        if (bits < 0) {
            repair();
        }
        return true;
    }

    /** Bytes of a legacy code page can only be in free text, so they are replaced, not refused. */
    private void repair() {
        line = text().replace("\uFEFF", "").replace('\u00A0', ' ').getBytes(UTF_8);
        start = 0;
        end = line.length;
    }

    private boolean fill() {
        if (ended) {
            return false;
        }
        if (next > 0) {
            System.arraycopy(buffer, next, buffer, 0, filled - next);
            filled -= next;
            next = 0;
        } else if (filled == buffer.length) {
            buffer = Arrays.copyOf(buffer, 2 * buffer.length);
        }
        if (isPipe && raw.isDry()) {
            beforeWaiting.run();
        }
        int count = read();
        ended = count < 0;
        filled += Math.max(0, count);
        return !ended;
    }

    private int read() {
        try {
            if (text == null) {
                text = Decoding.toUtf8(raw);
            }
            return text.read(buffer, filled, buffer.length - filled);
        } catch (EOFException e) {
            throw new CutOffException(name + ":" + (number + 1) + ": the gzip file is cut off here");
        } catch (ZipException e) {
            throw new InputException("the gzip data is damaged (" + e.getMessage() + ")").at(name, number + 1);
        } catch (InputException e) {
            throw e.at(name, number + 1);
        } catch (IOException e) {
            throw Failures.of("cannot read " + name, e);
        }
    }

    /** Returns the array that holds the line, from {@link #start} to before {@link #end}, until the next line. */
    public byte[] bytes() {
        return line;
    }

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    public String text() {
        return new String(line, start, end - start, UTF_8);
    }

    /** Returns false for a last line that has no line end. */
    public boolean isTerminated() {
        return terminated;
    }

    /** Returns the line's number, from 1. */
    public long number() {
        return number;
    }

    public String name() {
        return name;
    }

    @Override
    public long done() {
        return raw.count.getOpaque();
    }

    @Override
    public long total() {
        return totalBytes;
    }

    @Override
    public void close() {
        try {
            raw.close();
        } catch (IOException e) {
            throw Failures.of("cannot close " + name, e);
        }
    }

    private static final class Counted extends FilterInputStream {
        final AtomicLong count = new AtomicLong();

        Counted(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            int read = super.read(target, offset, length);
            count.addAndGet(Math.max(0, read));
            return read;
        }

        boolean isDry() {
            try {
                return available() == 0;
            } catch (IOException e) {
                // Some pipes cannot say. The read that follows reports any real failure.
                return true;
            }
        }
    }
}
