package io.harqline.importers.internal.qualcomm;

import java.io.IOException;
import java.io.InputStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The container of .mi2log and .qmdl files: frames that end with 0x7E and a CRC. */
final class HdlcContainer extends Container {
    private static final int END = 0x7E;
    private static final int ESCAPE = 0x7D;
    private static final int LOG = 0x10;
    private static final int LOG_HEADER = 4;
    private static final int SIM_WRAPPER = 0x98;
    private static final int WRAPPER_BYTES = 8;
    private static final int CRC_BYTES = 2;

    /** CRC-16/X-25, for each value of a byte. The JDK has no 16-bit CRC. */
    private static final int[] CRC = IntStream.range(0, 256)
            .map(value -> {
                int crc = value;
                for (int bit = 0; bit < 8; bit++) {
                    crc = crc >>> 1 ^ ((crc & 1) == 0 ? 0 : 0x8408);
                }
                return crc;
            })
            .toArray();

    private final InputStream in;
    private final byte[] buffer = new byte[1 << 16];
    private final byte[] frame = new byte[WRAPPER_BYTES + LOG_HEADER + Item.LONGEST + CRC_BYTES + 1];
    private int position;
    private int filled;
    private long sound;

    HdlcContainer(InputStream in) {
        this.in = in;
    }

    @Override
    long sound() {
        return sound;
    }

    @Override
    @Nullable
    Item next() throws IOException {
        for (int length = readFrame(); length >= 0; length = readFrame()) {
            Item item = length == 0 ? null : unwrap(length);
            if (item != null) {
                return item;
            }
        }
        return null;
    }

    /** Returns the frame's length, which is that of the array if it is too long; or -1 at the end. */
    private int readFrame() throws IOException {
        int length = 0;
        int flip = 0;
        while (true) {
            if (position == filled) {
                position = 0;
                filled = Math.max(0, in.read(buffer));
                if (filled == 0) {
                    return length == 0 ? -1 : length;
                }
            }
            int value = buffer[position++];
            if (value == END) {
                return length;
            }
            if (value != ESCAPE && length < frame.length) {
                frame[length++] = (byte) (value ^ flip);
            }
            flip = value == ESCAPE ? 0x20 : 0;
        }
    }

    private @Nullable Item unwrap(int length) {
        int end = length - CRC_BYTES;
        boolean wrapped = (frame[0] & 0xFF) == SIM_WRAPPER && end > WRAPPER_BYTES;
        int start = wrapped ? WRAPPER_BYTES : 0;
        int sim = wrapped ? Math.max(1, frame[4] & 0xFF) : 1;
        int item = start + LOG_HEADER;
        boolean known =
                frame[start] == LOG && end >= item + Item.HEADER && Packet.of(Item.u16(frame, item + 2)) != null;
        boolean intact = end > 0 && length < frame.length && crc(end) == Item.u16(frame, end);
        if (intact && (!known || (Item.u16(frame, item) >= Item.HEADER && item + Item.u16(frame, item) <= end))) {
            sound++;
            return known ? Item.of(frame, item, sim) : null;
        }
        damaged++;
        return known ? new Item(Item.u16(frame, item + 2), sim, 0, null) : null;
    }

    private int crc(int length) {
        int crc = 0xFFFF;
        for (int i = 0; i < length; i++) {
            crc = crc >>> 8 ^ CRC[(crc ^ frame[i]) & 0xFF];
        }
        return crc ^ 0xFFFF;
    }
}
