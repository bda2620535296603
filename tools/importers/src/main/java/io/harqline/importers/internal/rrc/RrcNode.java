package io.harqline.importers.internal.rrc;

import io.harqline.replay.InputException;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A part of an RRC message, or its absence. Names are those of TS 36.331 without a suffix such as {@code -r10}: srsUE
 * prints some under a later release's suffix, and the Release 8 and 10 forms of a field mean the same here. It prints a
 * choice of {@code release} or {@code defaultValue} as an empty object.
 */
public final class RrcNode {
    /** Stands for a number that is absent or not known. */
    public static final int NONE = -1;

    static final RrcNode ABSENT = new RrcNode("the field", null);

    private static final Pattern RELEASE_SUFFIX = Pattern.compile("-r\\d+");
    private static final Pattern ENUMERATED = Pattern.compile("[a-z]*(\\d{1,6})(-v\\w+)?");

    private final String name;
    private final @Nullable Object value;

    /** Takes a tree whose text is all in lower case. */
    public RrcNode(Object message) {
        this("the message", message);
    }

    private RrcNode(String name, @Nullable Object value) {
        this.name = name;
        this.value = value;
    }

    public boolean isPresent() {
        return value != null;
    }

    /** Returns this, or if it is absent what held before: the rule for a field that is marked "Need ON". */
    RrcNode or(RrcNode before) {
        return isPresent() ? this : before;
    }

    public boolean isTrue() {
        return is("true");
    }

    public boolean is(String word) {
        return word.equals(String.valueOf(value));
    }

    public RrcNode get(String field) {
        return new RrcNode(field, child(value, field.toLowerCase(Locale.ROOT)));
    }

    /** Returns the first field of this name at any depth, which saves spelling out the chains of extensions. */
    public RrcNode find(String field) {
        return new RrcNode(field, descendant(value, field.toLowerCase(Locale.ROOT)));
    }

    public List<RrcNode> items() {
        return value instanceof List<?> list
                ? list.stream().map(item -> new RrcNode(name, item)).toList()
                : List.of();
    }

    public int[] numbers() {
        return items().stream().mapToInt(RrcNode::number).toArray();
    }

    /** Returns an integer, or the number in a word such as {@code n25} or {@code tm9-v1020}. */
    public int number() {
        if (value instanceof BigDecimal || value instanceof String) {
            Matcher matcher = ENUMERATED.matcher(value.toString());
            if (matcher.matches()) {
                return Integer.parseInt(matcher.group(1));
            }
        }
        throw new InputException(name + (isPresent() ? " has a value that it cannot have" : " is missing"));
    }

    public int numberOr(int ifAbsent) {
        return isPresent() ? number() : ifAbsent;
    }

    private static @Nullable Object child(@Nullable Object parent, String field) {
        if (parent instanceof Map<?, ?> fields) {
            for (Map.Entry<?, ?> entry : fields.entrySet()) {
                String key = String.valueOf(entry.getKey());
                if (key.equals(field)
                        || (key.startsWith(field)
                                && RELEASE_SUFFIX
                                        .matcher(key.substring(field.length()))
                                        .matches())) {
                    return entry.getValue();
                }
            }
        }
        return null;
    }

    private static @Nullable Object descendant(@Nullable Object parent, String field) {
        Object found = child(parent, field);
        Collection<?> children =
                parent instanceof Map<?, ?> map ? map.values() : parent instanceof List<?> list ? list : List.of();
        for (Object child : children) {
            found = found != null ? found : descendant(child, field);
        }
        return found;
    }
}
