package io.harqline.replay.internal.io;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;

/**
 * A temporary file that is written once and then read, by several readers if need be. Only its owner may read it. Where
 * the system allows, it has no name from the start, so that not even a kill leaves it behind.
 */
public final class Spool implements AutoCloseable {
    private final FileChannel file;

    public Spool() {
        try {
            file = FileChannel.open(
                    Files.createTempFile("harqline", ".tmp"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw Failures.of("cannot make a temporary file", e);
        }
    }

    /** Returns the stream that fills it, which must be flushed and not closed. */
    public OutputStream writer() {
        return new BufferedOutputStream(Channels.newOutputStream(file), 1 << 16);
    }

    /** Returns a reader from the start. With {@code last}, closing the reader removes the file. */
    public InputStream reader(boolean last) {
        return new BufferedInputStream(
                new InputStream() {
                    private long position;

                    @Override
                    public int read() throws IOException {
                        byte[] one = new byte[1];
                        return read(one, 0, 1) < 0 ? -1 : one[0] & 255;
                    }

                    @Override
                    public int read(byte[] target, int offset, int length) throws IOException {
                        int count = file.read(ByteBuffer.wrap(target, offset, length), position);
                        position += Math.max(0, count);
                        return count;
                    }

                    @Override
                    public int available() throws IOException {
                        return (int) Math.min(Integer.MAX_VALUE, file.size() - position);
                    }

                    @Override
                    public void close() {
                        if (last) {
                            Spool.this.close();
                        }
                    }
                },
                1 << 16);
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw Failures.of("cannot remove a temporary file", e);
        }
    }
}
