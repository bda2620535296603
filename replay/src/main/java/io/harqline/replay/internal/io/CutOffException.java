package io.harqline.replay.internal.io;

import io.harqline.replay.InputException;

/** A compressed file that ends before it should. The whole lines before that point have been delivered. */
public final class CutOffException extends InputException {
    private static final long serialVersionUID = 1;

    CutOffException(String message) {
        super(message);
    }
}
