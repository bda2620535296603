package io.harqline.importers.internal.qualcomm;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The container of .dlf files: items end to end, with no checksum. A length is believed if another item starts where it
 * points, which shows by a timestamp close to its own.
 */
final class DlfContainer extends Container {
    private static final long CLOSE_MILLIS = 3_600_000;

    /** Two items and a third's header. */
    private static final int VIEW = 2 * Item.LONGEST + Item.HEADER;

    private final InputStream in;
    private final byte[] buffer = new byte[4 * VIEW];
    private int position;
    private int filled;
    private boolean ended;
    private boolean inStep = true;
    private long sound;
    private @Nullable EOFException cutOff;

    DlfContainer(InputStream in) {
        this.in = in;
    }

    /** Text can look like items by chance, but has no zeros. */
    static boolean isBinary(byte[] head) {
        return IntStream.range(0, head.length).anyMatch(i -> head[i] == 0);
    }

    @Override
    long sound() {
        return sound;
    }

    @Override
    @Nullable
    Item next() throws IOException {
        while (fill()) {
            if (startsItem(position)) {
                int start = position;
                position += Item.u16(buffer, start);
                inStep = true;
                sound++;
                if (Packet.of(Item.u16(buffer, start + 2)) != null) {
                    return Item.of(buffer, start, 1);
                }
            } else {
                position++;
                if (inStep) {
                    inStep = false;
                    damaged++;
                    return new Item(Packet.ANY, 1, 0, null);
                }
            }
        }
        if (cutOff != null) {
            throw cutOff;
        }
        return null;
    }

    private boolean startsItem(int at) {
        int next = after(at);
        if (next < 0 || next + Item.HEADER > filled) {
            return next >= 0 && inStep;
        }
        // The modem's clock may be set between two items.
        return areClose(at, next)
                || (inStep && after(next) >= 0 && after(next) + Item.HEADER <= filled && areClose(next, after(next)));
    }

    /** Returns where the item at a position ends, or -1 if it can be none. */
    private int after(int at) {
        int length = at + Item.HEADER > filled || Item.u16(buffer, at + 2) < 0x1000 ? 0 : Item.u16(buffer, at);
        return length >= Item.HEADER && at + length <= filled ? at + length : -1;
    }

    private boolean areClose(int at, int other) {
        return Math.abs(Item.millis(buffer, at) - Item.millis(buffer, other)) < CLOSE_MILLIS;
    }

    private boolean fill() throws IOException {
        if (filled - position < VIEW && !ended) {
            System.arraycopy(buffer, position, buffer, 0, filled - position);
            filled -= position;
            position = 0;
            try {
                while (!ended && filled < buffer.length) {
                    int count = in.read(buffer, filled, buffer.length - filled);
                    ended = count < 0;
                    filled += Math.max(0, count);
                }
            } catch (EOFException e) {
                ended = true;
                cutOff = e;
            }
        }
        return position < filled;
    }
}
