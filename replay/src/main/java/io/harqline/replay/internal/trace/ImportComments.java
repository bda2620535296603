package io.harqline.replay.internal.trace;

import io.harqline.replay.RecordingListener;
import io.harqline.replay.internal.io.Spelling;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The two kinds of comment that an import writes and that a reader passes on. */
public final class ImportComments {
    private static final String NOTE = "note: ";
    private static final Pattern LEFT_OUT =
            Pattern.compile("left out at tti (\\d{1,15}) on cell (\\d): (.+)", Pattern.CASE_INSENSITIVE);
    private static final int LONGEST = 1000;

    private ImportComments() {}

    static String note(String text) {
        return NOTE + text;
    }

    static String leftOut(long tti, int cell, String what) {
        return "left out at tti " + tti + " on cell " + cell + ": " + what;
    }

    /** Takes a comment without its number sign. */
    public static void read(String comment, RecordingListener listener) {
        String text = Spelling.printable(
                comment.substring(0, Math.min(comment.length(), LONGEST)).strip());
        Matcher leftOut = LEFT_OUT.matcher(text);
        if (leftOut.matches()) {
            listener.onNotImported(
                    Long.parseLong(leftOut.group(1)), Integer.parseInt(leftOut.group(2)), leftOut.group(3));
        } else if (text.regionMatches(true, 0, NOTE, 0, NOTE.length())) {
            listener.onNote(text.substring(NOTE.length()));
        }
    }
}
