package io.harqline.importers.internal.srsue;

import static java.nio.charset.StandardCharsets.UTF_8;

/**
 * What a collector such as journalctl or docker compose puts before each line. An entry shows where the prefix ends. The
 * lines that go on from an entry have one of the same form, perhaps with other digits.
 */
final class LinePrefix {
    private byte[] prefix = new byte[0];
    private int length;

    void learn(byte[] line, int start, int end) {
        length = end - start;
        if (length > prefix.length) {
            prefix = new byte[length];
        }
        System.arraycopy(line, start, prefix, 0, length);
    }

    /** Returns a line's text without the prefix, or all of it if it has none. */
    String strip(byte[] line, int start, int end) {
        int at = start;
        for (int i = 0; i < length && at < end; i++) {
            if (i > 0 && isRun(prefix[i]) && kind(prefix[i]) == kind(prefix[i - 1])) {
                continue;
            }
            if (kind(line[at]) != kind(prefix[i])) {
                at = start;
                break;
            }
            do {
                at++;
            } while (at < end && isRun(prefix[i]) && kind(line[at]) == kind(prefix[i]));
        }
        return new String(line, at, end - at, UTF_8).strip();
    }

    private static boolean isRun(byte character) {
        return kind(character) == 'a' || kind(character) == ' ';
    }

    /** All letters and digits are of one kind, and all white space of another. */
    private static int kind(byte character) {
        return Character.isLetterOrDigit(character) ? 'a' : Character.isWhitespace(character) ? ' ' : character;
    }
}
