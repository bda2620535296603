package io.harqline.replay.internal.io;

/** Input that cannot be used. The message is for the user, and names the place and the cause. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public InputException(String message) {
        super(message, null, false, false);
    }

    /** Returns the same problem with its place in front. */
    public InputException at(String file, long line) {
        return new InputException(file + ":" + line + ": " + getMessage());
    }
}
