package io.harqline.importers.internal.qualcomm;

/** Bytes that a test fills by places: {@code 8} is the byte at offset 8, and {@code 8:3-9} bits of the integer there. */
final class Fields {
    final byte[] bytes;

    Fields(int size) {
        bytes = new byte[size];
    }

    Fields set(String place, long value) {
        return set(0, place, value);
    }

    Fields set(int base, String place, long value) {
        String[] parts = place.split("[:-]", -1);
        int first = parts.length == 1 ? 0 : Integer.parseInt(parts[1]);
        int last = parts.length == 1 ? 7 : Integer.parseInt(parts[parts.length - 1]);
        for (int bit = first; bit <= last; bit++) {
            bytes[base + Integer.parseInt(parts[0]) + bit / 8] |= (byte) ((value >>> (bit - first) & 1) << bit % 8);
        }
        return this;
    }

    /** Sets each of some places, which spaces part, to a value. A dash is a field that the version lacks. */
    Fields setAll(int base, String places, long... values) {
        String[] each = places.split(" ", -1);
        for (int i = 0; i < each.length; i++) {
            if (!each[i].equals("-")) {
                set(base, each[i], values[i]);
            }
        }
        return this;
    }

    Fields put(int offset, byte[] part) {
        System.arraycopy(part, 0, bytes, offset, part.length);
        return this;
    }
}
