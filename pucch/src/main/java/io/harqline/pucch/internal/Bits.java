package io.harqline.pucch.internal;

/** Bit strings held in a number, first bit lowest. */
public final class Bits {
    private Bits() {}

    /** Returns the bits as text, first bit first. */
    public static String text(long bits, int length) {
        return new String(fill(new char[length], bits, length));
    }

    /** Writes the same text to the start of an array, and returns the array. */
    public static char[] fill(char[] text, long bits, int length) {
        for (int i = 0; i < length; i++) {
            text[i] = (char) ('0' + ((bits >>> i) & 1));
        }
        return text;
    }

    /** Returns the number for a text of up to 64 zeros and ones, first bit first. */
    public static long parse(CharSequence text) {
        long bits = 0;
        for (int i = 0; i < text.length(); i++) {
            bits |= (long) (text.charAt(i) - '0') << i;
        }
        return bits;
    }
}
