package io.harqline.importers.internal.srsue;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.harqline.harq.internal.timing.Frames;
import io.harqline.replay.InputException;
import java.util.Locale;

/**
 * A view of one line, {@code time [layer] [level] [subframe] message}, whose message may hold {@code name=value}
 * fields. Letter case is ignored, so all text that is asked for must be in lower case.
 */
final class LogLine {
    static final int NONE = -1;

    /** The part of srsUE that wrote a line. A worker is one of the PHY threads that each handle a subframe. */
    enum Layer {
        WORKER,
        PHY,
        MAC,
        RRC,
        OTHER
    }

    private static final int LONGEST_TIME = 40;
    private static final int MOST_DIGITS = 7;

    private final int[] equalSigns = new int[32];
    private int fields;
    private byte[] bytes = new byte[0];
    private int end;
    private int layerName;
    private int message;
    private Layer layer = Layer.OTHER;
    private int level;
    private int stamp;

    /** Moves to a line, and returns false if it does not start as a log entry does. */
    boolean read(byte[] text, int start, int limit) {
        bytes = text;
        end = limit;
        fields = NONE;
        int open = find('[', start, start + LONGEST_TIME);
        if (open < 0 || digit(start, 10) < 0 || find(':', start, open) < 0) {
            return false;
        }
        int close = find(']', open, open + LONGEST_TIME);
        if (close < 0 || !matches(close, "] [") || at(close + 4) != ']') {
            return false;
        }
        layerName = open + 1;
        layer = layerOf();
        level = at(close + 3);
        message = skipSpaces(close + 5);
        stamp = NONE;
        int stampEnd = at(message) == '[' ? find(']', message, message + MOST_DIGITS + 2) : NONE;
        if (stampEnd > 0) {
            int number = number(skipSpaces(message + 1), 10);
            stamp = number < Frames.CYCLE ? number : NONE;
            message = skipSpaces(stampEnd + 1);
        }
        return true;
    }

    private Layer layerOf() {
        if (matches(layerName, "phy") && digit(layerName + 3, 10) >= 0) {
            // The NR workers are PHY0-NR and so on.
            return endsName(layerName + 4) ? Layer.WORKER : Layer.OTHER;
        }
        return isFrom("mac") ? Layer.MAC : isFrom("rrc") ? Layer.RRC : isFrom("phy") ? Layer.PHY : Layer.OTHER;
    }

    boolean isFrom(String name) {
        return matches(layerName, name) && endsName(layerName + name.length());
    }

    private boolean endsName(int position) {
        return at(position) == ' ' || at(position) == ']';
    }

    Layer layer() {
        return layer;
    }

    /** Returns a worker's number, 0..9. */
    int worker() {
        return digit(layerName + 3, 10);
    }

    boolean isDebug() {
        return level == 'd';
    }

    boolean isInfo() {
        return level == 'i';
    }

    /** Returns the subframe in the third brackets, 0..10239, or {@link #NONE}. Only a worker's is exact. */
    int stamp() {
        return stamp;
    }

    boolean startsWith(String text) {
        return matches(message, text);
    }

    boolean endsWith(String text) {
        int last = end;
        while (last > message && at(last - 1) == ' ') {
            last--;
        }
        return last - text.length() >= message && matches(last - text.length(), text);
    }

    boolean contains(String text) {
        return search(text) != NONE;
    }

    /** Returns the number that follows some text, or {@link #NONE}. */
    int numberAfter(String text, int radix) {
        int position = search(text);
        return position == NONE ? NONE : number(position + text.length(), radix);
    }

    boolean has(String name) {
        return valueOf(name) != NONE;
    }

    /** Returns a field's decimal or {@code 0x} value; throws if there is none from 0 to {@code max}. */
    int field(String name, int max) {
        int position = valueOf(name);
        int value = position == NONE ? NONE : matches(position, "0x") ? number(position + 2, 16) : number(position, 10);
        if (value < 0 || value > max) {
            throw new InputException(name + " must be a number from 0 to " + max);
        }
        return value;
    }

    int field(String name, int max, int ifAbsent) {
        return has(name) ? field(name, max) : ifAbsent;
    }

    /** Returns a field's value up to the next comma or space, in lower case; empty if there is no such field. */
    String word(String name) {
        int start = valueOf(name);
        if (start == NONE) {
            return "";
        }
        int stop = start;
        while (stop < end && bytes[stop] != ',' && bytes[stop] != ' ') {
            stop++;
        }
        return new String(bytes, start, stop - start, ISO_8859_1).toLowerCase(Locale.ROOT);
    }

    private int valueOf(String name) {
        if (fields == NONE) {
            fields = 0;
            for (int i = message; i < end && fields < equalSigns.length; i++) {
                if (bytes[i] == '=') {
                    equalSigns[fields++] = i;
                }
            }
        }
        for (int i = 0; i < fields; i++) {
            int start = equalSigns[i] - name.length();
            if (start >= message && bytes[start - 1] == ' ' && matches(start, name)) {
                return skipSpaces(equalSigns[i] + 1);
            }
        }
        return NONE;
    }

    private int search(String text) {
        for (int i = message; i <= end - text.length(); i++) {
            if (matches(i, text)) {
                return i;
            }
        }
        return NONE;
    }

    private int number(int start, int radix) {
        int value = 0;
        int digits = 0;
        for (int digit = digit(start, radix); digit >= 0; digit = digit(start + digits, radix)) {
            if (++digits > MOST_DIGITS) {
                return NONE;
            }
            value = value * radix + digit;
        }
        return digits == 0 ? NONE : value;
    }

    private int digit(int position, int radix) {
        return Character.digit(at(position), radix);
    }

    private int find(char wanted, int from, int before) {
        for (int i = from; i < Math.min(before, end); i++) {
            if (bytes[i] == wanted) {
                return i;
            }
        }
        return NONE;
    }

    private int skipSpaces(int from) {
        int position = from;
        while (at(position) == ' ') {
            position++;
        }
        return position;
    }

    private boolean matches(int position, String text) {
        for (int i = 0; i < text.length(); i++) {
            if (at(position + i) != text.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    private int at(int position) {
        int character = position < end ? bytes[position] & 0xFF : 0;
        return character >= 'A' && character <= 'Z' ? character + ('a' - 'A') : character;
    }
}
