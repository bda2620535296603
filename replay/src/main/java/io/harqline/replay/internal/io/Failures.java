package io.harqline.replay.internal.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Words for I/O failures. */
public final class Failures {
    private Failures() {}

    /** Returns the cause as a user would say it, without class names. */
    public static String describe(Throwable failure) {
        Throwable root = failure;
        for (int depth = 0; root.getCause() != null && depth < 10; depth++) {
            root = root.getCause();
        }
        if (root instanceof FileSystemException e && e.getReason() == null) {
            String reason = e instanceof AccessDeniedException
                    ? "permission denied"
                    : e instanceof NoSuchFileException
                            ? "no such file or folder"
                            : e instanceof FileAlreadyExistsException ? "a file is in the way" : "cannot be used";
            return e.getFile() + ": " + reason;
        }
        if (root instanceof InternalError) {
            return "a write to a mapped file failed, as it does on a full disk";
        }
        return root.getMessage() == null ? root.getClass().getSimpleName() : root.getMessage();
    }

    /** Returns an unchecked failure whose message is for the user. */
    public static UncheckedIOException of(String action, Throwable cause) {
        return new UncheckedIOException(
                action + ": " + describe(cause), cause instanceof IOException e ? e : new IOException(cause));
    }
}
