package io.harqline.replay.internal.journal;

import java.io.IOException;

/** Where blocks go. Only the journal thread calls it. */
interface BlockStore {
    /** Throws if nothing can be written now, as on a disk that is nearly full. A later call may succeed. */
    void checkWritable() throws IOException;

    /** Appends to the current file. After an exception the next block starts a new file. */
    void append(byte[] bytes, int length) throws IOException;

    /** Makes the next block start a new file. */
    void roll();

    /** {@code whole} says that the last block was the one that ends the run. */
    void close(boolean whole) throws IOException;
}
