package io.harqline.replay;

import io.harqline.replay.internal.io.Spelling;
import java.util.Collection;

/** Input that cannot be used. The message is for the user, and names the place and the cause. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Makes one with its whole message. It has no stack trace. */
    public InputException(String message) {
        super(message, null, false, false);
    }

    /** Returns one for a word that is none of the known ones: {@code problem}, the word, and what may be meant. */
    public static InputException unknownWord(String problem, String word, Collection<String> known) {
        return new InputException(problem + " " + Spelling.quote(word) + Spelling.suggest(word, known));
    }

    /** Returns the same problem with its place in front. */
    public InputException at(String file, long line) {
        return new InputException(file + ":" + line + ": " + getMessage());
    }
}
