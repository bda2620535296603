package io.harqline.replay.internal.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import io.harqline.replay.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Jackson's streaming parser and generator, set up the same way everywhere. */
public final class Json {
    public static final int DEEPEST_NESTING = 64;

    private static final JsonFactory FACTORY = new JsonFactoryBuilder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(DEEPEST_NESTING)
                    .maxNumberLength(100)
                    .build())
            // LineInput has made it UTF-8, and detection would read past a short line.
            .disable(JsonFactory.Feature.CHARSET_DETECTION)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .rootValueSeparator((String) null)
            .build();

    private Json() {}

    public static JsonParser parser(InputStream in) {
        try {
            return FACTORY.createParser(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static JsonGenerator generator(OutputStream out) {
        try {
            return FACTORY.createGenerator(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Reads one value as maps, lists, strings, {@code BigDecimal}s and booleans. A null is an empty {@link Optional}.
     *
     * @throws InputException if it is no JSON, has a field twice or is followed by more
     */
    public static Object tree(String text) {
        try (JsonParser parser = FACTORY.createParser(text)) {
            parser.nextToken();
            Object value = value(parser);
            if (parser.nextToken() != null) {
                throw new InputException("there is more text after the JSON value");
            }
            return value;
        } catch (IOException | NumberFormatException e) {
            throw problem(e);
        }
    }

    private static Object value(JsonParser parser) throws IOException {
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_OBJECT) {
            Map<String, Object> fields = new LinkedHashMap<>();
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                parser.nextToken();
                if (fields.put(name, value(parser)) != null) {
                    throw new InputException("duplicate field " + Spelling.quote(name));
                }
            }
            return fields;
        }
        if (token == JsonToken.START_ARRAY) {
            List<Object> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(parser));
            }
            return items;
        }
        if (token == null || token == JsonToken.VALUE_NULL) {
            return Optional.empty();
        }
        return token.isNumeric()
                ? parser.getDecimalValue()
                : token.isBoolean() ? parser.getBooleanValue() : parser.getText();
    }

    /** Puts Jackson's complaint in a user's words. */
    public static InputException problem(Exception e) {
        String message =
                e instanceof JsonProcessingException json ? json.getOriginalMessage() : String.valueOf(e.getMessage());
        if (message.contains("nesting depth")) {
            return new InputException("brackets are nested deeper than the limit of " + DEEPEST_NESTING);
        }
        if (message.contains("end-of-input")) {
            return new InputException(
                    "not valid JSON: it ends before the object does; a trace has one whole object on each line");
        }
        String brief = message.replaceAll(
                "(?s) *(\\(for \\w+ starting at|\\(not recognized as|: enable `|, from `|\\(start marker).*", "");
        return new InputException(
                "not valid JSON: " + Spelling.printable(brief.substring(0, Math.min(brief.length(), 160))));
    }
}
