package io.harqline.importers.internal.qualcomm;

import java.util.Arrays;

/** A packet's bytes from some offset on. Integers are little-endian, and every read is checked against the end. */
final class Body {
    /** A packet that cannot be used. {@code version} is set if that is the reason. */
    static final class Unreadable extends RuntimeException {
        private static final long serialVersionUID = 1;

        final String version;

        Unreadable(String version) {
            super(null, null, false, false);
            this.version = version;
        }
    }

    private final byte[] bytes;
    private final int start;
    private final int end;

    Body(byte[] bytes) {
        this(bytes, 0, bytes.length);
    }

    private Body(byte[] bytes, int start, int end) {
        this.bytes = bytes;
        this.start = start;
        this.end = end;
    }

    static Unreadable damaged() {
        return new Unreadable("");
    }

    Unreadable unknownVersion() {
        return new Unreadable(String.valueOf(version()));
    }

    int version() {
        return u8(0);
    }

    /** Returns a part, such as one record of several. */
    Body part(int offset, int length) {
        require(offset, length);
        return new Body(bytes, start + offset, start + offset + length);
    }

    Body from(int offset) {
        return part(offset, end - start - offset);
    }

    byte[] copy() {
        return Arrays.copyOfRange(bytes, start, end);
    }

    int u8(int offset) {
        return bits(offset, 0, 7);
    }

    int u16(int offset) {
        return bits(offset, 0, 15);
    }

    long u64(int offset) {
        return number(offset, Long.BYTES);
    }

    boolean flag(int offset, int bit) {
        return bits(offset, bit, bit) != 0;
    }

    /** Returns bits {@code first} to {@code last} of the integer at an offset. Bit 0 is the lowest. */
    int bits(int offset, int first, int last) {
        return (int) (number(offset, last / 8 + 1) >>> first & ((1L << (last - first + 1)) - 1));
    }

    /** Returns a time that is stored as 10 * SFN + subframe. */
    int count(int offset) {
        int count = u16(offset);
        return time(count / 10, count % 10);
    }

    /** Returns a time that is stored as four bits of subframe and then ten of SFN. */
    int packedTime(int offset, int firstBit) {
        return time(bits(offset, firstBit + 4, firstBit + 13), bits(offset, firstBit, firstBit + 3));
    }

    static int time(int sfn, int subframe) {
        if (sfn > 1023 || subframe > 9) {
            throw damaged();
        }
        return 10 * sfn + subframe;
    }

    private long number(int offset, int length) {
        require(offset, length);
        long value = 0;
        for (int i = length - 1; i >= 0; i--) {
            value = value << 8 | (bytes[start + offset + i] & 0xFF);
        }
        return value;
    }

    private void require(int offset, int length) {
        if (offset < 0 || length < 0 || length > end - start - offset) {
            throw damaged();
        }
    }
}
