package io.harqline.replay.internal.io;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;

/** Helps with words that a user mistyped. */
public final class Spelling {
    private static final int LONGEST_QUOTE = 40;

    private Spelling() {}

    /** Returns "; did you mean ...?" with the nearest known word, or all of them if none is near. */
    public static String suggest(String word, Collection<String> known) {
        String typed = word.substring(0, Math.min(word.length(), LONGEST_QUOTE))
                .strip()
                .toLowerCase(Locale.ROOT);
        return known.stream()
                .min(Comparator.comparingInt((String candidate) -> distance(typed, candidate)))
                .filter(nearest ->
                        distance(typed, nearest) <= Math.min(nearest.length() - 1, Math.max(2, nearest.length() / 3)))
                .map(nearest -> "; did you mean \"" + nearest + "\"?")
                .orElse("; expected one of " + String.join(", ", known));
    }

    /** Returns text from the input in quotes, shortened and with nothing that a terminal would act on. */
    public static String quote(CharSequence text) {
        boolean tooLong = text.length() > LONGEST_QUOTE;
        return "\"" + printable(text.subSequence(0, tooLong ? LONGEST_QUOTE : text.length()))
                + (tooLong ? "...\"" : "\"");
    }

    public static String printable(CharSequence text) {
        return text.toString().replaceAll("\\p{Cc}", "?");
    }

    /** The edit distance, in which swapping two neighbours is one step. */
    private static int distance(String typed, String candidate) {
        String known = candidate.toLowerCase(Locale.ROOT);
        int[][] steps = new int[typed.length() + 1][known.length() + 1];
        for (int i = 0; i <= typed.length(); i++) {
            for (int j = 0; j <= known.length(); j++) {
                if (i == 0 || j == 0) {
                    steps[i][j] = i + j;
                    continue;
                }
                int replace = steps[i - 1][j - 1] + (typed.charAt(i - 1) == known.charAt(j - 1) ? 0 : 1);
                steps[i][j] = Math.min(replace, 1 + Math.min(steps[i - 1][j], steps[i][j - 1]));
                if (i > 1
                        && j > 1
                        && typed.charAt(i - 1) == known.charAt(j - 2)
                        && typed.charAt(i - 2) == known.charAt(j - 1)) {
                    steps[i][j] = Math.min(steps[i][j], steps[i - 2][j - 2] + 1);
                }
            }
        }
        return steps[typed.length()][known.length()];
    }
}
