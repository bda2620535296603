package io.harqline.replay.internal.parse;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Traces are parsed in lower case, so that letter case never matters. */
final class LetterCase {
    private LetterCase() {}

    /** Lowers an ASCII letter without a branch, and leaves any other byte alone. */
    static byte lower(byte letter) {
        return (byte) (letter | ((('A' - 1 - letter) & (letter - 'Z' - 1)) >> 31 & 0x20));
    }

    /** Finds how a field's name was typed in the text that it came from. */
    static String asTyped(String source, String lowerCaseName) {
        Matcher match = Pattern.compile(Pattern.quote('"' + lowerCaseName + '"'), Pattern.CASE_INSENSITIVE)
                .matcher(source);
        return match.find() ? source.substring(match.start() + 1, match.end() - 1) : lowerCaseName;
    }
}
