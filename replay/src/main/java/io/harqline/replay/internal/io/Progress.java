package io.harqline.replay.internal.io;

/** How far a long read has come. Another thread may ask. */
public interface Progress {
    long bytesRead();

    /** Returns 0 if the size is not known, as with a pipe. */
    long totalBytes();
}
