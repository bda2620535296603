package io.harqline.replay.internal.parse;

import io.harqline.replay.InputException;
import io.harqline.replay.internal.io.Spelling;
import io.harqline.replay.internal.trace.Words;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;

/** A JSON object of a configuration, whose fields are read by name in any letter case. Errors name the field's path. */
final class ConfigObject {
    private final String path;
    private final String source;
    private final Map<String, Object> fields = new HashMap<>();

    /** {@code source} is the text that was parsed in lower case, so that a message can quote it as it was typed. */
    ConfigObject(String path, Object value, String source, String... known) {
        this.path = path.isEmpty() ? "" : path + ".";
        this.source = source;
        if (!(value instanceof Map<?, ?> map)) {
            throw new InputException((path.isEmpty() ? "a configuration" : path) + " must be an object in braces");
        }
        map.forEach((key, item) -> {
            String name = Arrays.stream(known)
                    .filter(candidate -> candidate.equalsIgnoreCase(key.toString()))
                    .findFirst()
                    .orElseThrow(() -> {
                        String typed = LetterCase.asTyped(source, key.toString());
                        return new InputException("unknown field " + Spelling.quote(typed) + " in "
                                + (path.isEmpty() ? "config" : path) + Spelling.suggest(typed, List.of(known)));
                    });
            fields.put(name, item);
        });
    }

    boolean has(String name) {
        return fields.containsKey(name);
    }

    String pathOf(String name) {
        return path + name;
    }

    Object get(String name) {
        Object value = fields.get(name);
        if (value == null) {
            throw new InputException("the field \"" + pathOf(name) + "\" is missing");
        }
        return value;
    }

    ConfigObject object(String name, String... known) {
        return new ConfigObject(pathOf(name), get(name), source, known);
    }

    int number(String name) {
        return number(pathOf(name), get(name));
    }

    /** The configuration's builder checks the range, and knows the clause. */
    private static int number(String path, Object value) {
        if (!(value instanceof BigDecimal number)) {
            throw new InputException(path + " must be a whole number"
                    + (value instanceof String text ? ", not the text " + Spelling.quote(text) : ""));
        }
        return (int) Numbers.whole(path, number.toString(), Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    void ifNumber(String name, IntConsumer action) {
        if (has(name)) {
            action.accept(number(name));
        }
    }

    boolean flag(String name) {
        if (!(fields.getOrDefault(name, false) instanceof Boolean flag)) {
            throw new InputException(pathOf(name) + " must be true or false");
        }
        return flag;
    }

    <E> E word(String name, Words<E> words) {
        if (!(get(name) instanceof String text)) {
            throw new InputException(pathOf(name) + " must be text: one of " + String.join(", ", words.names()));
        }
        return words.parse(pathOf(name), text);
    }

    /** Returns an empty list for a field that is absent. */
    List<?> list(String name) {
        return list(pathOf(name), fields.getOrDefault(name, List.of()));
    }

    private static List<?> list(String path, Object value) {
        if (!(value instanceof List<?> list)) {
            throw new InputException(path + " must be a list in brackets");
        }
        return list;
    }

    int[] numbers(String name) {
        return numbers(pathOf(name), list(name));
    }

    static int[] numbers(String path, Object list) {
        return list(path, list).stream()
                .mapToInt(item -> number("each value of " + path, item))
                .toArray();
    }
}
