package io.harqline.importers.internal.qualcomm;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** A file's items. It has no magic number, so the first bytes must show which kind it is. */
public abstract class Container {
    /** How much of a file's start tells its kind. */
    public static final int HEAD = 1 << 16;

    private static final int CONVINCING = 3;

    /** The frames, or stretches of bytes, that were skipped. */
    long damaged;

    /** Returns the next item that {@link Packet} knows, or null at the end. */
    abstract @Nullable Item next() throws IOException;

    /** Returns how many sound frames or items of any kind have been read. */
    abstract long sound();

    public static boolean isHdlc(byte[] head) {
        Container frames = new HdlcContainer(new ByteArrayInputStream(head));
        return isConvincing(frames) || (frames.sound() > 0 && frames.damaged == 0);
    }

    public static boolean isDlf(byte[] head) {
        return isConvincing(new DlfContainer(new ByteArrayInputStream(head))) && DlfContainer.isBinary(head);
    }

    private static boolean isConvincing(Container container) {
        try {
            while (container.next() != null) {
                /* Only the count matters. */
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return container.sound() >= CONVINCING;
    }
}
