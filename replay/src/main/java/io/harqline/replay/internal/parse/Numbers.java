package io.harqline.replay.internal.parse;

import io.harqline.replay.InputException;
import java.math.BigDecimal;

/** Numbers in a trace. */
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
        return decimal(field, text, 0, min, max).longValue();
    }

    static BigDecimal decimal(String field, String text, int decimals, long min, long max) {
        BigDecimal value;
        try {
            value = new BigDecimal(text).stripTrailingZeros();
        } catch (NumberFormatException | ArithmeticException hugeExponent) {
            throw outside(field, text, min, max);
        }
        if (value.scale() > decimals) {
            String wanted = decimals == 0
                    ? "be a whole number"
                    : decimals == 1 ? "have at most one decimal" : "have at most " + decimals + " decimals";
            throw new InputException(field + " must " + wanted + ", not " + text);
        }
        if (value.compareTo(BigDecimal.valueOf(min)) < 0 || value.compareTo(BigDecimal.valueOf(max)) > 0) {
            throw outside(field, text, min, max);
        }
        return value;
    }

    private static InputException outside(String field, String value, long min, long max) {
        return new InputException(field + " must be " + min + ".." + max + ", not " + value);
    }
}
