package io.harqline.importers.internal.qualcomm;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One log packet.
 *
 * @param millis when it was written, since 1980-01-06
 * @param body null if its frame was damaged, in which case {@code code} is a guess
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Item(int code, int sim, long millis, byte @Nullable [] body) {
    /** The length, the log code and the timestamp. */
    static final int HEADER = 12;

    static final int LONGEST = 0xFFFF;

    /** Reads the item that starts at {@code start}, whose length was checked. */
    static Item of(byte[] bytes, int start, int sim) {
        return new Item(
                u16(bytes, start + 2),
                sim,
                millis(bytes, start),
                Arrays.copyOfRange(bytes, start + HEADER, start + u16(bytes, start)));
    }

    static int u16(byte[] bytes, int at) {
        return (bytes[at] & 0xFF) | (bytes[at + 1] & 0xFF) << 8;
    }

    /** The timestamp's top 48 bits count 1.25 ms, and its low 16 bits 1/49152 of that. */
    static long millis(byte[] bytes, int start) {
        long ticks = (long) u16(bytes, start + 10) << 32 | (long) u16(bytes, start + 8) << 16 | u16(bytes, start + 6);
        return (5 * ticks + 5L * u16(bytes, start + 4) / 49_152) / 4;
    }
}
