package io.harqline.importers.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;

/** A stream whose start can be read several times, and that counts how far it has been read. */
public final class Rewindable {
    private static final int ENOUGH = 1 << 21;

    private final InputStream in;
    private final AtomicLong done = new AtomicLong();
    private byte[] start = new byte[0];
    private int kept;

    public Rewindable(InputStream in) {
        this.in = in;
    }

    /** Returns a stream from the start that keeps what it reads. */
    InputStream rewound() {
        return new Pass(true);
    }

    /** Returns the last stream from the start. Closing it closes the input. */
    public InputStream last() {
        return new Pass(false);
    }

    boolean isLong() {
        return kept > ENOUGH;
    }

    /** Any thread may ask. */
    public long done() {
        return done.getOpaque();
    }

    private final class Pass extends InputStream {
        private final boolean keeps;
        private int position;

        Pass(boolean keeps) {
            this.keeps = keeps;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 255;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            if (position < kept) {
                int count = Math.min(length, kept - position);
                System.arraycopy(start, position, target, offset, count);
                position += count;
                return count;
            }
            int count = in.read(target, offset, length);
            done.addAndGet(Math.max(0, count));
            if (keeps && count > 0) {
                start = kept + count > start.length ? Arrays.copyOf(start, 2 * (kept + count)) : start;
                System.arraycopy(target, offset, start, kept, count);
                kept += count;
                position = kept;
            }
            return count;
        }

        @Override
        public int available() throws IOException {
            return position < kept ? kept - position : in.available();
        }

        @Override
        public void close() throws IOException {
            if (!keeps) {
                in.close();
            }
        }
    }
}
