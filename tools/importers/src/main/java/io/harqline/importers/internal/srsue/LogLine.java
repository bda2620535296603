package io.harqline.importers.internal.srsue;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.harqline.harq.internal.timing.Frames;
import io.harqline.importers.internal.rrc.RrcNode;
import io.harqline.replay.InputException;
import io.harqline.replay.internal.io.LineInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A view of one line, {@code time [layer] [level] [subframe] message}, whose message may hold {@code name=value}
 * fields. Letter case is ignored, so all text that is asked for must be in lower case.
 */
final class LogLine {
    static final int NONE = RrcNode.NONE;

    /** The part of srsUE that wrote a line. The PHY has worker threads, which each handle a subframe. */
    enum Layer {
        PHY,
        MAC,
        RRC,
        NR,
        OTHER
    }

    private static final int LONGEST_LAYER = 16;
    private static final int LONGEST_PREFIX = 400;
    private static final String DATE = "0000-00-00t";
    private static final String TIME = "00:00:00";
    private static final byte ESCAPE = 0x1B;
    private static final int MOST_DIGITS = 7;

    private final int[] equalSigns = new int[32];
    private final LinePrefix prefix = new LinePrefix();
    private int fields;
    private byte[] bytes = new byte[0];
    private byte[] colourless = new byte[0];
    private int start;
    private long number;
    private int end;
    private int layerName;
    private int message;
    private Layer layer = Layer.OTHER;
    private int level;
    private int stamp;

    /** Moves to the input's line, and returns false if it is no log entry. */
    boolean read(LineInput input) {
        bytes = input.bytes();
        start = input.start();
        end = input.end();
        number = input.number();
        fields = NONE;
        if (find(ESCAPE, start, end) != NONE) {
            removeColours();
        }
        int limit = start + LONGEST_PREFIX;
        for (int open = find('[', start, limit); open != NONE; open = find('[', open + 1, limit)) {
            int close = find(']', open, open + LONGEST_LAYER);
            int time = close != NONE && matches(close, "] [") && at(close + 4) == ']' ? startOfTime(open) : NONE;
            if (time != NONE) {
                prefix.learn(bytes, start, time);
                readHead(open, close);
                return true;
            }
        }
        return false;
    }

    /** Takes out the terminal's control sequences, which end with a letter. */
    private void removeColours() {
        colourless = colourless.length < end - start ? new byte[end - start] : colourless;
        int length = 0;
        boolean inSequence = false;
        for (int i = start; i < end; i++) {
            if (bytes[i] == ESCAPE || inSequence) {
                inSequence = !Character.isLetter(bytes[i]);
            } else {
                colourless[length++] = bytes[i];
            }
        }
        bytes = colourless;
        start = 0;
        end = length;
    }

    /** Returns where the time before a layer's name starts: of day, perhaps with a date, or in seconds. */
    private int startOfTime(int layerStart) {
        int last = layerStart;
        while (last > start && at(last - 1) == ' ') {
            last--;
        }
        int first = startOfDigits(last);
        if (first == last) {
            return NONE;
        }
        int seconds = first > start && at(first - 1) == '.' ? first - 1 : last;
        if (!hasFormBefore(seconds, TIME)) {
            return seconds == last ? NONE : startOfDigits(seconds);
        }
        int time = seconds - TIME.length();
        return hasFormBefore(time, DATE) ? time - DATE.length() : time;
    }

    private int startOfDigits(int after) {
        int first = after;
        while (first > start && digit(first - 1, 10) >= 0) {
            first--;
        }
        return first;
    }

    /** In {@code form}, 0 stands for any digit. */
    private boolean hasFormBefore(int position, String form) {
        int from = position - form.length();
        for (int i = 0; from >= start && i < form.length(); i++) {
            if (form.charAt(i) == '0' ? digit(from + i, 10) < 0 : at(from + i) != form.charAt(i)) {
                return false;
            }
        }
        return from >= start;
    }

    /** Returns the text of a line that is no entry. */
    String continuation() {
        return prefix.strip(bytes, start, end);
    }

    long number() {
        return number;
    }

    private void readHead(int open, int close) {
        layerName = open + 1;
        layer = layerOf(close);
        level = at(close + 3);
        message = skipSpaces(close + 5);
        stamp = NONE;
        int stampEnd = at(message) == '[' ? find(']', message, message + MOST_DIGITS + 2) : NONE;
        if (stampEnd > 0) {
            int number = number(skipSpaces(message + 1), 10);
            stamp = number < Frames.CYCLE ? number : NONE;
            message = skipSpaces(stampEnd + 1);
        }
    }

    private Layer layerOf(int close) {
        for (int i = layerName; i < close; i++) {
            if (matches(i, "-nr") || matches(i, "_nr") || matches(i, "-sa") || matches(i, "5g")) {
                return Layer.NR;
            }
        }
        boolean phy = isFrom("phy") || (matches(layerName, "phy") && digit(layerName + 3, 10) >= 0);
        return phy ? Layer.PHY : isFrom("mac") ? Layer.MAC : isFrom("rrc") ? Layer.RRC : Layer.OTHER;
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
        return Math.max(0, digit(layerName + 3, 10));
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
        return search(text, message) != NONE;
    }

    /** Returns the number that follows some text, or {@link #NONE}. */
    int numberAfter(String text, int radix) {
        int position = search(text, message);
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
        return wordAt(valueOf(name));
    }

    /** Returns the word that follows some text, likewise. */
    String wordAfter(String text) {
        int position = search(text, message);
        return wordAt(position == NONE ? NONE : position + text.length());
    }

    /** Returns the value of a field that comes after some text, likewise. */
    String wordAfter(String text, String name) {
        int position = search(text, message);
        int field = position == NONE ? NONE : search(name + "=", position);
        return wordAt(field == NONE ? NONE : field + name.length() + 1);
    }

    /** Returns the numbers of a field such as {@code ndi={1/0}}, if each is from 0 to {@code max}; else none. */
    List<Integer> list(String name, int max) {
        List<Integer> values = new ArrayList<>(2);
        int position = valueOf(name);
        while (position != NONE && values.size() < 2 && (at(position) == '{' || at(position) == '/')) {
            int value = digit(position + 1, max + 1);
            if (value < 0) {
                return List.of();
            }
            values.add(value);
            position += 2;
        }
        return values;
    }

    private String wordAt(int start) {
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

    private int search(String text, int from) {
        for (int i = from; i <= end - text.length(); i++) {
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

    private int find(int wanted, int from, int before) {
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
