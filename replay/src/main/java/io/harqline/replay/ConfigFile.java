package io.harqline.replay;

import io.harqline.harq.UeConfig;
import io.harqline.replay.internal.io.LineInput;
import io.harqline.replay.internal.parse.ConfigParser;
import java.io.InputStream;
import java.nio.file.Path;

/** Reads the first configuration of a file: a trace's {@code config} line, or the same object over many lines. */
public final class ConfigFile {
    private ConfigFile() {}

    /**
     * Reads a file, plain or gzip.
     *
     * @throws InputException if it does not start with a legal configuration
     */
    public static UeConfig read(Path file) {
        try (LineInput input = LineInput.open(file, "scenario file")) {
            return read(input);
        }
    }

    /** Reads a stream likewise, and closes it. {@code name} is for messages. */
    public static UeConfig read(String name, InputStream in) {
        try (LineInput input = new LineInput(name, in, 0)) {
            return read(input);
        }
    }

    private static UeConfig read(LineInput input) {
        StringBuilder text = new StringBuilder();
        Brackets brackets = new Brackets();
        long firstLine = 0;
        while (input.next()) {
            String line = input.text().strip();
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            firstLine = text.isEmpty() ? input.number() : firstLine;
            text.append(line).append('\n');
            if (text.length() > LineInput.LONGEST_LINE) {
                throw new InputException(
                                "the configuration is longer than the limit of " + LineInput.LONGEST_LINE + " bytes")
                        .at(input.name(), firstLine);
            }
            if (brackets.areClosedAfter(line)) {
                break;
            }
        }
        if (text.isEmpty()) {
            throw new InputException(input.name() + " holds no config line");
        }
        try {
            return ConfigParser.parse(text.toString());
        } catch (InputException e) {
            throw e.at(input.name(), firstLine);
        }
    }

    /** Finds the line on which a JSON value ends. The parser then judges it. */
    private static final class Brackets {
        private int depth;

        boolean areClosedAfter(String line) {
            boolean inString = false;
            boolean escaped = false;
            for (int i = 0; i < line.length(); i++) {
                char c = line.charAt(i);
                if (c == '"' && !escaped) {
                    inString = !inString;
                } else if (!inString) {
                    depth += c == '{' || c == '[' ? 1 : c == '}' || c == ']' ? -1 : 0;
                }
                escaped = c == '\\' && !escaped;
            }
            return depth <= 0;
        }
    }
}
