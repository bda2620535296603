package io.harqline.pucch;

/** Argument checks. A message is built only when one fails, so a good call allocates nothing. */
final class Require {
    private Require() {}

    static void inRange(String name, int value, int min, int max) {
        if (value < min || value > max) {
            throw outOfRange(name, value, min, max);
        }
    }

    static void atLeast(String name, int value, int min) {
        inRange(name, value, min, Integer.MAX_VALUE);
    }

    /** Checks that {@code needed} elements fit between {@code offset} and {@code limit}. */
    static void room(int limit, int offset, int needed, String elements) {
        if (offset < 0 || needed > limit - offset) {
            throw noRoom(limit, offset, needed, elements);
        }
    }

    /** Checks that no bit is set beyond a length of 0 to 31. */
    static void noStrayBits(String name, int bits, int length) {
        if (bits >>> length != 0) {
            throw strayBits(name, bits, length);
        }
    }

    // The messages are built apart so that the checks stay small enough to be inlined.

    private static IllegalArgumentException outOfRange(String name, int value, int min, int max) {
        String range = max == Integer.MAX_VALUE ? "at least " + min : min + " to " + max;
        return new IllegalArgumentException(name + " is " + value + ", but must be " + range);
    }

    private static IllegalArgumentException noRoom(int limit, int offset, int needed, String elements) {
        return new IllegalArgumentException(
                offset < 0
                        ? "the buffer offset is " + offset + ", but must not be negative"
                        : "the buffer is too small: " + needed + " " + elements + " are to go at offset " + offset
                                + ", but it ends at " + limit);
    }

    private static IllegalArgumentException strayBits(String name, int bits, int length) {
        return new IllegalArgumentException("the " + name + " value 0x" + Integer.toHexString(bits)
                + " has bits set beyond its length of " + length);
    }
}
