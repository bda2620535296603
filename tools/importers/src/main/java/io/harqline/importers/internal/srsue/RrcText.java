package io.harqline.importers.internal.srsue;

import io.harqline.importers.internal.rrc.RrcNode;
import io.harqline.replay.InputException;
import io.harqline.replay.internal.io.Json;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gathers the lines of JSON that follow a {@code Content:} entry. */
final class RrcText {
    /** In characters, without indentation. A reconfiguration that adds four cells has about 10,000. */
    static final int LONGEST = 1 << 18;

    private static final Pattern RECEIVED = Pattern.compile("[\\[{]*\"(bcch|dl-ccch|dl-dcch)-");
    private static final Pattern JSON_LINE =
            Pattern.compile("[\\[\\]{}\"]|(-?\\d+|true|false|null) *([,\\]}]|$)", Pattern.CASE_INSENSITIVE);

    /** A name such as {@code pucch-ConfigCommon} or {@code sCellIndex-r10}. No field of a trace has a hyphen. */
    private static final Pattern FIELD = Pattern.compile("(^|\\s)\"[a-z][\\w-]{0,80}-([A-Z][\\w-]{0,80}|r\\d\\d)\": ");

    private final StringBuilder text = new StringBuilder();
    private boolean open;
    private boolean fromRrc;
    private int depth;

    /** Returns whether a line, seen alone, is from the inside of a message. */
    static boolean isField(String line) {
        return FIELD.matcher(line).find();
    }

    /** Starts a message. One that is not from the LTE RRC is only passed over. */
    void begin(boolean isFromRrc) {
        text.setLength(0);
        open = true;
        fromRrc = isFromRrc;
        depth = 0;
    }

    /** Returns whether a line, which must be stripped, can be the next of an open message. */
    boolean takes(String line) {
        return open && JSON_LINE.matcher(line).lookingAt();
    }

    /** Adds a line, and returns the message if that completes one that the UE received. */
    @Nullable
    RrcNode add(String line) {
        if (text.length() <= LONGEST) {
            text.append(line);
        }
        boolean quoted = false;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            quoted ^= c == '"';
            if (!quoted) {
                depth += c == '[' || c == '{' ? 1 : c == ']' || c == '}' ? -1 : 0;
            }
        }
        if (depth > 0) {
            return null;
        }
        String json = close();
        if (json != null && json.length() > LONGEST) {
            throw new InputException("the RRC message is longer than the limit of " + LONGEST + " characters");
        }
        return json == null ? null : new RrcNode(Json.tree(json));
    }

    /** Ends a message that is still open, and returns whether it was one that the UE received. */
    boolean breakOff() {
        return open && close() != null;
    }

    private @Nullable String close() {
        open = false;
        String json = text.toString().toLowerCase(Locale.ROOT);
        return fromRrc && RECEIVED.matcher(json).lookingAt() ? json : null;
    }
}
