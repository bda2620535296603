package io.harqline.explain.internal.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers as the formulas show them. */
final class Numbers {
    private Numbers() {}

    /** Returns at most two decimals, and none that are 0. */
    static String of(double value) {
        return BigDecimal.valueOf(value)
                .setScale(2, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    static String signed(double value) {
        return (value > 0 ? "+" : "") + of(value);
    }

    /** Returns a power as a decision has it, with one decimal. */
    static String dBm(double power) {
        return String.format(Locale.ROOT, "%.1f dBm", power);
    }

    /** Returns terms such as {@code -108 + 121.4 - 2}. */
    static String sum(double... terms) {
        StringBuilder text = new StringBuilder(of(terms[0]));
        for (int i = 1; i < terms.length; i++) {
            text.append(plus(terms[i]));
        }
        return text.toString();
    }

    /** Returns a further term of a sum. */
    static String plus(double term) {
        return (term < 0 ? " - " : " + ") + of(Math.abs(term));
    }
}
