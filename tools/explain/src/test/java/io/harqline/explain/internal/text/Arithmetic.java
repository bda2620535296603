package io.harqline.explain.internal.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Works out the expression with which a text starts, as a reader with a calculator would. */
final class Arithmetic {
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");

    private String rest;

    private Arithmetic(String text) {
        rest = text;
    }

    /** Returns NaN if it has a symbol. */
    static double valueOf(String text) {
        return new Arithmetic(text).sum();
    }

    private boolean take(String word) {
        boolean found = rest.startsWith(word);
        rest = found ? rest.substring(word.length()) : rest;
        return found;
    }

    private double sum() {
        double value = product();
        while (rest.startsWith(" + ") || rest.startsWith(" - ")) {
            value += take(" + ") ? product() : take(" - ") ? -product() : 0;
        }
        return value;
    }

    private double product() {
        double value = factor();
        while (true) {
            if (take(" * ")) {
                value *= factor();
            } else if (take(" / ")) {
                value /= factor();
            } else if (take(" mod ")) {
                value = Math.floorMod((long) value, (long) factor());
            } else {
                return value;
            }
        }
    }

    private double factor() {
        if (take("(")) {
            return upTo(")");
        } else if (take("floor(")) {
            return Math.floor(upTo(")"));
        } else if (take("log10(")) {
            return Math.log10(upTo(")"));
        } else if (take("min(")) {
            return Math.min(upTo(", "), upTo(")"));
        }
        Matcher number = NUMBER.matcher(rest);
        return number.lookingAt() && take(number.group()) ? Double.parseDouble(number.group()) : Double.NaN;
    }

    private double upTo(String end) {
        double value = sum();
        return take(end) ? value : Double.NaN;
    }
}
