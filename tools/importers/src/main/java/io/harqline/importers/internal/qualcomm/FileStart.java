package io.harqline.importers.internal.qualcomm;

import io.harqline.replay.internal.io.Decoding;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.zip.ZipException;

/** The first bytes of a binary file after any gzip is undone, and a stream of the whole. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record FileStart(byte[] head, InputStream whole) {
    /** If the gzip data breaks off within the head, the stream says so when it gets there. */
    public static FileStart read(InputStream raw) throws IOException {
        byte[] buffer = new byte[Container.HEAD];
        int length = 0;
        InputStream rest;
        try {
            rest = Decoding.unzip(raw);
            for (int count = 0; count >= 0 && length < buffer.length; length += Math.max(0, count)) {
                count = rest.read(buffer, length, buffer.length - length);
            }
        } catch (EOFException | ZipException broken) {
            rest = new InputStream() {
                @Override
                public int read() throws IOException {
                    throw broken;
                }

                @Override
                public int read(byte[] target, int offset, int count) throws IOException {
                    throw broken;
                }
            };
        }
        byte[] head = Arrays.copyOf(buffer, length);
        return new FileStart(head, new SequenceInputStream(new ByteArrayInputStream(head), rest));
    }
}
