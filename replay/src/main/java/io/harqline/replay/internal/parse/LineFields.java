package io.harqline.replay.internal.parse;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.harqline.harq.internal.event.Event;
import io.harqline.replay.InputException;
import io.harqline.replay.internal.io.Json;
import io.harqline.replay.internal.io.Spelling;
import io.harqline.replay.internal.trace.Field;
import io.harqline.replay.internal.trace.LineType;
import io.harqline.replay.internal.trace.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The fields of one line of JSON, in any order, for {@link LineParser} to make sense of. One Jackson parser reads all
 * lines, which are handed to it one at a time and in lower case, so that a line costs no allocation.
 */
final class LineFields {
    private static final int FIELDS = Field.values().length;
    private static final int LONGEST_TEXT = 65;

    private final OneLine source = new OneLine();
    private final JsonParser parser = Json.parser(source);
    private final OutputStream nowhere = OutputStream.nullOutputStream();
    private final JsonToken[] tokens = new JsonToken[FIELDS];
    private final long[] numbers = new long[FIELDS];
    private final StringBuilder[] texts =
            Stream.generate(StringBuilder::new).limit(FIELDS).toArray(StringBuilder[]::new);
    private final StringBuilder word = new StringBuilder();
    private final int[][] lists = new int[FIELDS][];
    private long present;
    private @Nullable String firstUnknown;
    private int blocks;
    private int acks;

    /** Reads a line that has no white space at either end. After an exception the object cannot be used again. */
    void read(byte[] bytes, int start, int end) {
        source.set(bytes, start, end);
        present = 0;
        firstUnknown = null;
        try {
            if (bytes[start] != '{' || parser.nextToken() != JsonToken.START_OBJECT) {
                throw new InputException(notAnObject(bytes, start, end));
            }
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                readField(name);
            }
            if (parser.releaseBuffered(nowhere) > 0 || source.hasMore()) {
                throw new InputException("there is more text after the object; a trace has one object on each line");
            }
        } catch (IOException | NumberFormatException e) {
            throw Json.problem(e);
        }
    }

    private static String notAnObject(byte[] bytes, int start, int end) {
        String text = new String(bytes, start, Math.min(end - start, 200), UTF_8);
        if (text.indexOf(0) >= 0 || text.contains("SCQStore")) {
            return "this is binary data, not a trace; if it is from a journal, give the journal's folder to replay or export";
        }
        return "expected a JSON object, not " + Spelling.quote(text);
    }

    private void readField(String name) throws IOException {
        Field field = Field.named(name);
        JsonToken token = parser.nextToken();
        if (field == null) {
            firstUnknown = firstUnknown == null ? name : firstUnknown;
            parser.skipChildren();
            return;
        }
        if (has(field)) {
            throw new InputException("duplicate field \"" + field.word + "\"");
        }
        int index = field.ordinal();
        present |= field.bit();
        tokens[index] = token;
        if (token == JsonToken.VALUE_NUMBER_INT && parser.getTextLength() <= 18) {
            numbers[index] = parser.getLongValue();
        } else if (field == Field.TB && token == JsonToken.START_ARRAY) {
            readResults();
        } else if ((field == Field.NDI || field == Field.RV) && token == JsonToken.START_ARRAY) {
            readNumbers(field);
        } else if (token.isStructStart()) {
            parser.skipChildren();
        } else {
            // Long and fractional numbers are kept as text, and looked at only if the line's type wants the field.
            tokens[index] = token.isNumeric() ? JsonToken.VALUE_NUMBER_FLOAT : token;
            copyText(texts[index]);
        }
    }

    private void readResults() throws IOException {
        blocks = 0;
        acks = 0;
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (parser.currentToken() != JsonToken.VALUE_STRING || blocks == 2) {
                throw badResults();
            }
            copyText(word);
            acks |= (Words.RESULT.parse("tb", word) ? 1 : 0) << blocks++;
        }
    }

    private void readNumbers(Field field) throws IOException {
        int[] list = new int[2];
        int size = 0;
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (!parser.currentToken().isNumeric() || size == list.length) {
                throw badList(field);
            }
            list[size++] = (int) Numbers.whole(field.word, parser.getText(), 0, field == Field.NDI ? 1 : 3);
        }
        lists[field.ordinal()] = Arrays.copyOf(list, size);
    }

    private static InputException badList(Field field) {
        return new InputException(field.word + " must be a list with a number for each transport block, such as [0,1]");
    }

    /** Returns a field with a number for each transport block; empty if it is absent. */
    List<Integer> ofEachBlock(Field field) {
        if (!has(field)) {
            return List.of();
        }
        if (token(field) != JsonToken.START_ARRAY) {
            throw badList(field);
        }
        return Arrays.stream(lists[field.ordinal()]).boxed().toList();
    }

    boolean hasAny(long fields) {
        return (present & fields) != 0;
    }

    private static InputException badResults() {
        return new InputException("tb must be a list of one or two results, such as [\"ack\",\"nack\"]");
    }

    private void copyText(StringBuilder target) throws IOException {
        target.setLength(0);
        target.append(
                parser.getTextCharacters(),
                parser.getTextOffset(),
                Math.min(parser.getTextLength(), parser.currentToken().isNumeric() ? Integer.MAX_VALUE : LONGEST_TEXT));
    }

    boolean has(Field field) {
        return (present & field.bit()) != 0;
    }

    /** Refuses any field that a type of line does not have. */
    void allowOnly(LineType type) {
        long extra = present & ~type.fields();
        if (extra != 0 || firstUnknown != null) {
            String name = firstUnknown != null
                    ? source.asTyped(firstUnknown)
                    : Field.values()[Long.numberOfTrailingZeros(extra)].word;
            List<String> known = Arrays.stream(Field.values())
                    .filter(field -> (type.fields() & field.bit()) != 0)
                    .map(field -> field.word)
                    .toList();
            throw new InputException("unknown field " + Spelling.quote(name) + " for type " + type.word()
                    + Spelling.suggest(name, known));
        }
    }

    private JsonToken token(Field field) {
        if (!has(field)) {
            String unknown = firstUnknown == null
                    ? ""
                    : ", and " + Spelling.quote(source.asTyped(firstUnknown)) + " is not known";
            throw new InputException("the field \"" + field.word + "\" is missing" + unknown);
        }
        return tokens[field.ordinal()];
    }

    long number(Field field, long min, long max) {
        JsonToken token = token(field);
        if (token == JsonToken.VALUE_NUMBER_INT) {
            return Numbers.inRange(field.word, numbers[field.ordinal()], min, max);
        }
        if (token != JsonToken.VALUE_NUMBER_FLOAT) {
            throw mismatch(field, "a whole number");
        }
        return Numbers.whole(field.word, texts[field.ordinal()].toString(), min, max);
    }

    double decimal(Field field, int decimals, int min, int max) {
        if (token(field) == JsonToken.VALUE_NUMBER_INT) {
            return (double) number(field, min, max);
        }
        if (token(field) != JsonToken.VALUE_NUMBER_FLOAT) {
            throw mismatch(field, "a number");
        }
        return Numbers.decimal(field.word, texts[field.ordinal()].toString(), decimals, min, max)
                .doubleValue();
    }

    int tenths(Field field, int min, int max) {
        return (int) Math.round(10 * decimal(field, 1, min, max));
    }

    boolean isZero(Field field) {
        return token(field) == JsonToken.VALUE_NUMBER_INT && numbers[field.ordinal()] == 0;
    }

    int optional(Field field, int min, int max, int absent) {
        return has(field) ? (int) number(field, min, max) : absent;
    }

    boolean flag(Field field) {
        if (!token(field).isBoolean()) {
            throw mismatch(field, "true or false");
        }
        return token(field) == JsonToken.VALUE_TRUE;
    }

    boolean optionalFlag(Field field) {
        return has(field) && flag(field);
    }

    CharSequence text(Field field) {
        if (token(field) != JsonToken.VALUE_STRING) {
            throw mismatch(field, "text in quotes");
        }
        return texts[field.ordinal()];
    }

    <E> E word(Field field, Words<E> words) {
        return words.parse(field.word, text(field));
    }

    /** Returns text that is checked to be from {@code min} to {@code max} zeros and ones. */
    CharSequence bits(Field field, int min, int max) {
        CharSequence text = text(field);
        boolean fits = text.length() >= min && text.length() <= max;
        for (int i = 0; i < text.length(); i++) {
            fits &= text.charAt(i) == '0' || text.charAt(i) == '1';
        }
        if (!fits) {
            throw mismatch(field, min + " to " + max + " zeros and ones");
        }
        return text;
    }

    int pdsch(int cell) {
        if (token(Field.TB) != JsonToken.START_ARRAY || blocks == 0) {
            throw badResults();
        }
        return Event.pdsch(cell, acks, blocks, false);
    }

    private InputException mismatch(Field field, String wanted) {
        JsonToken token = tokens[field.ordinal()];
        String found = switch (token) {
            case VALUE_STRING -> "the text " + Spelling.quote(texts[field.ordinal()]);
            case VALUE_NUMBER_INT -> "the number " + numbers[field.ordinal()];
            case START_ARRAY -> "a list";
            case START_OBJECT -> "an object";
            default -> texts[field.ordinal()].toString();
        };
        return new InputException(field.word + " must be " + wanted + ", not " + found);
    }

    /** Ends with each line, so that an unfinished object is an error on its own line. */
    private static final class OneLine extends InputStream {
        private byte[] bytes = {};
        private int start;
        private int at;
        private int end;

        void set(byte[] line, int from, int to) {
            bytes = line;
            start = from;
            at = from;
            end = to;
        }

        boolean hasMore() {
            return at < end;
        }

        String asTyped(String lowerCase) {
            return LetterCase.asTyped(new String(bytes, start, end - start, UTF_8), lowerCase);
        }

        @Override
        public int read() {
            return hasMore() ? LetterCase.lower(bytes[at++]) & 255 : -1;
        }

        @Override
        public int read(byte[] target, int offset, int length) {
            int count = Math.min(length, end - at);
            for (int i = 0; i < count; i++) {
                target[offset + i] = LetterCase.lower(bytes[at + i]);
            }
            at += count;
            return count == 0 ? -1 : count;
        }
    }
}
