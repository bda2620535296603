package io.harqline.replay.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.harqline.replay.InputException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CodingErrorAction;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** Undoes what a file itself shows to have been done to it: gzip, and UTF-16 or UTF-32. What comes out is UTF-8. */
public final class Decoding {
    private static final int BUFFER_BYTES = 1 << 16;

    private Decoding() {}

    /** Undoes gzip only, for a file that is not text. */
    public static PushbackInputStream unzip(InputStream raw) throws IOException {
        PushbackInputStream in = new PushbackInputStream(raw, 4);
        return peek(in) >>> 16 == 0x1F8B
                ? new PushbackInputStream(new GZIPInputStream(new NeverDry(in), BUFFER_BYTES), 4)
                : in;
    }

    static InputStream toUtf8(InputStream raw) throws IOException {
        PushbackInputStream in = unzip(raw);
        int head = peek(in);
        String archive = archiveKind(head);
        if (archive != null) {
            throw new InputException(
                    "this is a " + archive + " file; unpack it first, since only plain text and gzip can be read");
        }
        String wide = wideEncoding(head);
        return wide == null ? in : new Transcoded(new InputStreamReader(in, Charset.forName(wide)));
    }

    /** Returns the first four bytes, with spaces for any that are missing. */
    private static int peek(PushbackInputStream in) throws IOException {
        byte[] head = {' ', ' ', ' ', ' '};
        in.unread(head, 0, in.readNBytes(head, 0, head.length));
        return ByteBuffer.wrap(head).getInt();
    }

    private static @Nullable String archiveKind(int head) {
        return switch (head) {
            case 0x504B0304 -> "zip";
            case 0xFD377A58 -> "xz";
            case 0x28B52FFD -> "zstd";
            case 0x1F8B0800, 0x1F8B0808 -> "twice compressed";
            default -> head >>> 8 == 0x425A68 ? "bzip2" : null;
        };
    }

    /** Goes by the byte order mark, or else by where the zeros of the first ASCII characters are. */
    private static @Nullable String wideEncoding(int head) {
        if (head == 0x0000FEFF || (head != 0 && head >>> 7 == 0)) {
            return "UTF-32BE";
        }
        if (head == 0xFFFE0000 || (head > 0 && head << 8 == 0)) {
            return "UTF-32LE";
        }
        if (head >>> 16 == 0xFEFF || (head != 0 && (head & 0xFF80FF00) == 0)) {
            return "UTF-16BE";
        }
        return head >>> 16 == 0xFFFE || (head != 0 && (head & 0x80FF00FF) == 0) ? "UTF-16LE" : null;
    }

    /** GZIPInputStream looks for a further member only if bytes are available, which in a pipe is a matter of luck. */
    private static final class NeverDry extends FilterInputStream {
        NeverDry(InputStream in) {
            super(in);
        }

        @Override
        public int available() {
            return 1;
        }
    }

    private static final class Transcoded extends InputStream {
        private final Reader reader;
        private final CharBuffer chars = CharBuffer.allocate(BUFFER_BYTES / 4);
        private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_BYTES).limit(0);
        private final CharsetEncoder encoder = UTF_8.newEncoder().onMalformedInput(CodingErrorAction.REPLACE);

        Transcoded(Reader reader) {
            this.reader = reader;
        }

        @Override
        public int read() throws IOException {
            return fill() ? bytes.get() & 255 : -1;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            if (!fill()) {
                return -1;
            }
            int count = Math.min(length, bytes.remaining());
            bytes.get(target, offset, count);
            return count;
        }

        private boolean fill() throws IOException {
            while (!bytes.hasRemaining()) {
                if (reader.read(chars) < 0) {
                    return false;
                }
                encoder.encode(chars.flip(), bytes.clear(), false);
                chars.compact();
                bytes.flip();
            }
            return true;
        }
    }
}
