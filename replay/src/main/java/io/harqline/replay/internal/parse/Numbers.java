package io.harqline.replay.internal.parse;

import io.harqline.replay.InputException;
import java.math.BigDecimal;

/** Whole numbers in a trace. */
final class Numbers {
    private Numbers() {}

    static long inRange(String field, long value, long min, long max) {
        if (value < min || value > max) {
            throw outside(field, String.valueOf(value), min, max);
        }
        return value;
    }

    /** Takes a number such as 8.0, which spreadsheets and data frames write for 8, but no true fraction. */
    static long whole(String field, String text, long min, long max) {
        BigDecimal value;
        try {
            value = new BigDecimal(text).stripTrailingZeros();
        } catch (NumberFormatException | ArithmeticException hugeExponent) {
            throw outside(field, text, min, max);
        }
        if (value.scale() > 0) {
            throw new InputException(field + " must be a whole number, not " + text);
        }
        if (value.compareTo(BigDecimal.valueOf(min)) < 0 || value.compareTo(BigDecimal.valueOf(max)) > 0) {
            throw outside(field, text, min, max);
        }
        return value.longValue();
    }

    private static InputException outside(String field, String value, long min, long max) {
        return new InputException(field + " must be " + min + ".." + max + ", not " + value);
    }
}
